@3410 @host @faults
Feature: Actions IV and VII, errors between the channel and the control
  The tape is not at fault, so there is no erasing or cleaning: five plain retries, from the right place.

  Background:
    Given a 3410 with a reel holding A, B, C
    And the tape is positioned after A

  Rule: Action IV, bus-out check

    @3410.erp.iv.not-begun
    Scenario Outline: Action IV reissues a garbled <command> without repositioning
      Given the subsystem suffers a bus-out parity error on a command once
      When a job runs <command> (<code>)
      Then normal completion is posted
      And the commands issued are <command>, Sense, <command>
      And the tape begins with <tape>

      Examples:
        | command         | code | tape         |
        | Read Forward    | 02   | A, B         |
        | Write           | 01   | A, W         |
        | Write Tape Mark | 1F   | A, tape mark |

    @3410.erp.iv.write @3410.erp.iv.five-retries
    Scenario: Action IV writes over garbled data, and succeeds at the fifth retry
      Given the subsystem suffers a bus-out parity error on data 5 times
      When a job runs Write (01) with block D
      Then normal completion is posted
      And the commands issued are 5 x [Write, Sense, Backspace Block], Write
      And the tape begins with A, D

    @3410.erp.iv.write @case:other-command
    Scenario: Action IV reissues Request Track-in-Error with a garbled byte without repositioning
      Given the subsystem suffers a bus-out parity error on data once
      When a job runs Request Track-in-Error (1B) with X'03'
      Then normal completion is posted
      And the commands issued are Request Track-in-Error, Sense, Request Track-in-Error

    @3410.erp.iv.five-retries
    Scenario: Action IV makes no sixth retry
      Given the subsystem suffers a bus-out parity error on a command 6 times
      When a job runs Read Forward (02)
      Then an error is posted for "BUS OUT CHECK"
      And the commands issued are 6 x [Read Forward, Sense]
      And the console shows "BUS OUT CHECK"

    @3410.erp.iv.five-retries @case:data
    Scenario: Action IV makes no sixth retry of a Write whose data is garbled
      Given the subsystem suffers a bus-out parity error on data 6 times
      When a job runs Write (01) with block D
      Then an error is posted for "BUS OUT CHECK"
      And the commands issued are 5 x [Write, Sense, Backspace Block], Write, Sense

  Rule: Action VII

    @3410.erp.vii.reposition
    Scenario Outline: Action VII repositions and reissues <command> after <fault>
      Given the subsystem suffers <fault> 5 times
      When a job runs <command> (<code>)
      Then normal completion is posted
      And the commands issued are 5 x [<command>, <recovery>], <command>
      And the job receives block <data>
      And the tape begins with <tape>

      Examples:
        | case                        | fault                | command       | code | recovery                   | data | tape |
        | Overrun reading             | a slow channel       | Read Forward  | 02   | Sense, Backspace Block     | B    | A, B |
        | Overrun reading backward    | a slow channel       | Read Backward | 0C   | Sense, Forward Space Block | A    | A, B |
        | Overrun writing             | a slow channel       | Write         | 01   | Sense, Backspace Block     | W    | A, W |
        | Channel data check reading  | a channel data check | Read Forward  | 02   | Backspace Block            | B    | A, B |
        | Channel data check writing  | a channel data check | Write         | 01   | Backspace Block            | W    | A, W |
        | Chaining check when reading | a chaining check     | Read Forward  | 02   | Backspace Block            | B    | A, B |

    @3410.erp.vii.control
    Scenario Outline: Action VII reissues <command> without repositioning
      Given the subsystem suffers a channel data check once
      When a job runs <command> (<code>) with X'03'
      Then normal completion is posted
      And the commands issued are 2 x <command>
      And the next record is B

      Examples:
        | command                | code |
        | Request Track-in-Error | 1B   |
        | Loop Write-to-Read     | 8B   |

    @3410.erp.vii.five-retries
    Scenario Outline: Action VII makes no sixth retry for <fault>
      Given the subsystem suffers <fault> 6 times
      When a job runs Read Forward (02)
      Then an error is posted for "<condition>"
      And Read Forward is issued 6 times
      And the console shows "<condition>"

      Examples:
        | fault                | condition          |
        | a slow channel       | OVERRUN            |
        | a channel data check | CHANNEL DATA CHECK |
        | a chaining check     | CHAINING CHECK     |

  Rule: The chain goes on

    @3410.erp.balance-of-chain
    Scenario: Recovery repeats nothing of a chain before the failing command, and runs the rest once
      Given the subsystem suffers a slow channel once, after 1 good try
      When a job runs Write (01) with block D, chained to Write (01) with block E, chained to Write Tape Mark (1F), chained to Write (01) with block F
      Then normal completion is posted
      And the commands issued are:
        """
        Write + Write + Write Tape Mark + Write, Sense
        Backspace Block, Write
        Write Tape Mark + Write
        """
      And the program ends at CCW 4
      And the tape begins with A, D, E, tape mark, F

    @3410.erp.balance-of-chain @case:own-counts
    Scenario: Recovery gives each of two commands in a chain its own five retries
      Given the subsystem suffers a slow channel 5 times
      And the subsystem suffers a slow channel 5 times, after 6 good tries
      When a job runs Read Forward (02), chained to Read Forward (02)
      Then normal completion is posted
      And the area of CCW 1 holds block B
      And the area of CCW 2 holds block C

    @3410.erp.balance-of-chain @case:loop
    Scenario: After recovery, a loop of reads goes on until its tape mark
      Given a reel holding A, B, C, D, E, tape mark, F is mounted
      And the subsystem suffers a slow channel once, after 2 good tries
      When a job runs this channel program:
        | command           | flags  |
        | No-Operation (03) | CC SLI |
        | Read Forward (02) | CC SLI |
        | Read Forward (02) | CC SLI |
        | TIC to CCW 2      |        |
      Then normal completion is posted
      And unit exception is presented
      And the commands issued end with Backspace Block, Read Forward, Read Forward + Read Forward + Transfer in Channel
      And the program ends at CCW 3
      And the area of CCW 2 holds block E
      And the area of CCW 3 holds block D
      And the next record is F

    @3410.erp.balance-of-chain @case:loop-later
    Scenario: After recovery, a loop further down the chain comes back to its own first CCW
      Given a reel holding A, B, C, D, tape mark is mounted
      And the subsystem suffers a slow channel once
      When a job runs this channel program:
        | command           | flags  |
        | Read Forward (02) | CC SLI |
        | Read Forward (02) | CC SLI |
        | Read Forward (02) | CC SLI |
        | TIC to CCW 3      |        |
      Then normal completion is posted
      And unit exception is presented
      And the area of CCW 2 holds block B
      And the area of CCW 3 holds block D

    @3410.erp.balance-of-chain @case:error-later
    Scenario: After recovery, an error in the rest of the chain is posted for the job's own CCW
      Given the subsystem suffers a slow channel once
      When a job runs Read Forward (02), chained to Read Forward (02) for 50 bytes without SLI, chained to Rewind (07)
      Then a check is posted for "INCORRECT LENGTH"
      And the program ends at CCW 2
      And the job receives bytes 1 to 50 of block C
