section: Chapter 6, Sense Byte Data
kind: command
impact: detail
requirements:
  stc.sense.24-bytes:
    statement: Sense (04) transfers 24 bytes.
    evidence: manual
    on3420: inferred
    impact: software
    witnesses:
      - program: erep
        effect: It prints 24 bytes for a 3420, so the serial numbers and the later error bits in its report are stale storage.
        known: deduced
      - program: mvs-open
        effect: It keeps bytes 15 and 16 as the serial number of the unit, and gets stale storage.
        known: deduced
  stc.sense.accepted:
    statement: Sense (04) is accepted, ends with channel end and device end, and does not move the tape.
    evidence: manual
    on3420: manual
    section: Chapter 4, Burst Commands
    impact: data
    witnesses:
      - program: mvs-open
        effect: It senses the unit between reading one label and the next, and fails or loses its place.
        known: deduced
  stc.sense.not-ready:
    statement: Sense (04) ends normally on a unit that is not ready.
    evidence: inferred
    basis: The manual defines sense bits for such a unit, but does not say with what status Sense fetches them.
    on3420: inferred
    impact: software
    witnesses:
      - program: ddr
        effect: It senses every unit check, those of Rewind Unload and of an empty unit too, and cannot learn that a reel is needed.
        known: deduced
  stc.sense.short-count:
    statement: Sense (04) with a count below 24 transfers just that many bytes.
    evidence: manual
    on3420: manual
    section: Chapter 4, Burst Commands
    impact: software
    witnesses:
      - program: mvs-open
        effect: It senses 2 or 7 bytes into areas of that size, and the rest overwrites its storage.
        known: deduced
  stc.sense.addressed-unit:
    statement: The state bits of the sense data are those of the unit that Sense (04) addresses.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1
    impact: software
    witnesses:
      - program: mvs-open
        effect: It takes the ring or the position of another unit for that of the one it is opening.
        known: deduced
  stc.sense.reset-by-commands:
    statement: Every command but No-Operation and those that fetch the sense bytes resets the error bits of the sense data.
    evidence: manual
    on3420: inferred
  stc.sense.kept:
    statement: Sense, No-Operation and Test I/O leave the error bits of the sense data as they are.
    evidence: manual
    on3420: inferred
  stc.sense.general-reset:
    statement: A general reset clears the error bits of the sense data.
    evidence: manual
    on3420: inferred
    kind: reset
  stc.sense.always-zero:
    statement: Bits 4.0, 4.4, 5.0, 5.4, 7.6, 8.1 to 8.7, 9.5, 9.6, 10.1, 10.2, 10.4, 10.6 and 18.0 are never set, nor is any bit of bytes 12 and 21.
    evidence: manual
    section: Table 5, Sense Byte Data
    kind: sense
  stc.sense.byte-11:
    statement: Byte 11 is zero, unless a memory parity error sets bit 11.4 and with it equipment check.
    evidence: disputed
    basis: The entry for equipment check names bit 11.4, but the entry for byte 11 says that it is always zero.
    section: Table 5, Byte 11; Table 5, Byte 0, Bit 3
    kind: sense
  stc.sense.byte-11-rest:
    statement: Bits 11.0 to 11.3 and 11.5 to 11.7 are never set.
    evidence: manual
    section: Table 5, Byte 11
    kind: sense
  stc.sense.not-in-nrzi:
    statement: Bits 5.3, 5.5, 8.0, 9.0, 9.3 and 9.4 stay off in NRZI, and bit 9.0 in PE too.
    evidence: inferred
    basis: Each entry ends in not applicable. The mode column has slipped in our copy, and this is the reading that fits the codes.
    section: Table 5, Sense Byte Data
    kind: sense
