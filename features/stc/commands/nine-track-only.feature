@stc3800 @3420
Feature: Mode Set 1 without seven tracks
  A nine-track unit pays no heed to a seven-track mode, so one channel program suits every subsystem.

  @stc.seven-track.lacking
  Scenario: Mode Set 1 is accepted on a nine-track unit, and the next block is read unconverted
    Given a subsystem with a reel holding A
    When the host issues Mode Set 1 (93), chained to Read Forward (02)
    Then the data read is block A

  # The block has bytes that neither six bits nor the translator would bring back.
  @stc.seven-track.lacking @case:writing
  Scenario Outline: Mode Set 1 (<code>) leaves a nine-track unit recording all eight bits
    Given a subsystem with a blank reel
    When the host issues Mode Set 1 (<code>), chained to Write (01) with block A
    Then the tape begins with A

    Examples:
      | code |
      | 13   |
      | 2B   |
      | 63   |
      | 7B   |
      | 93   |
      | B3   |
      | BB   |
