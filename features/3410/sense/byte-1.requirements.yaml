section: Sense Byte 1, Bits 1 and 2
kind: sense
impact: detail
requirements:
  3410.sense1.ready:
    statement: A unit that is ready and not busy has status A on and status B off.
    evidence: manual
  3410.sense1.not-ready:
    statement: A unit that is not ready has status A off and status B on.
    evidence: manual
    impact: software
    witnesses:
      - program: mvs-erp
        effect: It takes status A and B both off for a unit that does not exist, and posts a permanent error where it should ask for a reel.
        known: deduced
  3410.sense1.nonexistent:
    statement: An address with no unit has status A and status B off.
    evidence: manual
  3410.sense1.seven-track:
    statement: Sense bit 1.3 (seven-track tape unit) is on only for a unit with the seven-track feature.
    evidence: manual
    section: Sense Byte 1, Bit 3
  3410.sense1.load-point:
    statement: Load point (sense bit 1.4) is on while a ready unit is at the beginning of its tape, and at no other time.
    evidence: manual
    section: Sense Byte 1, Bit 4
    impact: software
    witnesses:
      - program: mvs-open
        effect: It tests bit 1.4 to learn whether a backspace reached the start of the tape, and gets the wrong answer.
        known: deduced
      - program: ddr
        effect: It takes Backspace File into load point for an error.
        known: deduced
  3410.sense1.write-status:
    statement: Write status (sense bit 1.5) is on while the unit is set to write, and off while it is set to read.
    evidence: manual
    section: Sense Byte 1, Bit 5
  3410.sense1.write-status-not-ready:
    statement: Write status is on for a unit that is not ready.
    evidence: manual
    section: Sense Byte 1, Bit 5
  3410.sense1.file-protected:
    statement: On a ready unit, file protected is on exactly when the mounted reel has no write-enable ring.
    evidence: manual
    section: Sense Byte 1, Bit 6
    impact: data
    witnesses:
      - program: mvs-open
        effect: It tests bit 1.6 for the ring. It refuses a good output reel, or accepts a protected one.
        known: deduced
      - program: iehinitt
        effect: It reports a missing ring as a permanent error.
        known: deduced
  3410.sense1.file-protected-not-ready:
    statement: File protected is on for a unit that is not ready.
    evidence: manual
    section: Sense Byte 1, Bit 6
  3410.sense1.noise-pe:
    statement: In PE, every data check on a read, forward or backward, sets noise.
    evidence: manual
    section: Sense Byte 1, Bit 0
    impact: data
    witnesses:
      - program: mvs-erp
        effect: It drops a short damaged block as noise, and reads on without it.
        known: deduced
  3410.sense1.noise-nrzi:
    statement: In NRZI, noise on a read means that data came after the block seemed to have ended. Other data checks leave it off.
    evidence: manual
    section: Sense Byte 1, Bit 0
  3410.sense1.noise-erasing:
    statement: A signal at the read head during Erase Gap sets noise, in PE and in NRZI.
    evidence: manual
    section: Sense Byte 1, Bit 0
  3410.sense1.not-started:
    statement: Status B is on for a loaded unit whose START key has not been pressed.
    evidence: manual
  3410.sense1.ready-and-busy:
    statement: A unit that is rewinding or carrying out Data Security Erase has both status A and status B on.
    evidence: disputed
    basis: The table gives 1 and 1 for ready and busy, but the text of status A says not busy.
    untestable: No scenario could show it. Such a unit answers Sense with busy, as it does every command, so no program can fetch the bits while this holds.
  3410.sense1.not-capable:
    statement: Reading an NRZI tape without NRZI capability gives unit check and not capable.
    evidence: manual
    section: Sense Byte 1, Bit 7; Status Byte, Bit 6
    impact: data
  3410.sense1.not-capable-position:
    statement: After not capable, the tape stands off load point, in the gap before the first block.
    evidence: manual
    section: Sense Byte 1, Bit 7
