@3480
Feature: Two drives on one control unit
  They share the buffer, but each has its own tape and position.

  Background:
    Given a 2-unit 3480 with a cartridge holding A, B, C, tape mark
    And a cartridge holding P, Q, tape mark, R is mounted on unit 1

  @3480.drives.independent
  Scenario Outline: <command> on one drive leaves the other's tape and position alone
    Given the host has issued Read (02)
    And the host has issued Read (02) to unit 1
    When the host issues <command> to unit 1
    Then unit check may be presented
    And the next records on unit 0 are B, C, tape mark

    Examples:
      | command                            |
      | Write (01)                         |
      | Write Tape Mark (1F)               |
      | Read Backward (0C)                 |
      | Backspace Block (27)               |
      | Forward Space File (3F)            |
      | Locate Block (4F) with X'00000003' |
      | Rewind (07)                        |
      | Rewind Unload (0F)                 |

  @3480.drives.independent @case:reading-in-turn
  Scenario: Two drives that are read in turn each deliver their own blocks
    Then the next record on unit 0 is A
    And the next record on unit 1 is P
    And the next record on unit 0 is B
    And the next record on unit 1 is Q

  @3480.drives.independent @case:writing-in-turn
  Scenario: Two drives that are written in turn each record their own blocks
    When the host issues Write (01) with block W
    And the host issues Write (01) with block X (300 bytes) to unit 1
    And the host issues Write (01) with block Y
    And the host issues Write (01) with block Z to unit 1
    Then the tape on unit 0 begins with W, Y
    And the tape on unit 1 begins with X, Z

  @3480.drives.independent @case:mount
  Scenario: Mounting a protected cartridge on one drive leaves the other writable and where it was
    Given the host has issued Read (02)
    When a protected cartridge holding P is mounted on unit 1
    And the host issues Write (01) with block X
    Then the tape on unit 0 begins with A, X
