@3480
Feature: Read Block ID (22)
  The first ID is the host's position and the second that of the tape. Between them lie the blocks in the buffer.

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark, C, D, E, F, tape mark

  @3480.block-id.length
  Scenario Outline: A count of <count> gets <length> bytes
    When the host issues Read Block ID (22) for <count> bytes
    Then <length> bytes are transferred
    And the data read has X'01000000' at byte 0

    Examples:
      | count | length |
      | 4     | 4      |
      | 12    | 8      |

  @3480.block-id.beginning
  Scenario: The first block is 01000000
    When the host issues Read Block ID (22)
    Then the data read is X'01000000 01000000'

  @3480.block-id.logical
  Scenario: Tape marks count like blocks
    Given the tape is positioned after C
    When the host issues Read Block ID (22)
    Then the data read has X'000004' at byte 1

  @3480.block-id.logical @case:tape-mark
  Scenario Outline: A tape mark counts when <command> passes it
    Given the tape is positioned after <record>
    When the host issues <command>
    Then unit exception may be presented
    And the first block ID has the position <position>

    Examples:
      | command                  | record        | position |
      | Forward Space Block (37) | B             | 3        |
      | Write Tape Mark (1F)     | B             | 3        |
      | Read Backward (0C)       | the tape mark | 2        |
      | Backspace Block (27)     | the tape mark | 2        |

  @3480.block-id.logical @case:many
  Scenario: The position goes on into the next byte
    Given a cartridge holding blocks 1 to 300, tape mark is mounted
    When the host issues Forward Space File (3F), chained to Read Block ID (22)
    Then the data read has X'00012D' at byte 1

  @3480.block-id.logical @case:writing
  Scenario: Written blocks count at once
    When the host issues Write (01) 3 times
    Then the first block ID has the position 3

  @3480.block-id.backward
  Scenario: After Read Backward the first ID names the block just read
    Given the tape is positioned after F
    When the host issues Read Backward (0C)
    Then the first block ID has the position 6

  @3480.block-id.synchronized
  Scenario: With an empty buffer the IDs are the same
    When the host issues Write (01) 3 times
    And the host issues Synchronize (43)
    Then the block IDs have the positions 3 and 3

  @3480.block-id.synchronized @case:tape-mark
  Scenario: They are the same beyond a tape mark
    When the host issues Forward Space File (3F), chained to Synchronize (43)
    Then the block IDs have the positions 3 and 3

  @3480.block-id.writing @sequencing
  Scenario: Four blocks wait to be written
    Given the tape is positioned after the tape mark
    And the host has left W, X, Y, Z in the buffer
    Then the block IDs have the positions 7 and 3

  @3480.block-id.reading
  Scenario: Reading forward, the tape is not behind the host
    Given the tape is positioned after C
    Then the second block ID has a position from 4 to 8

  @3480.block-id.reading-backward
  Scenario: Reading backward, it is not ahead
    Given the tape is positioned after F
    When the host issues Read Backward (0C)
    Then the second block ID has a position from 2 to 6

  @3480.block-id.physical-reference @3480.data-security-erase.position @operator
  Scenario: At the end of a tape the physical reference is no longer that of its beginning
    When the host issues Write (01), chained to Erase Gap (17), chained to Data Security Erase (97)
    Then the physical reference is above 1
