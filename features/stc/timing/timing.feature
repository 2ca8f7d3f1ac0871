@stc3800 @sequencing @timing
Feature: Speeds and times
  The figures of Table 2, each taken off load point.

  # The speed may be out by 3 percent, and the gap and preamble add up to 4 more.
  @stc.timing.data-rate
  Scenario Outline: A Model <case> bpi writes <bytes> bytes in a quarter of a second
    Given a 3800 Model <model> with a blank reel
    And the host has issued Mode Set 2 (<code>), chained to Write (01)
    When the host issues Write (01) with block A (<bytes> bytes)
    Then it takes 250 ms, within 7 percent

    Examples: A quarter of a second's worth
      | case         | model | code | bytes   |
      | 3630 at 6250 | 3630  | D3   | 117,500 |
      | 3650 at 6250 | 3650  | D3   | 195,000 |
      | 3670 at 6250 | 3670  | D3   | 312,500 |
      | 3630 at 1600 | 3630  | C3   | 30,000  |
      | 3650 at 1600 | 3650  | C3   | 50,000  |
      | 3670 at 1600 | 3670  | C3   | 80,000  |

  # The two waits end a tenth before the access time, and a tenth after it.
  @stc.timing.read-access
  Scenario Outline: A Model <case> bpi begins to read after <access>
    Given a 3800 Model <model> with a <density>-bpi reel holding A, B (4,000 bytes)
    And the tape is positioned after A
    When the host starts Read Forward (02) for 1 byte
    And the host waits <first>
    Then no data is read
    When the host waits <second>
    Then the data read is bytes 1 to 1 of block B

    Examples:
      | case         | model | density | access  | first   | second  |
      | 3630 at 6250 | 3630  | 6250    | 2.3 ms  | 2.07 ms | 0.46 ms |
      | 3650 at 6250 | 3650  | 6250    | 1.6 ms  | 1.44 ms | 0.32 ms |
      | 3670 at 6250 | 3670  | 6250    | 1.1 ms  | 0.99 ms | 0.22 ms |
      | 3630 at 1600 | 3630  | 1600    | 4.0 ms  | 3.6 ms  | 0.8 ms  |
      | 3650 at 1600 | 3650  | 1600    | 2.6 ms  | 2.34 ms | 0.52 ms |
      | 3670 at 1600 | 3670  | 1600    | 1.65 ms | 1.49 ms | 0.33 ms |

  @stc.timing.write-access
  Scenario Outline: A Model <case> bpi has begun to write within a tenth more than <access>
    Given a 3800 Model <model> with a <density>-bpi reel holding A
    And the tape is positioned after A
    When the host starts Write (01) with block B (4,000 bytes)
    And the host waits <wait>
    And the host halts the operation
    And the host waits
    Then sense bit 0.6 (word count zero) is off

    Examples:
      | case         | model | density | access  | wait    |
      | 3630 at 6250 | 3630  | 6250    | 2.1 ms  | 2.31 ms |
      | 3650 at 6250 | 3650  | 6250    | 1.5 ms  | 1.65 ms |
      | 3670 at 6250 | 3670  | 6250    | 0.95 ms | 1.05 ms |
      | 3630 at 1600 | 3630  | 1600    | 3.0 ms  | 3.3 ms  |
      | 3650 at 1600 | 3650  | 1600    | 2.0 ms  | 2.2 ms  |
      | 3670 at 1600 | 3670  | 1600    | 1.28 ms | 1.41 ms |

  @stc.timing.first-request
  Scenario: A Write on a Model 3630 at 1600 bpi has asked for no byte by 2.7 ms
    Given a 3800 Model 3630 with a 1600-bpi reel holding A
    And the tape is positioned after A
    When the host starts Write (01)
    And the host waits 2.7 ms
    And the host halts the operation
    And the host waits
    Then unit check is presented
    And sense bit 0.6 (word count zero) is on

  @stc.timing.write-access @case:not-sooner
  Scenario Outline: A Write of a single byte on a Model <case> bpi has not ended by <time>
    Given a 3800 Model <model> with a <density>-bpi reel holding A
    And the tape is positioned after A
    And the host waits 1 second
    When the host starts Write (01) with X'C1'
    And the host waits <time>
    Then no status is presented
    When the host waits
    Then the command ends normally

    Examples:
      | case         | model | density | time    |
      | 3630 at 6250 | 3630  | 6250    | 1.89 ms |
      | 3650 at 6250 | 3650  | 6250    | 1.35 ms |
      | 3670 at 6250 | 3670  | 6250    | 0.85 ms |
      | 3630 at 1600 | 3630  | 1600    | 2.7 ms  |
      | 3650 at 1600 | 3650  | 1600    | 1.8 ms  |
      | 3670 at 1600 | 3670  | 1600    | 1.15 ms |

  @stc.timing.rewind
  Scenario Outline: A Model <model> rewinds a full reel in <time>
    Given a 3800 Model <model> with a 2400-foot blank reel
    And the host has issued Erase Gap (17), chained to Data Security Erase (97)
    When the host issues Rewind (07)
    Then it takes <time>, within 5 percent

    Examples:
      | model | time       |
      | 3630  | 55 seconds |
      | 3650  | 55 seconds |
      | 3670  | 45 seconds |

  @stc.timing.load @operator
  Scenario: Unloading takes 9 seconds, and so does loading
    Given a 3800 with a blank reel
    And the operator has pressed RESET
    When the operator presses UNLOAD/REWIND
    And the host waits 8 seconds
    Then the WINDOW is closed
    When the host waits 2 seconds
    Then the WINDOW is open
    When the operator presses LOAD/REWIND
    And the operator presses START
    And the host waits 8 seconds
    Then the READY lamp is off
    When the host waits 2 seconds
    Then the READY lamp is on

  @stc.timing.converter
  Scenario: A 3430 converts 45,000 bytes in the second that 60,000 would take unconverted
    Given a seven-track 3800 Model 3430 with a blank reel
    And the host has issued Mode Set 1 (93), chained to Write (01)
    When the host issues Write (01) with block A (45,000 bytes)
    Then it takes 1 second, within 4 percent
