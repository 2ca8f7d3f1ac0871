@3480 @faults
Feature: ERPA codes for bad data, and where they leave the tape
  The control unit reports a data check only when its own recovery has failed.

  Background:
    Given a 3480 with a cartridge holding A, B, C, tape mark

  @3480.erpa.23-read-data-check @3480.position.forward-read @3480.sense0.data-check @case:forward
  Scenario: Read of an unreadable block transfers the data and gives ERPA 23
    Given the tape is damaged over block B
    When the host issues Read (02), chained to Read (02)
    Then unit check is presented
    And 80 bytes are transferred
    And sense byte 3 (ERPA code) is X'23'
    # @3480.sense0.data-check
    And sense bit 0.4 (data check) is on
    # @3480.position.forward-read
    And the sense data has the position 1, or 2 with bit 2.7

  @3480.erpa.23-read-data-check @3480.sense0.data-check @case:backward
  Scenario: Read Backward of an unreadable block transfers the data and gives ERPA 23
    Given the subsystem suffers a dirty read head
    When the host issues Locate Block (4F) with X'00000002', chained to Read Backward (0C)
    Then unit check is presented
    And 80 bytes are transferred
    And sense byte 3 (ERPA code) is X'23'
    # @3480.sense0.data-check
    And sense bit 0.4 (data check) is on

  @3480.position.backward-read
  Scenario: After a hardware error in Read Backward, the sense data gives the position to try again from
    Given the subsystem suffers a drive adapter error, after 1 good try
    When the host issues Locate Block (4F) with X'00000002', chained to Read Backward (0C)
    Then unit check is presented
    And the sense data has the position 2, or 1 with bit 2.7

  @3480.position.backward-read @case:data-check
  Scenario: After a data check in Read Backward, the sense data gives the position to try again from
    Given the tape is damaged over block B
    When the host issues Locate Block (4F) with X'00000002', chained to Read Backward (0C)
    Then unit check is presented
    And the sense data has the position 2, or 1 with bit 2.7

  @3480.position.forward-read @case:void
  Scenario: After a Read into blank tape, the sense data gives the position of the missing block
    When the host issues Forward Space File (3F), chained to Read (02)
    Then unit check is presented
    And the sense data has the position 4, or 5 with bit 2.7

  @3480.position.forward-read @case:block-id
  Scenario Outline: After <fault> in a Read, Read Block ID names the failing block, or the next with bit 2.7
    Given the tape is positioned after A
    And the subsystem suffers <fault>
    When the host issues Read (02)
    Then unit check is presented
    And the first block ID has the position 1, or 2 with bit 2.7

    Examples:
      | fault                 |
      | a dirty read head     |
      | a drive adapter error |

  @3480.position.backward-read @case:block-id
  Scenario: After a data check in Read Backward, Read Block ID gives the position to try again from
    Given the tape is positioned after B
    And the subsystem suffers a dirty read head
    When the host issues Read Backward (0C)
    Then unit check is presented
    And the first block ID has the position 2, or 1 with bit 2.7

  @3480.erpa.23-in-its-turn
  Scenario: Reads of the blocks before an unreadable one end normally
    Given the tape is damaged over block C
    When the host issues Read (02), chained to Read (02), chained to Rewind (07)
    Then the program ends normally
    And the area of CCW 2 holds block B

  @3480.erpa.25-write-data-check @3480.position.buffered-write @3480.sense0.data-check
  Scenario: A buffered block that cannot be written gives ERPA 25, with its position
    Given the subsystem suffers a dirty write head, after 1 good try
    When the host issues Write (01) with block X, chained to Write (01), chained to Write (01), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'25'
    # @3480.sense0.data-check
    And sense bit 0.4 (data check) is on
    # @3480.position.buffered-write
    And sense bit 2.7 (block ID positioning indicator) is off
    # @3480.position.buffered-write
    And sense bits 4.4-6.7 (logical block position) are 1
    And the tape begins with X

  @3480.erpa.25-write-data-check @3480.position.write-immediate
  Scenario Outline: A <record> that cannot be written in tape-write-immediate mode gives ERPA 25, with its position
    Given the tape is positioned after B
    And the tape is damaged everywhere when writing
    When the host issues Set Tape-Write-Immediate (C3), chained to <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'25'
    # @3480.position.write-immediate
    And the sense data has the position 2, or 3 with bit 2.7
    # @3480.position.write-immediate
    And the first block ID has the position 2, or 3 with bit 2.7

    Examples:
      | record    | command              |
      | block     | Write (01)           |
      | tape mark | Write Tape Mark (1F) |

  @3480.position.partly-written
  Scenario: A block that failed in tape-write-immediate mode with sense bit 2.7 on is partly on tape
    Given the tape is positioned after B
    And the subsystem suffers a dirty write head
    And the host has issued Set Tape-Write-Immediate (C3), chained to Write (01)
    And unit check is presented
    And sense bit 2.7 (block ID positioning indicator) is on
    And the faults are repaired
    When the host issues Locate Block (4F) with X'00000002', chained to Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'23'

  @3480.erpa.26-read-opposite @3480.sense0.data-check @case:forward
  Scenario: A block that can be read only backward gives ERPA 26, and Read Backward then delivers it
    Given the tape is damaged over block B when reading forward
    When the host issues Read (02), chained to Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'26'
    # @3480.sense0.data-check
    And sense bit 0.4 (data check) is on
    When the host issues Read Backward (0C), chained to Forward Space Block (37)
    Then the data read is block B
    And the next record is C

  @3480.erpa.26-read-opposite @case:backward
  Scenario: A block that can be read only forward gives ERPA 26, and Read then delivers it
    Given the tape is damaged over block B when reading backward
    When the host issues Locate Block (4F) with X'00000002', chained to Read Backward (0C)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'26'
    When the host issues Read (02), chained to Backspace Block (27)
    Then the data read is block B
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.erpa.26-opposite-fails
  Scenario: An opposite read that fails after ERPA 26 gets an ERPA code of its own
    Given the subsystem suffers forward skew
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'26'
    Given the subsystem suffers a microprogram error
    When the host issues Read Backward (0C)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2C'

  @3480.position.after-read-opposite
  Scenario Outline: With ERPA 26 after a read <direction> from position 2, the sense data has position <position> and bit 2.7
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
  Scenario: An ID mark that cannot be written gives ERPA 28, with the block still in the buffer
    Given the tape is damaged over the identification burst
    When the host issues Write (01) with block X, chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'28'
    # @3480.sense0.data-check
    And sense bit 0.4 (data check) is on
    When the host issues Read Buffer (12)
    Then the data read is block X

  @3480.erpa.28-write-id-mark @case:tape-mark
  Scenario: Write Tape Mark gives ERPA 28 if the ID mark cannot be written
    Given the tape is damaged over the identification burst
    When the host issues Write Tape Mark (1F)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'28'

  @3480.erpa.28-erase-gap
  Scenario: Erase Gap gives ERPA 28 if the ID mark cannot be written
    Given the tape is damaged over the identification burst
    When the host issues Erase Gap (17)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'28'

  @3480.erpa.2e-not-capable
  Scenario Outline: An unreadable <part> gives ERPA 2E and not capable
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
  Scenario: A missing density separator does not matter once the tape is past its beginning
    Given the host has issued Forward Space Block (37)
    And the subsystem suffers a missing density separator
    Then the next record is B
    And the fault does not strike

  @3480.erpa.2e-invalid-block-id
  Scenario Outline: The block ID <id> on tape gives ERPA 2E on an A11 or A22
    Given the 3480 calls itself a Model A11 or A22
    And the block ID reads X'<id>' over block A
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2E'

    Examples:
      | id       |
      | 81000000 |
      | 01100000 |
      | 01200000 |
      | 01400000 |
      | 01800000 |

  @3480.erpa.41-sequence @3480.synchronous.check-the-block @3480.sense0.data-check
  Scenario Outline: <command> over a block whose ID is out of sequence gives ERPA 41
    Given the block ID reads X'01000007' over block B
    When the host issues Forward Space Block (37), chained to <command>
    # @3480.erpa.41-sequence @3480.synchronous.check-the-block
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'41'
    # @3480.sense0.data-check
    And sense bit 0.4 (data check) is on
    And sense bit 1.3 (out of sequence record) is on

    Examples:
      | command                  |
      | Read (02)                |
      | Forward Space Block (37) |

  @3480.erpa.39-false-beginning
  Scenario: A false beginning of tape gives ERPA 39 with a position other than zero
    Given the tape is positioned after B
    And the subsystem suffers a false beginning of tape
    When the host issues Backspace Block (27)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'39'
    And sense bits 4.4-6.7 (logical block position) are not 0
