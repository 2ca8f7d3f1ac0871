@3480
Feature: Read Block ID (22)
  The first ID is the host's position and the second that of the tape. Between them lie the blocks in the buffer.

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark, C, D, E, F, tape mark

  @3480.block-id.length
  Scenario Outline: Read Block ID with a count of <count> transfers <length> bytes
    When the host issues Read Block ID (22) for <count> bytes
    Then <length> bytes are transferred
    And the data read has X'01000000' at byte 0

    Examples:
      | count | length |
      | 4     | 4      |
      | 12    | 8      |

  @3480.block-id.beginning
  Scenario: Read Block ID gives 01000000 twice at the beginning of tape
    When the host issues Read Block ID (22)
    Then the data read is X'01000000 01000000'

  @3480.block-id.beginning @case:tape-mark
  Scenario: Read Block ID gives 01000000 for a tape mark that is the first record
    Given a cartridge holding tape mark, A is mounted
    When the host issues Read Block ID (22)
    Then the data read is X'01000000 01000000'

  @3480.block-id.logical @case:one-block @vouches-for:22
  Scenario: Read Block ID gives position 1 after the first block is read
    Given the host has issued Read (02)
    When the host issues Read Block ID (22)
    Then the data read has X'000001' at byte 1

  @3480.block-id.logical
  Scenario: Read Block ID counts tape marks like blocks
    Given the tape is positioned after C
    When the host issues Read Block ID (22)
    Then the data read has X'000004' at byte 1

  @3480.block-id.logical @case:tape-mark
  Scenario Outline: Read Block ID counts a tape mark that <command> passes
    Given the tape is positioned after <record>
    When the host issues <command>
    Then unit exception may be presented
    And the first block ID has the position <position>

    Examples:
      | command                  | record        | position |
      | Forward Space Block (37) | B             | 3        |
      | Read (02)                | B             | 3        |
      | Write Tape Mark (1F)     | B             | 3        |
      | Read Backward (0C)       | the tape mark | 2        |
      | Backspace Block (27)     | the tape mark | 2        |

  @3480.block-id.logical @case:many
  Scenario: Read Block ID gives a position above 255
    Given a cartridge holding blocks 1 to 300, tape mark is mounted
    When the host issues Forward Space File (3F), chained to Read Block ID (22)
    Then the data read has X'00012D' at byte 1

  # So many blocks are asked only of a target whose tape has a length.
  @3480.block-id.logical @3480.locate.logical @3480.sense4.block-position @case:twenty-bits @media
  Scenario: A position above 65,535 is whole in Locate Block, Read Block ID and the sense data
    Given a 500-foot cartridge holding blocks 1 to 66000, tape mark is mounted
    # @3480.locate.logical
    When the host issues Locate Block (4F) with X'00010001'
    # @3480.locate.logical
    Then the next record is 65538
    And the first block ID has the position 65538
    When the host issues Sense (04)
    # @3480.sense4.block-position
    Then sense bits 4.4-6.7 (logical block position) are 65538

  @3480.block-id.logical @case:writing
  Scenario: Read Block ID counts blocks as soon as their Writes have ended
    When the host issues Write (01) 3 times
    Then the first block ID has the position 3

  @3480.block-id.logical @case:history
  Scenario Outline: Read Block ID gives position <position> after <program>, issued at position 5
    Given the tape is positioned after D
    When the host issues <program>
    Then the first block ID has the position <position>

    Examples:
      | history              | program                                                            | position |
      | Rewind               | Rewind (07)                                                        | 0        |
      | Locate Block         | Locate Block (4F) with X'00000001'                                 | 1        |
      | a block is rewritten | Backspace Block (27), chained to Write (01)                        | 5        |
      | writing from the top | Rewind (07), chained to Write (01)                                 | 1        |
      | a Read and a turn    | Read (02), chained to Backspace Block (27)                         | 5        |
      | a Write and a turn   | Write (01), chained to Write (01), chained to Backspace Block (27) | 6        |

  @3480.block-id.backward
  Scenario: After Read Backward, the first ID of Read Block ID names the block just read
    Given the tape is positioned after F
    When the host issues Read Backward (0C)
    Then the first block ID has the position 6

  @3480.block-id.synchronized
  Scenario: Read Block ID gives two equal IDs after Synchronize
    When the host issues Write (01) 3 times
    And the host issues Synchronize (43)
    Then the block IDs have the positions 3 and 3

  @3480.block-id.synchronized @case:tape-mark @vouches-for:second-block-id
  Scenario: Read Block ID gives two equal IDs after Forward Space File
    When the host issues Forward Space File (3F)
    Then the block IDs have the positions 3 and 3

  # Sense byte 31 shows, apart from the IDs under test, that the blocks are still in the buffer.
  @3480.block-id.writing @sequencing @timing @vouches-for:buffered-block-ids
  Scenario: With four blocks waiting to be written, the second ID of Read Block ID is four below the first
    Given the tape is positioned after the tape mark
    And the host has issued Write (01) with block X (4,096 bytes) 4 times
    And sense byte 31 (data in the buffer) is 4
    Then the block IDs have the positions 7 and 3

  @3480.block-id.writing @case:failing-block @faults
  Scenario: After a buffered Write has failed, the second ID of Read Block ID names its block
    Given the tape is positioned after the tape mark
    And the subsystem suffers a dirty write head, after 1 good try
    And the host has issued Write (01) with block X, chained to Write (01) with block Y, chained to Synchronize (43)
    And unit check is presented
    And sense byte 31 (data in the buffer) is 1
    Then the block IDs have the positions 5 and 4

  @3480.block-id.reading
  Scenario: After Read, the second ID of Read Block ID is not below the first
    Given the tape is positioned after the tape mark
    When the host issues Read (02)
    Then the second block ID has a position from 4 to 8

  @3480.block-id.reading-backward
  Scenario: After Read Backward, the second ID of Read Block ID is not above the first
    Given the tape is positioned after F
    When the host issues Read Backward (0C)
    Then the second block ID has a position from 2 to 6

  # No tape mark follows the four blocks, since the manual does not say whether one counts as being in the buffer.
  @3480.block-id.reading @3480.format20.read-ahead-data @case:four-blocks @sequencing @timing
  Scenario: With four blocks read ahead, the second ID of Read Block ID is four above the first
    Given a cartridge holding P, Q, R, W (4,096 bytes), X (4,096 bytes), Y (4,096 bytes), Z (4,096 bytes) is mounted
    And the host has issued Read (02) 3 times
    When the host waits
    # @3480.format20.read-ahead-data
    Then sense byte 31 (data in the buffer) is 4
    And the block IDs have the positions 3 and 7

  @3480.block-id.reading-backward @3480.format20.read-ahead-data @case:four-blocks @sequencing @timing
  Scenario: With four blocks read ahead backward, the second ID of Read Block ID is four below the first
    Given a cartridge holding W (4,096 bytes), X (4,096 bytes), Y (4,096 bytes), Z (4,096 bytes), P is mounted
    And the tape is positioned after P
    And the host has issued Read Backward (0C)
    When the host waits
    # @3480.format20.read-ahead-data
    Then sense byte 31 (data in the buffer) is 4
    And the block IDs have the positions 4 and 0

  @3480.block-id.physical-reference @3480.data-security-erase.position @operator @media
  Scenario: The physical reference in a block ID is above 1 at the end of a tape
    # @3480.data-security-erase.position
    When the host issues Write (01), chained to Erase Gap (17), chained to Data Security Erase (97)
    Then the physical reference is above 1
