@3410
Feature: Sense byte 3
  Byte 3 has the errors that the read circuits find, and the mode and direction of the unit.

  @3410.sense3.1600-bpi @case:pe @vouches-for:3.5
  Scenario: Sense bit 3.5 is on after a Write at 1600 bpi
    Given a 3410 with a blank reel
    When the host issues Mode Set 2 (C3), chained to Write (01)
    Then sense bit 3.5 (1600 bpi) is on

  @3410.sense3.1600-bpi @case:reading
  Scenario: Sense bit 3.5 is on after Forward Space Block has taken a 1600-bpi tape off load point
    Given a 3410 with a reel holding A, B
    When the host issues Forward Space Block (37)
    Then sense bit 3.5 (1600 bpi) is on

  @3410.sense3.1600-bpi @case:nrzi @media @relies-on:3.5
  Scenario: Sense bit 3.5 is off after Read Forward of an 800-bpi tape
    Given a dual-density 3410 with an 800-bpi reel holding A, B
    When the host issues Read Forward (02)
    Then sense bit 3.5 (1600 bpi) is off

  @3410.sense3.backward
  Scenario Outline: <command> leaves the unit in backward status, until it moves forward
    Given a 3410 with a reel holding A, tape mark, B, C
    And the tape is positioned after C
    When the host issues <command>
    Then sense bit 3.6 (backward) is on
    When the host issues Forward Space Block (37)
    Then unit exception may be presented
    And sense bit 3.6 (backward) is off

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |

  @3410.sense3.clear
  Scenario Outline: A clean <command> sets no error bit in sense byte 3
    Given a 3410 with a reel holding A
    When the host issues <command>
    Then sense bit 3.0 (vertical redundancy check) is off
    And sense bit 3.1 (multi-track error or LRC) is off
    And sense bit 3.2 (skew) is off
    And sense bit 3.3 (end data check or CRC) is off
    And sense bit 3.4 (envelope check) is off

    Examples:
      | command           |
      | Read Forward (02) |
      | Write (01)        |

  @faults
  Rule: Phase encoding

    Background:
      Given a 3410 with a 1600-bpi reel holding A, B
      And the tape is positioned after A

    @3410.sense3.pe-correction @3410.sense3.envelope
    Scenario Outline: A PE read delivers the right data, and sets envelope check, when <defect>
      Given <defect> over block B
      When the host issues <commands>
      Then unit check may be presented
      And the data read is block B
      # @3410.sense3.envelope
      And sense bit 3.4 (envelope check) is on
      And sense bit 3.0 (vertical redundancy check) is off

      Examples:
        | defect                   | commands                                                |
        | track 3 is dead          | Read Forward (02)                                       |
        | track 5 has phase errors | Read Forward (02)                                       |
        | track 2 is weak          | Forward Space Block (37), chained to Read Backward (0C) |
        | track 6 has phase errors | Forward Space Block (37), chained to Read Backward (0C) |

    @3410.sense3.envelope-corrected
    Scenario: A PE read that corrects a dead track sets no data check
      Given track 3 is dead over block B
      When the host issues Read Forward (02)
      Then the command ends normally
      And sense bit 0.4 (data check) is off

    @3410.sense3.envelope-corrected @case:backward
    Scenario: A PE Read Backward that corrects a phase error sets no data check
      Given track 5 has phase errors over block B
      When the host issues Forward Space Block (37), chained to Read Backward (0C)
      Then the program ends normally
      And sense bit 0.4 (data check) is off

    @3410.sense3.envelope-write @3410.sense3.envelope
    Scenario Outline: A PE Write sets envelope check and data check when <defect>
      Given <defect> everywhere
      When the host issues Write (01)
      Then unit check is presented
      # @3410.sense3.envelope
      And sense bit 3.4 (envelope check) is on
      And sense bit 0.4 (data check) is on

      Examples:
        | defect |
        | track 3 is dead |
        | track 3 is weak |
        | track 5 has phase errors |

    @3410.sense3.vrc-dead-track
    Scenario: A dead track in a PE Write sets the vertical redundancy check
      Given track 3 is dead everywhere
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 3.0 (vertical redundancy check) is on

    @3410.sense3.multi-track @case:one-track
    Scenario: One dead track in a PE read does not set multi-track error
      Given track 3 is dead over block B
      When the host issues Read Forward (02)
      Then unit check may be presented
      And sense bit 3.1 (multi-track error) is off

    @3410.sense3.multi-track @3410.sense3.envelope @3410.sense0.data-check @case:weak-and-phase
    Scenario: One weak track and a phase error in another set multi-track error, envelope check and data check
      Given track 2 is weak over block B
      And track 4 has phase errors over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 3.1 (multi-track error) is on
      # @3410.sense3.envelope
      And sense bit 3.4 (envelope check) is on
      # @3410.sense0.data-check
      And sense bit 0.4 (data check) is on

    @3410.sense3.multi-track @3410.sense0.data-check @case:pe
    Scenario Outline: In PE, <command> sets sense bit <bit> and data check if <defect>
      Given <defect> everywhere
      When the host issues <command>
      # @3410.sense3.vrc-read @3410.sense3.vrc-write @3410.sense3.skew @3410.sense3.end-data-check
      Then unit check is presented
      # @3410.sense3.vrc-read @3410.sense3.vrc-write @3410.sense3.skew @3410.sense3.end-data-check
      And sense bit <bit> is on
      # @3410.sense0.data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | case                  | defect                           | command            | bit                     |
        | Two weak tracks       | tracks 2 and 4 are weak          | Read Forward (02)  | 3.1 (multi-track error) |
        | Two phase errors      | tracks 2 and 4 have phase errors | Read Forward (02)  | 3.1 (multi-track error) |
        | Two tracks backward   | tracks 2 and 4 are weak          | Read Backward (0C) | 3.1 (multi-track error) |
        | Two tracks in a write | tracks 2 and 4 are weak          | Write (01)         | 3.1 (multi-track error) |

      @3410.sense3.vrc-read
      Examples:
        | case                | defect                          | command            | bit                             |
        | Bad parity forward  | track 3 inverts bits in byte 10 | Read Forward (02)  | 3.0 (vertical redundancy check) |
        | Bad parity backward | track 3 inverts bits in byte 10 | Read Backward (0C) | 3.0 (vertical redundancy check) |

      @3410.sense3.vrc-write
      Examples:
        | case               | defect                          | command    | bit                             |
        | Bad parity written | track 3 inverts bits in byte 10 | Write (01) | 3.0 (vertical redundancy check) |

      @3410.sense3.skew
      Examples:
        | case          | defect            | command            | bit        |
        | Skew forward  | track 3 is skewed | Read Forward (02)  | 3.2 (skew) |
        | Skew backward | track 3 is skewed | Read Backward (0C) | 3.2 (skew) |

      @3410.sense3.end-data-check
      Examples:
        | case                 | defect                                | command           | bit                  |
        | No postamble read    | the signal drops out in the postamble | Read Forward (02) | 3.3 (end data check) |
        | No postamble written | the signal drops out in the postamble | Write (01)        | 3.3 (end data check) |

    @3410.sense3.skew @case:pe-write
    Scenario: A skewed track in a PE Write does not set skew
      Given track 3 is skewed everywhere
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 3.2 (skew) is off

  @faults
  Rule: NRZI

    Background:
      Given a dual-density 3410 with an 800-bpi reel holding A, B
      And the tape is positioned after A

    @3410.sense3.vrc-read @3410.sense0.data-check @case:nrzi
    Scenario Outline: In NRZI, <command> sets sense bit <bit> and data check if <defect>
      Given <defect> everywhere
      When the host issues <command>
      # @3410.sense3.vrc-write @3410.sense3.lrc-read @3410.sense3.lrc-write @3410.sense3.skew @3410.sense3.crc-read @3410.sense3.crc-write
      Then unit check is presented
      # @3410.sense3.vrc-write @3410.sense3.lrc-read @3410.sense3.lrc-write @3410.sense3.skew @3410.sense3.crc-read @3410.sense3.crc-write
      And sense bit <bit> is on
      # @3410.sense0.data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | case                | defect                          | command            | bit                             |
        | Bad parity forward  | track 3 inverts bits in byte 10 | Read Forward (02)  | 3.0 (vertical redundancy check) |
        | Bad parity backward | track 3 inverts bits in byte 10 | Read Backward (0C) | 3.0 (vertical redundancy check) |

      @3410.sense3.vrc-write
      Examples:
        | case               | defect                          | command    | bit                             |
        | Bad parity written | track 3 inverts bits in byte 10 | Write (01) | 3.0 (vertical redundancy check) |

      @3410.sense3.lrc-read
      Examples:
        | case                          | defect                                | command            | bit       |
        | Bad LRC forward               | track 3 inverts bits in the LRC       | Read Forward (02)  | 3.1 (LRC) |
        | Bad LRC backward              | track 3 inverts bits in the LRC       | Read Backward (0C) | 3.1 (LRC) |
        | Bad LRC, good parity          | tracks 3 and 4 invert bits in the LRC | Read Forward (02)  | 3.1 (LRC) |
        | Bad LRC backward, good parity | tracks 3 and 4 invert bits in the LRC | Read Backward (0C) | 3.1 (LRC) |

      @3410.sense3.lrc-write
      Examples:
        | case            | defect                          | command    | bit       |
        | Bad LRC written | track 3 inverts bits in the LRC | Write (01) | 3.1 (LRC) |

      @3410.sense3.skew
      Examples:
        | case         | defect            | command    | bit        |
        | Skew written | track 3 is skewed | Write (01) | 3.2 (skew) |

      @3410.sense3.crc-read
      Examples:
        | case             | defect                                       | command            | bit       |
        | Bad CRC forward  | tracks 3 and 4 invert bits in bytes 10 to 11 | Read Forward (02)  | 3.3 (CRC) |
        | Bad CRC backward | tracks 3 and 4 invert bits in bytes 10 to 11 | Read Backward (0C) | 3.3 (CRC) |

      @3410.sense3.crc-write
      Examples:
        | case                           | defect                                | command    | bit       |
        | Bad CRC written                | track 3 inverts bits in the CRC       | Write (01) | 3.3 (CRC) |
        | Wrong CRC written, good parity | tracks 3 and 4 invert bits in the CRC | Write (01) | 3.3 (CRC) |

    @3410.sense3.skew @case:nrzi-read
    Scenario Outline: An NRZI read leaves sense bit <bit> off although <defect>
      Given <defect> over block B
      When the host issues Read Forward (02)
      Then unit check may be presented
      # @3410.sense3.envelope
      And sense bit <bit> is off

      Examples:
        | defect            | bit        |
        | track 3 is skewed | 3.2 (skew) |

      @3410.sense3.envelope
      Examples:
        | defect          | bit                  |
        | track 3 is dead | 3.4 (envelope check) |
