@stc3800
Feature: Sense bytes 4 and 5
  Failures of the unit, and of the parts of a tape that are not data: bursts, postambles and tape marks.

  Rule: State

    Background:
      Given a subsystem with a short blank reel

    @stc.sense4.tape-indicate @3420
    Scenario: Tape indicate
      Then sense bit 4.2 (tape indicate) is off
      When the tape has been written past the end-of-tape marker
      Then sense bit 4.2 (tape indicate) is on

    @stc.sense4.lwr @3420
    Scenario: LWR
      When the host issues Loop Write-to-Read (8B) with block X
      Then sense bit 4.5 (LWR) is on
      When the host issues Write (01)
      Then sense bit 4.5 (LWR) is off

    @stc.sense5.new-subsystem @3420
    Scenario: New subsystem
      Then sense bit 5.1 (new subsystem) is on

    @stc.sense4.rpq
    Scenario: No RPQ, even in NRZI
      Given a seven-track 3800 with a blank reel
      Then sense bit 4.7 (RPQ) is off
      And sense bit 5.7 (RPQ) is off

    @stc.sense5.rpq
    Scenario Outline: <case>
      Given this subsystem:
        """
        features: [rpq, dual-density]
        settings: { rpqJumper: <jumper> }
        """
      And a blank reel is mounted
      When the host issues Mode Set 2 (<code>), chained to Write (01)
      Then sense bit 5.7 (RPQ) is <state>

      Examples:
        | case            | jumper | code | state |
        | Jumper in, NRZI | true   | CB   | on    |
        | Jumper in, PE   | true   | C3   | off   |
        | Jumper out, PE  | false  | C3   | on    |

  @faults
  Rule: Reject tape unit, and write trigger VRC

    Background:
      Given a 6250-bpi 3800 with a 6250-bpi reel holding A

    @stc.sense4.reject-signals @stc.sense4.reject-ready-lost @stc.sense4.reject-no-gap @stc.sense0.equipment-check
    Scenario Outline: The subsystem suffers <cause>
      Given the subsystem suffers <cause>
      When the host issues <command>
      Then unit check is presented
      And sense bit 4.1 (reject tape unit) is on
      And sense bit 0.3 (equipment check) is on

      Examples:
        | cause                                        | command                                |
        | lost vacuum in the left column               | Forward Space Block (37)               |
        | a unit that drops read status                | Read Forward (02)                      |
        | write inhibit that drops early               | Write (01)                             |
        | write inhibit that drops late                | Erase Gap (17)                         |
        | an identification burst with no gap after it | Mode Set 2 (D3), chained to Write (01) |

    @stc.sense0.equipment-check-burst
    Scenario Outline: The burst has no beginning after mode set <code>
      Given the subsystem suffers an identification burst with no beginning
      When the host issues Mode Set 2 (<code>), chained to Write (01)
      Then unit check may be presented
      And sense bit 0.3 (equipment check) is <state>
      And sense bit 4.1 (reject tape unit) is off

      Examples:
        | code | state |
        | D3   | on    |
        | C3   | off   |

    @stc.sense4.write-trigger-vrc @stc.sense0.data-check
    Scenario: The write triggers lose a bit
      Given the subsystem suffers a write trigger parity error
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 4.3 (write trigger VRC) is on
      And sense bit 0.4 (data check) is on
      When the host issues Read Backward (0C)
      Then unit check may be presented
      And sense bit 4.3 (write trigger VRC) is off

  @faults
  Rule: WTM check and ID burst check

    @stc.sense5.wtm-check @stc.sense0.data-check
    Scenario: A poor tape mark can still be recognized
      Given a 3800 with a blank reel
      And the subsystem suffers a badly written tape mark once
      When the host issues Write Tape Mark (1F)
      Then unit check is presented
      And sense bit 5.2 (WTM check) is on
      And sense bit 0.4 (data check) is on
      And sense bit 3.4 (ENV/ECC) is on
      And sense bit 0.3 (equipment check) is off
      When the host issues Write Tape Mark (1F)
      Then sense bit 5.2 (WTM check) is off
      And the tape begins with tape mark, tape mark

    @stc.sense0.equipment-check-tape-mark
    Scenario Outline: A ruined one after mode set <code>
      Given a <feature> 3800 with a blank reel
      And the tape is damaged everywhere
      When the host issues Mode Set 2 (<code>), chained to Write Tape Mark (1F)
      Then unit check is presented
      And sense bit 5.2 (WTM check) is on
      And sense bit 0.3 (equipment check) is <state>

      Examples:
        | code | feature      | state |
        | D3   | 6250-bpi     | on    |
        | C3   | 6250-bpi     | on    |
        | CB   | dual-density | off   |

    @stc.sense5.id-burst-check
    Scenario Outline: <commands> writes a bad burst
      Given a 6250-bpi 3800 with a blank reel
      And <cause>
      When the host issues <commands>
      Then unit check is presented
      And sense bit 5.3 (ID burst check) is on
      When the host issues Write (01)
      Then sense bit 5.3 (ID burst check) is off

      Examples:
        | commands                                         | cause                                                      |
        | Mode Set 2 (D3), chained to Write (01)           | the subsystem suffers a badly written identification burst |
        | Mode Set 2 (C3), chained to Write Tape Mark (1F) | the signal drops out over the identification burst         |

  @faults
  Rule: Partial record and postamble error

    @stc.sense5.partial-record @stc.sense0.data-check
    Scenario Outline: A block on <reel> breaks off
      Given a 6250-bpi 3800 with <reel> holding A, B
      And the signal drops out in the postamble over block B
      When the host issues Read Forward (02)
      Then sense bit 5.5 (partial record) is off
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 5.5 (partial record) is on
      And sense bit 0.4 (data check) is on

      Examples:
        | reel            |
        | a 6250-bpi reel |
        | a 1600-bpi reel |

    @stc.sense5.postamble-error @stc.sense0.data-check-by-mode
    Scenario Outline: A postamble on <reel> goes on and on
      Given a 6250-bpi 3800 with <reel> holding A, B
      And the postamble has 200 frames over block B
      When the host issues Read Forward (02)
      Then sense bit 5.6 (postamble error) is off
      When the host issues Read Forward (02)
      Then unit check may be presented
      And sense bit 5.6 (postamble error) is on
      And sense bit 0.4 (data check) is <data check>

      Examples:
        | reel            | data check |
        | a 6250-bpi reel | off        |
        | a 1600-bpi reel | on         |

    @stc.sense5.postamble-error @case:writing
    Scenario: The length of a postamble is checked in reading only
      Given a 3800 with a blank reel
      And the postamble has 200 frames everywhere
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 5.6 (postamble error) is off
