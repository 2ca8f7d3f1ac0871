section: Sense Bytes 0 through 7
kind: sense
requirements:
  3480.sense0.quiet:
    statement: With a ready drive and no error, byte 0 shows no condition.
    evidence: manual
    section: Sense Byte 0
  3480.sense0.intervention-required:
    statement: Bit 0.1 is on while the drive is not ready or does not exist, and follows the state at the time of the Sense.
    evidence: manual
    section: Sense Byte 0, Bit 1
  3480.sense0.equipment-check:
    statement: Bit 0.3 goes with ERPA 22, 24, 2C, 2D, 35, 36, 38, 47, 4A and 4B.
    evidence: manual
    section: Sense Byte 0, Bit 3
  3480.sense0.data-check:
    statement: Bit 0.4 goes with ERPA 23, 25, 26, 28, 31 and 41, whether hardware, tape or procedure is at fault.
    evidence: manual
    section: Sense Byte 0, Bit 4
  3480.sense1.quiet:
    statement: Bits 1.0, 1.3 and 1.7 are off without their errors.
    evidence: manual
    section: Sense Byte 1
  3480.sense1.online:
    statement: Bit 1.1 is on while the control unit can reach the drive, ready or not.
    evidence: manual
    section: Sense Byte 1, Bit 1
  3480.sense1.reserved:
    statement: Bit 1.2 is zero.
    evidence: manual
    section: Sense Byte 1, Bit 2
  3480.sense1.beginning-of-tape:
    statement: Bit 1.4 is on at the beginning of tape, and off elsewhere.
    evidence: manual
    section: Sense Byte 1, Bit 4
  3480.sense1.write-status:
    statement: Bit 1.5 is set by a write-type command and reset by a read-type command.
    evidence: manual
    section: Sense Byte 1, Bit 5
  3480.sense1.write-status-spacing:
    statement: A spacing command resets it too.
    evidence: inferred
    section: Sense Byte 1, Bit 5
    basis: The manual never lists the read-type commands. Spacing reads the tape, but Synchronize and Chapter 4 name it
      apart from them.
  3480.sense1.write-status-kept:
    statement: Synchronize leaves it as it is.
    evidence: inferred
    section: Sense Byte 1, Bit 5
    basis: Only write-type and read-type commands are said to change the bit, and Synchronize is called neither.
  3480.sense1.file-protect:
    statement: Bit 1.6 is on while an online drive holds a protected cartridge.
    evidence: manual
    section: Sense Byte 1, Bit 6
  3480.sense2.adapter:
    statement: Bits 2.0 to 2.2 give the channel adapter in use, from 001 for A to 100 for D.
    evidence: manual
    section: Sense Byte 2, Bits 0-2
  3480.sense2.location:
    statement: Bit 2.3 is on for an adapter in control unit 1, and off in control unit 0 or an only one.
    evidence: manual
    section: Sense Byte 2, Bit 3
  3480.sense2.detecting:
    statement: Bit 2.4 is on if control unit 1 detected the condition, and off if control unit 0 did.
    evidence: manual
    section: Sense Byte 2, Bit 4
  3480.sense2.detecting-writer:
    statement: A buffered write error is detected by the control unit that took the Write, whichever reports it.
    evidence: inferred
    section: Sense Byte 2, Bit 4
    basis: The manual does not say which control unit's buffer serves a drive.
  3480.sense2.not-synchronous:
    statement: Bit 2.6 is off until a large block has put the drive in tape synchronous mode.
    evidence: manual
    section: Sense Byte 2, Bit 6; Read (02)
  3480.sense2.indicator-validity:
    statement: Bit 2.7 has a meaning only after a positioning error, while there is a contingent allegiance.
    evidence: manual
    section: Sense Byte 2, Bit 7
    untestable: At other times either value conforms.
  3480.sense3.codes:
    statement: Byte 3 holds an ERPA code of Figure 5; 01 to 20, 29, 2F and 3C to 3F are reserved.
    evidence: manual
    section: Sense Byte 3; Figure 5
  3480.sense4.unused:
    statement: Bits 4.0 to 4.3 are zero.
    evidence: manual
    section: Sense Byte 4
  3480.sense4.block-position:
    statement: The other 20 bits of bytes 4 to 6 are the logical position of the next block or tape mark going forward.
    evidence: manual
    section: Sense Byte 4; Sense Bytes 5 and 6
  3480.sense7.format:
    statement: Byte 7 is 19, 20 or 21, and Sense ordinarily gives format 20.
    evidence: manual
    section: Sense Byte 7
  3480.sense7.common-bytes:
    statement: Bytes 0 to 6 mean the same in every format.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
