section: Set Tape-Write-Immediate (C3)
kind: command
impact: detail
requirements:
  3480.write-immediate.on-tape:
    statement:
      After Set Tape-Write-Immediate, or Mode Set with bit 2 on, each Write of the program ends only when its block
      is on tape.
    evidence: manual
    section: Set Tape-Write-Immediate (C3); Mode Set (DB)
    impact: data
  3480.write-immediate.status:
    statement: A Write in tape-write-immediate mode presents channel end first, and device end later.
    evidence: manual
    section: Write (01)
  3480.write-immediate.ends:
    statement: Writes are buffered again after a Mode Set with bit 2 off, and in the next channel program.
    evidence: manual
  3480.write-immediate.no-data:
    statement: Set Tape-Write-Immediate transfers no data, and after the last Write it changes nothing on tape.
    evidence: manual
  3480.write-immediate.error:
    statement:
      In tape-write-immediate mode, an error that cannot be recovered comes with the device end of the Write that met
      it.
    evidence: manual
    section: Chapter 4, Tape-Write-Immediate Operations
    kind: erp
    impact: data
  3480.write-immediate.recovery:
    statement: In tape-write-immediate mode, a temporary error is recovered without the host issuing the Write again.
    evidence: manual
    section: Chapter 4, Tape-Write-Immediate Operations
    kind: erp
    impact: data
