@stc3800 @3420 @sequencing
Feature: Busy
  Status modifier with busy, the short busy, is the control's. Busy alone is the unit's, or means that status waits.

  # These catch a command in the middle, which needs a target whose time stands still between requests.
  @timing
  Rule: While a command runs

    Background:
      Given a 2-unit subsystem with a reel holding A, B, tape mark
      And the tape is positioned after A

    @stc.busy.control @stc.busy.control-unit-end
    Scenario: Sense finds the control busy while it spaces another unit, and control unit end follows
      Given the host has left Forward Space File (3F) running
      When the host issues Sense (04) to unit 1
      Then status modifier and busy are presented
      When the host waits
      # @stc.busy.control-unit-end
      Then control unit end is presented

    @stc.busy.control @stc.busy.control-unit-end @case:others
    Scenario Outline: Test I/O finds the control busy during <command> on another unit, and control unit end follows
      Given the host has left <command> running
      When the host issues Test I/O to unit 1
      Then status modifier and busy are presented
      When the host waits
      # @stc.busy.control-unit-end
      Then control unit end is presented

      Examples:
        | command                  |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Forward Space Block (37) |

    @stc.busy.rewinding
    Scenario: Forward Space Block finds a rewinding unit busy, and device end follows
      Given the host has left Rewind (07) running
      When the host issues Forward Space Block (37)
      Then the status sequence is busy
      When the host waits
      Then the status sequence is device end

    @stc.busy.rewinding @case:others
    Scenario Outline: <request> finds a rewinding unit busy
      Given the host has left Rewind (07) running
      When the host issues <request>
      Then the status sequence is busy

      Examples:
        | request    |
        | Sense (04) |
        | Test I/O   |

    @stc.busy.erasing
    Scenario: Read Forward finds a unit busy during Data Security Erase
      Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
      When the host issues Read Forward (02)
      Then the status sequence is busy

    @stc.busy.others-free
    Scenario: Another unit can be read during Rewind
      Given a reel holding X is mounted on unit 1
      And the host has left Rewind (07) running
      When the host issues Read Forward (02) to unit 1
      Then the data read is block X

    @stc.busy.pending @case:control-unit-end
    Scenario: Read Forward gets busy while control unit end is outstanding
      Given the host has left Forward Space File (3F) running
      And the host issues Test I/O to unit 1
      And status modifier and busy are presented
      And the host waits with interruptions masked
      And the host issues Test I/O
      And device end is presented
      And control unit end is not presented
      When the host issues Read Forward (02)
      Then busy and control unit end are presented
      And no data is read

  Rule: While status waits

    Background:
      Given a subsystem with a reel holding A, B, tape mark
      And the tape is positioned after A

    @stc.busy.pending
    Scenario Outline: Forward Space Block gets busy while the status of <command> is waiting
      Given the host has left <command> running
      And the host waits with interruptions masked
      When the host issues Forward Space Block (37)
      Then busy is presented
      And unit check may be presented

      Examples: Device end, and device end with unit check
        | command             |
        | Rewind (07)         |
        | Backspace File (2F) |

    @stc.busy.pending @case:any-command
    Scenario Outline: <command> gets busy while the device end of Rewind is waiting
      Given the host has left Rewind (07) running
      And the host waits with interruptions masked
      When the host issues <command>
      Then busy is presented

      Examples:
        | command           |
        | Write (01)        |
        | Sense (04)        |
        | No-Operation (03) |

    @stc.busy.pending @case:test-io
    Scenario: Test I/O takes waiting status without busy
      Given the host has left Backspace Block (27) running
      And the host waits with interruptions masked
      When the host issues Test I/O
      Then device end is presented
      And unit check may be presented
      And busy is not presented

    @stc.ending.no-control-unit-end
    Scenario: Forward Space File ends without control unit end if nobody found the control busy
      Given the host has left Forward Space File (3F) running
      When the host waits
      Then the status sequence is device end

  Rule: While the device end of a mount waits

    Background:
      Given a subsystem with no reel
      And a reel holding X is mounted with interruptions masked

    @stc.busy.pending @case:mount @relies-on:device-end-when-ready
    Scenario: Read Forward gets busy while the device end for a newly mounted reel is waiting
      When the host issues Read Forward (02)
      Then busy is presented
      And no data is read

    @stc.busy.pending @case:mount-test-io @relies-on:device-end-when-ready
    Scenario: Test I/O takes the waiting device end for a newly mounted reel, once, and without busy
      When the host issues Test I/O
      Then the status sequence is device end
      When the host issues Test I/O
      Then the condition code is 0
