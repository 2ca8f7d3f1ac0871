@3410 @recording
Feature: Nine-track NRZI at 800 bpi
  A frame is written as three hexadecimal digits: 100 is the parity track P, and the rest is the byte.
  Tracks go by the bit that they carry, so track 0 is 080 and track 7 is 001.

  @3410.nrzi9.frames
  Scenario Outline: Nine-track NRZI records X'<bytes>' with the CRC <CRC> and the LRC <LRC>
    Given an 800-bpi reel holding X'<bytes>' under a bare head
    Then record 1 has the frames <data> 000*3 <CRC> 000*3 <LRC>

    Examples:
      | case         | bytes                      | data                                | CRC | LRC |
      | ASCII digits | 31 32 33 34 35 36 37 38 39 | 031 032 133 034 135 136 037 038 139 | 0EB | 0DA |
      | zero         | 00                         | 100                                 | 157 | 057 |
      | ones         | FF                         | 1FF                                 | 014 | 1EB |

  @3410.nrzi9.tape-mark
  Scenario: A nine-track NRZI tape mark differs from a block of the same byte by having no CRC
    Given an 800-bpi reel holding X'13', a tape mark under a bare head
    Then record 1 has the frames 013 000*3 0E2 000*3 0F1
    And record 2 has the frames 013 000*7 013
    When the head reads forward
    Then the head gets X'13'
    When the head reads forward
    Then the head gets a tape mark

  @3410.nrzi9.track-in-error @3410.nrzi9.corrective-reread
  Scenario Outline: An NRZI error in track <track> is named reading forward, and corrected reading backward
    Given an 800-bpi reel holding A under a bare head
    And track <track> inverts bits in bytes 10 to 12 over block A
    When the head reads forward
    Then the read circuits find uncorrected errors; a CRC error; an LRC error; track <track> in error
    When the head reads backward, correcting track <track>
    Then the head gets A
    And the read circuits find track <track> corrected

    Examples:
      | track |
      | 0     |
      | 4     |
      | 7     |
      | P     |

  @3410.nrzi9.track-in-error @3410.nrzi9.corrective-reread @case:backward
  Scenario: An NRZI error in one track is named reading backward, and corrected reading forward
    Given an 800-bpi reel holding A under a bare head
    And track 2 inverts bits in byte 10 over block A
    And the head is moved past record 1
    When the head reads backward
    Then the read circuits find uncorrected errors; a CRC error; an LRC error; track 2 in error
    When the head reads forward, correcting track 2
    Then the head gets A

  @3410.nrzi9.track-in-error @case:two-tracks
  Scenario: Two bad tracks in one NRZI frame leave its parity good, and no track is named
    Given an 800-bpi reel holding A under a bare head
    And tracks 2 and 5 invert bits in byte 10 over block A
    When the head reads forward
    Then the read circuits find a CRC error; an LRC error

  @3410.nrzi9.corrective-reread @case:wrong-track
  Scenario: Correcting the wrong NRZI track mends the parity, but not the check characters
    Given an 800-bpi reel holding X'31 32 33' under a bare head
    And track 0 picks bits in byte 2 over X'31 32 33'
    When the head reads forward, correcting track 7
    Then the head gets X'31 B3 33'
    And the read circuits find a CRC error; an LRC error; track 7 corrected

  @3410.nrzi9.blind-spot
  Scenario: Two NRZI errors 17 cells apart escape the CRC, and only parity shows them
    Given an 800-bpi reel holding A under a bare head
    And track 3 inverts bits in byte 10 over block A
    And track 3 inverts bits in byte 27 over block A
    When the head reads forward
    Then the read circuits find uncorrected errors
