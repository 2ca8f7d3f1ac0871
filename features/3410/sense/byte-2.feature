@3410
Feature: Sense byte 2, track in error
  Each bit of byte 2 stands for a track. Bits 6 and 7 together mean that no track is to blame.

  @3410.sense2.pe-no-track @vouches-for:2
  Scenario Outline: Sense byte 2 is X'03' after a clean <command> at 1600 bpi
    Given a 3410 with a reel holding A
    When the host issues Mode Set 2 (C3), chained to <command>
    Then sense byte 2 (track in error) is X'03'

    Examples:
      | command                                   |
      | Read Forward (02)                         |
      | Write (01)                                |
      | Write (01), chained to Read Backward (0C) |

  @3410.sense2.pe-tracks @faults
  Scenario Outline: Sense byte 2 is <byte> after a PE <command> in which <defect>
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
      | track 5 has phase errors | Write (01)         | X'04' |

  @3410.sense2.nrzi-no-track @media
  Scenario: Sense byte 2 is X'03' after a clean NRZI read
    Given a dual-density 3410 with a blank reel
    And the host has issued Mode Set 2 (CB), chained to Write (01), chained to Rewind (07)
    When the host issues Read Forward (02)
    Then sense byte 2 (track in error) is X'03'
    When the host issues Read Backward (0C)
    Then unit check may be presented
    And sense byte 2 (track in error) is X'03'

  @3410.sense2.nrzi-track @faults
  Scenario Outline: Sense byte 2 is <byte> after an NRZI read in which <defect>
    Given a dual-density 3410 with an 800-bpi reel holding A
    And <defect> over block A
    When the host issues Read Forward (02)
    Then unit check is presented
    # @3410.sense2.nrzi-no-track
    And sense byte 2 (track in error) is <byte>

    Examples:
      | defect                                 | byte  |
      | track 1 inverts bits in byte 10        | X'40' |
      | track 5 inverts bits in bytes 10 to 12 | X'04' |

    @3410.sense2.nrzi-no-track
    Examples:
      | defect                                       | byte  |
      | tracks 3 and 4 invert bits in bytes 10 to 11 | X'03' |

  @3410.sense2.nrzi-track @case:backward @faults
  Scenario: Sense byte 2 names the bad track after an NRZI Read Backward
    Given a dual-density 3410 with an 800-bpi reel holding A, B
    And the tape is positioned after B
    And track 1 inverts bits in byte 10 over block B
    When the host issues Read Backward (0C)
    Then unit check is presented
    And sense byte 2 (track in error) is X'40'

  @3410.sense2.nrzi-write @faults
  Scenario: Sense byte 2 is X'03' after an NRZI write, though a track is at fault
    Given a dual-density 3410 with an 800-bpi reel holding A
    And the tape is positioned after A
    And track 1 inverts bits in byte 10 everywhere
    When the host issues Write (01)
    Then unit check is presented
    And sense byte 2 (track in error) is X'03'

  @3410.sense2.nrzi-write @case:clean @media
  Scenario: Sense byte 2 is X'03' after a clean NRZI write
    Given a dual-density 3410 with a blank reel
    When the host issues Mode Set 2 (CB), chained to Write (01)
    Then sense byte 2 (track in error) is X'03'
