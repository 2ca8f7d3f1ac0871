@3480
Feature: The spacing commands (27, 2F, 37, 3F)
  They move the tape by a block or a file, and transfer nothing.

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark, C, D, tape mark, E

  @3480.space.forward-block
  Scenario: Forward Space Block passes one block
    When the host issues Forward Space Block (37)
    Then the command ends normally
    And the next record is B

  @3480.space.back-block
  Scenario: Backspace Block passes one block
    Given the tape is positioned after D
    When the host issues Backspace Block (27)
    Then the command ends normally
    And the next record is D

  @3480.space.back-block @case:first-block
  Scenario: Backspace Block passes the first block too
    Given the tape is positioned after A
    When the host issues Backspace Block (27)
    Then unit check may be presented
    And the next record is A

  @3480.space.block-tape-mark @case:forward
  Scenario: Forward Space Block passes a tape mark with unit exception
    Given the tape is positioned after B
    When the host issues Forward Space Block (37)
    Then device end and unit exception are presented
    And the next record is C

  @3480.space.block-tape-mark @case:backward
  Scenario: So does Backspace Block
    Given the tape is positioned after the tape mark
    When the host issues Backspace Block (27)
    Then device end and unit exception are presented
    And the next records are tape mark, C

  @3480.space.forward-file
  Scenario: Forward Space File passes one file
    When the host issues Forward Space File (3F)
    Then the command ends normally
    And the next record is C

  @3480.space.back-file
  Scenario: Backspace File goes back to the tape mark before the file
    Given the tape is positioned after D
    When the host issues Backspace File (2F)
    Then the command ends normally
    And the first block ID has a position from 2 to 3

  @3480.space.back-file-stop
  Scenario: Backspace File stops before the tape mark
    Given the tape is positioned after D
    When the host issues Backspace File (2F)
    Then the first block ID has the position 2
    And the next records are tape mark, C

  @3480.space.back-file-to-beginning
  Scenario: Inside the first file it goes to the beginning
    Given the tape is positioned after B
    When the host issues Backspace File (2F)
    Then unit check may be presented
    And the next record is A

  @3480.space.at-beginning
  Scenario Outline: <command> cannot start from the beginning of tape
    When the host issues <command>
    Then unit check is presented
    And the next record is A

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |
