section: Chapter 1, Channel Commands
kind: command
impact: detail
requirements:
  3480.buffer.write-ends-early:
    statement: A buffered Write ends when its block is in the buffer, so that an error on tape is reported to a later command.
    evidence: manual
    section: Chapter 1, Channel Commands; Mode Set (DB)
  3480.buffer.drains:
    statement: The control unit writes buffered blocks to tape without further commands.
    evidence: manual
    section: Write (01)
    impact: data
  3480.buffer.catches-up:
    statement: Buffered blocks that waited while the drive was not ready are written when it is ready again.
    evidence: inferred
    section: Write (01)
    basis: The manual is silent; a deferred unit check would account for them as well.
    impact: data
  3480.buffer.full:
    statement: A Write that finds the buffer full is held by command retry until there is room, and no block is lost.
    evidence: manual
    impact: data
  3480.buffer.retry-frees-channel:
    statement:
      A read that finds the buffer empty is held by command retry, with the channel free for other programs, until
      device end calls for it again.
    evidence: manual
  3480.buffer.other-path:
    statement: A command is held by command retry while the buffer works for another path, and then finds that work done.
    evidence: manual
    impact: data
  3480.buffer.retry-status:
    statement: Command retry is asked for with channel end, status modifier and unit check, and device end with them or
      later. Commands that need the buffer or the tape may be held by it, as when a drive has no buffer segment; the
      others only for error recovery.
    evidence: manual
    section: Chapter 1, CCR under each command; Status Byte, Bit 1
    kind: status
    untestable:
      'No scenario could show it: the channel acts on this status and stores no CSW for it, and no command is bound to
      use it.'
  3480.buffer.read-ahead:
    statement:
      After Read or Read Backward the control unit goes on reading in that direction until the drive's part of the
      buffer is full, and serves the next such command from there.
    evidence: manual
    section: Read (02); Read Backward (0C)
  3480.buffer.read-ahead-stops:
    statement: The control unit stops reading ahead at a tape mark.
    evidence: manual
    section: Read (02); Read Backward (0C)
