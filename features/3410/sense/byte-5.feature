@3410
Feature: Sense byte 5
  The first two bits of byte 5 tell this subsystem's sense data from that of the 2400 series.

  @3410.sense5.new-subsystem
  Scenario Outline: Sense bit 5.0 is off and bit 5.1 on for a unit with <tape>
    Given a 3410 with <tape>
    When the host issues Rewind (07)
    Then unit check may be presented
    And sense bit 5.0 (new subsystem) is off
    And sense bit 5.1 (new subsystem) is on

    Examples:
      | tape         |
      | a blank reel |
      | no reel      |

  @3410.sense5.rpq
  Scenario: Sense bit 5.7 is on in a subsystem with an RPQ feature
    Given an rpq 3410 with a blank reel
    Then sense bit 5.7 (RPQ) is on

  @3410.sense5.rpq @case:none
  Scenario: Sense bit 5.7 is off in a subsystem with no RPQ feature
    Given a 3410 with a blank reel
    Then sense bit 5.7 (RPQ) is off

  @faults
  Rule: Bit 2, write tape mark check

    @3410.sense5.tape-mark-check @3410.sense0.equipment-check
    Scenario Outline: Write Tape Mark sets bit 5.2 (write tape mark check) and equipment check when <cause>
      Given a 3410 with a reel holding A
      And the tape is positioned after A
      And <cause>
      When the host issues Write Tape Mark (1F)
      Then unit check is presented
      And sense bit 5.2 (write tape mark check) is on
      # @3410.sense0.equipment-check
      And sense bit 0.3 (equipment check) is on
      And sense bit 0.4 (data check) is off

      Examples:
        | cause                                                    |
        | the subsystem suffers a badly written tape mark 16 times |
        | the signal drops out everywhere                          |

  @faults
  Rule: Bit 3, PE identification burst check

    @3410.sense5.burst-check
    Scenario Outline: <command> from load point sets bit 5.3 when its identification burst is bad
      Given a 3410 with a blank reel
      And the signal drops out over the identification burst
      When the host issues Mode Set 2 (C3), chained to <command>
      Then unit check is presented
      And sense bit 5.3 (PE identification burst check) is on
      When the host issues <command>
      Then sense bit 5.3 (PE identification burst check) is off

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @3410.sense5.burst-check @case:only-where-written
    Scenario: Only a PE Write from load point sets bit 5.3 for a badly written identification burst
      Given a dual-density 3410 with a reel holding A
      And the subsystem suffers a badly written identification burst
      And the host has issued Read Forward (02), chained to Write (01), chained to Rewind (07)
      And the host has issued Mode Set 2 (CB), chained to Write (01), chained to Rewind (07)
      When the host issues Mode Set 2 (C3), chained to Write (01)
      Then unit check is presented
      And sense bit 5.3 (PE identification burst check) is on

    @3410.sense5.burst-check-velocity
    Scenario Outline: A slow start in a Write after <mode set> sets bit 5.3 at load point, and not beyond it
      Given a dual-density 3410 with a blank reel
      And the subsystem suffers a slow capstan start
      When the host issues <mode set>, chained to Write (01)
      Then unit check is presented
      And sense bit 5.3 (PE identification burst check) is on
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 5.3 (PE identification burst check) is off

      Examples:
        | mode set        |
        | Mode Set 2 (C3) |
        | Mode Set 2 (CB) |

    @3410.sense5.burst-jumper
    Scenario: A bad identification burst does not set bit 5.3 once the control's jumper has been moved
      Given this subsystem:
        """
        settings: { burstJumper: false }
        """
      And a blank reel is mounted
      And the subsystem suffers a badly written identification burst
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 5.3 (PE identification burst check) is off

  @faults
  Rule: Bits 4 to 6, parity compare, tachometer check and false end mark

    Background:
      Given a 3410 with a 1600-bpi reel holding A, B

    @3410.sense5.parity-compare @3410.sense0.data-check
    Scenario: A byte spoiled inside the control sets parity compare in Read Forward, and not in Write
      Given the subsystem suffers an internal parity error
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 5.4 (parity compare) is off
      When the host issues Rewind (07), chained to Read Forward (02)
      Then unit check is presented
      And sense bit 5.4 (parity compare) is on
      # @3410.sense0.data-check
      And sense bit 0.4 (data check) is on

    @3410.sense5.parity-compare @case:backward
    Scenario: A byte spoiled inside the control sets parity compare in Read Backward
      Given the tape is positioned after B
      And the subsystem suffers an internal parity error
      When the host issues Read Backward (0C)
      Then unit check is presented
      And sense bit 5.4 (parity compare) is on

    @3410.sense5.tachometer-check @3410.sense0.equipment-check
    Scenario: Read Forward sets tachometer check when the capstan does not turn
      Then sense bit 5.5 (tachometer check) is off
      Given the subsystem suffers a stalled capstan
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 5.5 (tachometer check) is on
      # @3410.sense0.equipment-check
      And sense bit 0.3 (equipment check) is on

    @3410.sense5.tachometer-check-passes
    Scenario: After a tachometer check, the next Read Forward gets the block that was missed
      Given the subsystem suffers a stalled capstan once
      When the host issues Read Forward (02)
      Then unit check is presented
      When the host issues Read Forward (02)
      Then the data read is block A
      And sense bit 5.5 (tachometer check) is off

    @3410.sense5.false-end-mark @3410.sense0.data-check
    Scenario Outline: <command> sets false end mark for a postamble of fewer than <enough> zero bytes
      Given the postamble has <enough> frames everywhere for 1 pass
      When the host issues <command>
      Then sense bit 5.6 (false end mark) is off
      Given the postamble has <too few> frames everywhere
      When the host issues <command>
      Then unit check is presented
      And sense bit 5.6 (false end mark) is on
      # @3410.sense0.data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | command           | enough | too few |
        | Read Forward (02) | 15     | 14      |
        | Write (01)        | 37     | 36      |
