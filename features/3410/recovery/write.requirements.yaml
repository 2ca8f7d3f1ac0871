section: Action VI (Data Check on Write)
kind: erp
requirements:
  3410.erp.vi.retry:
    statement: After a data check on a write, the tape is repositioned, Erase Gap is issued, the mode is set if seven-track, and the write is reissued.
    evidence: manual
  3410.erp.vi.fourteen-retries:
    statement: That is done for up to 14 retries.
    evidence: manual
  3410.erp.vi.loop-write:
    statement: After 14 failures the failing CCW is issued as Loop Write-to-Read, not chained to or from any CCW of its program, to get data for the record.
    evidence: manual
  3410.erp.vi.fifteenth:
    statement: The write is then issued as the 15th retry. If it fails, its sense data is recorded, and there is a message and an error.
    evidence: manual
  3410.erp.vi.fifteenth.success:
    statement: If the 15th retry succeeds, the sense data of the failure before it is recorded, and completion is normal.
    evidence: disputed
    basis: The text runs on into step 2, which posts an error. But the block is on tape, and an error would invite writing it twice.
  3410.erp.vi.longest-block:
    statement: The action is designed for blocks of up to 64,000 bytes at 800 bpi.
    evidence: manual
  3410.erp.vi.users-loop-write:
    statement: A data check on the program's own Loop Write-to-Read is permanent.
    evidence: inferred
    basis: That command moves no tape, so repositioning and erasing would destroy the block before.
  3410.erp.viii.tape-mark:
    statement: The host does not retry Write Tape Mark. The subsystem does, 15 times, and reports failure as equipment check and never as data check.
    evidence: manual
    section: Action VIII (Data Check on Control)
  3410.erp.viii.erase-gap:
    statement: Erase Gap is reissued after a data check. One that outlasts three retries brings a message and an error.
    evidence: manual
    section: Action VIII (Data Check on Control)
  3410.erp.xiv.retry:
    statement: An identification burst check on a write or control command is thirteenth in order. The tape is returned to load point, and the command is reissued.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
  3410.erp.xiv.by-backspace:
    statement: Backspace Block may serve for that in place of Rewind, and its unit check at load point is then ignored.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
    untestable: It is a permission. Recovery that rewinds, as ours does, conforms and never meets that unit check.
  3410.erp.xiv.write:
    statement: A write has 14 such retries, then Loop Write-to-Read apart from its chain, then a 15th. The data of the loop is recorded, and that of the 15th retry if it fails.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
  3410.erp.xiv.write.success:
    statement: If the 15th retry succeeds, the sense data of the failure before it is recorded, and completion is normal.
    evidence: disputed
    basis: As in Action VI, the text runs on into step 2 although the block is on tape.
    section: Action XIV (PE Identification Burst Check)
  3410.erp.xiv.control:
    statement: Write Tape Mark and Erase Gap have 15 such retries.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
  3410.erp.xiv.message:
    statement: If the check persists there is an error, and a message that blames a bad spot where the burst must be written.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
