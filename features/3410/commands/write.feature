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

  @3410.write.nrzi-minimum
  Scenario: At 800 bpi a block of 18 bytes is written
    Given a dual-density 3410 with a blank reel
    When the host issues Mode Set 2 (CB), chained to Write (01) with block A (18 bytes)
    Then the program ends normally
    And the tape begins with A

  @3410.write.nrzi-minimum @case:read
  Scenario: At 800 bpi a block of 12 bytes is read
    Given a dual-density 3410 with an 800-bpi reel holding A (12 bytes)
    Then the next record is A

  @3410.write.end-of-reel @case:blank
  Scenario: A reel with nothing on it is not taken for NRZI
    Given a single-density 3410 with a short blank reel
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense bit 1.7 (not capable) is off

  @3410.write.end-of-reel @case:writing
  Scenario: A program that writes on regardless pulls the tape off the reel
    Given a seven-track 3410 with a short blank reel
    And the host has issued Mode Set 1 (33), chained to Write (01) with block A (50,000 bytes)
    And unit exception is presented
    When the host issues Write (01) with block A
    Then unit check is presented
    And unit exception may be presented
    And sense bit 4.1 (tape unit reject) is on

  @3410.write.end-of-reel
  Scenario Outline: <command> runs off the end of blank tape
    Given a 3410 with a short reel holding A
    And the tape is positioned after A
    When the host issues <command>
    Then unit check is presented
    And sense bit 4.1 (tape unit reject) is on
    And sense bit 0.1 (intervention required) is on

    Examples:
      | command                 |
      | Read Forward (02)       |
      | Forward Space File (3F) |
