@stc3800 @3420
Feature: How each kind of command ends
  Burst commands give all their status at the end, and non-motion commands at the beginning. Motion commands give some
  at each.

  @sequencing
  Rule: Commands that move data or tape

    Background:
      Given a subsystem with a reel holding A, tape mark, B, C, tape mark
      And the tape is positioned after B

    @stc.ending.burst
    Scenario Outline: <command> presents channel end and device end together, by interruption
      When the host issues <command>
      Then the condition code is 0
      And the status sequence is channel end with device end

      Examples:
        | command            |
        | Write (01)         |
        | Read Forward (02)  |
        | Read Backward (0C) |
        | Sense (04)         |

    @stc.ending.motion @vouches-for:early-channel-end
    Scenario Outline: <command> presents channel end alone, and device end later
      When the host issues <command>
      Then the status sequence is channel end, then device end

      Examples:
        | command                                             |
        | Rewind (07)                                         |
        | Erase Gap (17)                                      |
        | Write Tape Mark (1F)                                |
        | Backspace Block (27)                                |
        | Backspace File (2F)                                 |
        | Forward Space Block (37)                            |
        | Forward Space File (3F)                             |
        | Erase Gap (17), chained to Data Security Erase (97) |

    # Start I/O sets condition code 1 when the initial status of its one command has channel end.
    @stc.ending.motion-initial @relies-on:early-channel-end
    Scenario Outline: <command> presents channel end in its initial status
      When the host issues <command>
      Then the condition code is 1
      And unit check may be presented

      Examples:
        | command                  |
        | Rewind (07)              |
        | Rewind Unload (0F)       |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

    @stc.ending.control-unit-end @relies-on:early-channel-end
    Scenario Outline: Backspace Block presents control unit end with a late <status>
      Given the host has issued <commands>
      When the host issues Backspace Block (27)
      # @stc.unit-exception.tape-mark @stc.unit-check.load-point
      Then <status> is presented
      And control unit end and device end are presented

      @stc.unit-exception.tape-mark
      Examples:
        | status         | commands             |
        | unit exception | Backspace Block (27) |

      @stc.unit-check.load-point
      Examples:
        | status     | commands    |
        | unit check | Rewind (07) |

    @stc.ending.control-unit-end @case:others @relies-on:early-channel-end
    Scenario Outline: <command> presents control unit end with a late <status>
      Given the host has issued <before>
      When the host issues <command>
      Then the status sequence is channel end, then control unit end, device end and <status>

      Examples:
        | command                  | before                   | status         |
        | Forward Space Block (37) | Forward Space Block (37) | unit exception |
        | Backspace File (2F)      | Backspace File (2F)      | unit check     |

    @stc.ending.burst @case:chain
    Scenario: A chain of three commands presents only the channel end and device end of the last
      When the host issues Rewind (07), chained to Forward Space Block (37), chained to Sense (04)
      Then the status sequence is channel end with device end

    @stc.ending.rewind-unload @plain
    Scenario: Rewind Unload presents channel end alone, and then control unit end, device end and unit check
      When the host issues Rewind Unload (0F)
      Then the status sequence is channel end, then control unit end, device end and unit check

    # Rewinding a full reel takes 45 seconds or more.
    @stc.unit-check.rewind-unload @case:at-once @timing
    Scenario: Rewind Unload presents its unit check as the rewind begins
      Given a 2400-foot blank reel is mounted
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      And the host has left Rewind Unload (0F) running
      When the host waits 1 second
      Then unit check is presented

    @stc.ending.motion @case:rewind-at-load-point @timing
    Scenario: Rewind presents device end only when the tape has reached load point
      Given a 2400-foot blank reel is mounted
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      And the host has left Rewind (07) running
      When the host waits 20 seconds
      Then no status is presented
      When the host waits
      Then the status sequence is device end
      And sense bit 1.4 (load point) is on

  @sequencing
  Rule: Commands that move neither tape nor data

    @stc.ending.non-motion
    Scenario Outline: <command> presents channel end and device end in its initial status
      Given a <subsystem> with a blank reel
      When the host issues <command>
      Then the condition code is 1
      And the status sequence is channel end with device end

      Examples:
        | command           | subsystem              |
        | No-Operation (03) | subsystem              |
        | Mode Set 1 (93)   | seven-track subsystem  |
        | Mode Set 2 (C3)   | subsystem              |
        | Mode Set 2 (D3)   | 6250-bpi subsystem     |
        | Mode Set 2 (CB)   | dual-density subsystem |

  Rule: The first reel

    @stc.ending.no-attention @relies-on:device-end-when-ready
    Scenario: A newly mounted reel brings no attention
      Given a subsystem with no reel
      When a blank reel is mounted
      Then attention is not presented

    @stc.ending.ready @case:first-reel @vouches-for:device-end-when-ready
    Scenario: A reel mounted on an empty unit is announced with device end
      Given a subsystem with no reel
      When a blank reel is mounted
      Then device end is presented

  Rule: Becoming ready, and ceasing to be

    Background:
      Given a subsystem with a reel holding A, tape mark

    @stc.ending.ready
    Scenario: A reel mounted after Rewind Unload is announced with device end
      Given the host has issued Rewind Unload (0F)
      And unit check may be presented
      When a blank reel is mounted
      Then device end is presented

    @stc.ending.first-selection @sequencing @operator
    Scenario: The device end for becoming ready comes with the next command, if it has not been taken
      Given the operator has pressed RESET
      And the host has issued Read Forward (02)
      And unit check is presented
      And the operator has pressed START
      When the host issues Read Forward (02)
      Then busy and device end are presented
      And the next record is A

    @stc.ending.ready-lost @sequencing @operator
    Scenario: RESET during Forward Space File brings device end and unit check
      Given the host has left Forward Space File (3F) running
      When the operator presses RESET
      And the host waits
      Then device end and unit check are presented

  Rule: A command that is refused

    @stc.ending.not-started @case:not-ready @relies-on:refusal-when-not-ready
    Scenario Outline: <command> on a unit that is not ready gets neither channel end nor device end
      Given a subsystem with no reel
      When the host issues <command>
      Then unit check may be presented
      And channel end and device end are not presented

      Examples:
        | command                  |
        | Write (01)               |
        | Read Forward (02)        |
        | Rewind (07)              |
        | Read Backward (0C)       |
        | Rewind Unload (0F)       |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

    @stc.ending.not-started @case:rejected
    Scenario Outline: <command>, when it is rejected, gets neither channel end nor device end
      Given a subsystem with a protected blank reel
      And the host has issued <command>
      And unit check is presented
      Then channel end and device end are not presented

      Examples:
        | command                  |
        | Write (01)               |
        | Write Tape Mark (1F)     |
        | Erase Gap (17)           |
        | Data Security Erase (97) |
        | Command (FF)             |

    @stc.ending.not-started @case:chained
    Scenario: A chain that ends at an invalid command presents no device end
      Given a subsystem with a reel holding A, B
      When the host issues Read Forward (02), chained to Command (FF)
      Then unit check is presented
      And device end is not presented

    @stc.unit-check.no-operation
    Scenario: No-Operation gets unit check from a unit that is not ready
      Given a subsystem with no reel
      When the host issues No-Operation (03)
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

    @stc.unit-check.test-io @sequencing
    Scenario: Test I/O gets unit check from a unit that is not ready, and nothing from one that is
      Given a subsystem with no reel
      When the host issues Test I/O
      Then the status sequence is unit check
      When a blank reel is mounted
      And the host issues Test I/O
      Then the condition code is 0
