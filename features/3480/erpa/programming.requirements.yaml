section: Figure 5, Error Recovery Codes
kind: erp
requirements:
  3480.erpa.00-non-error:
    statement: A Sense that answers no unit check has ERPA 00.
    evidence: manual
  3480.erpa.27-command-reject:
    statement: A rejected command has ERPA 27.
    evidence: manual
  3480.erpa.2b-log-present:
    statement: The log has ERPA 2B after Rewind Unload and from Read Buffered Log.
    evidence: manual
  3480.erpa.2e-void-at-beginning:
    statement: Reading a tape with nothing at its beginning gives ERPA 2E and not capable.
    evidence: manual
    section: Figure 5; Sense Byte 1, Bit 7
  3480.erpa.30-file-protected:
    statement: A write-type command on a protected cartridge gives ERPA 30.
    evidence: manual
  3480.erpa.31-tape-void:
    statement: Reading where nothing is recorded, as beyond the last block, gives ERPA 31.
    evidence: manual
  3480.erpa.38-physical-end:
    statement: Writing up to the physical end of tape gives ERPA 38, and the tape stays in the cartridge.
    evidence: manual
  3480.erpa.38-reading:
    statement: So does reading up to it.
    evidence: manual
  3480.erpa.38-before-void:
    statement: The stretch that was too short for a last block does not count as a void.
    evidence: inferred
    basis: The manual does not say how much blank tape gives ERPA 31, nor what is left of the block that did not fit.
  3480.erpa.39-backward-at-bot:
    statement: Reaching the beginning of tape while moving backward gives ERPA 39.
    evidence: manual
  3480.erpa.43-intervention-required:
    statement: A command to a drive that is not ready gives ERPA 43.
    evidence: manual
  3480.erpa.44-locate-unsuccessful:
    statement: Locate Block gives ERPA 44 if it cannot find the block before the one wanted.
    evidence: manual
