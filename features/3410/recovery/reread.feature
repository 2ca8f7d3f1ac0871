@3410 @host @faults
Feature: Action V, steps 2 to 5: rereading
  A block with a data check is read 40 times more in the same direction, and is cleaned after every fourth.

  Rule: Back over the block, and read it again

    Background:
      Given a 3410 with a reel holding blocks 1 to 8
      And the tape is positioned after 5

    @3410.erp.v.reread
    Scenario Outline: Action V repositions with <reposition>, and reissues <command>
      Given the tape is damaged over block <block> for 2 passes
      When a job runs <command> (<code>)
      Then normal completion is posted
      And the commands issued are 2 x [<command>, Sense, <reposition>], <command>
      And the job receives block <block>
      And the console shows nothing
      And the next record is <next>

      Examples:
        | command       | code | reposition          | block | next |
        | Read Forward  | 02   | Backspace Block     | 6     | 7    |
        | Read Backward | 0C   | Forward Space Block | 5     | 5    |

    @3410.erp.v.forty-rereads @3410.erp.cleaner.every-fourth
    Scenario: Action V reads a block 41 times in the same direction
      Given the tape is damaged over block 6 for 40 passes
      When a job runs Read Forward (02)
      Then normal completion is posted
      And Read Forward is issued 41 times
      And Read Backward is issued 0 times
      # Each of the nine tape cleaner sequences has four forward spaces.
      And Forward Space Block is issued 36 times
      And the job receives block 6

    @3410.erp.cleaner.sequence @3410.erp.cleaner.every-fourth
    Scenario Outline: The tape cleaner sequence for <command> is <back> backspaces and <forward> forward spaces
      Given the tape is damaged over block <block> for 5 passes
      When a job runs <command> (<code>)
      Then normal completion is posted
      And the commands issued end with:
        """
        <command>, Sense
        <back> x Backspace Block, <forward> x Forward Space Block
        <command>
        """
      And <command> is issued 6 times
      And the job receives block <block>

      Examples:
        | command       | code | block | back | forward |
        | Read Forward  | 02   | 6     | 5    | 4       |
        | Read Backward | 0C   | 5     | 4    | 5       |

    @3410.erp.cleaner.repositions
    Scenario: Action V cleans the tape in place of repositioning after every fourth reread but the last
      Given the tape is damaged over block 6
      When a job runs Read Forward (02)
      Then an error is posted
      And the commands issued begin with:
        """
        Read Forward, Sense
        4 x [Backspace Block, Read Forward, Sense]
        9 x [
          5 x Backspace Block, 4 x Forward Space Block, Read Forward, Sense
          3 x [Backspace Block, Read Forward, Sense]
        ]
        Request Track-in-Error + Read Backward with SKIP
        """

    @3410.erp.v.new-error
    Scenario: Overruns among the rereads of Action V have a count of their own
      Given the tape is damaged over block 6 for 46 passes
      And the subsystem suffers a slow channel 5 times, after 1 good try
      When a job runs Read Forward (02)
      Then normal completion is posted
      And Read Forward is issued 46 times
      And the job receives block 6

    @3410.erp.v.new-error @case:repositioning
    Scenario: Action V posts an equipment check in its repositioning for the job's own command
      Given the tape is damaged over block 7
      And the subsystem suffers a stalled capstan, after 2 good tries
      When a job runs Read Forward (02), chained to Read Forward (02) for 100 bytes
      Then an error is posted for "EQUIPMENT CHECK"
      And the commands issued are Read Forward + Read Forward, Sense, Backspace Block, Sense
      And the console line is "TAP001I 180 EQUIPMENT CHECK, COMMAND 27, STATUS ...., SENSE 10................"
      And the program ends at CCW 2
      And the residual count is 20

  Rule: The tape cleaner sequence comes back to the block from anywhere

    @3410.erp.cleaner.load-point
    Scenario Outline: The tape cleaner sequence for <command> of block <block> meets load point in backspace <n>, and finds the block again
      Given a 3410 with a reel holding blocks 1 to 8
      And the tape is positioned after <start>
      And the tape is damaged over block <block> for 5 passes
      When a job runs <command> (<code>)
      Then normal completion is posted
      And the commands issued end with Sense, <n> x Backspace Block, Sense, <spaces> x Forward Space Block, <command>
      And the job receives block <block>
      And the console shows nothing

      Examples:
        | case                        | command       | code | start | block | n | spaces |
        | Forward, the second block   | Read Forward  | 02   | 1     | 2     | 3 | 1      |
        | Forward, the fourth block   | Read Forward  | 02   | 3     | 4     | 5 | 3      |
        | Backward, the first block   | Read Backward | 0C   | 1     | 1     | 1 | 1      |
        | Backward, the fourth block  | Read Backward | 0C   | 4     | 4     | 4 | 4      |

    @3410.erp.cleaner.load-point @case:forward-first-block
    Scenario: The tape cleaner sequence for Read Forward of the first block needs no forward space
      Given a 3410 with a reel holding A, B
      And the tape is damaged over block A for 5 passes
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued end with Sense, 2 x Backspace Block, Sense, Read Forward
      And the job receives block A

    @3410.erp.cleaner.tape-marks
    Scenario: The tape cleaner sequence counts tape marks as blocks
      Given a 3410 with a reel holding A, B, tape mark, C, tape mark, D, E
      And the tape is positioned after tape mark 2
      And the tape is damaged over block D for 5 passes
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued end with Sense, 5 x Backspace Block, 4 x Forward Space Block, Read Forward
      And unit exception is not presented
      And the job receives block D

    @3410.erp.cleaner.tape-marks @case:backward
    Scenario: The tape cleaner sequence for Read Backward counts tape marks as blocks
      Given a 3410 with a reel holding A, B, tape mark, C, tape mark, D, E
      And the tape is positioned after D
      And the tape is damaged over block D for 5 passes
      When a job runs Read Backward (0C)
      Then normal completion is posted
      And the commands issued end with Sense, 4 x Backspace Block, 5 x Forward Space Block, Read Backward
      And the job receives block D

  Rule: In nine-track NRZI, the CRC names a track and the reread corrects it

    Background:
      Given a dual-density 3410 with an 800-bpi reel holding A, B, C
      And the tape is positioned after A

    @3410.erp.v.track-in-error @3410.erp.v.track-in-error.adjacent
    Scenario Outline: Action V corrects track <track> of an NRZI block by Request Track-in-Error
      Given track <track> inverts bits in bytes 10 to 12 over block B
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued are Read Forward, Sense, Backspace Block, Request Track-in-Error <byte 2> + Read Forward
      And the job receives block B

      Examples:
        | track | byte 2 |
        | 0     | X'80'  |
        | 5     | X'04'  |

    @3410.erp.v.track-in-error @case:backward
    Scenario: Action V corrects one track of an NRZI block for Read Backward
      Given track 3 inverts bits in bytes 10 to 12 over block A
      When a job runs Read Backward (0C)
      Then normal completion is posted
      And the commands issued are Read Backward, Sense, Forward Space Block, Request Track-in-Error X'10' + Read Backward
      And the job receives block A

    @3410.erp.v.track-in-error.own-block
    Scenario: Action V corrects each of two NRZI blocks with its own track-in-error byte
      Given track 1 inverts bits in byte 10 over block B
      And track 4 inverts bits in byte 10 over block C
      When a job runs Read Forward (02), chained to Read Forward (02)
      Then normal completion is posted
      And the commands issued are:
        """
        Read Forward + Read Forward, Sense, Backspace Block, Request Track-in-Error X'40' + Read Forward
        Read Forward, Sense, Backspace Block, Request Track-in-Error X'08' + Read Forward
        """
      And the area of CCW 1 holds block B
      And the area of CCW 2 holds block C

    @3410.erp.v.new-error @case:request-tie
    Scenario: Action V does not take a failure of Request TIE for a failure of the read
      Given track 1 inverts bits in byte 10 over block B
      And the subsystem suffers a bus-out parity error on a command, after 2 good tries
      When a job runs Read Forward (02) for 100 bytes
      Then an error is posted for "BUS OUT CHECK"
      And the commands issued begin with:
        """
        Read Forward, Sense, Backspace Block
        Request Track-in-Error + Read Forward, Sense
        Read Forward, Sense
        """
      And the job receives no data

  Rule: A seven-track unit has its mode set again

    @3410.erp.v.mode-set
    Scenario Outline: Action V issues Mode Set 1 (<code>) again before it repositions and before it rereads
      Given a seven-track 3410 with a blank reel
      And a job has run Mode Set 1 (<code>), chained to Write (01) with C'THE QUICK BROWN FOX 1234', chained to Rewind (07)
      And the tape is damaged everywhere for 1 pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued are:
        """
        Read Forward, Sense
        Mode Set 1 (<code>) + Backspace Block
        Mode Set 1 (<code>) + Read Forward
        """
      And the job receives C'THE QUICK BROWN FOX 1234'

      Examples:
        | code |
        | 13   |
        | 6B   |
        | BB   |

    @3410.erp.v.mode-set @case:latest
    Scenario: Action V sets the last seven-track mode that the failing chain reached
      Given a seven-track 3410 with a 556-bpi seven-track odd-parity converted reel holding A (60 bytes), B (60 bytes)
      And the tape is damaged over block A for 1 pass
      When a job runs Mode Set 1 (23), chained to Mode Set 1 (53), chained to Read Forward (02), chained to Mode Set 1 (BB)
      Then normal completion is posted
      And the commands issued end with Mode Set 1 (53) + Backspace Block, Mode Set 1 (53) + Read Forward, Mode Set 1 (BB)

    @3410.erp.v.new-error @case:mode-set
    Scenario: Recovery posts a read whose mode cannot be set as having moved no data
      Given a seven-track 3410 with a 556-bpi seven-track odd-parity converted reel holding A (60 bytes)
      And a job has run Mode Set 1 (53)
      And the subsystem suffers a bus-out parity error on a command
      When a job runs Read Forward (02) for 100 bytes
      Then an error is posted for "BUS OUT CHECK"
      And the commands issued end with Mode Set 1 (53) + Read Forward, Sense
      And the residual count is 100
      And the job receives no data

    @3410.erp.v.mode-set @case:nine-track
    Scenario: Action V issues no mode set on a nine-track unit
      Given a 3410 with a reel holding A
      And a job has run Mode Set 1 (93)
      And the tape is damaged over block A for 1 pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued are Read Forward, Sense, Backspace Block, Read Forward
