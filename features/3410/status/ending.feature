@3410
Feature: Channel end and device end
  Channel end frees the channel, and device end the tape unit. A command that moves data needs both to the last; one
  that only moves tape lets the channel go at once.

  Rule: What is presented

    @3410.ending.not-started @relies-on:FF
    Scenario: An illegal command gets neither channel end nor device end
      Given a 3410 with a blank reel
      And the host has issued Command (FF)
      And unit check is presented
      Then channel end and device end are not presented

    @3410.ending.not-started @case:not-ready @relies-on:refusal-when-not-ready
    Scenario Outline: <command> to a unit that is not ready gets neither channel end nor device end
      Given a 3410 with no reel
      And the host has issued <command>
      And unit check is presented
      Then channel end and device end are not presented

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

    @3410.ending.not-ready @relies-on:refusal-when-not-ready
    Scenario Outline: <command> to a unit that is not ready gets no device end
      Given a 3410 with no reel
      And the host has issued <command>
      And unit check is presented
      Then device end is not presented

      Examples:
        | command           |
        | Write (01)        |
        | Read Forward (02) |
        | Rewind (07)       |

    @3410.ending.not-started @3410.ending.rejected-at-initiation @case:rejected @relies-on:file-protection
    Scenario Outline: <command>, rejected on a protected reel, gets neither channel end nor device end
      Given a 3410 with a protected blank reel
      And the host has issued <command>
      And unit check is presented
      # @3410.ending.rejected-at-initiation
      Then channel end and device end are not presented

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

      @relies-on:unchained-erase-refused
      Examples:
        | command                  |
        | Data Security Erase (97) |

    @3410.ending.chained-not-started @relies-on:FF
    Scenario: A command chain ends at an illegal command, without device end
      Given a 3410 with a reel holding A, B, C
      When the host issues Read Forward (02), chained to Command (FF), chained to Read Forward (02)
      Then unit check is presented
      And device end is not presented
      And the next record is B

    @3410.ending.chain-broken @relies-on:tape-mark-exception
    Scenario: A command chain ends where Forward Space Block meets a tape mark
      Given a 3410 with a reel holding tape mark, A, B
      When the host issues Forward Space Block (37), chained to Read Forward (02)
      Then unit exception is presented
      And the next record is A

    @3410.ending.chain-broken @case:reading @relies-on:tape-mark-exception
    Scenario: A command chain ends where Read Forward meets a tape mark
      Given a 3410 with a reel holding tape mark, A, B
      When the host issues Read Forward (02), chained to Write (01) with block X
      Then unit exception is presented
      And the next record is A

    @3410.ending.chain-broken @case:unit-check @relies-on:load-point-check
    Scenario: A command chain ends where Backspace Block meets load point
      Given a 3410 with a reel holding A, B
      When the host issues Backspace Block (27), chained to Write (01) with block X
      Then unit check is presented
      And the next record is A

    @3410.ending.chain-broken @case:end-of-tape @relies-on:past-end-of-tape
    Scenario: A command chain ends where Write gets unit exception for the end of the tape
      Given a 3410 with a short blank reel
      And the tape has been written past the end-of-tape marker
      And the host has issued Write (01) with block T, chained to Write Tape Mark (1F)
      And unit exception is presented
      When the host issues Read Backward (0C)
      Then the data read is block T

    @3410.ending.chain-broken @case:refused @relies-on:file-protection
    Scenario: A command chain ends where Write is rejected on a protected reel
      Given a 3410 with a protected reel holding A, B
      When the host issues Forward Space Block (37), chained to Write (01) with block X, chained to Rewind (07)
      Then unit check is presented
      And the next record is B

    @3410.ending.chain-broken-place
    Scenario Outline: The CSW of a chain that ends at <command> points to that CCW
      Given a 3410 with a protected reel holding A, tape mark, B
      And the host has issued Read Forward (02), chained to <command>, chained to Rewind (07)
      And <status> is presented
      Then the program ends at CCW 2

      @relies-on:tape-mark-exception
      Examples:
        | command                  | status         |
        | Read Forward (02)        | unit exception |
        | Forward Space Block (37) | unit exception |

      @relies-on:file-protection
      Examples:
        | command    | status     |
        | Write (01) | unit check |

    @3410.ending.chain-broken-channel-end @relies-on:early-channel-end @relies-on:tape-mark-exception
    Scenario: A chain that Forward Space Block breaks at a tape mark shows no channel end
      Given a 3410 with a reel holding tape mark, A, B
      When the host issues Forward Space Block (37), chained to Read Forward (02)
      Then unit exception is presented
      And channel end is not presented

    @3410.ending.status-renewed @relies-on:load-point-check
    Scenario: The unit check of Backspace File at load point does not come again with the next Read Forward
      Given a 3410 with a reel holding A
      And the host has issued Backspace File (2F)
      And unit check is presented
      When the host issues Read Forward (02)
      Then the command ends normally

    @3410.ending.ready @vouches-for:device-end-when-ready
    Scenario: A unit presents device end when a reel is mounted and it becomes ready
      Given a 3410 with no reel
      When a blank reel is mounted
      Then device end is presented

    @3410.ending.no-attention
    Scenario: A unit presents no attention when it becomes ready
      Given a 3410 with no reel
      When a blank reel is mounted
      Then attention is not presented

  @sequencing @plain
  Rule: In which order

    Background:
      Given a 3410 with a reel holding A, B, tape mark, C, D, tape mark
      And the tape is positioned after C

    @3410.ending.burst
    Scenario Outline: <command> presents channel end and device end together
      When the host issues <command>
      Then the status sequence is channel end with device end

      Examples:
        | command            |
        | Write (01)         |
        | Read Forward (02)  |
        | Read Backward (0C) |
        | Sense (04)         |

    @3410.ending.control @vouches-for:early-channel-end
    Scenario Outline: <command> presents channel end first, and device end later
      When the host issues <command>
      Then the status sequence is channel end, then device end

      Examples:
        | command                  |
        | Rewind (07)              |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

    @3410.ending.control @case:data-security-erase @vouches-for:early-channel-end
    Scenario: Data Security Erase presents channel end first, and device end later
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the status sequence is channel end, then device end

    @3410.ending.immediate
    Scenario: Mode Set 2 ends in its initial status
      When the host issues Mode Set 2 (C3)
      Then the condition code is 1
      And the status sequence is channel end with device end

    @3410.ending.request-tie @relies-on:1B
    Scenario: Request Track-in-Error presents channel end and device end together
      When the host issues Request Track-in-Error (1B) with X'03'
      Then the status sequence is channel end with device end

    @3410.ending.last-of-chain
    Scenario: A chain of three commands presents one channel end and one device end
      When the host issues Rewind (07), chained to Forward Space Block (37), chained to Read Forward (02)
      Then the status sequence is channel end with device end
      And the data read is block B

    @3410.ending.control-unit-end @case:unit-exception @relies-on:early-channel-end @relies-on:tape-mark-exception
    Scenario: Forward Space Block over a tape mark presents control unit end with its unit exception
      Given the host has issued Forward Space Block (37)
      When the host issues Forward Space Block (37)
      Then the status sequence is channel end, then device end with unit exception and control unit end

    @3410.ending.control-unit-end @case:unit-check @relies-on:early-channel-end @relies-on:load-point-check
    Scenario: Backspace File into load point presents control unit end with its unit check
      Given the host has issued Backspace File (2F)
      When the host issues Backspace File (2F)
      Then the status sequence is channel end, then device end with unit check and control unit end

    @3410.ending.control-unit-end @case:end-of-tape @relies-on:early-channel-end @relies-on:past-end-of-tape
    Scenario: Write Tape Mark beyond the end-of-tape marker presents control unit end with its unit exception
      Given a short blank reel is mounted
      And the tape has been written past the end-of-tape marker
      When the host issues Write Tape Mark (1F)
      Then the status sequence is channel end, then device end with unit exception and control unit end

    @3410.ending.control-unit-end @case:erase-gap @relies-on:early-channel-end @relies-on:past-end-of-tape
    Scenario: Erase Gap beyond the end-of-tape marker presents control unit end with its unit exception
      Given a short blank reel is mounted
      And the tape has been written past the end-of-tape marker
      When the host issues Erase Gap (17)
      Then the status sequence is channel end, then device end with unit exception and control unit end

    @3410.ending.control-unit-end @case:backspace-block @relies-on:early-channel-end @relies-on:tape-mark-exception
    Scenario: Backspace Block over a tape mark presents control unit end with its unit exception
      Given the host has issued Backspace Block (27)
      When the host issues Backspace Block (27)
      Then the status sequence is channel end, then device end with unit exception and control unit end

    @3410.ending.rewind-unload
    Scenario: Rewind Unload presents channel end alone, then device end with unit check and control unit end
      When the host issues Rewind Unload (0F)
      Then the status sequence is channel end, then device end with unit check and control unit end

  @sequencing @operator
  Rule: When ready is lost

    Background:
      Given a 3410 with a reel holding A, B, tape mark
      And the tape is positioned after A

    @3410.ending.ready-lost
    Scenario Outline: RESET during <command> brings device end with unit check
      Given the host <begins>
      When the operator presses RESET
      And the host waits
      Then device end and unit check are presented

      Examples:
        | command                  | begins                                                               |
        | Read Forward (02)        | starts Read Forward (02)                                             |
        | Forward Space File (3F)  | has left Forward Space File (3F) running                             |
        | Read Backward (0C)       | starts Read Backward (0C)                                            |
        | Write (01)               | starts Write (01)                                                    |
        | Write Tape Mark (1F)     | has left Write Tape Mark (1F) running                                |
        | Erase Gap (17)           | has left Erase Gap (17) running                                      |
        | Forward Space Block (37) | has left Forward Space Block (37) running                            |
        | Backspace Block (27)     | has left Backspace Block (27) running                                |
        | Backspace File (2F)      | has left Backspace File (2F) running                                 |
        | Data Security Erase (97) | has left Erase Gap (17), chained to Data Security Erase (97) running |

    @3410.ending.ready-lost @case:cover
    Scenario: Opening the cover during Forward Space File brings device end with unit check
      Given the host has left Forward Space File (3F) running
      When the operator sets COVER to open
      And the host waits
      Then device end and unit check are presented

    @3410.ending.ready-lost-rewinding
    Scenario: RESET during Rewind brings neither device end nor unit check
      Given the host has left Rewind (07) running
      When the operator presses RESET
      And the host waits
      Then device end and unit check are not presented

    @3410.ending.ready-lost-rewinding @case:unloading
    Scenario: RESET while Rewind Unload is winding the tape back brings no second unit check
      Given the host has issued Rewind Unload (0F)
      And unit check is presented
      When the operator presses RESET
      And the host waits
      Then no status is presented
