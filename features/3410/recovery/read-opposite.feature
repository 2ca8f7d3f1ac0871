@3410 @host @faults
Feature: Action V, steps 6 to 19: reading in the opposite direction
  A block that will not read one way may read the other. The first opposite read only measures it, so that the second
  can put it where the program expects it.

  Rule: The block reads the other way

    Background:
      Given a 3410 with a reel holding blocks 1 to 8
      And the tape is positioned after 5

    @3410.erp.opposite.measure @3410.erp.opposite.transfer @3410.erp.opposite.finish @3410.erp.opposite.track-in-error
    Scenario Outline: Action V recovers by <opposite> a block that <command> cannot read
      Given the tape is damaged over block <block> when reading <direction>
      When a job runs <command> (<code>) for 100 bytes
      Then normal completion is posted
      And <command> is issued 41 times
      And the commands issued end with:
        """
        <command>, Sense
        Request Track-in-Error + <opposite> with SKIP
        <space>
        Request Track-in-Error + <opposite> for 80 bytes
        <space>
        """
      And the data read is block <block>
      And the residual count is 20
      And the command ends normally
      And the console shows nothing
      And the next record is <next>

      Examples:
        | command       | code | direction | opposite      | space               | block | next |
        | Read Forward  | 02   | forward   | Read Backward | Forward Space Block | 6     | 7    |
        | Read Backward | 0C   | backward  | Read Forward  | Backspace Block     | 5     | 5    |

    @3410.erp.opposite.finish
    Scenario: Action V runs the rest of the chain after reading a block opposite
      Given the tape is damaged over block 6 when reading forward
      When a job runs Read Forward (02), chained to Read Forward (02)
      Then normal completion is posted
      And the area of CCW 1 holds block 6
      And the area of CCW 2 holds block 7

    @3410.erp.opposite.cleaner @3410.erp.opposite.step-19 @case:backward
    Scenario: Action V cleans the tape after every fourth opposite read for Read Backward, and at last reads backward again
      Given the tape is damaged over block 5
      When a job runs Read Backward (0C)
      Then an error is posted for "DATA CHECK"
      And the commands issued end with:
        """
        Read Backward, Sense
        9 x [
          3 x [Request Track-in-Error + Read Forward with SKIP, Sense, Backspace Block]
          Request Track-in-Error + Read Forward with SKIP, Sense, 5 x Backspace Block, 4 x Forward Space Block
        ]
        3 x [Request Track-in-Error + Read Forward with SKIP, Sense, Backspace Block]
        Request Track-in-Error + Read Forward with SKIP, Sense
        Read Backward, Sense
        """

    @3410.erp.opposite.transfer @case:length
    Scenario Outline: After an 80-byte block is read opposite for a count of <count> without SLI, <completion>
      Given the tape is damaged over block 6 when reading forward
      When a job runs Read Forward (02) for <count> bytes without SLI
      Then <completion>
      And the job receives block 6

      Examples:
        | count | completion                               |
        | 80    | normal completion is posted              |
        | 81    | a check is posted for "INCORRECT LENGTH" |

  Rule: The two kinds of opposite read share 40 tries

    Background:
      Given a 3410 with a reel holding blocks 1 to 8
      And the tape is positioned after 5
      And the tape is damaged over block 6 when reading forward

    @3410.erp.opposite.forty-reads @3410.erp.opposite.cleaner @3410.erp.opposite.step-19
    Scenario: Action V gives up on a block that 40 opposite reads cannot measure
      Given the tape is damaged over block 6 when reading backward
      When a job runs Read Forward (02)
      Then an error is posted for "DATA CHECK"
      And the commands issued end with:
        """
        Read Forward, Sense
        9 x [
          3 x [Request Track-in-Error + Read Backward with SKIP, Sense, Forward Space Block]
          Request Track-in-Error + Read Backward with SKIP, Sense, 4 x Backspace Block, 5 x Forward Space Block
        ]
        3 x [Request Track-in-Error + Read Backward with SKIP, Sense, Forward Space Block]
        Request Track-in-Error + Read Backward with SKIP, Sense
        Read Forward, Sense
        """
      And the console shows "DATA CHECK"
      And the next record is 7

    @3410.erp.opposite.forty-reads @3410.erp.opposite.cleaner @case:remainder
    Scenario: Action V has five opposite reads left to move the data of a block that the 35th measures
      Given the tape is damaged over block 6 when reading backward for 34 passes
      And the tape is damaged over block 6 when reading backward for 5 passes, after 35 good passes
      When a job runs Read Forward (02)
      Then an error is posted for "DATA CHECK"
      And the commands issued end with:
        """
        Request Track-in-Error + Read Backward with SKIP, Forward Space Block
        Request Track-in-Error + Read Backward, Sense, 4 x Backspace Block, 5 x Forward Space Block
        3 x [Request Track-in-Error + Read Backward, Sense, Forward Space Block]
        Request Track-in-Error + Read Backward, Sense
        Read Forward, Sense
        """
      And Read Backward is issued 40 times

    @3410.erp.opposite.forty-reads @case:fortieth
    Scenario: Action V succeeds when the 40th opposite read moves the data
      Given the tape is damaged over block 6 when reading backward for 38 passes, after 1 good pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And Read Backward is issued 40 times
      And the job receives block 6

    @3410.erp.opposite.last-chance
    Scenario: Action V still moves the data of a block that the 40th opposite read measures
      Given the tape is damaged over block 6 when reading backward for 39 passes
      When a job runs Read Forward (02)
      Then normal completion is posted
      And Read Backward is issued 41 times
      And the job receives block 6

    @3410.erp.opposite.new-error
    Scenario: An overrun in an opposite read costs Action V one try
      Given the subsystem suffers a slow channel once, after 42 good tries
      When a job runs Read Forward (02)
      Then normal completion is posted
      And Read Backward is issued 3 times
      And the job receives block 6

    @3410.erp.opposite.new-error @case:equipment-check
    Scenario: An equipment check in an opposite read ends Action V
      # The first opposite read follows 153 motions: 41 reads, 31 backspaces, and 9 tape cleaner sequences of 9 spaces each.
      Given the subsystem suffers a stalled capstan, after 153 good tries
      When a job runs Read Forward (02)
      Then an error is posted for "EQUIPMENT CHECK"
      And the commands issued end with Read Forward, Sense, Request Track-in-Error + Read Backward with SKIP, Sense
      And the console shows "EQUIPMENT CHECK"

    @3410.erp.opposite.new-error @case:not-ready @operator
    Scenario: A unit that is not ready for an opposite read ends Action V
      # The first opposite read follows 194 channel programs: 41 reads, each with its Sense, and 112 spaces.
      Given the operator will press RESET just before Start I/O number 195
      When a job runs Read Forward (02)
      Then an error is posted for "INTERVENTION REQUIRED"
      And the commands issued end with Read Forward, Sense, Request Track-in-Error + Read Backward with SKIP, Sense

    @3410.erp.opposite.new-error @case:request-tie
    Scenario: A failure of Request Track-in-Error before an opposite read ends Action V
      Given the subsystem suffers a channel data check once, after 41 good tries
      When a job runs Read Forward (02)
      Then an error is posted for "CHANNEL DATA CHECK"
      And the commands issued end with Read Forward, Sense, Request Track-in-Error + Read Backward with SKIP

  Rule: Step 19 is one more ordinary read

    @3410.erp.opposite.too-long
    Scenario: Action V gives up reading opposite, and reads forward once more, if the block is a byte longer than the count
      Given a 3410 with a reel holding A, B
      And the tape is damaged over block A when reading forward
      When a job runs Read Forward (02) for 79 bytes
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Request Track-in-Error + Read Backward with SKIP, Read Forward, Sense
      And the next record is B

    @3410.erp.opposite.too-long @case:beyond-any-count
    Scenario: Action V gives up reading opposite on a block that is longer than any CCW can measure
      Given a 3410 with a reel holding A (65,536 bytes), B
      And the tape is damaged in byte 10 over block A when reading forward
      When a job runs Read Forward (02) for 65,535 bytes
      Then an error is posted for "DATA CHECK"
      And Read Backward is issued once

    @3410.erp.opposite.new-error @case:tape-mark
    Scenario: Action V posts unit exception when what it could not read forward proves to be a tape mark
      Given a 3410 with a reel holding tape mark, B
      And the tape is damaged over the tape mark when reading forward for 41 passes
      When a job runs Read Forward (02)
      Then normal completion is posted
      And unit exception is presented
      And the commands issued end with Request Track-in-Error + Read Backward with SKIP, Read Forward
      And the next record is B

    @3410.erp.opposite.step-19.success
    Scenario: Action V posts normal completion when the original read succeeds at its last try, after read opposite has failed
      Given a 3410 with a reel holding A, B
      And the tape is damaged over block A for 81 passes
      When a job runs Read Forward (02)
      Then normal completion is posted
      And Read Forward is issued 42 times
      And the job receives block A
      And the console shows nothing

  Rule: Some reads cannot be turned round

    @3410.erp.opposite.exclusions
    Scenario Outline: Action V does not read opposite for a CCW with the flags <flags>
      Given a 3410 with a reel holding A, B
      And the tape is damaged over block A when reading forward
      When a job runs this channel program:
        | command           | count | flags   |
        | Read Forward (02) | 40    | <flags> |
        | more data         | 60    | SLI     |
      Then an error is posted for "DATA CHECK"
      And Read Backward is issued 0 times
      And the console shows "DATA CHECK"
      And the next record is B

      Examples:
        | case                     | flags    |
        | Data chaining            | CD       |
        | Data transfer suppressed | SKIP SLI |

    @3410.erp.opposite.exclusions @case:data-converter
    Scenario Outline: Action V does not read opposite with the data converter on at <density> bpi
      Given a seven-track 3410 with a <density>-bpi seven-track odd-parity converted reel holding A (60 bytes)
      And the tape is damaged over block A when reading forward
      When a job runs Mode Set 1 (<code>), chained to Read Forward (02)
      Then an error is posted for "DATA CHECK"
      And Read Forward is issued 41 times
      And Read Backward is issued 0 times

      Examples:
        | density | code |
        | 200     | 13   |
        | 556     | 53   |
        | 800     | 93   |

    @3410.erp.opposite.exclusions @case:nine-track
    Scenario: Action V reads opposite on a nine-track unit, though the mode set names the data converter
      Given a 3410 with a reel holding A, B
      And the tape is damaged over block A when reading forward
      When a job runs Mode Set 1 (93), chained to Read Forward (02)
      Then normal completion is posted
      And the job receives block A

  Rule: NRZI

    @3410.erp.v.mode-set @3410.erp.opposite.exclusions @case:read-opposite
    Scenario: Action V reads a seven-track block opposite with a mode set at every step, and no Request TIE
      Given a seven-track 3410 with a 556-bpi seven-track odd-parity translated reel holding C'THE QUICK BROWN FOX 1234'
      And the tape is damaged everywhere when reading forward
      When a job runs Mode Set 1 (7B), chained to Read Forward (02)
      Then normal completion is posted
      And the commands issued end with:
        """
        Mode Set 1 (7B) + Read Backward with SKIP
        Mode Set 1 (7B) + Forward Space Block
        Mode Set 1 (7B) + Read Backward
        Mode Set 1 (7B) + Forward Space Block
        """
      And the job receives C'THE QUICK BROWN FOX 1234'

    @3410.erp.v.mode-set @case:last-read
    Scenario: Action V sets the seven-track mode to reposition after a failed opposite read, and for its last ordinary read
      Given a seven-track 3410 with a 556-bpi seven-track odd-parity translated reel holding C'THE QUICK BROWN FOX 1234'
      And the tape is damaged everywhere
      When a job runs Mode Set 1 (7B), chained to Read Forward (02)
      Then an error is posted for "DATA CHECK"
      And the commands issued end with:
        """
        Mode Set 1 (7B) + Read Backward with SKIP, Sense
        Mode Set 1 (7B) + Forward Space Block
        Mode Set 1 (7B) + Read Backward with SKIP, Sense
        Mode Set 1 (7B) + Read Forward, Sense
        """

    @3410.erp.opposite.track-in-error
    Scenario: Action V sends the track that an opposite read finds before each later opposite read
      Given a dual-density 3410 with an 800-bpi reel holding A, B
      And the tape is damaged over block A when reading forward
      And track 2 inverts bits in byte 10 over block A when reading backward
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued end with:
        """
        Request Track-in-Error + Read Backward with SKIP, Sense, Forward Space Block
        Request Track-in-Error X'20' + Read Backward with SKIP, Forward Space Block
        Request Track-in-Error X'20' + Read Backward, Forward Space Block
        """
      And the job receives block A

    @3410.erp.opposite.noise
    Scenario: Action V passes over a noise block met by the opposite read that moves the data
      Given a dual-density 3410 with an 800-bpi reel holding A, B
      And the tape is damaged over block A when reading forward
      And there is a noise block of 5 bytes in the gap after block A when reading backward for 1 pass, after 1 good pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued end with Request Track-in-Error + Read Backward, Sense, Read Backward, Forward Space Block
      And the job receives block A

    @3410.erp.opposite.noise @case:measuring
    Scenario: Action V passes over a noise block met by the opposite read that measures the block
      Given a dual-density 3410 with an 800-bpi reel holding A, B
      And the tape is damaged over block A when reading forward
      And the tape is damaged over block A when reading backward for 1 pass
      And there is a noise block of 5 bytes in the gap after block A when reading backward for 1 pass, after 1 good pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued end with:
        """
        Request Track-in-Error + Read Backward with SKIP, Sense, Read Backward with SKIP, Forward Space Block
        Request Track-in-Error + Read Backward for 80 bytes, Forward Space Block
        """
      And the job receives block A
