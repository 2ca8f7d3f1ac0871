@stc3800 @operator @recording
Feature: Where the 3800 puts things on the tape

  @stc.layout.gap
  Scenario Outline: The gap between blocks at <density> bpi is <inches> inches
    Given a 3800 with a blank reel
    When the host issues Mode Set 2 (<mode>), chained to Write (01) with block A, chained to Write (01) with block B
    Then block B is recorded at <density> bpi
    And the gap before block B is <inches> inches

    Examples:
      | density | mode | inches |
      | 1600    | C3   | 0.6    |
      | 6250    | D3   | 0.3    |

  @stc.layout.erase-gap
  Scenario Outline: Erase Gap adds <erased> inches to the usual gap in <recording>
    Given a <subsystem> with a blank reel
    And the host has issued <mode set>, chained to Write (01) with block A
    When the host issues Erase Gap (17), chained to Write (01) with block B
    Then the gap before block B is <gap> inches

    Examples:
      | recording        | subsystem         | mode set        | erased | gap  |
      | GCR              | 3800              | Mode Set 2 (D3) | 3.75   | 4.05 |
      | PE               | 3800              | Mode Set 2 (C3) | 4.2    | 4.8  |
      | nine-track NRZI  | dual-density 3800 | Mode Set 2 (CB) | 4.2    | 4.8  |
      | seven-track NRZI | seven-track 3800  | Mode Set 1 (93) | 4.5    | 5.25 |

  # The manual does not say whether the usual gap comes on top, so either passes.
  @stc.layout.tape-mark-gap
  Scenario Outline: In <recording>, Write Tape Mark erases as much as Erase Gap does before its mark
    Given a <subsystem> with a blank reel
    And the host has issued <mode set>, chained to Write (01) with block A
    When the host issues Write Tape Mark (1F)
    Then the gap before the tape mark is <gap> inches, within <tolerance> percent

    Examples:
      | recording        | subsystem         | mode set        | gap | tolerance |
      | GCR              | 3800              | Mode Set 2 (D3) | 3.9 | 4         |
      | PE               | 3800              | Mode Set 2 (C3) | 4.5 | 7         |
      | nine-track NRZI  | dual-density 3800 | Mode Set 2 (CB) | 4.5 | 7         |
      | seven-track NRZI | seven-track 3800  | Mode Set 1 (93) | 4.9 | 9         |
