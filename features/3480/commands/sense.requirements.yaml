section: Sense (04)
kind: command
impact: detail
requirements:
  3480.sense.length:
    statement: Sense transfers 32 bytes.
    evidence: manual
  3480.sense.answers:
    statement: Sense transfers sense data whether or not the drive holds a cartridge.
    evidence: manual
    section: Sense (04), Note 1
    impact: software
    witnesses:
      - program: linux
        effect: The drive cannot be set online, and no unit check can be explained.
        known: deduced
  3480.sense.resets:
    statement: A Sense that answers a unit check resets the sense data of that drive, and of no other.
    evidence: manual
  3480.sense.next-command:
    statement: Any command but No-Operation and Test I/O resets the sense data of an earlier unit check.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes; No-Operation (NOP) (03)
  3480.sense.kept:
    statement: No-Operation and Test I/O leave the sense data of an earlier unit check.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes; No-Operation (NOP) (03)
  3480.sense.kept-when-refused:
    statement: No-Operation and Test I/O leave earlier sense data even if they get a unit check of their own.
    evidence: inferred
    section: Chapter 3, Status and Sense Bytes
    basis: The manual makes no exception, but does not say which of two unit checks the sense data then describes.
  3480.sense-id.types:
    statement: Sense ID gives FF in byte 0, and the type 3480 in bytes 1 and 2 and in bytes 4 and 5.
    evidence: manual
    section: Sense ID (E4)
    impact: software
    witnesses:
      - program: linux
        effect: The drive is not recognized, since the driver is chosen by these two types.
        known: deduced
  3480.sense-id.length:
    statement: Sense ID on an A11 or A22 transfers 7 bytes.
    evidence: manual
    section: Sense ID (E4)
  3480.sense-id.models:
    statement: Bytes 3 and 6 of Sense ID are the models of control unit and drive, 11 or 22 on an A11 or A22.
    evidence: manual
    section: Sense ID (E4)
  3480.sense-id.offline:
    statement: Bytes 4 to 6 of Sense ID are zero if the drive is not online.
    evidence: manual
    section: Sense ID (E4)
