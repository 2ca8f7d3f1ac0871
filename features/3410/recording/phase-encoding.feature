@3410 @recording
Feature: Phase encoding at 1600 bpi
  A frame is written as three hexadecimal digits: 100 is the parity track P, and the rest is the byte.
  Every cell has a flux reversal, so a zero is a signal too, and a track without one is noticed.

  @3410.pe.frames
  Scenario: A PE block lies between a preamble and its mirror image
    Given a 1600-bpi reel holding X'C8 C4 D9 F1 4B' under a bare head
    Then record 1 has these frames:
      """
      000*40 1FF           # preamble
      0C8 0C4 0D9 0F1 14B  # "HDR1."
      1FF 000*40           # postamble
      """

  @3410.pe.short-postamble
  Scenario: A PE postamble that is one zero short does no harm
    Given a 1600-bpi reel holding A under a bare head
    And the postamble has 39 frames over block A
    When the head reads forward
    Then the head gets A
    And the read circuits find nothing wrong

  @3410.pe.short-postamble @case:none
  Scenario: Without its postamble, a PE block has no end going forward, and no beginning going backward
    Given a 1600-bpi reel holding A under a bare head
    And the signal drops out in the postamble over block A
    When the head reads forward
    Then the read circuits find no postamble
    When the head reads backward
    Then the read circuits find no preamble

  @3410.pe.tape-mark
  Scenario: A PE tape mark is told by the tracks that are erased
    Given a 1600-bpi reel holding a tape mark under a bare head
    Then record 1 has the frames 000*40
    And record 1 is recorded on tracks 0, 2, 5, 6, 7 and P

  @3410.pe.identification-burst
  Scenario: The PE identification burst lies on track P, and announces 1600 bpi
    Given a 1600-bpi reel holding A under a bare head
    Then the identification burst is recorded on track P
    And the start of the tape announces 1600 bpi
    When track P is dead over the identification burst
    Then the start of the tape announces nothing

  @3410.pe.dead-track
  Scenario Outline: When <defect>, a PE read finds: <findings>
    Given a 1600-bpi reel holding X'C8 C4 D9 F1 4B' under a bare head
    And <defect> over X'C8 C4 D9 F1 4B'
    When the head reads forward
    Then the head gets X'<data>'
    And the read circuits find <findings>

    Examples:
      | case          | defect                             | data           | findings                                                                               |
      | A dead track  | track 0 is dead                    | C8 C4 D9 F1 4B | track 0 in error; track 0 weak; track 0 corrected                                      |
      | A weak track  | track 0 is weak                    | C8 C4 D9 F1 4B | track 0 in error; track 0 weak                                                         |
      | A phase error | track 6 has phase errors in byte 2 | C8 C4 D9 F1 4B | track 6 in error; track 6 out of phase; track 6 corrected                              |
      | No pointer    | track 6 picks bits in byte 2       | C8 C6 D9 F1 4B | uncorrected errors                                                                     |
      | Two tracks    | tracks 0 and 7 are dead            | 48 44 58 70 4A | uncorrected errors; tracks 0 and 7 in error; tracks 0 and 7 weak; a multi-track error |
