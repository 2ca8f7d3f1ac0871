@3480
Feature: A command that is refused
  A command that is refused at once never becomes an operation, so it has no channel end or device end.

  @3480.sequence.not-started @case:not-ready
  Scenario Outline: <command> on an empty drive gets unit check without channel end or device end
    Given a 3480 with no cartridge
    When the host issues <command>
    Then unit check is presented
    And channel end and device end are not presented
    And sense bit 0.1 (intervention required) is on

    Examples:
      | command                  |
      | Write (01)               |
      | Read (02)                |
      | Rewind (07)              |
      | Read Backward (0C)       |
      | Rewind Unload (0F)       |
      | Erase Gap (17)           |
      | Write Tape Mark (1F)     |
      | Backspace Block (27)     |
      | Backspace File (2F)      |
      | Forward Space Block (37) |
      | Forward Space File (3F)  |
      | Locate Block (4F)        |

  @3480.sequence.not-started @case:rejected
  Scenario Outline: <command>, when rejected, gets unit check without channel end or device end
    Given a 3480 with a protected blank cartridge
    When the host issues <command>
    Then unit check is presented
    And channel end and device end are not presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | command                  |
      | Write (01)               |
      | Write Tape Mark (1F)     |
      | Erase Gap (17)           |
      | Data Security Erase (97) |
      | Command (FF)             |
