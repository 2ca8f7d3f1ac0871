@stc3800
Feature: Sense byte 0
  The summary of what went wrong. More causes of equipment check and data check are shown with their bits, in later bytes.

  @stc.sense0.clear @3420
  Scenario: Sense byte 0 is clear after a good Write
    Given a subsystem with a blank reel
    When the host issues Write (01) with block X
    Then sense bit 0.0 (command reject) is off
    And sense bit 0.1 (intervention required) is off
    And sense bit 0.2 (bus out check) is off
    And sense bit 0.3 (equipment check) is off
    And sense bit 0.4 (data check) is off
    And sense bit 0.5 (overrun) is off
    And sense bit 0.6 (word count zero) is off
    And sense bit 0.7 (data converter check) is off

  # Not asked of a 3420, for this manual cannot say what IBM's own control did with a later command.
  @stc.sense0.reject-invalid @case:sense-id
  Scenario: Sense ID (E4) gets command reject from a 3800
    Given a subsystem with a blank reel
    When the host issues Sense ID (E4)
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

  @3420
  Rule: Command reject

    Background:
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A

    @stc.sense0.reject-protected @vouches-for:file-protection
    Scenario Outline: <command> on a protected reel gets command reject, and leaves the tape as it is
      Given a protected reel holding X is mounted
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on
      And the next record is X

      @vouches-for:0.0
      Examples:
        | command    |
        | Write (01) |

      Examples:
        | command              |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @stc.sense0.reject-protected @case:mid-tape
    Scenario Outline: <commands> in the middle of a protected reel is rejected, and spoils nothing
      Given a protected reel holding X, Y, tape mark, Z is mounted
      And the tape is positioned after X
      When the host issues <commands>
      Then unit check is presented
      And the next records are Y, tape mark, Z

      Examples:
        | commands                                            |
        | Write (01)                                          |
        | Write Tape Mark (1F)                                |
        | Erase Gap (17), chained to Data Security Erase (97) |
        | No-Operation (03), chained to Write (01)            |

    @stc.sense0.reject-invalid
    Scenario Outline: <command> is no command of the control, and gets command reject
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | command                  |
        | Read Block ID (22)       |
        | Locate Block (4F)        |
        | Read Buffer (12)         |
        | Read Buffered Log (24)   |
        | Sense Path Group ID (34) |
        | Load Display (9F)        |
        | Set Path Group ID (AF)   |
        | Assign (B7)              |
        | Unassign (C7)            |

      @vouches-for:FF
      Examples:
        | command      |
        | Command (FF) |

    @stc.sense0.reject-unchained-erase
    Scenario Outline: Data Security Erase gets command reject in the channel program <commands>, which has no Erase Gap
      When the host issues <commands>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | commands                                        |
        | Data Security Erase (97)                        |
        | Write (01), chained to Data Security Erase (97) |

    @stc.sense0.reject-unchained-erase @case:erases-nothing
    Scenario: Data Security Erase on its own erases nothing
      When the host issues Data Security Erase (97)
      Then unit check may be presented
      And the tape begins with A, B

    @stc.sense0.reject-unchained-erase @case:separate-program
    Scenario: Data Security Erase is rejected if the Erase Gap was in the channel program before
      Given the host has issued Erase Gap (17)
      When the host issues Data Security Erase (97)
      Then unit check is presented

  @3420
  Rule: Command reject for a feature that is lacking

    @stc.sense0.reject-no-switch
    Scenario Outline: <command> gets command reject from a control with one channel
      Given a one-channel subsystem with a blank reel
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | command            |
        | Sense Reserve (F4) |
        | Sense Release (D4) |

  @3420
  Rule: Intervention required

    @stc.sense0.intervention-not-ready @vouches-for:refusal-when-not-ready @vouches-for:0.1
    Scenario Outline: <command> gets unit check and intervention required from a unit with no reel
      Given a subsystem with no reel
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

      Examples:
        | command                  |
        | Write (01)               |
        | Read Forward (02)        |
        | Read Backward (0C)       |
        | Rewind (07)              |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

    @stc.sense0.intervention
    Scenario: Intervention required is on for a unit with no reel, before any command has failed
      Given a subsystem with no reel
      Then sense bit 0.1 (intervention required) is on

    @stc.sense0.intervention @stc.sense0.intervention-nonexistent @case:nonexistent
    Scenario: Rewind to an address with no unit gets intervention required
      Given a subsystem with a blank reel
      # @stc.sense0.intervention-nonexistent
      When the host issues Rewind (07) to unit 1
      # @stc.sense0.intervention-nonexistent
      Then unit check is presented
      # @stc.sense0.intervention-nonexistent
      And sense bit 0.1 (intervention required) is on

  @faults
  Rule: Bus out check and overrun

    Background:
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A

    @stc.sense0.bus-out @3420
    Scenario Outline: A Write with a bus-out parity error <where> sets bus out check
      Given the subsystem suffers a bus-out parity error <where>
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 0.2 (bus out check) is on

      Examples:
        | where        |
        | on a command |
        | on data      |

    @stc.sense0.overrun @3420
    Scenario Outline: A channel that is too slow for <command> causes overrun
      Given the subsystem suffers a slow channel once
      When the host issues <command>
      Then unit check is presented
      And fewer than 80 bytes are transferred
      And sense bit 0.5 (overrun) is on

      Examples:
        | command            |
        | Write (01)         |
        | Read Forward (02)  |
        | Read Backward (0C) |

    @stc.sense0.overrun @case:to-the-gap @3420
    Scenario: Read Backward goes on to the gap after an overrun
      Given the subsystem suffers a slow channel once
      When the host issues Read Backward (0C)
      Then unit check is presented
      And the next record is A

    @stc.sense0.overrun @case:forward-to-the-gap @3420
    Scenario: Read Forward goes on to the gap after an overrun
      Given the host has issued Rewind (07)
      And the subsystem suffers a slow channel once
      When the host issues Read Forward (02)
      Then unit check is presented
      And the next record is B

    # The block that was cut off may read with a data check.
    @stc.sense0.overrun @case:write-ends @3420
    Scenario: A Write that is overrun records only the start of its block
      Given the subsystem suffers a slow channel once
      And the host has issued Write (01) with block X (16,000 bytes)
      And unit check is presented
      When the host issues Read Backward (0C)
      Then unit check may be presented
      And fewer than 16,000 bytes are transferred
      When the host issues Read Backward (0C)
      Then unit check may be presented
      And the data read is block A

    # The whole block would be 10 inches long.
    @stc.sense0.overrun @case:tape-stops @operator @sequencing @timing
    Scenario: The tape stops in the gap after a Write that is overrun
      Given a 1600-bpi reel holding X is mounted
      And the tape is positioned after X
      And the subsystem suffers a slow channel once
      And the host has issued Write (01) with block Y (16,000 bytes)
      And unit check is presented
      When the host waits 1 second
      And the host issues Write (01) with block Z
      Then the gap before block Z is 0.6 inches, within 25 percent

    # The first read shows that the channel is slow enough for an overrun, so that there is one to suppress in the second.
    @stc.sense0.overrun-suppressed
    Scenario: A read with both a data check and a slow channel shows no overrun
      Given a reel holding X, Y is mounted
      And the subsystem suffers a slow channel
      And the tape is damaged over block Y
      And the host has issued Read Forward (02)
      And unit check is presented
      And sense bit 0.5 (overrun) is on
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 0.4 (data check) is on
      And sense bit 0.5 (overrun) is off

  @faults
  Rule: Equipment check

    Background:
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A

    @stc.sense0.equipment-check-ready-lost @3420
    Scenario: A unit that drops ready during Read Forward causes equipment check
      Given the subsystem suffers lost vacuum in the left column
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 0.3 (equipment check) is on

    @stc.sense0.equipment-check-ready-lost @case:motion @3420
    Scenario Outline: A unit that drops ready during <commands> presents unit check with device end
      Given the subsystem suffers lost vacuum in the left column<when>
      When the host issues <commands>
      Then device end and unit check are presented
      And sense bit 0.3 (equipment check) is on

      Examples:
        | commands                                            | when               |
        | Forward Space Block (37)                            |                    |
        | Erase Gap (17), chained to Data Security Erase (97) | , after 1 good try |

  @faults
  Rule: Data check

    @stc.sense0.data-check-pe-nrzi @3420
    Scenario Outline: <command> on <reel> sets bit <bit> and data check when <defect>
      Given a <feature> subsystem with <reel> holding A, B
      And the tape is positioned after A
      And <defect> everywhere
      When the host issues <command>
      Then unit check is presented
      And sense bit <bit> is on
      And sense bit 0.4 (data check) is on

      Examples:
        | case           | feature      | reel            | defect                                       | command           | bit              |
        | PE parity      | 6250-bpi     | a 1600-bpi reel | track 3 inverts bits in byte 10              | Read Forward (02) | 3.0 (R/W VRC)    |
        | PE tracks      | 6250-bpi     | a 1600-bpi reel | tracks 2 and 6 are dead                      | Read Forward (02) | 3.1 (LRC/MTE)    |
        | PE skew        | 6250-bpi     | a 1600-bpi reel | track 3 is skewed                            | Read Forward (02) | 3.2 (skew error) |
        | PE end of data | 6250-bpi     | a 1600-bpi reel | the signal drops out in the postamble        | Read Forward (02) | 3.3 (EDC/CRC)    |
        | PE envelope    | 6250-bpi     | a 1600-bpi reel | track 2 is weak                              | Write (01)        | 3.4 (ENV/ECC)    |
        | NRZI parity    | dual-density | an 800-bpi reel | track 5 inverts bits in byte 40              | Read Forward (02) | 3.0 (R/W VRC)    |
        | NRZI LRC       | dual-density | an 800-bpi reel | track 5 inverts bits in the LRC              | Read Forward (02) | 3.1 (LRC/MTE)    |
        | NRZI skew      | dual-density | an 800-bpi reel | track 5 is skewed                            | Write (01)        | 3.2 (skew error) |
        | NRZI CRC       | dual-density | an 800-bpi reel | tracks 1 and 6 invert bits in bytes 20 to 21 | Read Forward (02) | 3.3 (EDC/CRC)    |

    @stc.sense0.data-check @case:writing @3420
    Scenario Outline: Bit <bit> sets data check in <command> after <mode set>
      Given a <feature> subsystem with a blank reel
      And the host has issued <mode set>, chained to Write (01)
      And <cause>
      When the host issues <command>
      Then unit check is presented
      And sense bit <bit> is on
      And sense bit 0.4 (data check) is on

      Examples:
        | case                | feature      | mode set        | cause                                              | command              | bit                     |
        | GCR compare         | 6250-bpi     | Mode Set 2 (D3) | the subsystem suffers an internal parity error     | Write (01)           | 3.7 (C/P compare)       |
        | PE triggers         | 6250-bpi     | Mode Set 2 (C3) | the subsystem suffers a write trigger parity error | Write (01)           | 4.3 (write trigger VRC) |
        | PE tape mark        | 6250-bpi     | Mode Set 2 (C3) | the subsystem suffers a badly written tape mark    | Write Tape Mark (1F) | 5.2 (WTM check)         |
        | PE gap              | 6250-bpi     | Mode Set 2 (C3) | the signal drops out in bytes 9 to 40 everywhere   | Write (01)           | 8.0 (IBG detected)      |
        | PE velocity         | 6250-bpi     | Mode Set 2 (C3) | the subsystem suffers a capstan speed change       | Write (01)           | 9.1 (velocity change)   |
        | NRZI triggers       | dual-density | Mode Set 2 (CB) | the subsystem suffers a write trigger parity error | Write (01)           | 4.3 (write trigger VRC) |
        | NRZI tape mark      | dual-density | Mode Set 2 (CB) | the subsystem suffers a badly written tape mark    | Write Tape Mark (1F) | 5.2 (WTM check)         |
        | NRZI velocity       | dual-density | Mode Set 2 (CB) | the subsystem suffers a capstan speed change       | Write (01)           | 9.1 (velocity change)   |
        | GCR tape mark       | 6250-bpi     | Mode Set 2 (D3) | the subsystem suffers a badly written tape mark    | Write Tape Mark (1F) | 5.2 (WTM check)         |
        | NRZI compare        | dual-density | Mode Set 2 (CB) | the subsystem suffers an internal parity error     | Write (01)           | 3.7 (C/P compare)       |
        | Seven-track compare | seven-track  | Mode Set 1 (B3) | the subsystem suffers an internal parity error     | Write (01)           | 3.7 (C/P compare)       |

  Rule: Word count zero

    Background:
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A

    @stc.sense0.word-count-zero @case:refused @3420 @faults
    Scenario: A Write whose first byte the channel refuses sets word count zero
      Given the subsystem suffers a protection check on the first byte
      When the host issues Write (01)
      Then unit check is presented
      And protection check may be presented
      And sense bit 0.6 (word count zero) is on

    @stc.sense0.word-count-zero @stc.timing.first-request @3420 @sequencing @timing
    Scenario: Halt I/O before the first byte of a Write sets word count zero
      When the host starts Write (01)
      And the host halts the operation
      And the host waits
      # @stc.timing.first-request
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

    @stc.sense0.word-count-zero-read @sequencing @timing
    Scenario: Halt I/O before the first byte of Read Forward sets word count zero
      When the host starts Read Forward (02)
      And the host halts the operation
      And the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

    @stc.sense0.word-count-zero-read @case:backward @sequencing @timing
    Scenario: Halt I/O before the first byte of Read Backward sets word count zero
      Given the host has issued Forward Space Block (37)
      When the host starts Read Backward (0C)
      And the host halts the operation
      And the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

  @3420 @media
  Rule: Data converter check

    @stc.sense0.converter-check
    Scenario Outline: Data converter check is <state> after reading <characters> tape characters through the converter
      Given a seven-track subsystem with a blank reel
      And the host has issued Mode Set 1 (B3), chained to Write (01) with block X (<characters> bytes)
      When the host issues Rewind (07), chained to Mode Set 1 (93), chained to Read Forward (02)
      Then unit check is <status>
      And sense bit 0.7 (data converter check) is <state>

      Examples:
        | characters | state | status        |
        | 20         | off   | not presented |
        | 21         | on    | presented     |

    @stc.sense0.converter-check @case:writing
    Scenario: A Write through the converter sets no data converter check
      Given a seven-track subsystem with a blank reel
      When the host issues Mode Set 1 (93), chained to Write (01) with block X (20 bytes)
      Then unit check may be presented
      And sense bit 0.7 (data converter check) is off

    @stc.sense0.converter-check @case:padding
    Scenario: The converter fills out the last byte with zeros when it sets data converter check
      Given a seven-track subsystem with a blank reel
      And the host has issued Mode Set 1 (B3), chained to Write (01) with X'3F3F3F3F 3F3F3F3F 3F3F3F3F 3F3F3F3F 3F3F3F3F 3F'
      When the host issues Rewind (07), chained to Mode Set 1 (93), chained to Read Forward (02)
      Then unit check is presented
      And the data read is X'FFFFFF FFFFFF FFFFFF FFFFFF FFFFFF FC'

    # On seven tracks, 21 characters would leave the last byte incomplete.
    @stc.sense0.converter-check @case:nine-track
    Scenario Outline: Data converter check stays off after reading 21 bytes from <reel>, with the converter set
      Given this subsystem:
        """
        features: [seven-track]
        units: [{ features: [6250-bpi] }]
        """
      And <reel> holding X (21 bytes) is mounted
      When the host issues Mode Set 1 (93), chained to Read Forward (02)
      Then the data read is block X
      And sense bit 0.7 (data converter check) is off

      Examples:
        | reel            |
        | a 6250-bpi reel |
        | a 1600-bpi reel |
