@3410 @sequencing
Feature: Resets
  A reset from the channel returns the control to rest. What a tape unit is doing on its own is not affected.
  No instruction gives a selective reset: a channel does so when it meets a fault, which is why that is among Faults.

  Background:
    Given a 3410 with a reel holding A, B, tape mark
    And the tape is positioned after A

  @3410.reset.clears @case:sense @relies-on:FF
  Scenario Outline: A <kind> reset clears a command reject
    Given the host has issued Command (FF)
    And unit check is presented
    When a <kind> reset occurs
    Then sense bit 0.0 (command reject) is off

    Examples:
      | kind   |
      | system |

    @faults
    Examples:
      | kind      |
      | selective |

  @3410.reset.clears @case:working
  Scenario Outline: A <kind> reset ends Forward Space File without status
    Given the host has left Forward Space File (3F) running
    And the host issues Test I/O
    And busy is presented
    When a <kind> reset occurs
    And the host waits
    Then no status is presented
    And the tape begins with A

    Examples:
      | kind   |
      | system |

    @faults
    Examples:
      | kind      |
      | selective |

  @3410.reset.clears @case:pending
  Scenario Outline: The device end of <command> is lost in a <kind> reset
    Given the host has left <command> running
    And the host waits with interruptions masked
    When a <kind> reset occurs
    And the host waits
    Then no status is presented

    Examples:
      | command                  | kind      |
      | Rewind (07)              | system    |
      | Forward Space Block (37) | system    |

    @faults
    Examples:
      | command              | kind      |
      | Backspace Block (27) | selective |

  @3410.reset.rewind-goes-on
  Scenario: Rewind goes on to load point through a system reset
    Given the host has left Rewind (07) running
    When a system reset occurs
    And the host waits
    Then the next record is A
