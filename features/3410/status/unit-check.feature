@3410
Feature: Unit check at load point
  The tape cannot go back beyond load point. A command that tries gets unit check, and the host tells it from a real
  error by finding the load point bit on and byte 0 clear.

  Background:
    Given a 3410 with a reel holding A, B

  @3410.unit-check.at-load-point
  Scenario Outline: <command> at load point
    When the host issues <command>
    Then unit check is presented
    And the next record is A

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |

  @3410.unit-check.into-load-point
  Scenario: Backspace File finds no tape mark before load point
    Given the tape is positioned after B
    When the host issues Backspace File (2F)
    Then unit check is presented

  @3410.unit-check.load-point-is-no-error
  Scenario Outline: <command> at load point is neither rejected nor an error
    When the host issues <command>
    Then unit check is presented
    And sense bit 1.4 (load point) is on
    And sense bit 0.0 (command reject) is off
    And sense bit 0.1 (intervention required) is off
    And sense bit 0.3 (equipment check) is off
    And sense bit 0.4 (data check) is off

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |
