@3410
Feature: Sense byte 6
  Byte 6 says what kind of tape unit is addressed.

  @3410.sense6.seven-track @3410.sense6.dual-density @3410.sense6.alternate-density @case:single-density
  Scenario: A single-density unit has no optional mode
    Given a single-density 3410 with a blank reel
    Then sense bit 6.0 (seven-track tape unit) is off
    And sense bit 6.2 (dual density) is off
    And sense bit 6.3 (alternate density) is off

  @3410.sense6.model
  Scenario Outline: Model <model>
    Given a 3410 Model <model> with a blank reel
    Then sense bits 6.4-7 (tape unit model) are <code>

    Examples:
      | model | code    |
      | 1     | B'0000' |
      | 2     | B'0001' |
      | 3     | B'0010' |
