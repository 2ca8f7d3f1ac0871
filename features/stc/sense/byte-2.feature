@stc3800
Feature: Sense byte 2, track in error
  GCR and PE name every track that failed. NRZI names one, or says in a code that it cannot.

  @stc.sense2.dead-tracks @3420 @faults
  Scenario Outline: Sense byte 2 is <byte> after reading <reel> where <defect>
    Given a 6250-bpi subsystem with <reel> holding A, B
    And the tape is positioned after A
    And <defect> over block B
    When the host issues Read Forward (02)
    Then unit check may be presented
    # @stc.sense2.dead-tracks-gcr
    And sense byte 2 (track in error) is <byte>
    When the host issues Read Backward (0C)
    Then unit check may be presented
    # @stc.sense2.dead-tracks-gcr
    And sense byte 2 (track in error) is <byte>

    Examples:
      | defect          | reel            | byte  |
      | track 1 is dead | a 1600-bpi reel | X'40' |

    @stc.sense2.dead-tracks-gcr
    Examples:
      | defect                  | reel            | byte  |
      | tracks 0 and 5 are dead | a 6250-bpi reel | X'84' |

  @stc.sense2.dead-tracks @case:two @faults
  Scenario: Sense byte 2 names both dead tracks after a PE read
    Given a 3800 with a 1600-bpi reel holding A
    And tracks 2 and 4 are dead over block A
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense byte 2 (track in error) is X'28'

  @stc.sense2.dead-tracks-gcr @case:none
  Scenario: Sense byte 2 is zero after a GCR read with no dead track
    Given a 6250-bpi 3800 with a reel holding A
    When the host issues Read Forward (02)
    Then sense byte 2 (track in error) is X'00'
    And the data read is block A

  @stc.sense2.nrzi-normal @3420 @media
  Scenario Outline: Sense byte 2 is X'03' after <commands> in NRZI
    Given a dual-density subsystem with a blank reel
    When the host issues Mode Set 2 (CB), chained to <commands>
    Then sense byte 2 (track in error) is X'03'

    Examples:
      | commands                                                         |
      | Write (01)                                                       |
      | Write (01), chained to Read Backward (0C)                        |
      | Write (01), chained to Rewind (07), chained to Read Forward (02) |

  @stc.sense2.nrzi-normal @case:loop @media
  Scenario: Sense byte 2 is X'03' after Loop Write-to-Read in NRZI
    Given a dual-density 3800 with an 800-bpi reel holding A
    And the tape is positioned after A
    When the host issues Loop Write-to-Read (8B) with block X
    Then sense byte 2 (track in error) is X'03'

  @stc.sense2.nrzi-track @case:backward @3420 @faults
  Scenario: Sense byte 2 names the track in error after an NRZI Read Backward
    Given a dual-density subsystem with an 800-bpi reel holding A, B
    And the tape is positioned after B
    And track 1 inverts bits in byte 10 over block B
    When the host issues Read Backward (0C)
    Then unit check is presented
    And sense byte 2 (track in error) is X'40'

  @stc.sense2.nrzi-uncorrectable @faults
  Scenario: Sense byte 2 is X'07' after an NRZI read with two bad tracks
    Given a dual-density 3800 with an 800-bpi reel holding A
    And tracks 1 and 6 invert bits in bytes 20 to 21 over block A
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense byte 2 (track in error) is X'07'
