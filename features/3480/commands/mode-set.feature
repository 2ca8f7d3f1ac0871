@3480
Feature: Mode Set (DB)
  Its byte asks for tape-write-immediate (bit 2), inhibits supervisor commands (bit 3) and inhibits the control unit's
  recovery (bit 7), for the rest of the channel program.

  Background:
    Given a 3480 with a cartridge holding A

  @3480.mode-set.default @vouches-for:DB
  Scenario: Mode Set with a byte of zeros ends normally and leaves the tape where it is
    Given a cartridge holding A, B is mounted
    And the host has issued Read (02)
    When the host issues Mode Set (DB) with X'00'
    Then the command ends normally
    And the next record is B

  @3480.mode-set.accepted
  Scenario Outline: Mode Set accepts the byte <byte>
    When the host issues Mode Set (DB) with X'<byte>', chained to Read (02)
    Then the data read is block A

    Examples:
      | byte |
      | 00   |
      | 31   |

  @3480.mode-set.tape-format
  Scenario Outline: Mode Set with the tape format bits of <byte> gets command reject
    When the host issues Mode Set (DB) with X'<byte>'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | byte |
      | 80   |
      | 40   |
      | C0   |

  @3480.mode-set.reserved-bits
  Scenario Outline: Mode Set with the reserved bit of <byte> gets command reject on an A11 or A22
    # Later models define more of this byte. Bit 4 turns compaction on (GA32-0127), and Linux sends it.
    Given the 3480 calls itself a Model A11 or A22
    When the host issues Mode Set (DB) with X'<byte>'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | byte |
      | 08   |
      | 04   |
      | 02   |

  @3480.mode-set.recovery-inhibited @faults
  Scenario Outline: With Mode Set bit 7 on, one bad try at <doing> gives ERPA <erpa>
    Given the subsystem suffers <fault> once
    When the host issues Mode Set (DB) with X'<byte>', chained to <command>, chained to Synchronize (43)
    Then unit check is presented
    And sense bit 0.4 (data check) is on
    And sense byte 3 (ERPA code) is X'<erpa>'

    Examples:
      | doing               | fault              | byte | command              | erpa |
      | reading             | a dirty read head  | 01   | Read (02)            | 23   |
      | buffered writing    | a dirty write head | 01   | Write (01)           | 25   |
      | immediate writing   | a dirty write head | 21   | Write (01)           | 25   |
      | writing a tape mark | a dirty write head | 01   | Write Tape Mark (1F) | 25   |

  @3480.mode-set.recovery-inhibited @case:later-in-the-chain @faults
  Scenario: Mode Set bit 7 still holds for a Read Backward later in the chain, whose one bad try gives ERPA 23
    Given the tape is damaged over block A when reading backward for 1 pass
    When the host issues Mode Set (DB) with X'01', chained to Forward Space Block (37), chained to Read Backward (0C)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'23'

  @3480.mode-set.recovery-inhibited @case:no-read-opposite @faults
  Scenario: With Mode Set bit 7 on, a block is not tried in the opposite direction
    Given the subsystem suffers forward skew
    When the host issues Mode Set (DB) with X'01', chained to Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'23'

  @3480.mode-set.other-data-checks @faults
  Scenario Outline: With Mode Set bit 7 on, the cause of ERPA <erpa> still gives that code
    Given <fault>
    When the host issues Mode Set (DB) with X'01', chained to <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'<erpa>'

    Examples:
      | erpa | fault                                             | command              |
      | 28   | the tape is damaged over the identification burst | Write Tape Mark (1F) |
      | 31   | the tape is positioned after A                    | Read (02)            |
      | 41   | the block ID reads X'01000007' over block A       | Read (02)            |

  @3480.mode-set.recovery-restored @case:bit-off @faults
  Scenario: A Mode Set with bit 7 off brings the control unit's recovery back
    Given the subsystem suffers a dirty read head once
    When the host issues Mode Set (DB) with X'01', chained to Mode Set (DB) with X'00', chained to Read (02)
    Then the data read is block A

  @3480.mode-set.recovery-restored @case:next-program @faults
  Scenario: The control unit's recovery is back in the channel program after one with Mode Set bit 7
    Given the subsystem suffers a dirty read head once
    And the host has issued Mode Set (DB) with X'01'
    When the host issues Read (02)
    Then the data read is block A
