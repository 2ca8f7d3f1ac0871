section: Action VI (Data Check on Write)
kind: erp
requirements:
  3410.erp.vi.retry:
    statement: After a data check on a write, the tape is repositioned, Erase Gap is issued, the mode is set if seven-track, and the write is reissued.
    evidence: manual
  3410.erp.vi.fourteen-retries:
    statement: A write with a data check is retried up to 14 times, each after repositioning and Erase Gap.
    evidence: manual
  3410.erp.vi.loop-write:
    statement: After 14 failed retries of a write, its CCW is issued as Loop Write-to-Read, not chained to or from any CCW of its program, to get data for the record.
    evidence: manual
    witnessDiffers: MVS 3.8 issues the Loop Write-to-Read first, and backspaces and erases a gap only after it.
  3410.erp.vi.fifteenth:
    statement: After Loop Write-to-Read, a failing write is issued as the 15th retry. If that fails, its sense data is recorded, and there is a message and an error.
    evidence: manual
  3410.erp.vi.fifteenth.success:
    statement: If the 15th retry of a write with a data check succeeds, the sense data of the failure before it is recorded, and completion is normal.
    evidence: disputed
    basis: The text runs on into step 2, which posts an error. But the block is on tape, and an error would invite writing it twice.
  3410.erp.vi.longest-block:
    statement: Recovery from a data check on a write is designed for blocks of up to 64,000 bytes at 800 bpi.
    evidence: manual
  3410.erp.vi.users-loop-write:
    statement: A data check on the program's own Loop Write-to-Read is permanent.
    evidence: inferred
    basis: That command moves no tape, so repositioning and erasing would destroy the block before.
    witnessDiffers: MVS 3.8 gives a program's own Loop Write-to-Read three retries.
  3410.erp.viii.tape-mark:
    statement: The host does not retry Write Tape Mark. The subsystem does, 15 times, and reports failure as equipment check and never as data check.
    evidence: manual
    section: Action VIII (Data Check on Control)
    witnessDiffers: MVS 3.8 has one routine for the 3410 and the 3420, and gives a Write Tape Mark with a data check 15 retries on either.
  3410.erp.viii.erase-gap:
    statement: Erase Gap is reissued after a data check. One that outlasts three retries brings a message and an error.
    evidence: manual
    section: Action VIII (Data Check on Control)
  3410.erp.xiv.retry:
    statement: An identification burst check on a write or control command is thirteenth in recovery's checking order. The tape is returned to load point, and the command is reissued.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
  3410.erp.xiv.by-backspace:
    statement: After an identification burst check, Backspace Block may take the tape to load point in place of Rewind, and its unit check there is then ignored.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
    untestable: 'Out of scope: it is a permission that our recovery does not use. It rewinds, and never meets that unit check.'
  3410.erp.xiv.write:
    statement: A write with an identification burst check has 14 retries from load point, then Loop Write-to-Read apart from its chain, then a 15th. The data of the loop is recorded, and that of the 15th retry if it fails.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
  3410.erp.xiv.write.success:
    statement: If the 15th retry of a write with an identification burst check succeeds, the sense data of the failure before it is recorded, and completion is normal.
    evidence: disputed
    basis: As in Action VI, the text runs on into step 2 although the block is on tape.
    section: Action XIV (PE Identification Burst Check)
  3410.erp.xiv.control:
    statement: After an identification burst check, Write Tape Mark and Erase Gap have 15 retries from load point.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
  3410.erp.xiv.message:
    statement: If an identification burst check outlasts its retries there is an error, and a message that blames a bad spot where the burst must be written.
    evidence: manual
    section: Action XIV (PE Identification Burst Check)
