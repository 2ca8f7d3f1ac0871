@3480
Feature: Read (02) and Read Backward (0C)
  Each moves one block from the buffer to the host, however far the control unit has read ahead.

  @3480.read.block @case:two-blocks @vouches-for:02
  Scenario: Two Reads transfer the first block and then the second
    Given a 3480 with a cartridge holding A, B
    When the host issues Read (02)
    Then the data read is block A
    When the host issues Read (02)
    Then the data read is block B

  @3480.read.block
  Scenario: Reads transfer blocks of 1, 4,097 and 32,760 bytes in their order
    Given a 3480 with a cartridge holding A (1 byte), B (4,097 bytes), C (32,760 bytes)
    When the host issues Read (02)
    Then the data read is block A
    And 1 byte is transferred
    When the host issues Read (02)
    Then the data read is block B
    When the host issues Read (02)
    Then the data read is block C

  @3480.read.backward @vouches-for:0C
  Scenario: Read Backward transfers blocks in reverse order, and each lies in storage as it was written
    Given a 3480 with a cartridge holding A, B, C
    And the tape is positioned after B
    When the host issues Read Backward (0C)
    Then the data read is block B
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.read.backward @case:first-block
  Scenario: Read Backward passes the first block of the tape
    Given a 3480 with a cartridge holding A, B
    And the tape is positioned after A
    When the host issues Read Backward (0C)
    Then unit check may be presented
    And the next record is A

  @3480.read.short-count @case:forward
  Scenario: Read with a short count transfers the start of the block and discards the rest
    Given a 3480 with a cartridge holding A, B
    When the host issues Read (02) for 10 bytes
    Then the data read is bytes 1 to 10 of block A
    And the next record is B

  @3480.read.short-count @3480.read.backward-short-count @case:backward
  Scenario: Read Backward with a short count transfers the end of the block and discards the rest
    Given a 3480 with a cartridge holding A, B
    And the tape is positioned after B
    When the host issues Read Backward (0C) for 10 bytes
    # @3480.read.backward-short-count
    Then the data read is bytes 71 to 80 of block B
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.read.tape-mark @case:forward
  Scenario: Read passes a tape mark with unit exception and stores nothing
    Given a 3480 with a cartridge holding tape mark, A
    When the host issues Read (02)
    Then unit exception is presented
    And no data is read
    And the next record is A

  @3480.read.tape-mark @3480.read.backward-tape-mark @case:backward
  Scenario: Read Backward passes a tape mark with unit exception and stores nothing
    Given a 3480 with a cartridge holding A, tape mark
    And the tape is positioned after the tape mark
    When the host issues Read Backward (0C)
    Then unit exception is presented
    # @3480.read.backward-tape-mark
    And no data is read
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.read.after-other-commands
  Scenario Outline: After two Reads and <command>, Read transfers the block at the host's position, and not one that was read ahead
    Given a 3480 with a cartridge holding A, B, C, D, E
    And the host has issued Read (02) 2 times
    When the host issues <command>
    Then the next record is <next>

    Examples:
      | command            | next |
      | Read Backward (0C) | B    |
      | Synchronize (43)   | C    |

    @relies-on:37
    Examples:
      | command                  | next |
      | Forward Space Block (37) | D    |

  @3480.read.large-block
  Scenario: Read and Read Backward transfer a block of 102,417 bytes
    Given a 3480 with a cartridge holding A (102,417 bytes)
    When the host issues Read (02)
    Then the data read is block A
    When the host issues Read Backward (0C)
    Then 102,417 bytes are transferred
    And the data read is block A

  @3480.read.beyond-data
  Scenario Outline: <command> beyond the last record gets unit check
    Given a 3480 with a cartridge holding A, tape mark
    And the tape is positioned after the tape mark
    When the host issues <command>
    Then unit check is presented

    Examples:
      | command                  |
      | Read (02)                |
      | Forward Space Block (37) |
      | Forward Space File (3F)  |
