section: Load Display (9F)
kind: panel
impact: detail
requirements:
  3480.display.message:
    statement:
      Load Display takes a format control byte and two messages of 8 bytes. With bit 3 off, bit 5 selects the first
      (0) or the second (1), and with bit 4 off it shows steadily.
    evidence: manual
  3480.display.accepted:
    statement: Load Display with its 17 bytes ends normally, and does not move the tape.
    evidence: manual
    kind: command
    impact: software
    witnesses:
      - program: linux
        effect: The request to show a message on the drive fails.
        known: deduced
  3480.display.alternate:
    statement:
      With bit 3 of Load Display on, the two messages take turns, about 2 seconds each with half a second between,
      whatever bits 4 and 5 say.
    evidence: manual
  3480.display.blink:
    statement: With bit 4 of Load Display on, the message shows for about 2 seconds at a time, with half a second between.
    evidence: manual
  3480.display.until-motion:
    statement: Load Display with overlay 000 keeps the messages until the tape next moves, or until they are replaced.
    evidence: manual
  3480.display.until-removed:
    statement:
      Load Display with overlay 001 keeps the first message until the cartridge is taken out or the drive goes through
      an unload and load. An empty drive shows it for a moment, and does not tell the host.
    evidence: manual
  3480.display.until-loaded:
    statement:
      Load Display with overlay 010 keeps the first message, with the attention lights, until the drive is next loaded.
      A loaded drive shows it for a moment, and does not tell the host.
    evidence: manual
  3480.display.outlasts-failed-load:
    statement: A Load Display message with overlay 010 is still shown after a load that has failed.
    evidence: inferred
    basis: It is kept until the tape has tension. The manual does not say whether a check code covers it meanwhile.
  3480.display.unchanged:
    statement: Load Display with overlay 011 reaches the drive and leaves the display as it is.
    evidence: manual
  3480.display.exchange:
    statement:
      Load Display with overlay 111 lights the attention lights, and keeps the first message until the cartridge is
      taken out or the next load, and the second until the next load. An empty drive shows the second alone.
    evidence: manual
  3480.display.cleaning:
    statement: Loading the cleaning cartridge does not end the second message of a Load Display with overlay 111.
    evidence: manual
  3480.display.reserved:
    statement: In the format control byte of Load Display, bit 6 is reserved, and overlays 100, 101 and 110 are not defined.
    evidence: manual
    untestable: 'No scenario could show it: the manual gives no response to them.'
