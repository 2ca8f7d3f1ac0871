@3480 @host @faults
Feature: Host recovery: ERPA 26, read opposite
  The control unit could read the block only the other way. The host fetches it that way, and spaces over it again.

  Background:
    Given a 2-unit 3480 with a cartridge holding A, B, C, tape mark
    # Reading A would have read ahead, before there was anything wrong.
    And the host has issued Locate Block (4F) with X'01000001'

  @3480.host.26
  Scenario Outline: For ERPA 26 after <command> the host issues <opposite>
    Given the subsystem suffers <fault>
    When a job runs <command> (<code>) for 80 bytes
    Then normal completion is posted
    And the commands issued are <command>, Sense, <opposite>
    And the job receives block <block>
    And the console shows nothing
    And the log gains nothing
    When the faults are repaired
    Then the next record is <next>

    Examples:
      | command       | code | fault         | opposite                            | block | next |
      | Read          | 02   | forward skew  | Read Backward + Forward Space Block | B     | C    |
      | Read Backward | 0C   | backward skew | Read + Backspace Block              | A     | A    |

  @3480.host.26.resume
  Scenario: After ERPA 26 the host resumes at the CCW after the failing read's data chain
    Given the tape is damaged over block B when reading forward
    When a job runs this channel program:
      | command   | count | flags   |
      | Read (02) | 30    | CD      |
      | more data | 10    | CD SKIP |
      | more data | 40    | CC      |
      | Read (02) | 80    |         |
    Then normal completion is posted
    And the commands issued end with Sense, Read Backward for 80 bytes + Forward Space Block, Read
    And the area of CCW 1 holds bytes 1 to 30 of block B
    And the area of CCW 2 is untouched
    And the area of CCW 3 holds bytes 41 to 80 of block B
    And the area of CCW 4 holds block C

  @3480.host.26.length
  Scenario Outline: After ERPA 26 the host gives <command> the residual count of a block shorter than its count
    Given the tape is damaged over block <block> when reading <direction>
    When a job runs this channel program:
      | command   | count | flags |
      | <command> | 30    | CD    |
      | more data | 70    | SLI   |
    Then normal completion is posted
    And the commands issued end with <opposite> + <space>, <space>
    And the data read is block <block>
    And the program ends at CCW 2
    And the residual count is 20
    And the next record is <next>

    Examples:
      | command            | direction | opposite      | space               | block | next |
      | Read (02)          | forward   | Read Backward | Forward Space Block | B     | C    |
      | Read Backward (0C) | backward  | Read          | Backspace Block     | A     | A    |

  @3480.host.26.length @case:incorrect
  Scenario Outline: After ERPA 26 the host reports incorrect length for a Read with the flags <flags>
    Given the tape is damaged over block B when reading forward
    When a job runs this channel program:
      | command   | count | flags   |
      | Read (02) | 100   | <flags> |
      | more data | 10    | SLI     |
    Then a check is posted for "INCORRECT LENGTH"
    And the program ends at CCW 1
    And the job receives block B

    Examples:
      | flags  |
      | CC     |
      | CD SLI |

  @3480.host.26.length @case:large-block
  Scenario Outline: After ERPA 26 the host recovers a block of 70,000 bytes for <command>
    Given a cartridge holding D (70,000 bytes), E (70,000 bytes), tape mark is mounted
    And the host has issued Locate Block (4F) with X'01000001'
    And the subsystem suffers <fault>
    When a job runs <command> for 70,000 bytes
    Then normal completion is posted
    And the job receives block <block>

    Examples:
      | command            | fault         | block |
      | Read (02)          | forward skew  | E     |
      | Read Backward (0C) | backward skew | D     |

  @3480.host.26.length @case:largest-count
  Scenario: After ERPA 26 the host recovers a block of exactly 65,535 bytes
    Given a cartridge holding D (65,535 bytes), tape mark is mounted
    And the subsystem suffers forward skew
    When a job runs Read (02) for 65,535 bytes
    Then normal completion is posted
    And the job receives block D

  @3480.host.26.failure @3480.host.26.position
  Scenario: After ERPA 26 the host reports DATA CHECK for a block longer than the count, whose wrong end the opposite read brings
    Given the tape is damaged over block B when reading forward
    When a job runs Read (02) for 79 bytes
    Then an error is posted for "DATA CHECK"
    And the console shows "DATA CHECK"
    And the log gains a permanent OBR for Read (02)
    And the job receives no data
    # @3480.host.26.position
    And the next record is C

  @3480.host.26.failure @case:unit-check
  Scenario: After ERPA 26 the host reports DATA CHECK if the opposite read has an error of its own
    Given the subsystem suffers forward skew
    And the subsystem suffers a buffer error, after 1 good try
    When a job runs Read (02) for 80 bytes
    Then an error is posted for "DATA CHECK"
    And the commands issued are Read, Sense, Read Backward + Forward Space Block, Sense
    And the console shows "EQUIPMENT CHECK", then "DATA CHECK"
    And the log gains a permanent OBR for Read Backward (0C), then a permanent OBR for Read (02)

  @3480.host.26.failure @case:not-issued @operator
  Scenario: After ERPA 26 the host logs a permanent error if the drive will not take the opposite read
    Given the subsystem suffers forward skew
    And the operator will press Reset just before Start I/O number 3
    When a job runs Read (02) for 80 bytes
    Then an error is posted for "DATA CHECK"
    And the log gains a permanent OBR for Read (02)

  @3480.host.26.failure @case:not-turned-twice @operator @sequencing
  Scenario: The host does not read opposite a second time when the opposite read itself gives ERPA 26
    Given unit 0 suffers forward skew
    And unit 0 suffers a buffer error, after 1 good try
    And unit 1 suffers backward skew
    And when asked to move the cartridge, the operator takes it to unit 1
    When a job runs Read (02) for 80 bytes
    Then an error is posted for "DATA CHECK"
    And the commands issued end with Locate Block to unit 1, Read Backward to unit 1, Sense to unit 1
    And the console shows "EQUIPMENT CHECK", then "DATA CHECK"
    And the job goes on with unit 1

  @3480.host.26.failure @case:space
  Scenario: After ERPA 26 the host reports DATA CHECK if the block is read but cannot be spaced over
    Given the subsystem suffers forward skew
    And the subsystem suffers a buffer error, after 2 good tries
    When a job runs Read (02) for 100 bytes
    Then an error is posted for "DATA CHECK"
    And the commands issued end with Read Backward + Forward Space Block, Forward Space Block, Sense

  @3480.host.resume.modes @case:read-opposite
  Scenario: After ERPA 26 the host repeats the chain's Mode Set before the opposite read
    Given the subsystem suffers forward skew
    When a job runs Mode Set (DB) with X'10', chained to Read (02) for 80 bytes
    Then normal completion is posted
    And the commands issued end with Mode Set + Read Backward + Forward Space Block
    And the job receives block B
