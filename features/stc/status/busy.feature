@stc3800 @3420 @sequencing
Feature: Busy
  Status modifier with busy, the short busy, is the control's. Busy alone is the unit's, or means that status waits.

  Background:
    Given a 2-unit subsystem with a reel holding A, B, tape mark
    And the tape is positioned after A

  @stc.busy.control @stc.busy.control-unit-end
  Scenario: The control is spacing another unit
    Given the host has left Forward Space File (3F) running
    When the host issues Sense (04) to unit 1
    Then status modifier and busy are presented
    When the host waits
    Then control unit end is presented

  @stc.busy.rewinding
  Scenario: The unit is rewinding
    Given the host has left Rewind (07) running
    When the host issues Forward Space Block (37)
    Then the status sequence is busy
    When the host waits
    Then the status sequence is device end

  @stc.busy.pending
  Scenario Outline: The status of <command> is waiting
    Given the host has left <command> running
    And the host waits with interruptions masked
    When the host issues Forward Space Block (37)
    Then busy is presented
    And unit check may be presented

    Examples:
      | command             |
      | Rewind (07)         |
      | Backspace File (2F) |

  @stc.busy.pending @case:test-io
  Scenario: Test I/O takes waiting status without busy
    Given the host has left Backspace Block (27) running
    And the host waits with interruptions masked
    When the host issues Test I/O
    Then device end is presented
    And unit check may be presented
    And busy is not presented
