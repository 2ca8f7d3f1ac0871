@3410 @sequencing
Feature: Busy
  Busy alone is about the addressed unit. With status modifier it is about the control, which all the units share.

  Background:
    Given a 2-unit 3410 with a reel holding A, B, tape mark, C
    And a reel holding X is mounted on unit 1
    And the tape is positioned after A

  @3410.busy.rewinding
  Scenario Outline: <request> finds a rewinding unit busy
    Given the host has left Rewind (07) running
    When the host issues <request>
    Then busy is presented
    And status modifier is not presented

    Examples:
      | request           |
      | Read Forward (02) |
      | Test I/O          |

  @3410.busy.sense-too
  Scenario: So does Sense
    Given the host has left Rewind (07) running
    When the host issues Sense (04)
    Then busy is presented
    And status modifier is not presented

  @3410.busy.pending-device-end
  Scenario: A command finds a device end waiting
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host issues Read Forward (02)
    Then the condition code is 1
    And busy is presented
    And status modifier is not presented
    And no data is read

  @3410.busy.test-io-takes-status @3410.ending.status-kept
  Scenario: Test I/O takes the device end, once
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host issues Test I/O
    Then the condition code is 1
    And the status sequence is device end
    When the host issues Test I/O
    Then the condition code is 0

  @3410.busy.control
  Scenario: Spacing one unit keeps the control from another
    Given the host has left Forward Space File (3F) running
    When the host issues Read Forward (02) to unit 1
    Then status modifier and busy are presented

  @3410.busy.control-unit-end
  Scenario: The control says when it is free again
    Given the host has left Forward Space File (3F) running
    When the host issues Read Forward (02) to unit 1
    Then busy is presented
    When the host waits
    Then control unit end is presented

  # A selector channel answers the Test I/O itself.
  @3410.busy.chain-goes-on @timing
  Scenario: It does not say so in the middle of a chain
    Given the host starts Forward Space Block (37), chained to Read Backward (0C)
    When the host issues Test I/O to unit 1
    Then the condition code is 1 or 2
    And busy may be presented
    When the host waits with interruptions masked
    And the host waits
    Then the data read is block B

  @3410.busy.no-control-unit-end
  Scenario: A control that nobody found busy says nothing
    Given the host has left Forward Space File (3F) running
    When the host waits
    Then the status sequence is device end

  @3410.busy.erasing
  Scenario Outline: <request> finds a unit busy that is erasing to the marker
    Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the host issues <request>
    Then busy is presented
    And status modifier is not presented

    Examples:
      | request           |
      | Read Forward (02) |
      | Test I/O          |

  @3410.busy.device-end-when-free
  Scenario: A unit that was found busy says when it is free, once
    Given the host has left Rewind (07) running
    When the host issues Read Forward (02)
    Then busy is presented
    When the host waits
    Then the status sequence is device end

  @3410.busy.others-free
  Scenario Outline: Another unit can be read during <commands>
    Given the host has left <commands> running
    When the host issues Read Forward (02) to unit 1
    Then the data read is block X

    Examples:
      | commands                                            |
      | Rewind (07)                                         |
      | Erase Gap (17), chained to Data Security Erase (97) |

  @3410.busy.others-free @case:pending
  Scenario: Nor does the device end of a rewind hold up another unit
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host issues Read Forward (02) to unit 1
    Then the data read is block X

  @3410.busy.control @3410.busy.others-free @case:after-a-rewind @timing
  Scenario: The control stays busy with one unit when another has finished rewinding
    Given a reel holding Y (60,000 bytes), tape mark is mounted on unit 1
    And the host has left Rewind (07) running
    And the host has left Forward Space File (3F) to unit 1 running
    And the host waits 500 ms
    When the host issues Test I/O
    Then status modifier and busy are presented

  @3410.busy.pending-for-another
  Scenario: The control holds a device end for unit 0 when unit 1 is wanted
    Given the host has left Forward Space Block (37) running
    And the host waits with interruptions masked
    When the host starts Read Forward (02) to unit 1
    Then the status sequence is status modifier with busy
    When the host waits
    Then device end is presented for unit 0
    And control unit end is presented

  @3410.busy.pending-control-unit-end
  Scenario: A command finds control unit end waiting
    Given the host has left Forward Space File (3F) running
    And the host issues Test I/O
    And busy is presented
    And the host waits with interruptions masked
    When the host issues Read Forward (02)
    Then busy is presented
    And status modifier is not presented

  @3410.busy.pending-control-unit-end @3410.busy.pending-for-another @case:alone
  Scenario: Control unit end is all that waits, and holds up either unit
    Given the host has left Forward Space Block (37) running
    And the host waits with interruptions masked
    And the host starts Read Forward (02) to unit 1
    And busy is presented
    And the host issues Test I/O
    When the host starts Read Forward (02)
    Then the status sequence is busy with control unit end

  @3410.busy.pending-unit-check
  Scenario: A command finds a unit check waiting
    Given the host has left Backspace File (2F) running
    And the host waits with interruptions masked
    When the host issues Read Forward (02)
    Then busy is presented
    And status modifier is not presented
    And unit check may be presented

  @3410.busy.clears-pending-status
  Scenario: The busy brings the waiting status with it
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host issues Read Forward (02)
    Then the status sequence is busy with device end
    And the next record is A
