@3480
Feature: The spacing commands (27, 2F, 37, 3F)
  They move the tape by a block or a file, and transfer nothing.

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark, C, D, tape mark, E

  @3480.space.forward-block @vouches-for:37
  Scenario: Forward Space Block passes one block
    When the host issues Forward Space Block (37)
    Then the command ends normally
    And the next record is B

  @3480.space.back-block @vouches-for:27
  Scenario: Backspace Block passes one block
    Given the tape is positioned after D
    When the host issues Backspace Block (27)
    Then the command ends normally
    And the next record is D

  @3480.space.back-block @case:first-block
  Scenario: Backspace Block passes the first block of the tape
    Given the tape is positioned after A
    When the host issues Backspace Block (27)
    Then unit check may be presented
    And the next record is A

  @3480.space.block-tape-mark @case:forward @vouches-for:37
  Scenario: Forward Space Block passes a tape mark with unit exception
    Given a cartridge holding tape mark, C is mounted
    When the host issues Forward Space Block (37)
    Then device end and unit exception are presented
    And the next record is C

  @3480.space.block-tape-mark @case:backward
  Scenario: Backspace Block passes a tape mark with unit exception
    Given the tape is positioned after the tape mark
    When the host issues Backspace Block (27)
    Then device end and unit exception are presented
    And the next records are tape mark, C

  @3480.space.forward-file @vouches-for:3F
  Scenario: Forward Space File stops just beyond the next tape mark
    When the host issues Forward Space File (3F)
    Then the command ends normally
    And the next record is C

  @3480.space.back-file
  Scenario: Backspace File goes back to the tape mark before the file
    Given the tape is positioned after D
    When the host issues Backspace File (2F)
    Then the command ends normally
    And the first block ID has a position from 2 to 3

  @3480.space.back-file-stop @vouches-for:2F
  Scenario: Backspace File stops on the load point side of the tape mark
    Given the tape is positioned after D
    When the host issues Backspace File (2F)
    Then the next records are tape mark, C

  @3480.space.back-file-stop @3480.block-id.logical @case:block-id
  Scenario: After Backspace File, Read Block ID gives the position of the tape mark
    Given the tape is positioned after D
    When the host issues Backspace File (2F)
    # @3480.block-id.logical
    Then the first block ID has the position 2
    And the next record is tape mark

  @3480.space.back-file-to-beginning
  Scenario: Backspace File inside the first file goes to the beginning of tape
    Given the tape is positioned after B
    When the host issues Backspace File (2F)
    Then unit check may be presented
    And the next record is A

  @3480.space.at-beginning
  Scenario Outline: <command> at the beginning of tape gets unit check
    When the host issues <command>
    Then unit check is presented
    And the next record is A

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |

  @3480.space.forward-file @case:several
  Scenario: Forward Space File passes one tape mark at a time, even adjacent ones
    Given a cartridge holding A, tape mark, tape mark, B, tape mark, C is mounted
    When the host issues Forward Space File (3F) 2 times
    Then the next record is B
    When the host issues Forward Space File (3F)
    Then the next record is C

  @3480.space.forward-file @case:after-reading
  Scenario: Forward Space File after a Read passes the tape mark that was read ahead, and no other
    Given the host has issued Read (02)
    When the host issues Forward Space File (3F)
    Then the next record is C

  @3480.space.back-file-stop @case:several
  Scenario: Backspace File passes one tape mark at a time, even adjacent ones
    Given a cartridge holding A, tape mark, B, tape mark, tape mark, C is mounted
    And the tape is positioned after C
    When the host issues Backspace File (2F) 2 times
    Then the next records are tape mark, tape mark, C
    When the host issues Backspace File (2F) 3 times
    Then the next records are tape mark, B

  @3480.space.back-file-stop @case:just-written
  Scenario: Backspace File stops before a tape mark that has just been written
    Given the host has issued Write (01) with block X, chained to Write Tape Mark (1F), chained to Write (01) with block Y
    When the host issues Backspace File (2F)
    Then the next records are tape mark, Y

  @3480.space.back-block @case:unequal-blocks
  Scenario: Backspace Block passes one block at a time, whatever their lengths
    Given a cartridge holding P, Q (1 byte), R (65,535 bytes), S (300 bytes), T is mounted
    And the tape is positioned after T
    When the host issues Backspace Block (27) 2 times
    Then the next record is S
    When the host issues Backspace Block (27) 3 times
    Then the next records are Q, R

  @3480.space.back-block @case:after-rewind
  Scenario: Backspace Block passes one block after the tape has been rewound and read again
    Given the tape is positioned after D
    And the host has issued Rewind (07), chained to Read (02), chained to Read (02)
    When the host issues Backspace Block (27)
    Then the next record is B

  @3480.space.block-tape-mark @case:turning
  Scenario: A tape mark presents unit exception each time that the tape turns round over it
    Given the tape is positioned after B
    When the host issues Forward Space Block (37)
    Then unit exception is presented
    When the host issues Backspace Block (27)
    Then unit exception is presented
    When the host issues Forward Space Block (37)
    Then unit exception is presented
    And the next record is C

  @3480.space.at-beginning @case:after-rewind
  Scenario Outline: <command> after a Rewind gets unit check, and the tape stays at its beginning
    Given the tape is positioned after C
    And the host has issued Rewind (07)
    When the host issues <command>
    Then unit check is presented
    And the next records are A, B

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |
