@3480
Feature: Locate Block (4F)
  Its argument is a block ID: a physical reference in bits 1 to 7, and a logical position in bits 12 to 31.

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark, C, D

  @3480.locate.block-id @case:read
  Scenario: The ID from Read Block ID finds the block again
    Given the tape is positioned after C
    And the host notes the block ID
    And the host has issued Rewind (07)
    When the host locates the noted block
    Then the command ends normally
    And the next record is D

  @3480.locate.block-id @case:write
  Scenario: The block can be written as well
    Given the tape is positioned after A
    And the host notes the block ID
    And the host has issued Forward Space File (3F)
    When the host locates the noted block
    And the host issues Write (01) with block X
    Then the tape begins with A, X

  @3480.locate.first-block
  Scenario: 01000000 is the first block
    Given the tape is positioned after C
    When the host issues Locate Block (4F) with X'01000000'
    Then the next record is A

  @3480.locate.logical
  Scenario Outline: Position <position> alone finds <record>
    Given the tape is positioned after C
    When the host issues Locate Block (4F) with X'0000000<position>'
    Then the next record is <record>

    Examples:
      | position | record    |
      | 1        | B         |
      | 2        | tape mark |
      | 4        | D         |

  @3480.locate.logical @case:forward
  Scenario: The search goes on beyond a tape mark
    When the host issues Locate Block (4F) with X'00000004'
    Then the command ends normally
    And the next record is D

  @3480.locate.wrong-reference
  Scenario: A wrong physical reference only costs time
    When the host issues Locate Block (4F) with X'20000003'
    Then the command ends normally
    And the next record is C

  @3480.locate.high-speed @faults
  Scenario: The right one takes the tape past a block that would stop a search from the beginning
    Given a cartridge holding A, B, blocks 1 to 3000, tape mark, X is mounted
    And the host has issued Forward Space File (3F)
    And the host notes the block ID
    And the host has issued Rewind (07)
    And the block ID reads X'01000007' over block B
    When the host locates the noted block
    Then the next record is X
    When the host issues Locate Block (4F) with X'00000BBB'
    Then unit check is presented

  @3480.locate.wrong-reference @case:too-low
  Scenario: A reference that is too low only costs time as well
    Given a cartridge holding blocks 1 to 3000, tape mark, X is mounted
    When the host issues Locate Block (4F) with X'02000BB9'
    Then the next record is X

  @3480.locate.append
  Scenario: The place after the last block can be found for writing
    When the host issues Locate Block (4F) with X'00000005'
    Then unit check may be presented
    When the host issues Write (01) with block X
    Then the tape begins with A, B, tape mark, C, D, X

  @3480.locate.append-status
  Scenario: That is no error
    When the host issues Locate Block (4F) with X'00000005'
    Then the command ends normally
    And the first block ID has the position 5

  @3480.locate.read-after-append
  Scenario: But a Read cannot follow
    When the host issues Locate Block (4F) with X'00000005', chained to Sense ID (E4), chained to Read (02)
    Then unit check is presented
    And sense bit 1.0 (locate block function failed) is on

  @3480.locate.space-after-append
  Scenario: Nor can Forward Space Block
    When the host issues Locate Block (4F) with X'00000005', chained to Forward Space Block (37)
    Then unit check is presented
    And sense bit 1.0 (locate block function failed) is on

  @3480.locate.space-after-append @case:file
  Scenario: Nor can Forward Space File
    When the host issues Locate Block (4F) with X'00000005', chained to Forward Space File (3F)
    Then unit check is presented
    And sense bit 1.0 (locate block function failed) is on

  @3480.locate.append @case:rewound
  Scenario: After another motion command the tape can be read again
    When the host issues Locate Block (4F) with X'00000005'
    Then unit check may be presented
    And the tape begins with A, B

  @3480.locate.not-found
  Scenario: A block beyond that is not found
    When the host issues Locate Block (4F) with X'00000006'
    Then device end and unit check are presented
    And sense bit 1.0 (locate block function failed) is on

  @3480.locate.position-after-failure
  Scenario: Read Block ID tells where the search has left the tape
    When the host issues Locate Block (4F) with X'00000100'
    Then unit check may be presented
    And the first block ID has a position from 0 to 5

  @3480.locate.reserved-bits
  Scenario Outline: <id> is no block ID
    When the host issues Locate Block (4F) with X'<id>'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | id       |
      | 81000001 |
      | 01100001 |

  @3480.locate.frees-channel @sequencing
  Scenario: The channel is free while the drive searches
    Given the host has left Locate Block (4F) with X'00000004' running
    When the host issues Test I/O
    Then the condition code is 1
    And busy is presented
