@3480 @faults
Feature: ERPA codes for bad data, and where they leave the tape
  The control unit reports a data check only when its own recovery has failed.

  Background:
    Given a 3480 with a cartridge holding A, B, C, tape mark

  @3480.erpa.23-read-data-check @3480.position.forward-read @3480.sense0.data-check @case:forward
  Scenario: 23, read data check
    Given the tape is damaged over block B
    When the host issues Read (02), chained to Read (02)
    Then unit check is presented
    And 80 bytes are transferred
    And sense byte 3 (ERPA code) is X'23'
    And sense bit 0.4 (data check) is on
    And the sense data has the position 1, or 2 with bit 2.7

  @3480.erpa.23-read-data-check @case:backward
  Scenario: 23, reading backward
    Given the subsystem suffers a dirty read head
    When the host issues Locate Block (4F) with X'00000002', chained to Read Backward (0C)
    Then unit check is presented
    And 80 bytes are transferred
    And sense byte 3 (ERPA code) is X'23'

  @3480.position.backward-read
  Scenario: After a backward error the block ID is the place to try again from
    Given the subsystem suffers a drive adapter error, after 1 good try
    When the host issues Locate Block (4F) with X'00000002', chained to Read Backward (0C)
    Then unit check is presented
    And the sense data has the position 2, or 1 with bit 2.7

  @3480.position.backward-read @case:data-check
  Scenario: So it is after a data check
    Given the tape is damaged over block B
    When the host issues Locate Block (4F) with X'00000002', chained to Read Backward (0C)
    Then unit check is presented
    And the sense data has the position 2, or 1 with bit 2.7

  @3480.position.forward-read @case:void
  Scenario: A void is where the next block would be
    When the host issues Forward Space File (3F), chained to Read (02)
    Then unit check is presented
    And the sense data has the position 4, or 5 with bit 2.7

  @3480.erpa.23-in-its-turn
  Scenario: The blocks before a bad one are read without a word of it
    Given the tape is damaged over block C
    When the host issues Read (02), chained to Read (02), chained to Rewind (07)
    Then the program ends normally
    And the area of CCW 2 holds block B

  @3480.erpa.25-write-data-check @3480.position.buffered-write @3480.sense0.data-check
  Scenario: 25, write data check
    Given the subsystem suffers a dirty write head, after 1 good try
    When the host issues Write (01) with block X, chained to Write (01), chained to Write (01), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'25'
    And sense bit 0.4 (data check) is on
    And sense bit 2.7 (block ID positioning indicator) is off
    And sense bits 4.4-6.7 (logical block position) are 1
    And the tape begins with X

  @3480.erpa.25-write-data-check @3480.position.write-immediate
  Scenario Outline: 25, for a <record> that is written at once
    Given the tape is positioned after B
    And the tape is damaged everywhere when writing
    When the host issues Set Tape-Write-Immediate (C3), chained to <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'25'
    And the sense data has the position 2, or 3 with bit 2.7

    Examples:
      | record    | command              |
      | block     | Write (01)           |
      | tape mark | Write Tape Mark (1F) |

  @3480.erpa.26-read-opposite @3480.sense0.data-check @case:forward
  Scenario: 26, a block that can only be read backward
    Given the tape is damaged over block B when reading forward
    When the host issues Read (02), chained to Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'26'
    And sense bit 0.4 (data check) is on
    When the host issues Read Backward (0C), chained to Forward Space Block (37)
    Then the data read is block B
    And the next record is C

  @3480.erpa.26-read-opposite @case:backward
  Scenario: 26, a block that can only be read forward
    Given the tape is damaged over block B when reading backward
    When the host issues Locate Block (4F) with X'00000002', chained to Read Backward (0C)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'26'
    When the host issues Read (02), chained to Backspace Block (27)
    Then the data read is block B
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.erpa.26-opposite-fails
  Scenario: The opposite read fails for a reason of its own
    Given the subsystem suffers forward skew
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'26'
    Given the subsystem suffers a microprogram error
    When the host issues Read Backward (0C)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2C'

  @3480.position.after-read-opposite
  Scenario Outline: With 26 after a read <direction>, the position is <position>
    Given the subsystem suffers <direction> skew
    When the host issues Locate Block (4F) with X'00000002', chained to <command>
    Then unit check is presented
    And sense bit 2.7 (block ID positioning indicator) is on
    And sense bits 4.4-6.7 (logical block position) are <position>

    Examples:
      | direction | command            | position |
      | forward   | Read (02)          | 3        |
      | backward  | Read Backward (0C) | 1        |

  @3480.erpa.28-write-id-mark @3480.sense0.data-check
  Scenario: 28, write ID mark check
    Given the tape is damaged over the identification burst
    When the host issues Write (01) with block X, chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'28'
    And sense bit 0.4 (data check) is on
    When the host issues Read Buffer (12)
    Then the data read is block X

  @3480.erpa.28-write-id-mark @case:tape-mark
  Scenario: A tape mark needs the ID mark too
    Given the tape is damaged over the identification burst
    When the host issues Write Tape Mark (1F)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'28'

  @3480.erpa.28-erase-gap
  Scenario: So does an erase gap
    Given the tape is damaged over the identification burst
    When the host issues Erase Gap (17)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'28'

  @3480.erpa.2e-not-capable
  Scenario Outline: 2E, not capable, for the <part>
    Given <fault>
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2E'
    And sense bit 1.7 (not capable) is on

    Examples:
      | part              | fault                                             |
      | density mark      | the tape is damaged over the identification burst |
      | density separator | the subsystem suffers a missing density separator |

  @3480.erpa.2e-only-at-beginning
  Scenario: Further down the tape the density separator plays no part
    Given the host has issued Forward Space Block (37)
    And the subsystem suffers a missing density separator
    Then the next record is B

  @3480.erpa.2e-invalid-block-id
  Scenario Outline: 2E, for the block ID <id>
    Given the block ID reads X'<id>' over block A
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2E'

    Examples:
      | id       |
      | 81000000 |
      | 01100000 |

  @3480.erpa.41-sequence @3480.synchronous.check-the-block @3480.sense0.data-check
  Scenario Outline: 41, block ID sequence error, in <command>
    Given the block ID reads X'01000007' over block B
    When the host issues Forward Space Block (37), chained to <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'41'
    And sense bit 0.4 (data check) is on
    And sense bit 1.3 (out of sequence record) is on

    Examples:
      | command                  |
      | Read (02)                |
      | Forward Space Block (37) |

  @3480.erpa.39-false-beginning
  Scenario: 39, in the middle of a tape
    Given the tape is positioned after B
    And the subsystem suffers a false beginning of tape
    When the host issues Backspace Block (27)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'39'
    And sense bits 4.4-6.7 (logical block position) are not 0
