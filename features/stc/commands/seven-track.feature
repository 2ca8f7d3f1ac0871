@stc3800 @media
Feature: Mode Set 1 and seven tracks
  Table 3 has five modes at each of three densities. Each mode is shown by writing in it, and reading in the plain mode
  that should have the same density and parity.

  Background:
    Given a seven-track subsystem with a blank reel

  @stc.seven-track.converter @stc.seven-track.modes @3420
  Scenario Outline: <mode> makes 32 characters of 24 bytes
    Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with block A (24 bytes)
    When the host issues Mode Set 1 (<plain>), chained to Read Backward (0C)
    Then 32 bytes are transferred
    When the host issues Mode Set 1 (<mode>), chained to Read Forward (02)
    Then the data read is block A

    Examples:
      | mode | plain |
      | 13   | 33    |
      | 53   | 73    |
      | 93   | B3    |

  @stc.seven-track.translator @stc.seven-track.modes @3420
  Scenario Outline: <mode> carries letters and digits, a character each
    Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with C'SEVENTRACKREEL1982JQZ'
    When the host issues Mode Set 1 (<plain>), chained to Read Backward (0C)
    Then 21 bytes are transferred
    When the host issues Mode Set 1 (<mode>), chained to Read Forward (02)
    Then the data read is C'SEVENTRACKREEL1982JQZ'

    Examples:
      | mode | plain |
      | 2B   | 23    |
      | 3B   | 33    |
      | 6B   | 63    |
      | 7B   | 73    |
      | AB   | A3    |
      | BB   | B3    |

  @stc.seven-track.modes @3420
  Scenario Outline: <even> and <odd> leave six bits alone, and differ in parity
    Given the host has issued Mode Set 1 (<even>), chained to Write (01) with X'3F0102030405060708091020302A15111213'
    And the host has issued Mode Set 1 (<odd>), chained to Write (01) with X'3F0102030405060708091020302A15111213'
    When the host issues Read Backward (0C)
    Then the data read is X'3F0102030405060708091020302A15111213'
    When the host issues Read Backward (0C)
    Then unit check is presented
    And sense bit 3.0 (R/W VRC) is on

    Examples:
      | even | odd |
      | 23   | 33  |
      | 63   | 73  |
      | A3   | B3  |

  @stc.seven-track.density @3420 @operator
  Scenario Outline: <mode> records at <density> bpi with <parity> parity
    When the host issues Mode Set 1 (<mode>), chained to Write (01) with block A
    Then block A is recorded at <density> bpi on 7 tracks with <parity> parity

    Examples:
      | mode | density | parity |
      | 2B   | 200     | even   |
      | 33   | 200     | odd    |
      | 6B   | 556     | even   |
      | 73   | 556     | odd    |
      | AB   | 800     | even   |
      | B3   | 800     | odd    |

  @stc.seven-track.anywhere @3420
  Scenario: Two blocks of one reel are in different modes
    Given the host has issued Mode Set 1 (13), chained to Write (01) with block A (24 bytes)
    And the host has issued Mode Set 1 (AB), chained to Write (01) with C'SEVENTRACKREEL1982JQZ'
    When the host issues Rewind (07), chained to Mode Set 1 (13), chained to Read Forward (02)
    Then the data read is block A
    When the host issues Mode Set 1 (AB), chained to Read Forward (02)
    Then the data read is C'SEVENTRACKREEL1982JQZ'

  @stc.seven-track.kept @3420
  Scenario: The mode outlasts the channel program that set it
    Given the host has issued Mode Set 1 (6B)
    And the host has issued Write (01) with C'SEVENTRACKREEL1982JQZ'
    When the host issues Mode Set 1 (6B), chained to Read Backward (0C)
    Then the data read is C'SEVENTRACKREEL1982JQZ'

  @stc.seven-track.forward-conversion-only @3420
  Scenario: Read Backward goes round the converter
    Given the host has issued Mode Set 1 (53), chained to Write (01) with block A (24 bytes)
    When the host issues Read Backward (0C)
    Then 32 bytes are transferred

  @stc.seven-track.write-any-length @3420
  Scenario: The converter writes a block that is no multiple of three
    When the host issues Mode Set 1 (53), chained to Write (01) with block A (22 bytes)
    Then the program ends normally

  @stc.seven-track.lacking @3420
  Scenario: A control without the feature lets the command pass
    Given a subsystem with a reel holding A
    When the host issues Mode Set 1 (93), chained to Read Forward (02)
    Then the data read is block A
