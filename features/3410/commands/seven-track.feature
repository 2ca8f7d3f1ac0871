@3410 @media
Feature: Seven tracks
  A seven-track character has six bits and a parity bit. Mode Set 1 says how bytes are to fit: the converter spreads
  three over four characters, and the translator turns EBCDIC into BCD. Nothing on the tape tells the mode, so the host
  must set it for reading too.

  Rule: The fifteen modes

    Background:
      Given a seven-track 3410 with a blank reel

    @3410.seven-track.converter
    Scenario Outline: Mode Set 1 (<mode>) turns on the data converter
      Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with block A (30 bytes)
      Then the tape begins with A
      When the host issues Rewind (07), chained to Mode Set 1 (<unconverted>), chained to Read Forward (02)
      Then 40 bytes are transferred

      Examples:
        | mode | unconverted |
        | 13   | 33          |
        | 53   | 73          |
        | 93   | B3          |

    @3410.seven-track.translator
    Scenario Outline: Mode Set 1 (<mode>) turns on the translator
      Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with C'ABCIJKRSTZ0123456789'
      When the host issues Rewind (07), chained to Read Forward (02)
      Then the data read is C'ABCIJKRSTZ0123456789'
      When the host issues Rewind (07), chained to Mode Set 1 (<untranslated>), chained to Read Forward (02)
      Then 20 bytes are transferred

      Examples:
        | mode | untranslated |
        | 2B   | 23           |
        | 3B   | 33           |
        | 6B   | 63           |
        | 7B   | 73           |
        | AB   | A3           |
        | BB   | B3           |

    @3410.seven-track.bcd
    Scenario Outline: Mode Set 1 (<mode>) turns EBCDIC into BCD in writing, and BCD into EBCDIC in reading
      Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with C'ABCIJKRSTZ0123456789'
      When the host issues Rewind (07), chained to Mode Set 1 (<untranslated>), chained to Read Forward (02)
      Then the data read is X'31 32 33 39 21 22 29 12 13 19 0A 01 02 03 04 05 06 07 08 09'
      When the host issues Rewind (07), chained to Write (01) with X'09 08 07 06 05 04 03 02 01 0A 19 13 12 29 22 21 39 31'
      And the host issues Rewind (07), chained to Mode Set 1 (<mode>), chained to Read Forward (02)
      Then the data read is C'9876543210ZTSRKJIA'

      Examples:
        | mode | untranslated |
        | 2B   | 23           |
        | 3B   | 33           |
        | 6B   | 63           |
        | 7B   | 73           |
        | AB   | A3           |
        | BB   | B3           |

    @3410.seven-track.neither
    Scenario Outline: Mode Set 1 (<mode>) records six-bit values as they are
      When the host issues Mode Set 1 (<mode>), chained to Write (01) with X'0102040810203F3E3D3B372F1F152A0C3321'
      Then the tape begins with X'0102040810203F3E3D3B372F1F152A0C3321'

      Examples:
        | mode |
        | 23   |
        | 33   |
        | 63   |
        | 73   |
        | A3   |
        | B3   |

    @3410.seven-track.parity
    Scenario Outline: Mode Set 1 (<mode>) records in a parity that it accepts, and that Mode Set 1 (<other>) faults
      Given the host has issued Mode Set 1 (<mode>), chained to Write (01) with C'ABCIJKRSTZ0123456789'
      When the host issues Rewind (07), chained to Read Forward (02)
      Then 20 bytes are transferred
      When the host issues Rewind (07), chained to Mode Set 1 (<other>), chained to Read Forward (02)
      Then unit check is presented
      And sense bit 3.0 (vertical redundancy check) is on

      Examples:
        | mode | other |
        | 23   | 33    |
        | 33   | 23    |
        | 63   | 73    |
        | 73   | 63    |
        | A3   | B3    |
        | B3   | A3    |

    # The tapes come from elsewhere, so a device that has odd and even the wrong way round cannot agree with itself.
    # Their 20 characters make 15 bytes through the data converter.
    @3410.seven-track.parity @3410.seven-track.density @3410.seven-track.converter @case:foreign-tape
    Scenario Outline: Mode Set 1 (<mode>) reads a tape of <bpi> bpi and <parity> parity, and faults one of <other> parity
      Given a <bpi>-bpi seven-track <parity>-parity translated reel holding C'ABCIJKRSTZ0123456789' is mounted
      When the host issues Mode Set 1 (<mode>), chained to Read Forward (02)
      # @3410.seven-track.parity @3410.seven-track.density
      Then the program ends normally
      # @3410.seven-track.converter
      And <bytes> bytes are transferred
      When a <bpi>-bpi seven-track <other>-parity translated reel holding C'ABCIJKRSTZ0123456789' is mounted
      And the host issues Mode Set 1 (<mode>), chained to Read Forward (02)
      Then unit check is presented
      And sense bit 3.0 (vertical redundancy check) is on

      Examples:
        | mode | bpi | parity | other | bytes |
        | 13   | 200 | odd    | even  | 15    |
        | 23   | 200 | even   | odd   | 20    |
        | 2B   | 200 | even   | odd   | 20    |
        | 33   | 200 | odd    | even  | 20    |
        | 3B   | 200 | odd    | even  | 20    |
        | 53   | 556 | odd    | even  | 15    |
        | 63   | 556 | even   | odd   | 20    |
        | 6B   | 556 | even   | odd   | 20    |
        | 73   | 556 | odd    | even  | 20    |
        | 7B   | 556 | odd    | even  | 20    |
        | 93   | 800 | odd    | even  | 15    |
        | A3   | 800 | even   | odd   | 20    |
        | AB   | 800 | even   | odd   | 20    |
        | B3   | 800 | odd    | even  | 20    |
        | BB   | 800 | odd    | even  | 20    |

    @3410.seven-track.write-any-length
    Scenario: The data converter writes 20 bytes, though they are no multiple of three
      When the host issues Mode Set 1 (93), chained to Write (01) with block A (20 bytes)
      Then the program ends normally

  Rule: Density

    # In the even-parity modes without the translator, a zero byte leaves no signal on the tape, so Write may get a data check.
    @3410.seven-track.density @timing
    Scenario Outline: Mode Set 1 (<mode>) writes at <bpi> bpi
      Given a seven-track 3410 Model 3 with a blank reel
      And the host has issued Mode Set 1 (<mode>), chained to Write Tape Mark (1F)
      When the host issues Write (01) with block A (<bytes> bytes)
      Then unit check may be presented
      And it takes <time>, within 5 percent

      Examples: Each block makes 20,000 characters
        | mode | bpi | bytes | time |
        | 13 | 200 | 15,000 | 2000 ms |
        | 23 | 200 | 20,000 | 2000 ms |
        | 2B | 200 | 20,000 | 2000 ms |
        | 33 | 200 | 20,000 | 2000 ms |
        | 3B | 200 | 20,000 | 2000 ms |
        | 53 | 556 | 15,000 | 720 ms |
        | 63 | 556 | 20,000 | 720 ms |
        | 6B | 556 | 20,000 | 720 ms |
        | 73 | 556 | 20,000 | 720 ms |
        | 7B | 556 | 20,000 | 720 ms |
        | 93 | 800 | 15,000 | 500 ms |
        | A3 | 800 | 20,000 | 500 ms |
        | AB | 800 | 20,000 | 500 ms |
        | B3 | 800 | 20,000 | 500 ms |
        | BB | 800 | 20,000 | 500 ms |

  Rule: Reading in another way than the tape was written

    Background:
      Given a seven-track 3410 with a blank reel
      And the host has issued Mode Set 1 (93), chained to Write (01) with block A (30 bytes)

    @3410.seven-track.forward-conversion-only
    Scenario: Read Backward delivers seven-track characters unconverted, though the data converter is on
      When the host issues Read Backward (0C)
      Then the command ends normally
      And 40 bytes are transferred

    @3410.seven-track.read-density
    Scenario: A seven-track tape of 800 bpi gives a data check when read at 200
      When the host issues Rewind (07), chained to Mode Set 1 (13), chained to Read Forward (02)
      Then unit check is presented
      And sense bit 0.4 (data check) is on

  Rule: How long a mode lasts

    Background:
      Given a seven-track 3410 with a blank reel

    @3410.seven-track.kept
    Scenario: A seven-track mode outlasts other commands and a change of reel
      Given the host has issued Mode Set 1 (2B)
      And a blank reel is mounted
      And the host has issued Write Tape Mark (1F), chained to Rewind (07)
      When the host issues Write (01) with C'ABCIJKRSTZ0123456789'
      And the host issues Rewind (07), chained to Mode Set 1 (2B), chained to Read Forward (02)
      Then the data read is C'ABCIJKRSTZ0123456789'

    @3410.seven-track.kept @case:other-unit
    Scenario: A seven-track mode that was set through one unit holds for another
      Given a seven-track 2-unit 3410 with a 556-bpi seven-track even-parity translated reel holding C'ABCIJKRSTZ0123456789'
      And a blank reel is mounted on unit 1
      And the host has issued Mode Set 1 (93)
      And the host has issued Mode Set 1 (6B) to unit 1
      When the host issues Read Forward (02)
      Then the data read is C'ABCIJKRSTZ0123456789'

    # The manual names no mode for after a reset. This assumes only that it is not 200 bpi with even parity, so the read fails.
    @3410.seven-track.reset @sequencing
    Scenario: A seven-track mode does not outlast a system reset
      Given the host has issued Mode Set 1 (2B), chained to Write (01) with C'ABCIJKRSTZ0123456789'
      And the host has issued Rewind (07)
      When a system reset occurs
      And the host issues Read Forward (02)
      Then unit check is presented
