@3410
Feature: Write (01)
  Write takes bytes from the channel until its count runs out, and records them as a block with a gap after it.

  @3410.write.block
  Scenario Outline: A block of <length> bytes is recorded as it was sent
    Given a 3410 with a blank reel
    When the host issues Write (01) with block A (<length> bytes)
    Then the command ends normally
    And <length> bytes are transferred
    And the tape begins with A

    Examples:
      | length |
      | 18     |
      | 81     |
      | 4,097  |
      | 64,000 |

  @3410.write.gap
  Scenario: Each Write makes a block of its own
    Given a 3410 with a blank reel
    When the host issues Write (01) with block A
    And the host issues Write (01) with block B
    And the host issues Write (01) with block C
    Then the tape begins with A, B, C

  @3410.write.replaces
  Scenario: A block written over another takes its place
    Given a 3410 with a reel holding A, B, C
    And the tape is positioned after A
    When the host issues Write (01) with block X
    Then the tape begins with A, X

  @3410.write.no-pe-minimum
  Scenario: At 1600 bpi a single byte is a block
    Given a 3410 with a blank reel
    When the host issues Mode Set 2 (C3), chained to Write (01) with X'C1'
    Then the program ends normally
    And the tape begins with X'C1'

  @3410.write.no-mode-set
  Scenario: A single-density unit needs no mode set
    Given a single-density 3410 with a blank reel
    When the host issues Write (01) with block A
    Then sense bit 3.5 (1600 bpi) is on
    And the tape begins with A
