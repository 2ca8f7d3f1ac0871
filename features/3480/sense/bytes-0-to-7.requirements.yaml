section: Sense Bytes 0 through 7
kind: sense
impact: detail
requirements:
  3480.sense0.quiet:
    statement: With a ready drive and no error, sense byte 0 shows no condition.
    evidence: manual
    section: Sense Byte 0
  3480.sense0.command-reject:
    statement: Sense bit 0.0 (command reject) is on when a command has been rejected, as a Write is on a protected cartridge.
    evidence: manual
    section: Sense Byte 0, Bit 0
    impact: software
    witnesses:
      - program: linux
        effect: A protected cartridge is recognized only if the ERPA code says so too.
        known: deduced
  3480.sense0.intervention-required:
    statement:
      Sense bit 0.1 (intervention required) is on while the drive is not ready or does not exist, and follows the state
      at the time of the Sense.
    evidence: manual
    section: Sense Byte 0, Bit 1
    impact: software
    witnesses:
      - program: linux
        effect: An empty drive is taken for a loaded one, or a loaded one for empty.
        known: deduced
  3480.sense0.equipment-check:
    statement: Sense bit 0.3 (equipment check) goes with ERPA 22, 24, 2C, 2D, 35, 36, 38, 47, 4A and 4B.
    evidence: manual
    section: Sense Byte 0, Bit 3
  3480.sense0.data-check:
    statement:
      Sense bit 0.4 (data check) goes with ERPA 23, 25, 26, 28, 31 and 41, whether hardware, tape or procedure is at
      fault.
    evidence: manual
    section: Sense Byte 0, Bit 4
  3480.sense1.quiet:
    statement: Sense bits 1.0 (locate failed), 1.3 (out of sequence) and 1.7 (not capable) are off without their errors.
    evidence: manual
    section: Sense Byte 1
  3480.sense1.online:
    statement: Sense bit 1.1 (drive online) is on while the control unit can reach the drive, ready or not.
    evidence: manual
    section: Sense Byte 1, Bit 1
    impact: software
    witnesses:
      - program: linux
        effect: An empty drive cannot be set online, and the end of the data is not recognized.
        known: deduced
  3480.sense1.reserved:
    statement: Sense bit 1.2 is zero.
    evidence: manual
    section: Sense Byte 1, Bit 2
  3480.sense1.beginning-of-tape:
    statement: Sense bit 1.4 (beginning of tape) is on at the beginning of tape, and off elsewhere.
    evidence: manual
    section: Sense Byte 1, Bit 4
  3480.sense1.write-status:
    statement: Sense bit 1.5 (write status) is set by a write-type command and reset by a read-type command.
    evidence: manual
    section: Sense Byte 1, Bit 5
  3480.sense1.write-status-spacing:
    statement: A spacing command resets sense bit 1.5 (write status).
    evidence: inferred
    section: Sense Byte 1, Bit 5
    basis: The manual never lists the read-type commands. Spacing reads the tape, but Synchronize and Chapter 4 name it
      apart from them.
  3480.sense1.write-status-kept:
    statement: Synchronize leaves sense bit 1.5 (write status) as it is.
    evidence: inferred
    section: Sense Byte 1, Bit 5
    basis: Only write-type and read-type commands are said to change the bit, and Synchronize is called neither.
  3480.sense1.file-protect:
    statement: Sense bit 1.6 (file protect) is on while an online drive holds a protected cartridge.
    evidence: manual
    section: Sense Byte 1, Bit 6
    impact: data
    witnesses:
      - program: linux
        effect: A protected cartridge is reported as writable, or a writable one as protected.
        known: deduced
  3480.sense1.file-protect-validity:
    statement: Sense bit 1.6 (file protect) has a meaning only while bit 1.1 (drive online) is on.
    evidence: manual
    section: Sense Byte 1, Bit 6
    untestable: 'No scenario could show it: at other times either value conforms.'
  3480.sense2.adapter:
    statement: Sense bits 2.0 to 2.2 give the channel adapter in use, from 001 for A to 100 for D.
    evidence: manual
    section: Sense Byte 2, Bits 0-2
  3480.sense2.location:
    statement: Sense bit 2.3 is on for an adapter in control unit 1, and off in control unit 0 or an only one.
    evidence: manual
    section: Sense Byte 2, Bit 3
  3480.sense2.detecting:
    statement: Sense bit 2.4 is on if control unit 1 detected the condition, and off if control unit 0 did.
    evidence: manual
    section: Sense Byte 2, Bit 4
  3480.sense2.detecting-writer:
    statement: For a buffered write error, sense bit 2.4 names the control unit that took the Write, whichever reports it.
    evidence: inferred
    section: Sense Byte 2, Bit 4
    basis: The manual does not say which control unit's buffer serves a drive.
  3480.sense2.not-synchronous:
    statement: Sense bit 2.6 is off until a large block has put the drive in tape synchronous mode.
    evidence: manual
    section: Sense Byte 2, Bit 6; Read (02)
  3480.sense2.indicator-validity:
    statement: Sense bit 2.7 has a meaning only after a positioning error, while there is a contingent allegiance.
    evidence: manual
    section: Sense Byte 2, Bit 7
    untestable: 'No scenario could show it: at other times either value conforms.'
  3480.sense3.codes:
    statement: After a unit check, sense byte 3 holds an ERPA code of Figure 5; 01 to 20, 29, 2F and 3C to 3F are reserved.
    evidence: manual
    section: Sense Byte 3; Figure 5
  3480.sense4.unused:
    statement: Sense bits 4.0 to 4.3 are zero.
    evidence: manual
    section: Sense Byte 4
  3480.sense4.block-position:
    statement: Sense bits 4.4 to 6.7 are the logical position of the next block or tape mark going forward.
    evidence: manual
    section: Sense Byte 4; Sense Bytes 5 and 6
  3480.sense7.format:
    statement: Sense byte 7 is 19, 20 or 21, and Sense ordinarily gives format 20.
    evidence: manual
    section: Sense Byte 7
  3480.sense7.common-bytes:
    statement: Sense bytes 0 to 6 mean the same in every format.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
