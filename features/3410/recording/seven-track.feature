@3410 @recording
Feature: Seven-track NRZI at 200, 556 and 800 bpi
  A frame is written as three hexadecimal digits. 040 is the parity track C, and 03F covers B A 8 4 2 1.
  000 is an empty cell, and 000*3 is three of them.

  @3410.nrzi7.frames
  Scenario Outline: A seven-track block is characters with <parity> parity, and then the LRC
    Given a 556-bpi seven-track <parity>-parity reel holding X'01 02 03 3E' under a bare head
    Then record 1 has the frames <data> 000*3 <LRC>

    Examples:
      | parity | data            | LRC |
      | odd    | 001 002 043 03E | 07E |
      | even   | 041 042 003 07E | 07E |

  @3410.nrzi7.frames @case:empty-lrc
  Scenario: The LRC of a seven-track block can be an empty cell
    Given a 556-bpi seven-track reel holding X'15 15' under a bare head
    Then record 1 has the frames 015 015 000*4

  @3410.nrzi7.untranslated
  Scenario: Seven-track recording without translator or converter loses the two high bits of a byte
    Given an 800-bpi seven-track reel holding X'C1 7F 80' under a bare head
    Then record 1 has the characters X'01 3F 00'
    When the head reads forward
    Then the head gets X'01 3F 00'
    When the head reads backward
    Then the head gets X'01 3F 00'

  @3410.nrzi7.tape-mark
  Scenario Outline: A seven-track tape mark written in <parity>-parity mode is recognized in <other>-parity mode
    Given a 200-bpi seven-track <parity>-parity reel holding a tape mark under a bare head
    Then record 1 has the frames 00F 000*3 00F
    When the head reads forward in 200-bpi seven-track <other>-parity mode
    Then the head gets a tape mark

    Examples:
      | parity | other |
      | odd    | even  |
      | even   | odd   |

  @3410.nrzi7.checks
  Scenario Outline: When <defect>, a seven-track read corrects nothing, and finds: <findings>
    Given an 800-bpi seven-track reel holding X'01 02 03 3E' under a bare head
    And <defect> over X'01 02 03 3E'
    When the head reads forward
    Then the head gets <data>
    And the read circuits find <findings>

    Examples:
      | case             | defect                                | data           | findings                         |
      | one bit          | track 3 picks bits in byte 2          | X'01 12 03 3E' | uncorrected errors; an LRC error |
      | two in a track   | track 3 picks bits in bytes 2 to 3    | X'01 12 13 3E' | uncorrected errors               |
      | two in one frame | tracks 3 and 4 pick bits in byte 2    | X'01 1A 03 3E' | an LRC error                     |

  @3410.nrzi7.checks @case:other-parity
  Scenario: A seven-track block read with the other parity has uncorrected errors
    Given an 800-bpi seven-track odd-parity reel holding X'01 02 03 3E' under a bare head
    When the head reads forward in 800-bpi seven-track even-parity mode
    Then the head gets X'01 02 03 3E'
    And the read circuits find uncorrected errors

  @3410.nrzi7.checks @case:other-density
  Scenario: A seven-track block read at four times its density has uncorrected errors
    Given a 200-bpi seven-track reel holding X'01 02 03 3E' under a bare head
    When the head reads forward in 800-bpi seven-track mode
    Then the read circuits find uncorrected errors

  @3410.nrzi7.even-zero
  Scenario: Seven-track recording with even parity loses a zero
    Given an 800-bpi seven-track even-parity reel holding X'01 00 02' under a bare head
    Then record 1 has the frames 041 000 042 000*3 003
    When the head reads forward
    Then the head gets X'01 02'
    And the read circuits find uncorrected errors

  @3410.nrzi7.translation
  Scenario Outline: The translator pairs EBCDIC bytes with the 16 BCD characters whose B and A bits are <zone>
    Given an 800-bpi seven-track odd-parity translated reel holding X'<EBCDIC>' under a bare head
    Then record 1 has the characters X'<BCD>'
    When the head reads forward
    Then the head gets X'<EBCDIC>'

    Examples:
      | zone | EBCDIC                                          | BCD                                             |
      | 00   | 40 F1 F2 F3 F4 F5 F6 F7 F8 F9 F0 7B 7C 7D 7E 7F | 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F |
      | 01   | 7A 61 E2 E3 E4 E5 E6 E7 E8 E9 E0 6B 6C 6D 6E 6F | 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F |
      | 10   | 60 D1 D2 D3 D4 D5 D6 D7 D8 D9 D0 5B 5C 5D 5E 5F | 20 21 22 23 24 25 26 27 28 29 2A 2B 2C 2D 2E 2F |
      | 11   | 50 C1 C2 C3 C4 C5 C6 C7 C8 C9 C0 4B 4C 4D 4E 4F | 30 31 32 33 34 35 36 37 38 39 3A 3B 3C 3D 3E 3F |

  @3410.nrzi7.blank
  Scenario: With even parity, the translator gives a blank and X'7A' the same character
    Given an 800-bpi seven-track even-parity translated reel holding X'C1 40 7A' under a bare head
    Then record 1 has the frames 071 050 050 000*3 071
    When the head reads forward
    Then the head gets X'C1 40 40'
    And the read circuits find nothing wrong

  @3410.nrzi7.conversion
  Scenario Outline: The data converter writes <case> as the characters X'<characters>'
    Given an 800-bpi seven-track converted reel holding X'<bytes>' under a bare head
    Then record 1 has the characters X'<characters>'

    Examples:
      | case        | bytes          | characters           |
      | three bytes | 12 34 56       | 04 23 11 16          |
      | four bytes  | 12 34 56 FF    | 04 23 11 16 3F 30    |
      | five bytes  | 12 34 56 FF FF | 04 23 11 16 3F 3F 3C |

  @3410.nrzi7.remainder
  Scenario Outline: The data converter reads the characters X'04 23 11 <characters>' as X'12 34 <bytes>'
    Given an 800-bpi seven-track reel holding X'04 23 11 <characters>' under a bare head
    When the head reads forward in 800-bpi seven-track converted mode
    Then the head gets X'12 34 <bytes>'
    And the read circuits find <findings>

    Examples:
      | case                     | characters  | bytes       | findings                          |
      | whole groups             | 16          | 56          | nothing wrong                     |
      | one more                 | 16 3F       | 56 FC       | 1 spare character; a padded byte  |
      | one more of zeros        | 16 00       | 56 00       | 1 spare character; a padded byte  |
      | two more                 | 16 3F 30    | 56 FF       | 2 spare characters                |
      | two more with bits over  | 16 3F 31    | 56 FF 10    | 2 spare characters; a padded byte |
      | three more               | 16 3F 3F 3C | 56 FF FF    | 3 spare characters                |
      | three more with bit over | 16 3F 3F 3D | 56 FF FF 40 | 3 spare characters; a padded byte |
