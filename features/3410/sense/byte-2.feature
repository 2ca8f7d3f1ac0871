@3410
Feature: Sense byte 2, track in error
  Each bit of byte 2 stands for a track. Bits 6 and 7 together mean that no track is to blame.

  @3410.sense2.pe-no-track
  Scenario Outline: A clean <command> at 1600 bpi blames no track
    Given a 3410 with a reel holding A
    When the host issues Mode Set 2 (C3), chained to <command>
    Then sense byte 2 (track in error) is X'03'

    Examples:
      | command                                   |
      | Read Forward (02)                         |
      | Write (01)                                |
      | Write (01), chained to Read Backward (0C) |

  @3410.sense2.pe-tracks @faults
  Scenario Outline: In PE, <defect> during <command>
    Given a 3410 with a 1600-bpi reel holding A, B
    And the tape is positioned after A
    And <defect> everywhere
    When the host issues <command>
    Then unit check may be presented
    And sense byte 2 (track in error) is <byte>

    Examples:
      | defect                   | command            | byte  |
      | track 0 is dead          | Read Forward (02)  | X'80' |
      | track 2 has phase errors | Read Backward (0C) | X'20' |
      | tracks 1 and 5 are dead  | Read Forward (02)  | X'44' |
      | track 4 is dead          | Write (01)         | X'08' |

  @3410.sense2.nrzi-no-track
  Scenario: A clean NRZI read blames no track
    Given a dual-density 3410 with a blank reel
    And the host has issued Mode Set 2 (CB), chained to Write (01), chained to Rewind (07)
    When the host issues Read Forward (02)
    Then sense byte 2 (track in error) is X'03'
    When the host issues Read Backward (0C)
    Then unit check may be presented
    And sense byte 2 (track in error) is X'03'

  @3410.sense2.nrzi-track @3410.sense2.nrzi-no-track @faults
  Scenario Outline: In NRZI, <defect>
    Given a dual-density 3410 with an 800-bpi reel holding A
    And <defect> over block A
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense byte 2 (track in error) is <byte>

    Examples:
      | defect                                       | byte  |
      | track 1 inverts bits in byte 10              | X'40' |
      | track 5 inverts bits in bytes 10 to 12       | X'04' |
      | tracks 3 and 4 invert bits in bytes 10 to 11 | X'03' |

  @3410.sense2.nrzi-track @case:backward @faults
  Scenario: An NRZI read backward names the track too
    Given a dual-density 3410 with an 800-bpi reel holding A, B
    And the tape is positioned after B
    And track 1 inverts bits in byte 10 over block B
    When the host issues Read Backward (0C)
    Then unit check is presented
    And sense byte 2 (track in error) is X'40'

  @3410.sense2.nrzi-write @faults
  Scenario: An NRZI write blames no track, though one is at fault
    Given a dual-density 3410 with an 800-bpi reel holding A
    And the tape is positioned after A
    And track 1 inverts bits in byte 10 everywhere
    When the host issues Write (01)
    Then unit check is presented
    And sense byte 2 (track in error) is X'03'
