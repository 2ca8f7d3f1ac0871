section: Sense Byte 7
kind: sense
impact: detail
requirements:
  3410.sense7.ready-reset-by-unload:
    statement: Rewind Unload sets ready reset.
    evidence: manual
    section: Sense Byte 7, Bit 3
  3410.sense7.lamp-check:
    statement: A failed lamp in the marker or tachometer sensors sets lamp check.
    evidence: manual
    section: Sense Byte 7, Bit 0
  3410.sense7.column-check:
    statement: Lost vacuum in a loaded unit sets bit 7.1 for the left column, and bit 7.2 for the right.
    evidence: manual
    section: Sense Byte 7, Bits 1 and 2
  3410.sense7.ready-reset:
    statement: The RESET key sets ready reset, and so does opening the cover after START.
    evidence: manual
    section: Sense Byte 7, Bit 3
  3410.sense7.cleared-by-ready:
    statement: Sense bits 7.0 to 7.3 (lamp check, the column checks and ready reset) go off when the unit is made ready again.
    evidence: inferred
    basis: The manual says so only of bit 7.4. These bits tell why the unit is not ready.
  3410.sense7.data-security-erase:
    statement: Bit 7.4 goes off when Data Security Erase reaches the end-of-tape marker. If a tape unit check cuts the erase short, it stays on until the unit is ready again.
    evidence: manual
    section: Sense Byte 7, Bit 4
  3410.sense7.erase-under-way:
    statement: Sense bit 7.4 (data security erase) is on while Data Security Erase is under way.
    evidence: manual
    section: Sense Byte 7, Bit 4
    untestable: No scenario could show it. An erasing unit answers every command with busy, Sense included. The bit can be fetched only once the erase has been cut short.
  3410.sense7.takes-ready:
    statement: A lamp or column check takes away ready.
    evidence: inferred
    basis: The text of bit 4 has the unit become ready again after a tape unit check, so it was not meanwhile.
    section: Sense Byte 7, Bit 4
