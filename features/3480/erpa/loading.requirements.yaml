section: Figure 5, Error Recovery Codes
kind: erp
impact: detail
requirements:
  3480.erpa.22-loader:
    statement: A loader error that leaves the cartridge within the operator's reach gives ERPA 22.
    evidence: manual
  3480.erpa.24-load-display:
    statement: Load Display while a cartridge is being loaded gives ERPA 24.
    evidence: manual
  3480.erpa.33-load-failure:
    statement: A cartridge that is badly inserted or fails to thread gives ERPA 33.
    evidence: manual
  3480.erpa.34-manual-unload:
    statement: Loss of tension while unloading gives ERPA 34.
    evidence: manual
  3480.erpa.35-loader:
    statement: A loader that does not answer the drive, fails its IML, or traps a cartridge in loading or unloading gives ERPA 35.
    evidence: manual
  3480.erpa.37-tape-length:
    statement: A cartridge with too little tape before its beginning gives ERPA 37.
    evidence: manual
  3480.erpa.3a-drive-reset:
    statement: A command to a drive that the Reset switch has made not ready gives ERPA 3A.
    evidence: manual
  3480.erpa.3b-volume-removed:
    statement: When the operator has unloaded the cartridge, the next command gets a deferred unit check with ERPA 3B.
    evidence: manual
    section: Figure 5; Status Byte, Bit 6
    impact: data
  3480.erpa.46-not-online:
    statement: A drive that is switched offline, has no power or is not set to that address gives ERPA 46.
    evidence: manual
  3480.cartridge.moved:
    statement: A cartridge can be taken to another drive, and Locate Block finds there what was recorded on it.
    evidence: manual
    section: Chapter 4, Dynamic Device Reconfiguration (DDR)
    impact: data
