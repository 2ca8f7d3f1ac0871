@stc3800 @recording
Feature: Group-coded recording at 6250 bpi
  A frame is written as three hexadecimal digits: 100 is the parity track P, and 080 to 001 are tracks 0 to 7.
  These are the frames on the tape, after the 4-to-5 code, and a one is a flux reversal. Cells count from 1.

  @stc.gcr.preamble @stc.gcr.data-group @stc.gcr.compatible
  Scenario: A GCR block has a preamble, its data groups and an end mark
    Given a 6250-bpi reel holding X'00 03 01 03 02 03 03' under a bare head
    Then from cell 1, record 1 has the frames 1FF 000 1FF 000 1FF 000 1FF 1FF 1FF 1FF 1FF*70
    And from cell 81, record 1 has the frames 000 000 1FF 1FF 1FF
    # @stc.gcr.data-group @stc.gcr.compatible
    And from cell 86, record 1 has the frames 0FF 1FC 103 001 1FF 1FD 0FE 103 137 1FE
    # @stc.gcr.data-group
    And from cell 86, record 1 has the code of the group 100 103 001 103 002 103 103 136
    And from cell 96, record 1 has the frames 1FF*5

  @stc.gcr.postamble
  Scenario: The postamble of a GCR block begins two groups after the end mark
    Given a 6250-bpi reel holding X'00 03 01 03 02 03 03' under a bare head
    Then from cell 121, record 1 has the frames 1FF 1FF 1FF 000 000
    And from cell 126, record 1 has the frames 1FF*70 1FF 1FF 1FF 1FF 000 1FF 000 1FF 000
    And record 1 has an even number of ones on every track

  @stc.gcr.resync
  Scenario: A GCR resync burst comes between groups 158 and 159
    Given a 6250-bpi reel holding A (1,113 bytes) under a bare head
    Then from cell 1666, record 1 has the frames 1FF 1FF 1FF 000 000 1FF*10 000 000 1FF 1FF 1FF
    And from cell 1696, record 1 has the frames 1FF*5

  @stc.gcr.no-last-resync
  Scenario: The GCR end mark follows group 158 with no resync burst
    Given a 6250-bpi reel holding A (1,112 bytes) under a bare head
    Then from cell 1666, record 1 has the frames 1FF*5

  @stc.gcr.check-groups @case:odd
  Scenario: After an odd number of GCR data groups, the CRC is recorded six times
    Given a 6250-bpi reel holding X'31 32 33 34 35 36 37 38 39' under a bare head
    Then from cell 101, record 1 has the code of the group 038 139 100 100 100 100 0C2 06D
    And from cell 111, record 1 has the code of the group 02A 02A 02A 02A 02A 02A 148 089

  @stc.gcr.check-groups @case:even
  Scenario: After an even number of GCR data groups, a pad takes the place of the first CRC
    Given a 6250-bpi reel holding X'00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11' under a bare head
    Then from cell 111, record 1 has the code of the group 00E 10F 010 111 100 100 160 0BF
    And from cell 121, record 1 has the code of the group 100 0BC 0BC 0BC 0BC 0BC 091 0F1

  @stc.gcr.tape-mark
  Scenario: A GCR tape mark is told by the tracks that are erased
    Given a 6250-bpi reel holding a tape mark under a bare head
    Then from cell 1, record 1 has the frames 1A7*250
    And record 1 is recorded on tracks 0, 2, 5, 6, 7 and P

  @stc.gcr.bursts
  Scenario: A GCR tape begins with the identification, ARA and ARA identification bursts
    Given a 6250-bpi reel holding A under a bare head
    Then the identification burst is recorded on track 1
    And the ARA burst is recorded on tracks 0, 1, 2, 3, 4, 5, 6, 7 and P
    And the ARA identification burst is recorded on tracks 1, 2, 3, 4, 6 and 7
    And the start of the tape announces 6250 bpi

  @stc.gcr.correction
  Scenario Outline: A GCR block is corrected in both directions when <defect>
    Given a 6250-bpi reel holding A under a bare head
    And <defect> over block A
    When the head reads forward
    Then the head gets A
    And the read circuits find <findings>
    When the head reads backward
    Then the head gets A

    Examples:
      | case           | defect                          | findings                                                                                    |
      | one wrong bit  | track 4 inverts bits in byte 10 | track 4 in error; track 4 corrected                                                         |
      | one dead track | track P is dead                 | track P in error; track P weak; track P corrected                                           |
      | two dead       | tracks 2 and 6 are dead         | tracks 2 and 6 in error; tracks 2 and 6 weak; tracks 2 and 6 corrected; a multi-track error |

  @stc.gcr.correction @case:three
  Scenario: A GCR block with three dead tracks is not corrected
    Given a 6250-bpi reel holding A under a bare head
    And tracks 2, 5 and 6 are dead in bytes 8 to 14 over block A
    When the head reads forward
    Then the read circuits find uncorrected errors; a CRC error; tracks 2, 5 and 6 in error; tracks 2, 5 and 6 weak; a multi-track error
