@3410
Feature: Sense byte 5
  The first two bits of byte 5 tell this subsystem's sense data from that of the 2400 series.

  @3410.sense5.new-subsystem
  Scenario Outline: The subsystem names itself, with <tape>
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
  Scenario: An RPQ feature is installed
    Given an rpq 3410 with a blank reel
    Then sense bit 5.7 (RPQ) is on

  @3410.sense5.rpq @case:none
  Scenario: None is
    Given a 3410 with a blank reel
    Then sense bit 5.7 (RPQ) is off

  @faults
  Rule: Bit 2, write tape mark check

    @3410.sense5.tape-mark-check @3410.sense0.equipment-check
    Scenario Outline: The first try fails, and all 15 retries, as <cause>
      Given a 3410 with a reel holding A
      And the tape is positioned after A
      And <cause>
      When the host issues Write Tape Mark (1F)
      Then unit check is presented
      And sense bit 5.2 (write tape mark check) is on
      And sense bit 0.3 (equipment check) is on
      And sense bit 0.4 (data check) is off

      Examples:
        | cause                                                    |
        | the subsystem suffers a badly written tape mark 16 times |
        | the signal drops out everywhere                          |

  @faults
  Rule: Bit 3, PE identification burst check

    @3410.sense5.burst-check
    Scenario Outline: <command> from load point writes a bad burst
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
    Scenario: A fault in writing the burst shows only where one is written
      Given a dual-density 3410 with a reel holding A
      And the subsystem suffers a badly written identification burst
      And the host has issued Read Forward (02), chained to Write (01), chained to Rewind (07)
      And the host has issued Mode Set 2 (CB), chained to Write (01), chained to Rewind (07)
      When the host issues Mode Set 2 (C3), chained to Write (01)
      Then unit check is presented
      And sense bit 5.3 (PE identification burst check) is on

    @3410.sense5.burst-check-velocity
    Scenario Outline: The tape starts slowly after <mode set>, from load point and then beyond it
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
    Scenario: The jumper has been moved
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
    Scenario: A byte is spoiled on its way through the control, which is checked only in reading
      Given the subsystem suffers an internal parity error
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 5.4 (parity compare) is on
      And sense bit 0.4 (data check) is on
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 5.4 (parity compare) is off

    @3410.sense5.tachometer-check @3410.sense0.equipment-check
    Scenario: The capstan does not turn
      Then sense bit 5.5 (tachometer check) is off
      Given the subsystem suffers a stalled capstan
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 5.5 (tachometer check) is on
      And sense bit 0.3 (equipment check) is on

    @3410.sense5.tachometer-check-passes
    Scenario: Once it turns again, the unit carries on from where it stood
      Given the subsystem suffers a stalled capstan once
      When the host issues Read Forward (02)
      Then unit check is presented
      When the host issues Read Forward (02)
      Then the data read is block A
      And sense bit 5.5 (tachometer check) is off

    @3410.sense5.false-end-mark @3410.sense0.data-check
    Scenario Outline: <command> needs <enough> zero bytes in the postamble
      Given the postamble has <enough> frames everywhere for 1 pass
      When the host issues <command>
      Then sense bit 5.6 (false end mark) is off
      Given the postamble has <too few> frames everywhere
      When the host issues <command>
      Then unit check is presented
      And sense bit 5.6 (false end mark) is on
      And sense bit 0.4 (data check) is on

      Examples:
        | command           | enough | too few |
        | Read Forward (02) | 15     | 14      |
        | Write (01)        | 37     | 36      |
