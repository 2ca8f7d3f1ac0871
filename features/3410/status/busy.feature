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
      | request                     |
      | Read Forward (02)           |
      | Write (01)                  |
      | Forward Space Block (37)    |
      | Read Backward (0C)          |
      | Rewind (07)                 |
      | Rewind Unload (0F)          |
      | Erase Gap (17)              |
      | Write Tape Mark (1F)        |
      | Backspace Block (27)        |
      | Backspace File (2F)         |
      | Forward Space File (3F)     |
      | Request Track-in-Error (1B) |
      | Mode Set 2 (C3)             |
      | Test I/O                    |

  @3410.busy.sense-too
  Scenario: Sense finds a rewinding unit busy
    Given the host has left Rewind (07) running
    When the host issues Sense (04)
    Then busy is presented
    And status modifier is not presented

  @3410.busy.sense-too @case:erasing
  Scenario: Sense finds a unit busy during Data Security Erase
    Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the host issues Sense (04)
    Then busy is presented
    And status modifier is not presented

  @3410.busy.pending-device-end
  Scenario: Read Forward gets busy from a unit whose device end for Rewind is pending
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host issues Read Forward (02)
    Then the condition code is 1
    And busy is presented
    And status modifier is not presented
    And no data is read

  @3410.busy.pending-device-end @case:every-kind
  Scenario Outline: <command> gets busy from a unit whose device end for Rewind is pending
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host issues <command>
    Then the condition code is 1
    And busy is presented
    And status modifier is not presented

    Examples:
      | command                  |
      | Write (01)               |
      | Sense (04)               |
      | No-Operation (03)        |
      | Forward Space Block (37) |

  @3410.busy.pending-device-end @case:mount @relies-on:device-end-when-ready
  Scenario: Read Forward gets busy from a unit whose device end for becoming ready is pending
    Given a 3410 with no reel
    And a reel holding Y is mounted with interruptions masked
    When the host issues Read Forward (02)
    Then the condition code is 1
    And busy is presented
    And status modifier is not presented
    And no data is read

  @3410.busy.test-io-takes-status @case:mount @relies-on:device-end-when-ready
  Scenario: Test I/O takes the pending device end of a unit that has become ready, and gets no busy
    Given a 3410 with no reel
    And a reel holding Y is mounted with interruptions masked
    When the host issues Test I/O
    Then the status sequence is device end
    When the host issues Test I/O
    Then the condition code is 0

  @3410.busy.test-io-takes-status @3410.ending.status-kept
  Scenario: Test I/O takes the pending device end of Rewind, once
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host issues Test I/O
    # @3410.ending.status-kept
    Then the condition code is 1
    And the status sequence is device end
    When the host issues Test I/O
    Then the condition code is 0

  @3410.ending.status-kept @case:interruption
  Scenario: The device end of Rewind is kept while interruptions are masked, and presented afterwards
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host waits
    Then the status sequence is device end

  @3410.ending.status-kept @case:halt-io
  Scenario: Halt I/O stores the status of a control that is busy with another unit
    Given the host has left Forward Space File (3F) running
    When the host issues Halt I/O to unit 1
    Then the condition code is 1
    And status modifier and busy are presented

  @3410.busy.control
  Scenario: Read Forward gets status modifier and busy while the control spaces another unit
    Given the host has left Forward Space File (3F) running
    When the host issues Read Forward (02) to unit 1
    Then status modifier and busy are presented

  @3410.busy.control-unit-end
  Scenario: A control that has answered busy presents control unit end when it is free
    Given the host has left Forward Space File (3F) running
    When the host issues Read Forward (02) to unit 1
    Then busy is presented
    When the host waits
    Then control unit end is presented

  # Test I/O gets condition code 1 from a busy control, or 2 from a selector channel that the chain keeps to itself.
  @3410.busy.chain-goes-on @timing
  Scenario: The control unit end that is owed for one unit does not break the command chain of another
    Given the host starts Forward Space Block (37), chained to Read Backward (0C)
    When the host issues Test I/O to unit 1
    Then the condition code is 1 or 2
    And busy may be presented
    When the host waits with interruptions masked
    And the host waits
    Then the data read is block B

  @3410.busy.no-control-unit-end
  Scenario: A control that nobody found busy presents no control unit end
    Given the host has left Forward Space File (3F) running
    When the host waits
    Then the status sequence is device end

  @3410.busy.erasing
  Scenario Outline: <request> finds a unit busy during Data Security Erase
    Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the host issues <request>
    Then busy is presented
    And status modifier is not presented

    Examples:
      | request                     |
      | Read Forward (02)           |
      | Write (01)                  |
      | Forward Space Block (37)    |
      | Read Backward (0C)          |
      | Rewind (07)                 |
      | Rewind Unload (0F)          |
      | Erase Gap (17)              |
      | Write Tape Mark (1F)        |
      | Backspace Block (27)        |
      | Backspace File (2F)         |
      | Forward Space File (3F)     |
      | Request Track-in-Error (1B) |
      | Mode Set 2 (C3)             |
      | Test I/O                    |

  @3410.busy.device-end-when-free
  Scenario: A unit that was found busy presents one device end when it is free
    Given the host has left Rewind (07) running
    When the host issues Read Forward (02)
    Then busy is presented
    When the host waits
    Then the status sequence is device end

  @3410.busy.device-end-when-free @case:erasing @relies-on:97
  Scenario: A unit that was found busy with Data Security Erase presents one device end when it is free
    Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the host issues Test I/O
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
  Scenario: The pending device end of Rewind does not keep another unit from being read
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
    # @3410.busy.control @3410.busy.others-free
    Then status modifier and busy are presented

  @3410.busy.pending-for-another
  Scenario: Read Forward gets status modifier and busy while the control holds another unit's device end
    Given the host has left Forward Space Block (37) running
    And the host waits with interruptions masked
    When the host starts Read Forward (02) to unit 1
    Then the status sequence is status modifier with busy
    When the host waits
    Then device end is presented for unit 0
    And control unit end is presented

  @3410.busy.pending-control-unit-end
  Scenario: Read Forward gets busy while control unit end is pending
    Given the host has left Forward Space File (3F) running
    And the host issues Test I/O
    And busy is presented
    And the host waits with interruptions masked
    When the host issues Read Forward (02)
    Then busy is presented
    And status modifier is not presented

  @3410.busy.pending-control-unit-end @3410.busy.pending-for-another @case:alone
  Scenario: Read Forward gets busy with control unit end when that is the only status pending
    Given the host has left Forward Space Block (37) running
    And the host waits with interruptions masked
    And the host starts Read Forward (02) to unit 1
    And busy is presented
    And the host issues Test I/O
    When the host starts Read Forward (02)
    # @3410.busy.pending-for-another
    Then the status sequence is busy with control unit end

  @3410.busy.pending-unit-check
  Scenario: Read Forward gets busy from a unit whose unit check is pending
    Given the host has left Backspace File (2F) running
    And the host waits with interruptions masked
    When the host issues Read Forward (02)
    Then busy is presented
    And status modifier is not presented
    And unit check may be presented

  @3410.busy.test-io-takes-status @case:unit-check @relies-on:load-point-check
  Scenario: Test I/O takes the pending unit check of Backspace File, and gets no busy
    Given the host has left Backspace File (2F) running
    And the host waits with interruptions masked
    When the host issues Test I/O
    Then unit check is presented
    And busy is not presented

  # Control unit end may come with the device end, or after it.
  @3410.busy.test-io-takes-status @case:control-unit-end
  Scenario: Test I/O gets no busy while control unit end is pending
    Given the host has left Forward Space File (3F) running
    And the host issues Test I/O
    And busy is presented
    And the host waits with interruptions masked
    When the host issues Test I/O
    Then the condition code is 1
    And busy is not presented
    When the host issues Test I/O
    Then busy is not presented

  @3410.busy.clears-pending-status
  Scenario: A pending device end is presented with the busy that it causes, and is then gone
    Given the host has left Rewind (07) running
    And the host waits with interruptions masked
    When the host issues Read Forward (02)
    Then the status sequence is busy with device end
    And the next record is A
