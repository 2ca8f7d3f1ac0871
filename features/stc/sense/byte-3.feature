@stc3800
Feature: Sense byte 3
  What the read circuits found. The same bit has its own causes, and its own weight, in each recording mode.

  @3420
  Rule: With no error

    @stc.sense3.1600 @vouches-for:3.5
    Scenario Outline: Sense bit 3.5 (1600 in TU) is <state> after a Write with Mode Set 2 (<code>)
      Given a <subsystem> with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is <state>

      Examples:
        | code | subsystem | state |
        | C3   | subsystem | on    |

      @media
      Examples: A second density
        | code | subsystem              | state |
        | CB   | dual-density subsystem | off   |

    @stc.sense3.backward
    Scenario Outline: <command> leaves backward status until a forward read
      Given a subsystem with a reel holding A, B
      And the tape is positioned after B
      When the host issues <command>
      Then sense bit 3.6 (backward) is on
      When the host issues Read Forward (02)
      Then sense bit 3.6 (backward) is off

      Examples:
        | command              |
        | Read Backward (0C)   |
        | Backspace Block (27) |

    @stc.sense3.backward @case:files
    Scenario: Backspace File leaves backward status until Forward Space File
      Given a subsystem with a reel holding A, tape mark, B
      And the tape is positioned after B
      When the host issues Backspace File (2F)
      Then sense bit 3.6 (backward) is on
      When the host issues Forward Space File (3F)
      Then sense bit 3.6 (backward) is off

    @stc.sense0.data-check-pe-nrzi @case:good-block
    Scenario: Read Forward of a good PE block sets no error bit in sense byte 3
      Given a subsystem with a blank reel
      When the host issues Mode Set 2 (C3), chained to Write (01) with block A, chained to Rewind (07), chained to Read Forward (02)
      Then sense bit 1.0 (noise) is off
      And sense bit 3.0 (R/W VRC) is off
      And sense bit 3.1 (LRC/MTE) is off
      And sense bit 3.2 (skew error) is off
      And sense bit 3.3 (EDC/CRC) is off
      And sense bit 3.4 (ENV/ECC) is off

  @faults
  Rule: GCR

    Background:
      Given a 6250-bpi subsystem with a 6250-bpi reel holding A, B
      And the tape is positioned after A

    @stc.sense3.vrc @stc.sense0.data-check @case:gcr
    Scenario Outline: <command> in GCR sets bit <bit> when <defect>
      Given <defect> everywhere
      When the host issues <command>
      # @stc.sense3.skew @stc.sense3.end-data-check
      Then unit check is presented
      # @stc.sense3.skew @stc.sense3.end-data-check
      And sense bit <bit> is on
      # @stc.sense0.data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | case             | defect                     | command           | bit           |
        | Three bad tracks | tracks 1, 2 and 3 are dead | Read Forward (02) | 3.0 (R/W VRC) |

      @stc.sense3.skew
      Examples:
        | case          | defect                        | command            | bit              |
        | Skew forward  | track 3 is skewed by 15 cells | Read Forward (02)  | 3.2 (skew error) |
        | Skew backward | track 3 is skewed by 15 cells | Read Backward (0C) | 3.2 (skew error) |
        | Skew written  | track 3 is skewed by 15 cells | Write (01)         | 3.2 (skew error) |

      @stc.sense3.end-data-check
      Examples:
        | case              | defect                                | command            | bit           |
        | No closing burst  | the signal drops out in the postamble | Read Forward (02)  | 3.3 (EDC/CRC) |
        | No burst backward | the signal drops out in the preamble  | Read Backward (0C) | 3.3 (EDC/CRC) |

    @stc.sense3.skew @case:gcr-tolerated
    Scenario: A GCR read with 14 cells of skew sets no skew error
      Given track 3 is skewed by 14 cells over block B
      When the host issues Read Forward (02)
      Then sense bit 3.2 (skew error) is off

    @stc.sense3.end-data-check @case:gcr-early-gap
    Scenario: A GCR read that meets the gap in the middle of the data sets EDC/CRC
      Given the signal drops out in bytes 43 to 80 over block B
      And the signal drops out in the postamble over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 3.3 (EDC/CRC) is on

    @stc.sense3.skew-no-start
    Scenario: A GCR read in which no track starts sets skew error
      Given the signal drops out in the preamble over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 3.2 (skew error) is on

    @stc.sense0.data-check-by-mode @stc.sense3.multiple-tracks @stc.sense3.envelope @case:gcr
    Scenario: A GCR read with two dead tracks sets LRC/MTE and ENV/ECC, but no data check
      Given tracks 2 and 6 are dead in bytes 8 to 70 over block B
      When the host issues Read Forward (02)
      Then the command ends normally
      # @stc.sense3.multiple-tracks
      And sense bit 3.1 (LRC/MTE) is on
      # @stc.sense3.envelope
      And sense bit 3.4 (ENV/ECC) is on
      And sense bit 3.0 (R/W VRC) is off

    @stc.sense3.envelope @case:gcr-write
    Scenario: A GCR Write with a weak track sets ENV/ECC
      Given track 2 is weak everywhere
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 3.4 (ENV/ECC) is on

    @stc.sense3.envelope @case:gcr-phase
    Scenario: A phase error in a GCR read does not set ENV/ECC
      Given track 2 has phase errors over block B
      When the host issues Read Forward (02)
      Then sense bit 3.4 (ENV/ECC) is off

  @faults
  Rule: PE

    Background:
      Given a subsystem with a 1600-bpi reel holding A, B
      And the tape is positioned after A

    @stc.sense3.multiple-tracks @stc.sense3.envelope @case:pe @3420
    Scenario Outline: <command> in PE sets ENV/ECC, with LRC/MTE <3.1>, when <defect>
      Given <defect> everywhere
      When the host issues <command>
      Then unit check may be presented
      And sense bit 3.1 (LRC/MTE) is <3.1>
      # @stc.sense3.envelope
      And sense bit 3.4 (ENV/ECC) is on

      Examples:
        | defect                   | command           | 3.1 |
        | track 2 is dead          | Read Forward (02) | off |
        | track 2 is weak          | Write (01)        | off |
        | track 2 has phase errors | Read Forward (02) | off |
        | tracks 2 and 6 are dead  | Read Forward (02) | on  |

    @stc.sense0.data-check-pe-nrzi @case:others @3420
    Scenario Outline: <command> in PE sets bit <bit> and data check when <defect>
      Given <defect> everywhere
      When the host issues <command>
      Then unit check is presented
      And sense bit <bit> is on
      And sense bit 0.4 (data check) is on

      Examples:
        | case               | defect                          | command            | bit              |
        | Parity backward    | track 3 inverts bits in byte 10 | Read Backward (0C) | 3.0 (R/W VRC)    |
        | Parity written     | track 3 inverts bits in byte 10 | Write (01)         | 3.0 (R/W VRC)    |
        | Two tracks written | tracks 2 and 4 are weak         | Write (01)         | 3.1 (LRC/MTE)    |
        | Skew backward      | track 3 is skewed               | Read Backward (0C) | 3.2 (skew error) |

    @stc.sense3.envelope @case:pe-write @3420
    Scenario: A phase error in a PE Write sets ENV/ECC
      Given track 2 has phase errors everywhere
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 3.4 (ENV/ECC) is on

    @stc.sense3.skew @case:pe-others
    Scenario Outline: <command> in PE sets skew error with 2.8 cells of skew
      Given track 3 is skewed by 2.8 cells everywhere
      When the host issues <command>
      Then unit check is presented
      And sense bit 3.2 (skew error) is on

      Examples:
        | command            |
        | Read Backward (0C) |
        | Write (01)         |

    @stc.sense0.data-check-by-mode @case:pe
    Scenario: One dead track in a PE read is a data check
      Given track 2 is dead over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 0.4 (data check) is on

    @stc.sense3.pe-correction @3420
    Scenario: A PE read with one dead track delivers the right data
      Given track 2 is dead over block B
      When the host issues Read Forward (02)
      Then unit check may be presented
      And the data read is block B

    @stc.sense3.vrc @case:pe
    Scenario Outline: R/W VRC is <state> after a PE read in which <defect>
      Given <defect> over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 3.0 (R/W VRC) is <state>

      Examples:
        | defect                           | state |
        | track 3 inverts bits in byte 10  | on    |
        | tracks 2 and 6 are dead          | off   |
        | tracks 2 and 6 have phase errors | off   |

    @stc.sense3.skew @case:pe
    Scenario Outline: Bit <bit> is <state> after a PE read in which <defect>
      Given <defect> over block B
      When the host issues Read Forward (02)
      Then unit check may be presented
      # @stc.sense3.end-data-check
      And sense bit <bit> is <state>

      Examples:
        | defect                         | bit              | state |
        | track 3 is skewed by 2.6 cells | 3.2 (skew error) | off   |
        | track 3 is skewed by 2.8 cells | 3.2 (skew error) | on    |

      @stc.sense3.end-data-check
      Examples:
        | defect                                | bit           | state |
        | the signal drops out in the postamble | 3.3 (EDC/CRC) | on    |

    @stc.sense3.end-data-check @case:pe-backward
    Scenario: A PE Read Backward that finds no burst at the far end of its block sets EDC/CRC
      Given the signal drops out in the preamble over block A
      When the host issues Read Backward (0C)
      Then unit check is presented
      And sense bit 3.3 (EDC/CRC) is on

    @stc.sense3.end-data-check @case:pe-early-gap
    Scenario: A PE read that meets the gap in the middle of the data sets EDC/CRC
      Given the signal drops out in bytes 43 to 80 over block B
      And the signal drops out in the postamble over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 3.3 (EDC/CRC) is on

    @stc.sense3.skew-no-start @case:pe
    Scenario: A PE read in which no track starts sets skew error
      Given the signal drops out in the preamble over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 3.2 (skew error) is on

    @stc.sense3.mte-by-velocity @case:pe @3420
    Scenario: A change of speed during a PE Write sets LRC/MTE
      Given the subsystem suffers a capstan speed change
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 3.1 (LRC/MTE) is on

    @stc.sense3.cp-compare @stc.sense0.data-check @3420
    Scenario Outline: A parity error inside the control during <command> sets C/P compare
      Given the subsystem suffers an internal parity error once
      When the host issues <command>
      Then unit check is presented
      And sense bit 3.7 (C/P compare) is on
      # @stc.sense0.data-check
      And sense bit 0.4 (data check) is on
      When the host issues Read Backward (0C)
      Then sense bit 3.7 (C/P compare) is off

      Examples:
        | command           |
        | Read Forward (02) |
        | Write (01)        |

  @faults
  Rule: NRZI

    Background:
      Given a dual-density subsystem with an 800-bpi reel holding A, B
      And the tape is positioned after A

    @stc.sense3.vrc-nrzi @3420
    Scenario Outline: <command> in NRZI sets bit <bit> when <defect>
      Given <defect> everywhere
      When the host issues <command>
      # @stc.sense3.crc
      Then unit check is presented
      # @stc.sense3.crc
      And sense bit <bit> is on

      Examples:
        | case                | defect                          | command            | bit           |
        | Bad parity forward  | track 5 inverts bits in byte 40 | Read Forward (02)  | 3.0 (R/W VRC) |
        | Bad parity backward | track 5 inverts bits in byte 40 | Read Backward (0C) | 3.0 (R/W VRC) |

      @stc.sense3.crc
      Examples:
        | case             | defect                                       | command            | bit           |
        | Bad CRC forward  | tracks 1 and 6 invert bits in bytes 20 to 21 | Read Forward (02)  | 3.3 (EDC/CRC) |
        | Bad CRC backward | tracks 1 and 6 invert bits in bytes 20 to 21 | Read Backward (0C) | 3.3 (EDC/CRC) |

    @stc.sense3.missing-byte @3420
    Scenario: A missing byte in an NRZI read sets R/W VRC
      Given the signal drops out in byte 40 over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 3.0 (R/W VRC) is on

    @stc.sense3.envelope-nrzi @case:tape-mark
    Scenario: Write Tape Mark with wrong parity in NRZI sets ENV/ECC
      Given track 5 inverts bits everywhere
      When the host issues Write Tape Mark (1F)
      Then unit check is presented
      And sense bit 3.4 (ENV/ECC) is on

    @stc.sense3.lrc @3420
    Scenario Outline: <command> in NRZI sets LRC/MTE for a bad LRC
      Given <defect> everywhere
      When the host issues <command>
      Then unit check is presented
      And sense bit 3.1 (LRC/MTE) is on

      Examples:
        | command              | defect                          |
        | Read Forward (02)    | track 5 inverts bits in the LRC |
        | Read Backward (0C)   | track 5 inverts bits in the LRC |
        | Write (01)           | track 5 inverts bits in the LRC |
        | Write Tape Mark (1F) | the tape is damaged             |

    @stc.sense3.envelope-nrzi
    Scenario Outline: In NRZI, bit <bit> is set by a Write, but not by a read, when <defect>
      Given <defect> everywhere
      When the host issues Read Forward (02)
      Then unit check may be presented
      # @stc.sense3.skew
      And sense bit <bit> is off
      When the host issues Write (01)
      Then unit check is presented
      # @stc.sense3.skew
      And sense bit <bit> is on
      # @stc.sense0.data-check-by-mode @stc.sense0.data-check
      And sense bit 0.4 (data check) is on

      @stc.sense0.data-check-by-mode
      Examples:
        | defect                          | bit           |
        | track 5 inverts bits in byte 40 | 3.4 (ENV/ECC) |

      @stc.sense3.skew @stc.sense0.data-check
      Examples:
        | defect                         | bit              |
        | track 5 is skewed by 0.3 cells | 3.2 (skew error) |

    @stc.sense3.skew @case:nrzi-tolerated
    Scenario: An NRZI Write with a fifth of a cell of skew sets no skew error
      Given track 5 is skewed by 0.2 cells everywhere
      When the host issues Write (01)
      Then sense bit 3.2 (skew error) is off
