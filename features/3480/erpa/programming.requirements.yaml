section: Figure 5, Error Recovery Codes
kind: erp
impact: detail
requirements:
  3480.erpa.00-non-error:
    statement: A Sense that answers no unit check has ERPA 00.
    evidence: manual
  3480.erpa.27-command-reject:
    statement: A rejected command has ERPA 27.
    evidence: manual
  3480.erpa.2b-log-present:
    statement: The buffered log has ERPA 2B, both in the Sense after Rewind Unload and from Read Buffered Log.
    evidence: manual
  3480.erpa.2b-rewind-unload:
    statement: The unit check that ends Rewind Unload has ERPA 2B, or the 52 of later models.
    evidence: inferred
    basis: Figure 5 has only 2B, as 3480.erpa.2b-log-present requires. Linux's driver takes either code for success.
    impact: software
    witnesses:
      - program: linux
        effect: Unloading is reported as a failure.
        known: deduced
  3480.erpa.2e-void-at-beginning:
    statement: Reading a tape with nothing at its beginning gives ERPA 2E and not capable.
    evidence: manual
    section: Figure 5; Sense Byte 1, Bit 7
    impact: software
    witnesses:
      - program: linux
        effect: A blank cartridge is reported as full, or as at the end of its data, and not as the wrong kind of medium.
        known: deduced
  3480.erpa.30-file-protected:
    statement: A write-type command on a protected cartridge gives ERPA 30.
    evidence: manual
  3480.erpa.31-tape-void:
    statement: Reading where nothing is recorded, as beyond the last block, gives ERPA 31.
    evidence: manual
  3480.erpa.38-physical-end:
    statement: Writing up to the physical end of tape gives ERPA 38, and the tape stays in the cartridge.
    evidence: manual
    impact: data
    witnesses:
      - program: linux
        effect: A write at the physical end of the tape is not answered with "no space".
        known: deduced
  3480.erpa.38-reading:
    statement: Reading up to the physical end of tape gives ERPA 38.
    evidence: manual
  3480.erpa.38-before-void:
    statement: Blank tape at the physical end that was too short for a last block does not count as a void.
    evidence: inferred
    basis: The manual does not say how much blank tape gives ERPA 31, nor what is left of the block that did not fit.
  3480.erpa.39-backward-at-bot:
    statement: Reaching the beginning of tape while moving backward gives ERPA 39.
    evidence: manual
  3480.erpa.39-from-the-beginning:
    statement: Read Backward, Backspace Block and Backspace File give ERPA 39 if the tape is at its beginning already.
    evidence: inferred
    basis: The status chapter gives them unit check and no code. Figure 5 names 39 only for a tape that was moving.
  3480.erpa.43-intervention-required:
    statement: A command to a drive that is not ready gives ERPA 43.
    evidence: manual
    impact: software
    witnesses:
      - program: linux
        effect: An empty drive cannot be set online, since only this code excuses the No-Operation chained to Assign.
        known: deduced
  3480.erpa.44-locate-unsuccessful:
    statement: Locate Block gives ERPA 44 if it cannot find the block before the one wanted.
    evidence: manual
