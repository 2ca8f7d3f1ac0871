@stc3800
Feature: Sense bytes 4 and 5
  Failures of the unit, and of the parts of a tape that are not data: bursts, postambles and tape marks.

  @3420
  Rule: Tape indicate

    Background:
      Given a subsystem with a short blank reel

    @stc.sense4.tape-indicate @vouches-for:4.2
    Scenario: Writing past the end-of-tape marker sets bit 4.2 (tape indicate)
      Then sense bit 4.2 (tape indicate) is off
      When the tape has been written past the end-of-tape marker
      Then sense bit 4.2 (tape indicate) is on

    @stc.sense4.tape-indicate @case:reading
    Scenario: Reading past the end-of-tape marker sets bit 4.2 (tape indicate)
      Given the tape has been written past the end-of-tape marker
      And the host has issued Backspace Block (27) 2 times
      When the host issues Read Forward (02) 2 times
      Then sense bit 4.2 (tape indicate) is on

    @stc.sense4.tape-indicate @case:spacing
    Scenario: Spacing past the end-of-tape marker sets bit 4.2 (tape indicate)
      Given the tape has been written past the end-of-tape marker
      And the host has issued Backspace Block (27) 2 times
      When the host issues Forward Space Block (37) 2 times
      Then sense bit 4.2 (tape indicate) is on

    @stc.sense4.tape-indicate-off @relies-on:4.2
    Scenario Outline: Bit 4.2 (tape indicate) is off after <commands> from beyond the end-of-tape marker
      Given the tape has been written past the end-of-tape marker
      When the host issues <commands>
      Then unit check may be presented
      And sense bit 4.2 (tape indicate) is off

      Examples:
        | commands                     |
        | Backspace Block (27) 2 times |
        | Rewind (07)                  |
        | Rewind Unload (0F)           |

    @stc.sense4.reject-only-on-failure
    Scenario: The end-of-tape marker does not set bit 4.1 (reject tape unit)
      When the tape has been written past the end-of-tape marker
      Then sense bit 4.1 (reject tape unit) is off

  Rule: State

    @stc.sense4.lwr @3420
    Scenario: Bit 4.5 (LWR) is on after Loop Write-to-Read, and off after Write
      Given a subsystem with a blank reel
      When the host issues Loop Write-to-Read (8B) with block X
      Then sense bit 4.5 (LWR) is on
      When the host issues Write (01)
      Then sense bit 4.5 (LWR) is off

    @stc.sense5.new-subsystem @3420
    Scenario: Bit 5.1 (new subsystem) is on
      Given a subsystem with a blank reel
      Then sense bit 5.1 (new subsystem) is on

    @stc.sense5.new-subsystem @case:not-ready @3420
    Scenario: Bit 5.1 (new subsystem) is on for a unit with no reel
      Given a subsystem with no reel
      Then sense bit 5.1 (new subsystem) is on

    @stc.sense4.rpq
    Scenario: Bits 4.7 and 5.7 are off in a control without an RPQ, even in NRZI
      Given a seven-track 3800 with a blank reel
      Then sense bit 4.7 (RPQ) is off
      And sense bit 5.7 (RPQ) is off

    @stc.sense5.rpq @operator
    Scenario Outline: Bit 5.7 (RPQ) is <state> after a Write with Mode Set 2 (<code>) when the RPQ jumper is <place>
      Given this subsystem:
        """
        features: [rpq, dual-density]
        settings: { rpqJumper: <jumper> }
        """
      And a blank reel is mounted
      When the host issues Mode Set 2 (<code>), chained to Write (01)
      Then sense bit 5.7 (RPQ) is <state>

      Examples:
        | case             | place | jumper | code | state |
        | Jumper in, NRZI  | in    | true   | CB   | on    |
        | Jumper in, PE    | in    | true   | C3   | off   |
        | Jumper out, PE   | out   | false  | C3   | on    |
        | Jumper out, NRZI | out   | false  | CB   | on    |

  @faults
  Rule: Reject tape unit, and write trigger VRC

    Background:
      Given a 6250-bpi subsystem with a 6250-bpi reel holding A

    @stc.sense4.reject-ready-lost @3420
    Scenario: A unit that drops ready during Write sets reject tape unit
      Given the subsystem suffers lost vacuum in the right column
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 4.1 (reject tape unit) is on

    @stc.sense4.reject-signals @stc.sense0.equipment-check
    Scenario Outline: <command> sets reject tape unit and equipment check, given <cause>
      Given the subsystem suffers <cause>
      When the host issues <command>
      # @stc.sense4.reject-ready-lost @stc.sense4.reject-no-gap
      Then unit check is presented
      # @stc.sense4.reject-ready-lost @stc.sense4.reject-no-gap
      And sense bit 4.1 (reject tape unit) is on
      # @stc.sense0.equipment-check
      And sense bit 0.3 (equipment check) is on

      @stc.sense4.reject-ready-lost
      Examples:
        | cause                          | command                  |
        | lost vacuum in the left column | Forward Space Block (37) |

      Examples:
        | cause                          | command           |
        | a unit that drops read status  | Read Forward (02) |
        | write inhibit that drops early | Write (01)        |
        | write inhibit that drops late  | Erase Gap (17)    |

      @stc.sense4.reject-no-gap
      Examples:
        | cause                                        | command                                |
        | an identification burst with no gap after it | Mode Set 2 (D3), chained to Write (01) |

    @stc.sense0.equipment-check-burst
    Scenario Outline: Equipment check is <state> for an identification burst with no beginning, after Mode Set 2 (<code>)
      Given the subsystem suffers an identification burst with no beginning
      When the host issues Mode Set 2 (<code>), chained to Write (01)
      Then unit check may be presented
      And sense bit 0.3 (equipment check) is <state>
      And sense bit 4.1 (reject tape unit) is off
      And the fault need not strike

      Examples:
        | code | state |
        | D3   | on    |
        | C3   | off   |

    @stc.sense4.write-trigger-vrc @stc.sense0.data-check @3420
    Scenario: A parity error at the write triggers sets write trigger VRC and data check
      Given the subsystem suffers a write trigger parity error
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 4.3 (write trigger VRC) is on
      # @stc.sense0.data-check
      And sense bit 0.4 (data check) is on
      When the host issues Read Backward (0C)
      Then unit check may be presented
      And sense bit 4.3 (write trigger VRC) is off

  @faults
  Rule: Reject tape unit and equipment check outside GCR

    @stc.sense4.reject-signals @stc.sense0.equipment-check @case:outside-gcr
    Scenario Outline: <command> on <reel> sets reject tape unit and equipment check, given <cause>
      Given a dual-density 3800 with <reel> holding A, B
      And the tape is positioned after A
      And the subsystem suffers <cause>
      When the host issues <command>
      Then unit check is presented
      And sense bit 4.1 (reject tape unit) is on
      # @stc.sense0.equipment-check
      And sense bit 0.3 (equipment check) is on

      Examples:
        | case | reel            | cause                          | command           |
        | PE   | a 1600-bpi reel | a unit that drops read status  | Read Forward (02) |
        | NRZI | an 800-bpi reel | write inhibit that drops early | Write (01)        |

    @stc.sense0.equipment-check-burst @case:nrzi
    Scenario: An NRZI Write from load point has no identification burst whose beginning could be missed
      Given a dual-density 3800 with a blank reel
      And the subsystem suffers an identification burst with no beginning
      When the host issues Mode Set 2 (CB), chained to Write (01)
      Then sense bit 0.3 (equipment check) is off
      And the fault does not strike

  @faults
  Rule: WTM check and ID burst check

    @stc.sense5.wtm-check @stc.sense0.data-check @3420
    Scenario: A poor tape mark that can still be recognized sets WTM check and data check, but no equipment check
      Given a subsystem with a blank reel
      And the subsystem suffers a badly written tape mark once
      When the host issues Write Tape Mark (1F)
      Then unit check is presented
      And sense bit 5.2 (WTM check) is on
      # @stc.sense0.data-check
      And sense bit 0.4 (data check) is on
      And sense bit 3.4 (ENV/ECC) is on
      And sense bit 0.3 (equipment check) is off
      When the host issues Write Tape Mark (1F)
      Then sense bit 5.2 (WTM check) is off
      And the tape begins with tape mark, tape mark

    @stc.sense0.equipment-check-tape-mark
    Scenario Outline: Equipment check is <state> for a ruined tape mark, after Mode Set 2 (<code>)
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

    @stc.sense5.id-burst-check @3420
    Scenario Outline: <commands> sets ID burst check for a bad identification burst
      Given a 6250-bpi subsystem with a blank reel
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

    @stc.sense5.partial-record @stc.sense0.data-check @3420
    Scenario Outline: A block that breaks off on <reel> sets partial record and data check
      Given a 6250-bpi subsystem with <reel> holding A, B
      And the signal drops out in the postamble over block B
      When the host issues Read Forward (02)
      Then sense bit 5.5 (partial record) is off
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 5.5 (partial record) is on
      # @stc.sense0.data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | reel            |
        | a 6250-bpi reel |
        | a 1600-bpi reel |

    @stc.sense5.postamble-error @stc.sense0.data-check-by-mode
    Scenario Outline: Too long a postamble on <reel> sets postamble error, with data check <data check>
      Given a 6250-bpi 3800 with <reel> holding A, B
      And the postamble has 200 frames over block B
      When the host issues Read Forward (02)
      Then sense bit 5.6 (postamble error) is off
      When the host issues Read Forward (02)
      Then unit check may be presented
      And sense bit 5.6 (postamble error) is on
      # @stc.sense0.data-check-by-mode
      And sense bit 0.4 (data check) is <data check>

      Examples:
        | reel            | data check |
        | a 6250-bpi reel | off        |
        | a 1600-bpi reel | on         |

    @stc.sense5.postamble-error @case:writing
    Scenario: Too long a postamble sets no postamble error in a Write
      Given a 3800 with a blank reel
      And the postamble has 200 frames everywhere
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 5.6 (postamble error) is off
