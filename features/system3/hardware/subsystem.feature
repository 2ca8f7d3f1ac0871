@system3 @host
Feature: The 3410/3411 as a System/3 has it
  GA32-0022-0 describes the same hardware in full, and its scenarios are the ones that certify an emulator.

  Rule: What can be attached

    @system3.subsystem.four-units
    Scenario: System/3 takes four tape units, though a Model 3 control has room for six
      Given a System/3 with a 4-unit 3410
      Then the system does not halt
      Given a System/3 with a 5-unit 3410
      Then the system halts with "System/3 takes at most 4 tape units"

    @system3.subsystem.four-units @case:only-the-3411 @configuration
    Scenario: A subsystem may have the 3411's own tape unit alone, but cannot do without it
      When a 1-unit 3410 Model 1 is planned
      Then the plan is accepted
      When a 0-unit 3410 Model 1 is planned
      Then the plan is refused, because a Model 1 has from 1 to 4 tape units

    @system3.subsystem.no-seven-track-cards
    Scenario Outline: With a seven-track unit attached, the Model <model> <outcome>
      Given a System/3 Model <model> with seven tracks on T1
      Then the system <outcome>

      Examples:
        | model          | outcome                                                         |
        | 10 Disk System | does not halt                                                   |
        | 10 Card System | halts with "the Model 10 Card System takes no seven-track unit" |

    @configuration
    Scenario Outline: A subsystem <plan>
      When the subsystem { <control>, units: [{ <first> }, { <second> }] } is planned
      Then the plan is <verdict>

      @system3.subsystem.same-model
      Examples:
        | case       | plan                                 | control    | first      | second     | verdict                                                                          |
        | One model  | may have two units of the same model | model: '1' | model: '1' | model: '1' | accepted                                                                         |
        | Two models | cannot have units of two models      | model: '1' | model: '1' | model: '2' | refused, because models cannot be mixed: a Model 1 control takes no Model 2 unit |

      @system3.subsystem.features
      Examples:
        | case              | plan                                                      | control                    | first                      | second                                   | verdict                                                             |
        | All single        | may have only single-density units                        | features: [single-density] | features: [single-density] | features: [single-density]               | accepted                                                            |
        | All dual          | may have only dual-density units                          | features: [dual-density]   | features: [dual-density]   | features: [dual-density]                 | accepted                                                            |
        | All seven         | may have only seven-track units                           | features: [seven-track]    | features: [seven-track]    | features: [seven-track]                  | accepted                                                            |
        | Single and dual   | may mix single-density and dual-density units             | features: [dual-density]   | features: [single-density] | features: [dual-density]                 | accepted                                                            |
        | Single and seven  | may have a seven-track 3411 and a single-density 3410     | features: [seven-track]    | features: [seven-track]    | features: [single-density]               | accepted                                                            |
        | Seven on a 3410   | may have a single-density 3411 and a seven-track 3410     | features: [seven-track]    | features: [single-density] | features: [seven-track]                  | accepted                                                            |
        | Standard control  | needs no control feature for single-density units         | features: []               | features: [single-density] | features: [single-density]               | accepted                                                            |
        | No dual control   | needs the control feature for a dual-density unit         | features: [single-density] | features: [single-density] | features: [dual-density]                 | refused, because a dual-density unit needs a dual-density control   |
        | No seven control  | needs the control feature for a seven-track 3410          | features: [dual-density]   | features: [dual-density]   | features: [seven-track]                  | refused, because a seven-track unit needs a seven-track control     |
        | Seven on the 3411 | needs the control feature for the 3411's seven-track unit | features: [single-density] | features: [seven-track]    | features: [single-density]               | refused, because a seven-track unit needs a seven-track control     |
        | Two on one unit   | cannot have dual density and seven tracks on one unit     | features: [seven-track]    | features: [seven-track]    | features: [dual-density, seven-track]    | refused, because dual-density and seven-track exclude each other    |
        | Single on seven   | cannot have single density and seven tracks on one unit   | features: [seven-track]    | features: [seven-track]    | features: [single-density, seven-track]  | refused, because single-density and seven-track exclude each other  |
        | Single on dual    | cannot have single and dual density on one unit           | features: [dual-density]   | features: [dual-density]   | features: [single-density, dual-density] | refused, because single-density and dual-density exclude each other |

  Rule: Recording

    @system3.subsystem.densities @operator
    Scenario Outline: After <mode set>, a <feature> unit records at <recording>, and reads that back
      Given a <feature> 3410 with a blank reel
      When the host issues <mode set>, chained to Write (01) with X'01 02 03'
      Then record 1 is recorded at <recording>
      And the tape begins with X'01 02 03'

      Examples:
        | case             | feature        | mode set        | recording                            |
        | Single density   | single-density | Mode Set 2 (CB) | 1600 bpi on 9 tracks                 |
        | Dual, 1600       | dual-density   | Mode Set 2 (C3) | 1600 bpi on 9 tracks                 |
        | Dual, 800        | dual-density   | Mode Set 2 (CB) | 800 bpi on 9 tracks                  |
        | Seven, 200       | seven-track    | Mode Set 1 (33) | 200 bpi on 7 tracks with odd parity  |
        | Seven, 556       | seven-track    | Mode Set 1 (63) | 556 bpi on 7 tracks with even parity |
        | Seven, 800       | seven-track    | Mode Set 1 (B3) | 800 bpi on 7 tracks with odd parity  |
        | Seven, 200, even | seven-track    | Mode Set 1 (23) | 200 bpi on 7 tracks with even parity |
        | Seven, 556, odd  | seven-track    | Mode Set 1 (73) | 556 bpi on 7 tracks with odd parity  |
        | Seven, 800, even | seven-track    | Mode Set 1 (A3) | 800 bpi on 7 tracks with even parity |

    # PE sets a block between a preamble and a postamble. NRZI begins with the data, and ends with check characters.
    @system3.subsystem.densities @case:method @operator
    Scenario Outline: After <mode set>, a <feature> unit records in <method>
      Given a <feature> 3410 with a blank reel
      When the host issues <mode set>, chained to Write (01) with X'01 02 04'
      Then from cell 1, record 1 has the frames <frames>

      Examples:
        | case           | feature        | mode set        | method | frames                            |
        | Single density | single-density | Mode Set 2 (C3) | PE     | 000*40 1FF 001 002 004 1FF 000*40 |
        | Dual, 1600     | dual-density   | Mode Set 2 (C3) | PE     | 000*40 1FF 001 002 004 1FF 000*40 |
        | Dual, 800      | dual-density   | Mode Set 2 (CB) | NRZI   | 001 002 004 000*3                 |
        | Seven tracks   | seven-track    | Mode Set 1 (B3) | NRZI   | 001 002 004 000*3 007             |

    @system3.open.write-ring @case:unit
    Scenario Outline: The unit itself refuses <command> on a reel without its write-enable ring
      Given a 3410 with a protected reel holding A
      When the host issues <command>
      Then unit check is presented
      And the tape begins with A

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |

    @system3.subsystem.erases
    Scenario: Write replaces the block that was on the tape before
      Given a 3410 with a reel holding A
      When the host issues Write (01) with block B
      Then the tape begins with B

    @system3.subsystem.both-ways
    Scenario: Read Backward returns the block that was written last
      Given a 3410 with a blank reel
      And the host has issued Write (01) with block A, chained to Write (01) with block B
      When the host issues Read Backward (0C)
      Then the data read is block B

    @system3.subsystem.both-ways @case:forward
    Scenario: Read Forward returns the blocks in the order in which they were written
      Given a 3410 with a blank reel
      When the host issues Write (01) with block A, chained to Write (01) with block B
      Then the tape begins with A, B

    @operator
    Scenario Outline: The seven-track <circuit> records X'C1 C2 F1' as the characters <characters>, and reads them back
      Given a seven-track 3410 with a blank reel
      When the host issues Mode Set 1 (<mode>), chained to Write (01) with X'C1 C2 F1'
      Then record 1 has the characters <characters>
      And the tape begins with X'C1 C2 F1'

      @system3.subsystem.translator
      Examples:
        | circuit    | mode | characters  |
        | translator | BB   | X'31 32 01' |

      @system3.subsystem.converter
      Examples:
        | circuit   | mode | characters     |
        | converter | 93   | X'30 1C 0B 31' |

    @system3.subsystem.converter @case:count
    Scenario: Converting characters that do not make whole bytes sets data converter check
      Given a seven-track 3410 with an 800-bpi seven-track odd-parity reel holding A (21 bytes)
      When the host issues Mode Set 1 (93), chained to Read Forward (02)
      Then unit check is presented
      And sense bit 0.7 (data converter check) is on

    @system3.subsystem.tape-mark-density
    Scenario: A tape mark of 556 bpi is recognized at 556 bpi, but not at 200
      Given a seven-track 3410 with a 556-bpi seven-track reel holding tape mark, tape mark
      When the host issues Mode Set 1 (73), chained to Read Forward (02)
      Then unit exception is presented
      When the host issues Mode Set 1 (33), chained to Read Forward (02)
      Then unit exception is not presented
      And unit check may be presented

  @timing
  Rule: Speeds

    # The time of a Write includes crossing one interblock gap, which the 7 percent allow for.
    Scenario Outline: After <mode set>, a <feature> Model <model> writes <bytes> bytes in a second
      Given a <feature> 3410 Model <model> with a blank reel
      And the host has issued <mode set>, chained to Write (01)
      When the host issues Write (01) with block A (<bytes> bytes)
      Then it takes 1 second, within 7 percent

      @system3.timing.data-rate
      Examples:
        | case            | feature      | model | mode set        | bytes  |
        | Model 1 at 1600 | dual-density | 1     | Mode Set 2 (C3) | 20,000 |
        | Model 2 at 1600 | dual-density | 2     | Mode Set 2 (C3) | 40,000 |
        | Model 3 at 1600 | dual-density | 3     | Mode Set 2 (C3) | 80,000 |
        | Model 1 at 800  | dual-density | 1     | Mode Set 2 (CB) | 10,000 |
        | Model 2 at 800  | dual-density | 2     | Mode Set 2 (CB) | 20,000 |
        | Model 1 at 556  | seven-track  | 1     | Mode Set 1 (73) | 6,950  |
        | Model 2 at 556  | seven-track  | 2     | Mode Set 1 (73) | 13,900 |
        | Model 3 at 556  | seven-track  | 3     | Mode Set 1 (73) | 27,800 |
        | Model 1 at 200  | seven-track  | 1     | Mode Set 1 (33) | 2,500  |
        | Model 3 at 200  | seven-track  | 3     | Mode Set 1 (33) | 10,000 |

      @system3.timing.misprinted-rates
      Examples:
        | case           | feature      | model | mode set        | bytes  |
        | Model 3 at 800 | dual-density | 3     | Mode Set 2 (CB) | 40,000 |
        | Model 2 at 200 | seven-track  | 2     | Mode Set 1 (33) | 5,000  |

      @system3.timing.conversion
      Examples:
        | case           | feature     | model | mode set        | bytes  |
        | The translator | seven-track | 2     | Mode Set 1 (BB) | 20,000 |
        | The converter  | seven-track | 2     | Mode Set 1 (93) | 15,000 |

    # Backspace File crosses forty gaps here. The blocks between them have two bytes each, and add almost no time.
    @system3.timing.gap @operator
    Scenario Outline: A <feature> Model <model> leaves gaps of <gap> inch, and passes forty of them in <time>
      Given a <feature> 3410 Model <model> with a blank reel
      And the host has issued <mode set>, chained to Write Tape Mark (1F)
      And the host has issued Write (01) with X'01 02' 40 times
      When the host issues Backspace File (2F)
      Then it takes <time>, within 6 percent
      And the gap before record 3 is <gap> inches

      Examples:
        | case                  | feature      | model | mode set        | gap  | time    |
        | Model 1, nine tracks  | dual-density | 1     | Mode Set 2 (CB) | 0.6  | 1920 ms |
        | Model 3, nine tracks  | dual-density | 3     | Mode Set 2 (CB) | 0.6  | 480 ms  |
        | Model 2, seven tracks | seven-track  | 2     | Mode Set 1 (B3) | 0.75 | 1200 ms |
        | Model 2, nine tracks  | dual-density | 2     | Mode Set 2 (CB) | 0.6  | 960 ms  |
        | Model 1, seven tracks | seven-track  | 1     | Mode Set 1 (B3) | 0.75 | 2400 ms |
        | Model 3, seven tracks | seven-track  | 3     | Mode Set 1 (B3) | 0.75 | 600 ms  |

    @system3.timing.access @sequencing
    Scenario Outline: A Model <model> begins to read or write data about <access> after the command
      Given a 3410 Model <model> with a reel holding A, B (4,000 bytes)
      And the tape is positioned after A
      And the host waits 1 second
      When the host starts Read Forward (02) for 1 byte
      And the host waits <nearly>
      Then no data is read
      When the host waits <a little more>
      Then the data read is bytes 1 to 1 of block B
      When the host waits 1 second
      And the host starts Write (01) with block C (4,000 bytes)
      And the host waits <nearly>
      And the host waits <a little more>
      And the host issues Halt I/O
      Then the condition code is 2
      When the host waits
      Then sense bit 0.6 (word count zero) is off

      Examples:
        | model | access | nearly  | a little more |
        | 1     | 15 ms  | 13.5 ms | 3 ms          |
        | 2     | 12 ms  | 10.8 ms | 2.4 ms        |
        | 3     | 6 ms   | 5.4 ms  | 1.2 ms        |

    @system3.timing.access @case:write-not-sooner @sequencing
    Scenario Outline: A Model <model> has not written even a single byte <nearly> after the command
      Given a 3410 Model <model> with a reel holding A
      And the tape is positioned after A
      And the host waits 1 second
      When the host starts Write (01) with X'C1'
      And the host waits <nearly>
      Then no status is presented
      When the host waits
      Then the command ends normally

      Examples:
        | model | nearly  |
        | 1     | 13.5 ms |
        | 2     | 10.8 ms |
        | 3     | 5.4 ms  |

    @system3.timing.rewind
    Scenario Outline: A Model <model> rewinds 2400 feet in <time>
      Given a 3410 Model <model> with a blank reel
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      When the host issues Rewind (07)
      Then it takes <time>, within 10 percent

      Examples:
        | model | time      |
        | 1     | 3 minutes |
        | 2     | 3 minutes |
        | 3     | 2 minutes |
