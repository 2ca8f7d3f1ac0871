section: Read Block ID (22)
kind: recording
impact: detail
requirements:
  3480.recording.block-id:
    statement:
      Every block and tape mark on a cartridge has a block ID. The first is 01000000, and bits 12 to 31 count on
      from there.
    evidence: manual
  3480.recording.remnant:
    statement:
      When a file is written over a longer one, what is left of the old keeps its IDs, so that two blocks can have
      one logical position and different physical references.
    evidence: manual
    section: Locate Block (4F)
  3480.recording.reference-scale:
    statement: The physical reference goes up by one for every 54 inches of tape.
    evidence: inferred
    basis: The manual gives no scale, and warns against assuming one. This is the model's choice, with no outside source.
  3480.recording.spacing:
    statement: Records on a cartridge are 2 mm apart, and a tape mark is 1 mm long.
    evidence: inferred
    basis: The manual gives no lengths. One source, a posting of 1992 to the IBM-MAIN list.
