@3480
Feature: Erase Gap (17) and Data Security Erase (97)
  Erase Gap writes a pattern that reading skips. Data Security Erase, chained from it, overwrites the rest of the tape.

  @3480.erase-gap.skipped @vouches-for:17
  Scenario: Erase Gap between two Writes adds no block to the tape
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A, chained to Erase Gap (17), chained to Write (01) with block B
    Then the first block ID has the position 2
    And the tape begins with A, B

  @3480.erase-gap.skipped @case:passed
  Scenario Outline: <command> passes an erase gap and one block
    Given a 3480 with a blank cartridge
    And the host has issued Write (01) with block A, chained to Write (01) with block B, chained to Erase Gap (17)
    And the host has issued Write (01) with block C, chained to Write (01) with block D
    And the host has issued Backspace Block (27) <back> times
    When the host issues <command> 2 times
    Then the next record is <next>

    Examples:
      | command                  | back | next |
      | Forward Space Block (37) | 3    | D    |
      | Backspace Block (27)     | 2    | A    |
      | Read Backward (0C)       | 2    | A    |

  @3480.data-security-erase.destroys @vouches-for:97
  Scenario: After Data Security Erase, a block that lay beyond the head can no longer be read
    Given a 3480 with a cartridge holding A, B (60,000 bytes), C, tape mark
    And the tape is positioned after A
    When the host issues Erase Gap (17), chained to Data Security Erase (97), chained to Rewind (07)
    Then the next record is A
    When the host issues Locate Block (4F) with X'00000002', chained to Read (02)
    Then unit check is presented

  @3480.data-security-erase.destroys @case:inspected @operator
  Scenario: After Data Security Erase, nothing is recorded beyond the head
    Given a 3480 with a short cartridge holding A, blocks 1 to 900, tape mark
    And the tape is positioned after A
    When the host issues Erase Gap (17), chained to Data Security Erase (97)
    Then the tape holds A

  @3480.data-security-erase.chained
  Scenario Outline: Data Security Erase gets command reject in the channel program <program>
    Given a 3480 with a blank cartridge
    And the host has issued Erase Gap (17)
    When the host issues <program>
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | how               | program                                                                           |
      | unchained         | Data Security Erase (97)                                                          |
      | after a Write     | Write (01), chained to Data Security Erase (97)                                   |
      | a command too far | Erase Gap (17), chained to No-Operation (03), chained to Data Security Erase (97) |

  @3480.data-security-erase.only-when-chained
  Scenario: Data Security Erase that is not chained from Erase Gap erases nothing
    Given a 3480 with a cartridge holding A, B, tape mark
    And the tape is positioned after A
    When the host issues Data Security Erase (97)
    Then unit check may be presented
    And the tape begins with A, B, tape mark

  @3480.data-security-erase.no-unit-exception
  Scenario: Data Security Erase passes the logical end of tape without unit exception
    Given a 3480 with a short blank cartridge
    When the host issues Erase Gap (17), chained to Data Security Erase (97)
    Then the program ends normally
    And unit exception is not presented

  @3480.data-security-erase.locate
  Scenario: After Data Security Erase, the blocks before the erased part can be located and extended
    Given a 3480 with a cartridge holding A, B, C
    And the tape is positioned after B
    And the host has issued Erase Gap (17), chained to Data Security Erase (97)
    When the host issues Locate Block (4F) with X'00000001', chained to Read (02)
    Then the data read is block B
    When the host issues Write (01) with block X, chained to Write Tape Mark (1F)
    Then the tape begins with A, B, X, tape mark

  @3480.data-security-erase.locate @case:extended
  Scenario Outline: After Data Security Erase, <first> can extend the data into the erased part
    Given a 3480 with a cartridge holding A, B, C
    And the tape is positioned after A
    And the host has issued Erase Gap (17), chained to Data Security Erase (97)
    When the host issues Locate Block (4F) with X'01000000', chained to Read (02)
    And the host issues <first>, chained to Write (01) with block X
    Then the tape begins with <records>

    Examples:
      | first                | records         |
      | Erase Gap (17)       | A, X            |
      | Write Tape Mark (1F) | A, tape mark, X |

  @3480.data-security-erase.position @media
  Scenario: After Data Security Erase, a Write gets ERPA 38 (physical end of tape)
    Given a 3480 with a short blank cartridge
    And the host has issued Erase Gap (17), chained to Data Security Erase (97)
    When the host issues Write (01)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'38'

  @3480.data-security-erase.frees-control @sequencing
  Scenario: Another drive answers Sense ID during Data Security Erase
    Given a 2-unit 3480 with a blank cartridge
    And the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the host issues Sense ID (E4) to unit 1
    Then the data read has X'FF' at byte 0

  @3480.data-security-erase.power @sequencing @operator
  Scenario: Data Security Erase that loses power ends with unit check when the power is back
    Given a 3480 with a blank cartridge
    And the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the operator sets Drive Power to Off
    And the host waits
    Then no status is presented
    When the operator sets Drive Power to On
    And the host waits
    Then the status sequence is control unit end with device end and unit check
