@stc3800 @host @faults
Feature: The 3803's Action VI, data check on Write and Write Tape Mark
  A 3803 does not retry a tape mark itself, so the host treats one much as it does a block.

  Rule: Action VI

    Background:
      Given a subsystem with a reel holding A
      And the tape is positioned after A

    @3803.vi.retry @3420
    Scenario Outline: Recovery backspaces, erases a gap and reissues <command> after a data check
      Given the subsystem suffers <fault> twice
      When a job runs <command> (<code>)
      Then normal completion is posted
      And the commands issued are 2 x [<command>, Sense, Backspace Block, Erase Gap], <command>
      And the tape begins with A, <record>

      Examples:
        | command         | code | fault                     | record    |
        | Write           | 01   | a capstan speed change    | W         |
        | Write Tape Mark | 1F   | a badly written tape mark | tape mark |

    @3803.vi.write @3803.vi.loop-write @3420
    Scenario: After 15 attempts at a Write, the failing CCW alone is issued as Loop Write-to-Read
      Given the tape is damaged everywhere when writing
      When a job runs this channel program:
        | command              | data        | flags  |
        | Write (01)           | X'C1 C2 C3' | CD     |
        | more data            | block B     | CC SLI |
        | Write Tape Mark (1F) |             | SLI    |
      Then an error is posted
      # @3803.vi.write @3803.vi.loop-write
      And the commands issued begin with:
        """
        Write + Write Tape Mark, Sense, Backspace Block, Erase Gap
        14 x [Write, Sense, Backspace Block, Erase Gap]
        Loop Write-to-Read X'C1C2C3' for 3 bytes, Sense
        """

    @3803.vi.ending @3420
    Scenario: Recovery tries a failing Write once more after Loop Write-to-Read, and then gives its message
      Given the subsystem suffers a capstan speed change
      When a job runs Write (01) with block B
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Loop Write-to-Read, Sense, Write, Sense
      And the log gains a temporary OBR for Loop Write-to-Read (8B), then a permanent OBR for Write (01)
      And the console line is "TAP001I 180 DATA CHECK, COMMAND 01, STATUS 0E00, SENSE 08.............................................."

    @3803.vi.tape-mark @3420
    Scenario Outline: Recovery posts <completion> for a Write Tape Mark that fails <failures> times
      Given the subsystem suffers a badly written tape mark <failures> times
      When a job runs Write Tape Mark (1F)
      Then <completion> is posted
      And the commands issued are 15 x [Write Tape Mark, Sense, Backspace Block, Erase Gap], Write Tape Mark<end>

      Examples:
        | failures | completion        | end     |
        | 15       | normal completion |         |
        | 16       | an error          | , Sense |

    @3410.erp.vi.users-loop-write
    Scenario: Recovery does not retry a program's own Loop Write-to-Read
      Given the subsystem suffers an internal parity error once
      When a job runs Loop Write-to-Read (8B) with block B
      Then an error is posted for "DATA CHECK"
      And the commands issued are Loop Write-to-Read, Sense

  Rule: Seven-track

    @3803.vi.retry @case:seven-track @3420
    Scenario: On seven tracks, recovery sets the mode before it reissues a Write
      Given a seven-track subsystem with a blank reel
      And a job has run Mode Set 1 (53), chained to Write (01) with block A (60 bytes)
      And the subsystem suffers a capstan speed change once
      When a job runs Write (01) with block B (60 bytes)
      Then normal completion is posted
      And the commands issued end with Mode Set 1 (53) + Erase Gap, Mode Set 1 (53) + Write

    @3803.vi.retry @case:seven-track-mark @3420
    Scenario: On seven tracks, recovery sets the mode before it reissues Write Tape Mark
      Given a seven-track subsystem with a blank reel
      And a job has run Mode Set 1 (53), chained to Write (01) with block A (60 bytes)
      And the subsystem suffers a badly written tape mark once
      When a job runs Write Tape Mark (1F)
      Then normal completion is posted
      And the commands issued end with Mode Set 1 (53) + Erase Gap, Mode Set 1 (53) + Write Tape Mark

  Rule: The other actions

    Background:
      Given a subsystem with a blank reel

    @3803.iv.bus-out @3420
    Scenario Outline: Recovery posts <completion> for a Write that gets bus out check <failures> times
      Given a job has run Write (01) with block A
      And the subsystem suffers a bus-out parity error on data <failures> times
      When a job runs Write (01) with block B
      Then <completion> is posted
      And the commands issued are 5 x [Write, Sense, Backspace Block], Write<end>

      Examples:
        | failures | completion        | end     |
        | 5        | normal completion |         |
        | 6        | an error          | , Sense |

    @3803.other-actions @3420
    Scenario Outline: Recovery posts <completion> for a Write that meets <fault> once
      Given the subsystem suffers <fault> once
      When a job runs <command> (<code>)
      Then <completion> is posted
      And the commands issued are <command>, Sense<recovery>

      Examples:
        | fault                                | command | code | completion        | recovery                 |
        | a stalled capstan                    | Write   | 01   | an error          |                          |
        | a slow channel                       | Write   | 01   | normal completion | , Backspace Block, Write |
        | a badly written identification burst | Write   | 01   | normal completion | , Rewind, Write          |

    @3410.erp.unlisted-conditions @case:reserved @multipath @sequencing
    Scenario: Recovery posts an error after three tries at a control that another channel has reserved
      Given path B has issued Sense Reserve (F4)
      When a job runs Write (01)
      Then an error is posted for "NOT OPERATIONAL"
      And busy is presented
      And the commands issued are 3 x Write
