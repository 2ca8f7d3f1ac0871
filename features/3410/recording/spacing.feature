@3410 @operator @recording
Feature: Where the 3410 puts things on the tape

  @3410.layout.pe-start
  Scenario Outline: In PE, the first <record> lies 3 inches after the identification burst
    Given a 3410 with a blank reel
    When the host issues <command>
    Then record 1 begins 3 inches after the identification burst

    Examples:
      | record    | command                 |
      | block     | Write (01) with block A |
      | tape mark | Write Tape Mark (1F)    |

  @3410.layout.nrzi-start
  Scenario Outline: In NRZI, the first <record> lies 5 inches from load point, with no burst before it
    Given a dual-density 3410 with a 1600-bpi reel holding Z
    When the host issues Mode Set 2 (CB), chained to <command>
    Then the tape has no identification burst
    And record 1 begins 5 inches from load point

    Examples:
      | record    | command                 |
      | block     | Write (01) with block A |
      | tape mark | Write Tape Mark (1F)    |

  @3410.layout.gap
  Scenario Outline: The gap between blocks in <recording> is <inches> inch
    Given a <feature> 3410 with a blank reel
    When the host issues <mode set>, chained to Write (01) with block A, chained to Write (01) with block B
    Then the gap before block B is <inches> inches

    Examples:
      | recording        | feature      | mode set        | inches |
      | PE               | dual-density | Mode Set 2 (C3) | 0.6    |
      | nine-track NRZI  | dual-density | Mode Set 2 (CB) | 0.6    |
      | seven-track NRZI | seven-track  | Mode Set 1 (93) | 0.75   |

  @3410.layout.erase-gap
  Scenario Outline: With <times> x Erase Gap between two Writes, their blocks are <inches> inches apart
    Given a 3410 with a blank reel
    And the host has issued Write (01) with block A
    When the host issues Erase Gap (17) <times> times
    And the host issues Write (01) with block B
    Then the gap before block B is <inches> inches

    Examples:
      | times | inches |
      | 1     | 4.2    |
      | 2     | 7.8    |

  @3410.layout.erase-gap-at-load-point @case:pe
  Scenario: Erase Gap at load point in PE writes the identification burst, and erases 3 inches
    Given a 3410 with a blank reel
    When the host issues Erase Gap (17)
    Then the head is 3 inches past the identification burst

  @3410.layout.erase-gap-at-load-point @case:nrzi
  Scenario: Erase Gap at load point in NRZI erases 5 inches
    Given a dual-density 3410 with a blank reel
    When the host issues Mode Set 2 (CB), chained to Erase Gap (17)
    Then the tape has no identification burst
    And the head is 5 inches from load point
