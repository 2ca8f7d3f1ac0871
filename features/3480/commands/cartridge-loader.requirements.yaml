section: Load Display (9F)
kind: panel
impact: detail
requirements:
  3480.loader.request:
    statement:
      Load Display with bit 7 of its format control byte on has the Automatic Cartridge Loader load a cartridge; with
      the bit off the loader waits for the operator.
    evidence: manual
  3480.loader.idle:
    statement:
      A load request by Load Display does nothing unless the loader has a cartridge available and the drive is not
      loaded.
    evidence: inferred
    basis:
      The manual leaves the loader's working to the operator's guide; sense bit 2.5 tells the host when a request can
      be met.
  3480.loader.absent:
    statement: Load Display with bit 7 on gets unit check where no cartridge loader is installed.
    evidence: manual
  3480.loader.available:
    statement:
      Sense bit 2.5 is on while a working loader is in system mode, with cartridges in its input stack and room in
      its output stack.
    evidence: manual
    section: Sense Byte 2, Bit 5
    kind: sense
