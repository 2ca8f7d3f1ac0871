section: Locate Block (4F)
kind: command
requirements:
  3480.locate.block-id:
    statement: Locate Block with the first ID from Read Block ID positions the tape to read or write that block in the
      forward direction.
    evidence: manual
  3480.locate.first-block:
    statement: The first block of a cartridge has the ID 01000000.
    evidence: manual
  3480.locate.logical:
    statement: With a physical reference of zero, the block or tape mark is found by its logical position alone.
    evidence: manual
  3480.locate.wrong-reference:
    statement: If the block is not where the physical reference says, it is still found by a search from the beginning.
    evidence: manual
  3480.locate.high-speed:
    statement:
      With the right physical reference the search passes the earlier part of the tape without reading it, so that a
      bad block ID there does not stop it.
    evidence: inferred
    basis:
      The drive makes that part of the search apart from the control unit, which checks the IDs. The manual gives no
      scale for the reference; 3,000 blocks are taken to span several values.
  3480.locate.append:
    statement: If the block does not exist but the one before it does, the tape is positioned after that one, for a Write.
    evidence: manual
  3480.locate.append-status:
    statement: That Locate Block ends without unit check.
    evidence: disputed
    basis: One cause of unit check is a block that cannot be found; the next cause, and ERPA 44, put the unit check on a
      later read or on a missing predecessor.
  3480.locate.read-after-append:
    statement: A read-type command as the next motion command then gets unit check, with sense bit 1.0.
    evidence: manual
  3480.locate.space-after-append:
    statement: A spacing command counts as read-type there.
    evidence: inferred
    basis: The manual never lists the read-type commands. Locate Block knows only these and write-type ones, but
      Synchronize and Chapter 4 name the spacing commands apart from them.
  3480.locate.not-found:
    statement: If neither block is found, unit check comes with device end, and sense bit 1.0 is on.
    evidence: manual
    section: Locate Block (4F); Sense Byte 1, Bit 0
  3480.locate.blank-tape:
    statement: A logical position that leads the search into unwritten tape can cause a permanent drive error.
    evidence: manual
    untestable: The manual allows such an error, and neither promises nor names one.
  3480.locate.position-after-failure:
    statement: After a failed search, Read Block ID tells where the tape is.
    evidence: manual
  3480.locate.reserved-bits:
    statement: Bit 0 and bits 8 to 11 of the argument are zero, and other values get command reject.
    evidence: inferred
    basis: The page reserves the bits, and sense bit 0.0 is set for an invalid argument.
  3480.locate.frees-channel:
    statement: The channel is free during the search.
    evidence: manual
  3480.locate.two-speeds:
    statement: The drive first searches alone at high speed, and then at reading speed with the control unit; with no
      physical reference it searches at reading speed throughout.
    evidence: manual
    untestable: The manual gives no speeds or times, and no status by which a host could tell the phases apart.
  3480.locate.remnant:
    statement: Overwriting a longer file can leave a second block with the same logical position further down the tape.
    evidence: manual
    untestable: The manual allows the remnant and promises none, and says nothing of where physical references change.
