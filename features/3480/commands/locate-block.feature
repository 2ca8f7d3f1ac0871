@3480
Feature: Locate Block (4F)
  Its argument is a block ID: a physical reference in bits 1 to 7, and a logical position in bits 12 to 31.

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark, C, D

  @3480.locate.block-id @case:read
  Scenario: Locate Block with an ID from Read Block ID finds that block for reading
    Given the tape is positioned after C
    And the host notes the block ID
    And the host has issued Rewind (07)
    When the host locates the noted block
    Then the command ends normally
    And the next record is D

  @3480.locate.block-id @case:write
  Scenario: Locate Block with an ID from Read Block ID finds that block for writing
    Given the tape is positioned after A
    And the host notes the block ID
    And the host has issued Forward Space File (3F)
    When the host locates the noted block
    And the host issues Write (01) with block X
    Then the tape begins with A, X

  @3480.locate.block-id @case:after-reading-backward
  Scenario: Locate Block with an ID noted after Read Backward stands before that block, for reading forward
    Given the tape is positioned after D
    And the host has issued Read Backward (0C)
    And the host notes the block ID
    And the host has issued Rewind (07)
    When the host locates the noted block
    Then the next record is D

  @3480.locate.first-block @vouches-for:4F
  Scenario: Locate Block with the block ID 01000000 finds the first block
    Given the tape is positioned after C
    When the host issues Locate Block (4F) with X'01000000'
    Then the next record is A

  @3480.locate.logical @case:next-block @vouches-for:4F
  Scenario: Locate Block with position 1 passes the first block
    When the host issues Locate Block (4F) with X'00000001'
    Then the command ends normally
    And the next record is B

  @3480.locate.logical
  Scenario Outline: Locate Block with position <position> and no physical reference finds the record at that position
    Given the tape is positioned after C
    When the host issues Locate Block (4F) with X'0000000<position>'
    Then the next record is <record>

    Examples:
      | position | record    |
      | 1        | B         |
      | 2        | tape mark |
      | 4        | D         |

  @3480.locate.logical @case:forward
  Scenario: Locate Block searches on beyond a tape mark
    When the host issues Locate Block (4F) with X'00000004'
    Then the command ends normally
    And the next record is D

  @3480.locate.logical @case:after-reading
  Scenario Outline: Locate Block to position <position> discards what was read ahead
    Given the host has issued Read (02)
    When the host issues Locate Block (4F) with X'0000000<position>'
    Then the next record is <record>

    Examples:
      | position | record |
      | 0        | A      |
      | 1        | B      |
      | 3        | C      |

  @3480.locate.logical @case:rewritten
  Scenario: Locate Block finds the new blocks after the tape is rewritten with others of a different length
    Given the host has issued Locate Block (4F) with X'00000004'
    And the host has issued Rewind (07), chained to Write (01) with block V (300 bytes), chained to Write (01) with block W
    And the host has issued Write (01) with block X (20 bytes), chained to Write (01) with block Y, chained to Write (01) with block Z
    When the host issues Locate Block (4F) with X'00000002'
    Then the next record is X
    When the host issues Locate Block (4F) with X'00000004'
    Then the next record is Z

  @3480.locate.logical @case:many
  Scenario: Locate Block finds a position above 255, and goes back from there
    Given a cartridge holding blocks 1 to 300, tape mark is mounted
    When the host issues Locate Block (4F) with X'00000101'
    Then the next record is 258
    When the host issues Locate Block (4F) with X'000000FF'
    Then the next record is 256

  @3480.locate.wrong-reference
  Scenario: Locate Block with a physical reference that is too high still finds the block
    When the host issues Locate Block (4F) with X'20000003'
    Then the command ends normally
    And the next record is C

  @3480.locate.high-speed @faults
  Scenario: Locate Block with the right physical reference passes a bad block ID that stops a search from the beginning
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
  Scenario: Locate Block with a physical reference that is too low still finds the block
    Given a cartridge holding blocks 1 to 3000, tape mark, X is mounted
    When the host issues Locate Block (4F) with X'02000BB9'
    Then the next record is X

  @3480.locate.append
  Scenario: Locate Block to the position after the last block lets a Write append there
    When the host issues Locate Block (4F) with X'00000005'
    Then unit check may be presented
    When the host issues Write (01) with block X
    Then the tape begins with A, B, tape mark, C, D, X

  @3480.locate.append @case:after-a-tape-mark
  Scenario: Locate Block to the position after a last tape mark lets a Write append there
    Given a cartridge holding A, tape mark is mounted
    When the host issues Locate Block (4F) with X'00000002'
    Then unit check may be presented
    When the host issues Write (01) with block X
    Then the tape begins with A, tape mark, X

  @3480.locate.append-status
  Scenario: Locate Block to the position after the last block ends without unit check
    When the host issues Locate Block (4F) with X'00000005'
    Then the command ends normally
    And the first block ID has the position 5

  @3480.locate.read-after-append
  Scenario: Read after a Locate Block to the end of the data gets unit check and sense bit 1.0
    When the host issues Locate Block (4F) with X'00000005', chained to Sense ID (E4), chained to Read (02)
    Then unit check is presented
    And sense bit 1.0 (locate block function failed) is on

  @3480.locate.backward-after-append
  Scenario Outline: <command> after a Locate Block to the end of the data gets unit check and sense bit 1.0
    When the host issues Locate Block (4F) with X'00000005', chained to <command>
    Then unit check is presented
    And sense bit 1.0 (locate block function failed) is on

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |

  @3480.locate.space-after-append
  Scenario: Forward Space Block after a Locate Block to the end of the data gets unit check and sense bit 1.0
    When the host issues Locate Block (4F) with X'00000005', chained to Forward Space Block (37)
    Then unit check is presented
    And sense bit 1.0 (locate block function failed) is on

  @3480.locate.space-after-append @case:file
  Scenario: Forward Space File after a Locate Block to the end of the data gets unit check and sense bit 1.0
    When the host issues Locate Block (4F) with X'00000005', chained to Forward Space File (3F)
    Then unit check is presented
    And sense bit 1.0 (locate block function failed) is on

  @3480.locate.append @case:rewound
  Scenario: After a Locate Block to the end of the data, Rewind lets the tape be read again
    When the host issues Locate Block (4F) with X'00000005'
    Then unit check may be presented
    And the tape begins with A, B

  @3480.locate.not-found
  Scenario: Locate Block two positions beyond the last block gets unit check
    When the host issues Locate Block (4F) with X'00000006'
    Then device end and unit check are presented

  @3480.sense1.locate-failed @vouches-for:1.0
  Scenario: Locate Block two positions beyond the last block sets sense bit 1.0 (locate failed)
    When the host issues Locate Block (4F) with X'00000006'
    Then unit check may be presented
    And sense bit 1.0 (locate block function failed) is on

  @3480.locate.position-after-failure
  Scenario: Read Block ID tells where a failed Locate Block has left the tape
    When the host issues Locate Block (4F) with X'00000100'
    Then unit check may be presented
    And the first block ID has a position from 0 to 5

  @3480.locate.position-after-failure @case:written-there
  Scenario: A block written after a failed Locate Block has the ID that Read Block ID gave
    When the host issues Locate Block (4F) with X'00000100'
    Then unit check may be presented
    And the first block ID has a position from 0 to 5
    When the host notes the block ID
    And the host issues Write (01) with block X, chained to Rewind (07)
    And the host locates the noted block
    Then the next record is X

  # Later models use these bits for the wrap, the format and a longer position. Linux sets bit 8 for compaction.
  @3480.locate.reserved-bits
  Scenario Outline: Locate Block with the reserved bits of <id> gets command reject on an A11 or A22
    Given the 3480 calls itself a Model A11 or A22
    When the host issues Locate Block (4F) with X'<id>'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | id       |
      | 81000001 |
      | 01100001 |
      | 01200001 |
      | 01400001 |
      | 01800001 |

  @3480.locate.frees-channel @sequencing
  Scenario: The channel is free, and the drive busy, during Locate Block
    Given the host has left Locate Block (4F) with X'00000004' running
    When the host issues Test I/O
    Then the condition code is 1
    And busy is presented

  @3480.locate.frees-control @sequencing
  Scenario: Another drive answers Sense ID while Locate Block searches at high speed
    Given a 2-unit 3480 with a cartridge holding blocks 1 to 3000, tape mark, X
    And the host has left Locate Block (4F) with X'02000BB9' running
    When the host issues Sense ID (E4) to unit 1
    Then the data read has X'FF' at byte 0
