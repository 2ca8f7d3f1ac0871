@stc3800 @3420 @host @faults
Feature: The 3803's Action V, data check on a read
  Our page begins at step 9. It differs from the 3410's in counting 41 opposite reads, and in sending Request TIE
  whatever the recording.

  Rule: Steps 1 to 8

    @3803.v.noise
    Scenario Outline: After a data check on an NRZI block of <length> bytes, the job receives block <data>
      Given a dual-density subsystem with an 800-bpi reel holding A (<length> bytes), B
      And the tape is damaged over block A for 1 pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the job receives block <data>

      Examples:
        | length | data |
        | 11     | B    |
        | 12     | A    |

    @3803.v.reread
    Scenario: Read recovery sends Request TIE at 6250 bpi, where it does nothing
      Given a subsystem with a 6250-bpi reel holding A
      And the tape is damaged over block A for 1 pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued are Read Forward, Sense, Backspace Block, Request Track-in-Error + Read Forward
      And the job receives block A

    @3803.v.reread @case:nrzi
    Scenario: Read recovery sends Request TIE at 800 bpi, where it corrects a track
      Given a dual-density subsystem with an 800-bpi reel holding A
      And track 4 inverts bits in bytes 10 to 12 over block A
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued are Read Forward, Sense, Backspace Block, Request Track-in-Error X'08' + Read Forward
      And the job receives block A

    @3803.v.rereads
    Scenario: Recovery rereads a block 40 times before it reads in the opposite direction
      Given a subsystem with a reel holding blocks 1 to 6
      And the tape is positioned after 5
      And the tape is damaged over block 6 when reading forward
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued begin with:
        """
        Read Forward, Sense
        4 x [Backspace Block, Request Track-in-Error + Read Forward, Sense]
        9 x [
          5 x Backspace Block, 4 x Forward Space Block, Request Track-in-Error + Read Forward, Sense
          3 x [Backspace Block, Request Track-in-Error + Read Forward, Sense]
        ]
        Request Track-in-Error + Read Backward with SKIP
        """

  Rule: Steps 9 to 19, nine-track

    Background:
      Given a subsystem with a reel holding blocks 1 to 8
      And the tape is positioned after 5
      And the tape is damaged over block 6 when reading forward

    @3803.v.measure @3803.v.transfer @3803.v.finish
    Scenario: Read opposite measures the block, reads it and spaces over it
      When a job runs Read Forward (02) for 100 bytes
      Then normal completion is posted
      # @3803.v.measure @3803.v.transfer @3803.v.finish
      And the commands issued end with:
        """
        Request Track-in-Error + Read Backward with SKIP, Forward Space Block
        Request Track-in-Error + Read Backward for 80 bytes, Forward Space Block
        """
      # @3803.v.transfer
      And the data read is block 6
      # @3803.v.finish
      And the next record is 7

    @3803.v.transfer @case:exact-count
    Scenario: Read opposite reads a block that is just as long as the count
      When a job runs Read Forward (02) for 80 bytes
      Then normal completion is posted
      And the commands issued end with Request Track-in-Error + Read Backward for 80 bytes, Forward Space Block
      And the data read is block 6

    @3803.v.forty-one-attempts @3803.v.cleaner @3803.v.step-19
    Scenario: Read opposite tries 41 times to measure the block, and the original read is then issued once more
      Given the tape is damaged over block 6 when reading backward
      When a job runs Read Forward (02)
      Then an error is posted for "DATA CHECK"
      # @3803.v.forty-one-attempts @3803.v.cleaner
      And the commands issued end with:
        """
        Request Track-in-Error + Read Forward, Sense
        10 x [
          3 x [Request Track-in-Error + Read Backward with SKIP, Sense, Forward Space Block]
          Request Track-in-Error + Read Backward with SKIP, Sense, 4 x Backspace Block, 5 x Forward Space Block
        ]
        Request Track-in-Error + Read Backward with SKIP, Sense
        Read Forward, Sense
        """
      # @3803.v.step-19
      And the console shows "DATA CHECK"

    @3803.v.forty-one-attempts @case:remainder
    Scenario Outline: Read opposite that measures the block at once, and then fails <failures> times, ends in <completion>
      Given the tape is damaged over block 6 when reading backward for <failures> passes, after 1 good pass
      When a job runs Read Forward (02)
      Then <completion> is posted
      And Read Backward is issued 41 times

      Examples:
        | failures | completion        |
        | 39       | normal completion |
        | 40       | an error          |

    @3803.v.step-19 @case:after-step-17
    Scenario: When the 41st opposite read fails to move the data, the original read is issued once more
      Given the tape is damaged over block 6 when reading backward for 40 passes, after 1 good pass
      When a job runs Read Forward (02)
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Request Track-in-Error + Read Backward, Sense, Read Forward, Sense
      And the console shows "DATA CHECK"

    @3803.v.cleaner @case:moving-the-data
    Scenario: The tape cleaner sequence follows the fourth opposite read, though that one was to move the data
      Given the tape is damaged over block 6 when reading backward for 3 passes, after 1 good pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued end with:
        """
        Request Track-in-Error + Read Backward with SKIP, Forward Space Block
        2 x [Request Track-in-Error + Read Backward, Sense, Forward Space Block]
        Request Track-in-Error + Read Backward, Sense, 4 x Backspace Block, 5 x Forward Space Block
        Request Track-in-Error + Read Backward, Forward Space Block
        """

    @3803.v.too-long
    Scenario: Read opposite gives up on a block that is a byte longer than the count
      When a job runs Read Forward (02) for 79 bytes
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Request Track-in-Error + Read Backward with SKIP, Read Forward, Sense

  Rule: Steps 9 to 19, after a Read Backward

    Background:
      Given a subsystem with a reel holding blocks 1 to 12
      And the tape is positioned after 6
      And the tape is damaged over block 6 when reading backward

    @3803.v.measure @3803.v.transfer @3803.v.finish @case:backward
    Scenario: Read opposite for a Read Backward measures the block forward, reads it and backspaces over it
      When a job runs Read Backward (0C) for 100 bytes
      Then normal completion is posted
      # @3803.v.measure @3803.v.transfer @3803.v.finish
      And the commands issued end with:
        """
        Request Track-in-Error + Read Forward with SKIP, Backspace Block
        Request Track-in-Error + Read Forward for 80 bytes, Backspace Block
        """
      # @3803.v.transfer
      And the data read is block 6
      # @3803.v.finish
      And the next record is 6

    @3803.v.step-19 @case:backward
    Scenario: When read opposite fails for a Read Backward, that command is issued once more, and the operator has the last word
      Given when offered a retry, the operator declines
      When a job runs Read Backward (0C) for 79 bytes
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Request Track-in-Error + Read Forward with SKIP, Read Backward, Sense
      And the console shows "DATA CHECK"
      And recovery exits to the operator

  Rule: The byte that Request TIE sends

    # The damage keeps the rereads from correcting track 4. Backward, that track is all that is wrong.
    @3803.v.measure @3803.v.transfer @case:track-in-error
    Scenario: Read opposite sends the sense byte 2 of its own failed read, to measure the block and to read it
      Given a dual-density subsystem with an 800-bpi reel holding blocks 1 to 8
      And the tape is positioned after 5
      And the tape is damaged over block 6 when reading forward
      And track 4 inverts bits in bytes 10 to 12 over block 6 when reading backward
      When a job runs Read Forward (02)
      Then normal completion is posted
      # @3803.v.measure @3803.v.transfer
      And the commands issued end with:
        """
        Request Track-in-Error X'08' + Read Backward with SKIP, Forward Space Block
        Request Track-in-Error X'08' + Read Backward, Forward Space Block
        """
      # @3803.v.transfer
      And the job receives block 6

  Rule: Step 13

    @3803.v.opposite-noise
    Scenario: Read opposite passes over a noise block
      Given a dual-density subsystem with an 800-bpi reel holding A, B
      And the tape is damaged over block A when reading forward
      And there is a noise block of 11 bytes in the gap after block A when reading backward for 1 pass, after 1 good pass
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the commands issued end with Request Track-in-Error + Read Backward, Sense, Read Backward, Forward Space Block
      And the job receives block A

  Rule: Steps 9 to 19, seven-track

    Background:
      Given a seven-track subsystem with a 556-bpi seven-track odd-parity translated reel holding C'THE QUICK BROWN FOX 1234'
      And the tape is damaged everywhere when reading forward

    @3803.v.measure @3803.v.transfer @3803.v.finish @case:seven-track
    Scenario: On seven tracks, read opposite sends Request TIE to measure the block, but not to read it
      When a job runs Mode Set 1 (7B), chained to Read Forward (02)
      Then normal completion is posted
      # @3803.v.measure @3803.v.transfer @3803.v.finish
      And the commands issued end with:
        """
        Mode Set 1 (7B) + Request Track-in-Error + Read Backward with SKIP
        Mode Set 1 (7B) + Forward Space Block
        Mode Set 1 (7B) + Read Backward
        Mode Set 1 (7B) + Forward Space Block
        """
      And the job receives C'THE QUICK BROWN FOX 1234'

    @3803.v.step-19
    Scenario: On seven tracks, recovery sets the mode before the last try of the original read
      When a job runs Mode Set 1 (7B), chained to Read Forward (02) for 23 bytes
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Mode Set 1 (7B) + Read Forward, Sense
