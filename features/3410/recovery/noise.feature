@3410 @host @faults
Feature: Noise blocks
  In NRZI, a speck in a gap reads as a short block with a data check. Recovery tells it from a damaged block by length.

  @3410.erp.noise.passed-over
  Scenario: Action V passes over a noise block, and the job never sees it
    Given a dual-density 3410 with an 800-bpi reel holding A, B
    And the tape is positioned after A
    And there is a noise block of 5 bytes in the gap before block B
    When a job runs Read Forward (02)
    Then normal completion is posted
    And the commands issued are Read Forward, Sense, Read Forward
    And the job receives block B
    And the console shows nothing

  @3410.erp.noise.passed-over @case:costs-no-retry
  Scenario: Action V gives the block behind a noise block all its 41 reads
    Given a dual-density 3410 with an 800-bpi reel holding N (5 bytes), B
    And the tape is damaged over block N
    And the tape is damaged over block B for 40 passes
    When a job runs Read Forward (02)
    Then normal completion is posted
    And Read Forward is issued 42 times
    And Read Backward is issued 0 times
    And the job receives block B

  @3410.erp.noise.definition @3410.erp.noise.length
  Scenario Outline: Action V gives the job <data> when damaged block A has <length> bytes and the count is <count>
    Given a dual-density 3410 with an 800-bpi reel holding A (<length> bytes), B
    And the tape is damaged over block A for 1 pass
    When a job runs Read Forward (02) for <count> bytes
    Then normal completion is posted
    And Backspace Block is issued <backspaces> times
    And the job receives <data>

    Examples:
      | case                                   | length | count | backspaces | data                     |
      | 11 bytes are noise                     | 11     | 80    | 0          | block B                  |
      | 12 bytes are data                      | 12     | 80    | 1          | block A                  |
      | A count of 11 makes any block seem so  | 80     | 11    | 0          | bytes 1 to 11 of block B |
      | A count of 12 shows that it is not one | 80     | 12    | 1          | bytes 1 to 12 of block A |

  @3410.erp.noise.bit
  Scenario: Action V retries a damaged PE block of one byte
    Given a 3410 with a reel holding A (1 byte), B
    And the tape is damaged over block A for 1 pass
    When a job runs Read Forward (02)
    Then normal completion is posted
    And the job receives block A

  @3410.erp.noise.bit @case:nrzi
  Scenario: Action V retries a short NRZI block that has signal after its end
    Given a dual-density 3410 with an 800-bpi reel holding A (5 bytes), B
    And there is noise in the gap after block A for 1 pass
    When a job runs Read Forward (02)
    Then normal completion is posted
    And Backspace Block is issued once
    And the job receives block A

  @3410.erp.noise.data-chaining
  Scenario Outline: Action V gives the job block <data> when damaged block A has <length> bytes and its data chain begins with <first>
    Given a dual-density 3410 with an 800-bpi reel holding A (<length> bytes), B
    And the tape is damaged over block A for 1 pass
    When a job runs this channel program:
      | command           | count   | flags |
      | Read Forward (02) | <first> | CD    |
      | more data         | 100     | SLI   |
    Then <completion> is posted
    And the job receives block <data>

    Examples:
      | case                                  | length | first | data | completion        |
      | Into the second CCW, however short    | 6      | 4     | A    | normal completion |
      | Within a first CCW of under 12        | 6      | 10    | B    | normal completion |
      | Under 12 bytes into a long first CCW  | 11     | 40    | B    | normal completion |
      | 12 bytes into a long first CCW suffice | 12    | 40    | A    | a check           |
