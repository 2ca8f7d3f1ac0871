@3480
Feature: Write (01) and Write Tape Mark (1F)

  @3480.write.block @case:two-blocks @vouches-for:01
  Scenario: Two Writes record two blocks in their order
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A
    And the host issues Write (01) with block B
    Then the tape begins with A, B

  @3480.write.block
  Scenario: Writes record blocks of 1, 4,097 and 32,760 bytes
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A (1 byte)
    And the host issues Write (01) with block B (4,097 bytes)
    And the host issues Write (01) with block C (32,760 bytes)
    Then 32,760 bytes are transferred
    And the tape begins with A, B, C

  @3480.write.replaces
  Scenario: A Write after a Read follows the block that the host read
    Given a 3480 with a cartridge holding A, B, C, D
    And the host has issued Read (02)
    When the host issues Write (01) with block X
    Then the tape begins with A, X

  @3480.write.large-block
  Scenario: Write records a block of 102,417 bytes
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A (102,417 bytes)
    Then the command ends normally
    And the tape begins with A

  @3480.write-tape-mark.separates @vouches-for:1F
  Scenario: Write Tape Mark records a tape mark between two blocks
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A, chained to Write Tape Mark (1F), chained to Write (01) with block B
    Then the tape begins with A, tape mark, B

  @3480.write.replaces @case:positioned
  Scenario Outline: A Write after <positioning> records where that command stopped, and keeps the records before it
    Given a 3480 with a cartridge holding A, B (300 bytes), tape mark, C (20 bytes), D, tape mark
    And the host has issued <program>
    When the host issues Write (01) with block X (200 bytes), chained to Write Tape Mark (1F)
    Then the tape begins with <records>, tape mark

    Examples:
      | positioning         | program                                                                       | records            |
      | Forward Space Block | Forward Space Block (37)                                                      | A, X               |
      | Forward Space File  | Forward Space File (3F)                                                       | A, B, tape mark, X |
      | Backspace Block     | Read (02), chained to Read (02), chained to Backspace Block (27)              | A, X               |
      | Read Backward       | Read (02), chained to Read (02), chained to Read Backward (0C)                | A, X               |
      | Backspace File      | Forward Space File (3F), chained to Read (02), chained to Backspace File (2F) | A, B, X            |
      | Rewind              | Forward Space File (3F), chained to Rewind (07)                               | X                  |
      | a short Read        | Read (02), chained to Read (02) for 10 bytes                                  | A, B, X            |

  @3480.write.replaces @case:tape-mark
  Scenario: Write Tape Mark in the middle of a file ends the file there
    Given a 3480 with a cartridge holding A, B, C, tape mark
    And the host has issued Read (02)
    When the host issues Write Tape Mark (1F), chained to Write (01) with block X
    Then the tape begins with A, tape mark, X

  @3480.write.replaces @case:after-a-tape-mark
  Scenario: A Write after a Read that met a tape mark follows the mark
    Given a 3480 with a cartridge holding tape mark, A, B
    And the host has issued Read (02)
    And unit exception is presented
    When the host issues Write (01) with block X
    Then the tape begins with tape mark, X

  @3480.write.replaces @case:last-block
  Scenario Outline: The block just written can be backspaced over and rewritten with <length> bytes
    Given a 3480 with a blank cartridge
    And the host has issued Write (01) with block A, chained to Write (01) with block B, chained to Backspace Block (27)
    When the host issues Write (01) with block X (<length> bytes), chained to Write (01) with block Y
    Then the tape begins with A, X, Y

    Examples:
      | length |
      | 20     |
      | 80     |
      | 500    |
