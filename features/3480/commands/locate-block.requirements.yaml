section: Locate Block (4F)
kind: command
impact: detail
requirements:
  3480.locate.block-id:
    statement: Locate Block with the first ID from Read Block ID positions the tape to read or write that block in the
      forward direction.
    evidence: manual
    impact: data
  3480.locate.first-block:
    statement: Locate Block with the ID 01000000 finds the first block of a cartridge.
    evidence: manual
    impact: data
  3480.locate.logical:
    statement: Locate Block with a physical reference of zero finds the block or tape mark by its logical position alone.
    evidence: manual
    impact: data
  3480.locate.wrong-reference:
    statement:
      If the block is not where the physical reference of Locate Block says, it is still found by a search from the
      beginning.
    evidence: manual
    impact: data
    witnesses:
      - program: linux
        effect:
          A seek, which sends the physical reference 1 for any block that it has not seen before, fails or ends at the
          wrong block.
        known: deduced
  3480.locate.high-speed:
    statement:
      With the right physical reference, Locate Block passes the earlier part of the tape without reading it, so that a
      bad block ID there does not stop it.
    evidence: inferred
    basis:
      The drive makes that part of the search apart from the control unit, which checks the IDs. The manual gives no
      scale for the reference; 3,000 blocks are taken to span several values.
  3480.locate.append:
    statement:
      If the block that Locate Block names does not exist but the one before it does, the tape is positioned after that
      one, for a Write.
    evidence: manual
    impact: data
  3480.locate.append-status:
    statement: Locate Block to the position just after the last block ends without unit check.
    evidence: disputed
    basis: One cause of unit check is a block that cannot be found; the next cause, and ERPA 44, put the unit check on a
      later read or on a missing predecessor.
  3480.locate.read-after-append:
    statement:
      After Locate Block to the position just after the last block, a Read as the next motion command gets unit check,
      with sense bit 1.0.
    evidence: manual
  3480.locate.space-after-append:
    statement: After Locate Block to the position just after the last block, a forward space gets unit check, with sense bit 1.0.
    evidence: inferred
    basis: The manual never lists the read-type commands. Locate Block knows only these and write-type ones, but
      Synchronize and Chapter 4 name the spacing commands apart from them.
  3480.locate.backward-after-append:
    statement:
      After Locate Block to the position just after the last block, Read Backward or a backspace gets unit check, with
      sense bit 1.0.
    evidence: inferred
    basis:
      The page refuses any read-type operation there. But these have a block to pass, and the recovery from an error in
      reading a last block backward must locate that very place.
  3480.locate.not-found:
    statement: If Locate Block finds neither the block named nor the one before it, unit check comes with device end.
    evidence: manual
    impact: data
    witnesses:
      - program: linux
        effect: A seek beyond the data reports success, with the tape somewhere else.
        known: deduced
  3480.sense1.locate-failed:
    statement: Sense bit 1.0 (locate block function failed) is on when Locate Block has not found its block.
    evidence: manual
    section: Sense Byte 1, Bit 0
    kind: sense
  3480.locate.blank-tape:
    statement: A Locate Block whose logical position leads the search into unwritten tape can cause a permanent drive error.
    evidence: manual
    untestable: 'No scenario could show it: the manual allows such an error, and neither promises nor names one.'
  3480.locate.position-after-failure:
    statement: After a Locate Block has failed, Read Block ID tells where the tape is.
    evidence: manual
  3480.locate.reserved-bits:
    statement: On an A11 or A22, Locate Block gets command reject unless bit 0 and bits 8 to 11 of its argument are zero.
    evidence: inferred
    basis: The page reserves the bits, and sense bit 0.0 is set for an invalid argument.
  3480.locate.frees-channel:
    statement: The channel is free while Locate Block searches.
    evidence: manual
  3480.locate.frees-control:
    statement: The control unit serves other drives during the high-speed search of Locate Block.
    evidence: manual
  3480.locate.two-speeds:
    statement:
      For Locate Block the drive first searches alone at high speed, and then at reading speed with the control unit;
      with no physical reference it rewinds, and keeps the control unit at reading speed throughout.
    evidence: manual
    untestable:
      'No scenario could show it: the manual gives no speeds or times, and no status by which a host could tell the
      phases apart.'
  3480.locate.remnant:
    statement: Overwriting a longer file can leave a second block with the same logical position further down the tape.
    evidence: manual
    untestable:
      'No scenario could show it: the manual allows the remnant and promises none, and says nothing of where physical
      references change.'
