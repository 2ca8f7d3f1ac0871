@stc3800 @media
Feature: Mode Set 1 and seven tracks
  Table 3 has five modes at each of three densities. Each mode is shown by writing in it, and reading in the plain mode
  that should have the same density and parity.

  Background:
    Given a seven-track subsystem with a blank reel

  @stc.seven-track.converter @stc.seven-track.modes @3420
  Scenario Outline: Mode Set 1 (<mode>) converts 24 bytes to 32 tape characters, and back
    Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with block A (24 bytes)
    When the host issues Mode Set 1 (<plain>), chained to Read Backward (0C)
    # @stc.seven-track.converter @stc.seven-track.modes
    Then 32 bytes are transferred
    When the host issues Mode Set 1 (<mode>), chained to Read Forward (02)
    Then the data read is block A

    Examples:
      | mode | plain |
      | 13   | 33    |
      | 53   | 73    |
      | 93   | B3    |

  @stc.seven-track.translator @stc.seven-track.modes @3420
  Scenario Outline: Mode Set 1 (<mode>) translates letters and digits to one tape character each, and back
    Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with C'SEVENTRACKREEL1982JQZ'
    When the host issues Mode Set 1 (<plain>), chained to Read Backward (0C)
    # @stc.seven-track.translator @stc.seven-track.modes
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
  Scenario Outline: Mode Set 1 (<even>) and (<odd>) record six-bit values as they are, in opposite parities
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

  @stc.seven-track.modes @case:even @3420
  Scenario Outline: Mode Set 1 (<mode>) brings back six-bit values untranslated
    Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with X'3F0102030405060708091020302A15111213'
    When the host issues Read Backward (0C)
    Then the data read is X'3F0102030405060708091020302A15111213'

    Examples:
      | mode |
      | 23   |
      | 63   |
      | A3   |

  @stc.seven-track.translation @3420
  Scenario Outline: The translator pairs 16 bytes with the 16 tape characters whose two high bits are <zone>
    Given the host has issued Mode Set 1 (BB), chained to Write (01) with X'<bytes>' + C'AB'
    When the host issues Mode Set 1 (B3), chained to Read Backward (0C)
    Then the data read is X'<characters>' + X'31 32'
    When the host issues Mode Set 1 (BB), chained to Read Forward (02)
    Then the data read is X'<bytes>' + C'AB'

    Examples: Two letters more make each block too long to be taken for noise
      | zone | bytes                            | characters                       |
      | 00   | 40F1F2F3F4F5F6F7F8F9F07B7C7D7E7F | 000102030405060708090A0B0C0D0E0F |
      | 01   | 7A61E2E3E4E5E6E7E8E9E06B6C6D6E6F | 101112131415161718191A1B1C1D1E1F |
      | 10   | 60D1D2D3D4D5D6D7D8D9D05B5C5D5E5F | 202122232425262728292A2B2C2D2E2F |
      | 11   | 50C1C2C3C4C5C6C7C8C9C04B4C4D4E4F | 303132333435363738393A3B3C3D3E3F |

  @stc.seven-track.density @3420 @operator
  Scenario Outline: Mode Set 1 (<mode>) records at <density> bpi with <parity> parity
    When the host issues Mode Set 1 (<mode>), chained to Write (01) with block A
    Then unit check may be presented
    And block A is recorded at <density> bpi on 7 tracks with <parity> parity

    Examples:
      | mode | density | parity |
      | 13   | 200     | odd    |
      | 23   | 200     | even   |
      | 2B   | 200     | even   |
      | 33   | 200     | odd    |
      | 3B   | 200     | odd    |
      | 53   | 556     | odd    |
      | 63   | 556     | even   |
      | 6B   | 556     | even   |
      | 73   | 556     | odd    |
      | 7B   | 556     | odd    |
      | 93   | 800     | odd    |
      | A3   | 800     | even   |
      | AB   | 800     | even   |
      | B3   | 800     | odd    |
      | BB   | 800     | odd    |

  @stc.seven-track.anywhere @3420
  Scenario: Mode Set 1 between two Writes records the blocks of one reel in different modes
    Given the host has issued Mode Set 1 (13), chained to Write (01) with block A (24 bytes)
    And the host has issued Mode Set 1 (AB), chained to Write (01) with C'SEVENTRACKREEL1982JQZ'
    When the host issues Rewind (07), chained to Mode Set 1 (13), chained to Read Forward (02)
    Then the data read is block A
    When the host issues Mode Set 1 (AB), chained to Read Forward (02)
    Then the data read is C'SEVENTRACKREEL1982JQZ'

  @stc.seven-track.kept @3420
  Scenario: The mode of a Mode Set 1 outlasts its channel program
    Given the host has issued Mode Set 1 (6B)
    And the host has issued Write (01) with C'SEVENTRACKREEL1982JQZ'
    When the host issues Mode Set 1 (6B), chained to Read Backward (0C)
    Then the data read is C'SEVENTRACKREEL1982JQZ'

  @stc.seven-track.kept @case:next-reel @3420
  Scenario: The mode of a Mode Set 1 outlasts a change of reel
    Given the host has issued Mode Set 1 (6B)
    And a blank reel is mounted
    And the host has issued Write (01) with C'SEVENTRACKREEL1982JQZ'
    When the host issues Mode Set 1 (6B), chained to Read Backward (0C)
    Then the data read is C'SEVENTRACKREEL1982JQZ'

  @stc.control.no-data @case:mode-set-1 @3420
  Scenario: Mode Set 1 takes none of the 80 bytes that its CCW offers
    When the host issues No-Operation (03), chained to Mode Set 1 (93) with block X
    Then the residual count is 80

  @stc.sense.reset-by-commands @case:mode-set-1 @3420
  Scenario: Mode Set 1 resets an earlier command reject
    Given the host has issued Command (FF)
    And unit check is presented
    And sense bit 0.0 (command reject) is on
    And the host has issued Command (FF)
    And unit check is presented
    When the host issues Mode Set 1 (93)
    Then sense bit 0.0 (command reject) is off

  @stc.seven-track.forward-conversion-only @3420
  Scenario: Read Backward does not use the data converter
    Given the host has issued Mode Set 1 (53), chained to Write (01) with block A (24 bytes)
    When the host issues Read Backward (0C)
    Then 32 bytes are transferred

  @stc.seven-track.write-any-length @3420
  Scenario: The data converter writes a block whose length is no multiple of three
    When the host issues Mode Set 1 (53), chained to Write (01) with block A (22 bytes)
    Then the program ends normally
