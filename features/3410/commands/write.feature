@3410
Feature: Write (01)
  Write takes bytes from the channel until its count runs out, and records them as a block with a gap after it.

  @3410.write.block
  Scenario Outline: Write records a block of <length> bytes as it was sent
    Given a 3410 with a blank reel
    When the host issues Write (01) with block A (<length> bytes)
    Then the command ends normally
    And <length> bytes are transferred
    And the tape begins with A

    @vouches-for:01
    Examples:
      | length |
      | 81     |

    Examples:
      | length |
      | 18     |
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

  # The manual gives no status for reading into blank tape.
  @3410.write.replaces @case:old-block-gone
  Scenario: A block that has been written over cannot be read after the new one
    Given a 3410 with a reel holding A, B
    And the tape is positioned after A
    When the host issues Write (01) with block X (200 bytes)
    Then the tape begins with A, X
    When the host issues Read Forward (02)
    Then unit check and unit exception may be presented
    And no data is read

  @3410.write.no-pe-minimum
  Scenario: Write at 1600 bpi records a block of a single byte
    Given a 3410 with a blank reel
    When the host issues Mode Set 2 (C3), chained to Write (01) with X'C1'
    Then the program ends normally
    And the tape begins with X'C1'

  @3410.write.no-mode-set
  Scenario: A single-density unit writes at 1600 bpi with no mode set
    Given a single-density 3410 with a blank reel
    When the host issues Write (01) with block A
    Then sense bit 3.5 (1600 bpi) is on
    And the tape begins with A

  @3410.write.nrzi-minimum
  Scenario: Write at 800 bpi records a block of 18 bytes
    Given a dual-density 3410 with a blank reel
    When the host issues Mode Set 2 (CB), chained to Write (01) with block A (18 bytes)
    Then the program ends normally
    And the tape begins with A

  @3410.write.nrzi-minimum @case:read @media
  Scenario: Read Forward at 800 bpi gets a block of 12 bytes
    Given a dual-density 3410 with an 800-bpi reel holding A (12 bytes)
    Then the next record is A

  @3410.write.end-of-reel @case:blank @media
  Scenario: Read Forward of a blank reel does not set not capable
    Given a single-density 3410 with a short blank reel
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense bit 1.7 (not capable) is off

  @3410.write.end-of-reel @case:writing @media
  Scenario: Write that goes on far beyond the end-of-tape marker pulls the tape off the reel
    Given a seven-track 3410 with a short blank reel
    And the host has issued Mode Set 1 (33), chained to Write (01) with block A (50,000 bytes)
    And unit exception is presented
    When the host issues Write (01) with block A
    Then unit check is presented
    And unit exception may be presented
    And sense bit 4.1 (tape unit reject) is on

  @3410.write.end-of-reel @media
  Scenario Outline: <command> into blank tape runs off the reel, and sets tape unit reject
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
