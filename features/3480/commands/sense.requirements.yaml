section: Sense (04)
kind: command
requirements:
  3480.sense.length:
    statement: Sense transfers 32 bytes.
    evidence: manual
  3480.sense.resets:
    statement: A Sense that answers a unit check resets the sense data of that drive, and of no other.
    evidence: manual
  3480.sense.next-command:
    statement: Any command but No-Operation and Test I/O also resets it.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes; No-Operation (NOP) (03)
  3480.sense.kept:
    statement: No-Operation and Test I/O leave it.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes; No-Operation (NOP) (03)
  3480.sense.kept-when-refused:
    statement: They leave it even if they get a unit check of their own.
    evidence: inferred
    section: Chapter 3, Status and Sense Bytes
    basis: The manual makes no exception, but does not say which of two unit checks the sense data then describes.
  3480.sense-id.types:
    statement: Sense ID transfers 7 bytes, with FF in byte 0 and the type 3480 in bytes 1 and 2 and in bytes 4 and 5.
    evidence: manual
    section: Sense ID (E4)
  3480.sense-id.models:
    statement: Bytes 3 and 6 are the models of control unit and drive, 11 or 22.
    evidence: manual
    section: Sense ID (E4)
  3480.sense-id.offline:
    statement: Bytes 4 to 6 are zero if the drive is not online.
    evidence: manual
    section: Sense ID (E4)
