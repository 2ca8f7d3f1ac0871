@3410 @timing
Feature: Speeds and times
  The three models differ only in how fast they move the tape. All times are taken off load point.

  Rule: Data rate

    # The time is that of the data alone. The 4 percent leave room for the interblock gap that each command also passes.
    @3410.timing.data-rate
    Scenario Outline: A <case> bpi writes or reads 40,000 bytes in <time>
      Given a <feature> 3410 Model <model> with a blank reel
      And the host has issued <mode set>, chained to Write (01)
      When the host issues Write (01) with block A (40,000 bytes)
      Then it takes <time>, within 4 percent
      When the host issues Backspace Block (27)
      And the host issues Read Forward (02)
      Then it takes <time>, within 4 percent

      Examples:
        | case            | feature      | model | mode set        | time         |
        | Model 1 at 1600 | dual-density | 1     | Mode Set 2 (C3) | 2 seconds    |
        | Model 2 at 1600 | dual-density | 2     | Mode Set 2 (C3) | 1 second     |
        | Model 3 at 1600 | dual-density | 3     | Mode Set 2 (C3) | 0.5 seconds  |
        | Model 1 at 800  | dual-density | 1     | Mode Set 2 (CB) | 4 seconds    |
        | Model 2 at 800  | dual-density | 2     | Mode Set 2 (CB) | 2 seconds    |
        | Model 3 at 800  | dual-density | 3     | Mode Set 2 (CB) | 1 second     |
        | Model 1 at 556  | seven-track  | 1     | Mode Set 1 (73) | 5.76 seconds |
        | Model 2 at 556  | seven-track  | 2     | Mode Set 1 (73) | 2.88 seconds |
        | Model 3 at 556  | seven-track  | 3     | Mode Set 1 (73) | 1.44 seconds |
        | Model 1 at 200  | seven-track  | 1     | Mode Set 1 (33) | 16 seconds   |
        | Model 2 at 200  | seven-track  | 2     | Mode Set 1 (33) | 8 seconds    |
        | Model 3 at 200  | seven-track  | 3     | Mode Set 1 (33) | 4 seconds    |

    @3410.timing.converter
    Scenario Outline: Writing or reading 30,000 bytes at 800 bpi through the <circuit> takes <time>
      Given a seven-track 3410 Model 3 with a blank reel
      And the host has issued Mode Set 1 (<mode>), chained to Write (01)
      When the host issues Write (01) with block A (30,000 bytes)
      Then it takes <time>, within 4 percent
      When the host issues Backspace Block (27)
      And the host issues Read Forward (02)
      Then it takes <time>, within 4 percent

      Examples:
        | circuit    | mode | time    |
        | translator | BB   | 750 ms  |
        | converter  | 93   | 1000 ms |

  @sequencing
  Rule: Access time

    @3410.timing.read-access
    Scenario Outline: Read Forward on a Model <model> gets its first byte after about <access>
      Given a 3410 Model <model> with a reel holding A, B (4,000 bytes)
      And the tape is positioned after A
      And the host waits 1 second
      When the host starts Read Forward (02) for 1 byte
      And the host waits <nearly>
      Then no data is read
      When the host waits <a little more>
      Then the data read is bytes 1 to 1 of block B

      Examples:
        | model | access | nearly  | a little more |
        | 1     | 15 ms  | 13.5 ms | 3 ms          |
        | 2     | 12 ms  | 10.8 ms | 2.4 ms        |
        | 3     | 6 ms   | 5.4 ms  | 1.2 ms        |

    @3410.timing.write-access
    Scenario Outline: Write on a Model <model> has taken its first byte within <time> of Start I/O
      Given a 3410 Model <model> with a reel holding A
      And the tape is positioned after A
      When the host starts Write (01) with block B (4,000 bytes)
      And the host waits <time>
      And the host halts the operation
      And the host waits
      Then sense bit 0.6 (word count zero) is off

      Examples:
        | model | time    |
        | 1     | 16.5 ms |
        | 2     | 13.2 ms |
        | 3     | 6.6 ms  |

    @3410.timing.write-access @case:not-sooner
    Scenario Outline: Write of a single byte on a Model <model> has not ended by <time>
      Given a 3410 Model <model> with a reel holding A
      And the tape is positioned after A
      And the host waits 1 second
      When the host starts Write (01) with X'C1'
      And the host waits <time>
      Then no status is presented
      When the host waits
      Then the command ends normally

      Examples:
        | model | time    |
        | 1     | 13.5 ms |
        | 2     | 10.8 ms |
        | 3     | 5.4 ms  |

    @3410.timing.first-request
    Scenario Outline: Write on a Model <model> has not asked for its first byte by <time>
      Given a 3410 Model <model> with a reel holding A
      And the tape is positioned after A
      When the host starts Write (01)
      And the host waits <time>
      And the host halts the operation
      And the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

      Examples:
        | model | time    |
        | 1     | 13.5 ms |
        | 2     | 10.8 ms |
        | 3     | 5.4 ms  |

  Rule: Gaps and rewinding

    # Each time is that of fifty gaps from Figure 3, and of fifty blocks of 18 bytes at 800 bpi.
    @3410.timing.gap
    Scenario Outline: Backspace File over 50 short blocks takes <time> on a <feature> Model <model>
      Given a <feature> 3410 Model <model> with a blank reel
      And the host has issued <mode set>, chained to Write Tape Mark (1F)
      And the host has issued Write (01) with block A (18 bytes) 50 times
      When the host issues Backspace File (2F)
      Then it takes <time>, within 6 percent

      Examples:
        | case                  | feature      | model | mode set        | time    |
        | Model 1, nine tracks  | dual-density | 1     | Mode Set 2 (CB) | 2490 ms |
        | Model 2, nine tracks  | dual-density | 2     | Mode Set 2 (CB) | 1245 ms |
        | Model 3, nine tracks  | dual-density | 3     | Mode Set 2 (CB) | 623 ms  |
        | Model 1, seven tracks | seven-track  | 1     | Mode Set 1 (B3) | 3090 ms |
        | Model 2, seven tracks | seven-track  | 2     | Mode Set 1 (B3) | 1545 ms |
        | Model 3, seven tracks | seven-track  | 3     | Mode Set 1 (B3) | 773 ms  |

    @3410.timing.rewind
    Scenario Outline: A Model <model> rewinds a full reel in <time>
      Given a 3410 Model <model> with a 2400-foot blank reel
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      When the host issues Rewind (07)
      Then it takes <time>, within 10 percent

      Examples:
        | model | time      |
        | 1     | 3 minutes |
        | 2     | 3 minutes |
        | 3     | 2 minutes |
