@3420 @media
Feature: Where the commands of the 3420 are not the STC's

  @3803.loop.at-load-point
  Scenario Outline: Loop Write-to-Read on a <feature> 3420 runs in the tape's mode, but at load point at 1600 bpi
    Given a <feature> 3420 with <reel> holding A
    And the tape is positioned after A
    When the host issues Loop Write-to-Read (8B) with block X
    Then sense bit 3.5 (1600 in TU) is off
    When the host issues Rewind (07), chained to Mode Set 2 (<code>), chained to Loop Write-to-Read (8B) with block X
    Then sense bit 3.5 (1600 in TU) is on

    Examples:
      | feature      | reel            | code |
      | 6250-bpi     | a 6250-bpi reel | D3   |
      | dual-density | an 800-bpi reel | CB   |
