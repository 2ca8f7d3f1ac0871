@3410
Feature: Sense byte 3
  Byte 3 has the errors that the read circuits find, and the mode and direction of the unit.

  @3410.sense3.1600-bpi @case:pe
  Scenario: A tape is written at 1600 bpi
    Given a 3410 with a blank reel
    When the host issues Mode Set 2 (C3), chained to Write (01)
    Then sense bit 3.5 (1600 bpi) is on

  @3410.sense3.backward
  Scenario Outline: <command> leaves the unit in backward status, until it moves forward
    Given a 3410 with a reel holding A, tape mark, B, C
    And the tape is positioned after C
    When the host issues <command>
    Then sense bit 3.6 (backward) is on
    When the host issues Forward Space Block (37)
    Then unit exception may be presented
    And sense bit 3.6 (backward) is off

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |
