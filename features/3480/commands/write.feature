@3480
Feature: Write (01) and Write Tape Mark (1F)

  @3480.write.block
  Scenario: Each Write makes one block
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A (1 byte)
    And the host issues Write (01) with block B (4,097 bytes)
    And the host issues Write (01) with block C (32,760 bytes)
    Then 32,760 bytes are transferred
    And the tape begins with A, B, C

  @3480.write.replaces
  Scenario: A Write after a Read follows the block that the host read
    Given a 3480 with a cartridge holding A, B, C, D
    And the tape is positioned after A
    When the host issues Write (01) with block X
    Then the tape begins with A, X

  @3480.write.large-block
  Scenario: A block of 102,417 bytes can be written
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A (102,417 bytes)
    Then the command ends normally
    And the tape begins with A

  @3480.write-tape-mark.separates
  Scenario: A tape mark comes between the blocks that were written around it
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A, chained to Write Tape Mark (1F), chained to Write (01) with block B
    Then the tape begins with A, tape mark, B
