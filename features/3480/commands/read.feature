@3480
Feature: Read (02) and Read Backward (0C)
  Each moves one block from the buffer to the host, however far the control unit has read ahead.

  @3480.read.block
  Scenario: Blocks come in their order, each with its length
    Given a 3480 with a cartridge holding A (1 byte), B (4,097 bytes), C (32,760 bytes)
    When the host issues Read (02)
    Then the data read is block A
    And 1 byte is transferred
    When the host issues Read (02)
    Then the data read is block B
    When the host issues Read (02)
    Then the data read is block C

  @3480.read.backward
  Scenario: Read backward, they come in the other order, and lie in storage as they were written
    Given a 3480 with a cartridge holding A, B, C
    And the tape is positioned after B
    When the host issues Read Backward (0C)
    Then the data read is block B
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.read.backward @case:first-block
  Scenario: Read Backward passes the first block too
    Given a 3480 with a cartridge holding A, B
    And the tape is positioned after A
    When the host issues Read Backward (0C)
    Then unit check may be presented
    And the next record is A

  @3480.read.short-count @case:forward
  Scenario: A short count loses the end of the block
    Given a 3480 with a cartridge holding A, B
    When the host issues Read (02) for 10 bytes
    Then the data read is bytes 1 to 10 of block A
    And the next record is B

  @3480.read.short-count @case:backward
  Scenario: Backward, it loses the beginning
    Given a 3480 with a cartridge holding A, B
    And the tape is positioned after B
    When the host issues Read Backward (0C) for 10 bytes
    Then the data read is bytes 71 to 80 of block B
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.read.tape-mark @case:forward
  Scenario: A tape mark gives unit exception and no data
    Given a 3480 with a cartridge holding tape mark, A
    When the host issues Read (02)
    Then unit exception is presented
    And no data is read
    And the next record is A

  @3480.read.tape-mark @case:backward
  Scenario: It does so backward too
    Given a 3480 with a cartridge holding A, tape mark
    And the tape is positioned after the tape mark
    When the host issues Read Backward (0C)
    Then unit exception is presented
    And no data is read
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.read.after-other-commands
  Scenario Outline: After <command>, the next Read gives block <next>
    Given a 3480 with a cartridge holding A, B, C, D, E
    And the tape is positioned after B
    When the host issues <command>
    Then the next record is <next>

    Examples:
      | command                  | next |
      | Read Backward (0C)       | B    |
      | Forward Space Block (37) | D    |
      | Synchronize (43)         | C    |

  @3480.read.large-block
  Scenario: A block of 102,417 bytes can be read
    Given a 3480 with a cartridge holding A (102,417 bytes)
    When the host issues Read (02)
    Then the data read is block A
    When the host issues Read Backward (0C)
    Then 102,417 bytes are transferred
