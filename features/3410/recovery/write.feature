@3410 @host @faults
Feature: Actions VI, VIII and XIV: errors in writing
  A bad block is erased and written again further on. A bad identification burst has nowhere else to go.

  Rule: Action VI, data check on a write

    Background:
      Given a 3410 with a reel holding A
      And the tape is positioned after A

    @3410.erp.vi.retry
    Scenario: Action VI steps over five inches of bad tape with two Erase Gaps
      Given the tape is damaged for the next 5 inches
      When a job runs Write (01) with block B
      Then normal completion is posted
      And the commands issued are 2 x [Write, Sense, Backspace Block, Erase Gap], Write
      And the console shows nothing
      And the tape begins with A, B

    @3410.erp.vi.fourteen-retries
    Scenario: Action VI makes its 14th retry of a Write like the first
      Given the subsystem suffers a capstan speed change 14 times
      When a job runs Write (01) with block B
      Then normal completion is posted
      And the commands issued are 14 x [Write, Sense, Backspace Block, Erase Gap], Write
      And the log gains nothing

    @3410.erp.vi.fifteenth @3410.erp.vi.loop-write
    Scenario: Action VI issues Loop Write-to-Read before its 15th retry, and then gives up
      Given the tape is damaged everywhere when writing
      When a job runs Write (01) with block B
      Then an error is posted for "DATA CHECK"
      And the commands issued are:
        """
        15 x [Write, Sense, Backspace Block, Erase Gap]
        Loop Write-to-Read, Sense
        Write, Sense
        """
      And the log gains a temporary OBR for Loop Write-to-Read (8B), then a permanent OBR for Write (01)
      # Loop Write-to-Read does not touch the tape, so its record shows no error, while that of the Write shows data check.
      And log record 1 has X'00' in sense byte 0
      And log record 2 has X'08' in sense byte 0
      And the console shows "DATA CHECK"

    @3410.erp.vi.loop-write
    Scenario: Action VI gives Loop Write-to-Read the failing CCW alone, without its chain
      Given the subsystem suffers a capstan speed change
      When a job runs this channel program:
        | command              | data        | flags  |
        | Write (01)           | X'C1 C2 C3' | CD     |
        | more data            | block B     | CC SLI |
        | Write Tape Mark (1F) |             | SLI    |
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Erase Gap, Loop Write-to-Read X'C1C2C3' for 3 bytes, Sense, Write for 83 bytes, Sense

    @3410.erp.vi.loop-write @case:mid-chain
    Scenario: Action VI does not chain Loop Write-to-Read from the command before the failing Write
      Given the subsystem suffers a capstan speed change
      When a job runs Write Tape Mark (1F), chained to Write (01) with block B
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Erase Gap, Loop Write-to-Read, Sense, Write, Sense

    @3410.erp.vi.loop-write @case:fails
    Scenario: Action VI logs the sense data of a Loop Write-to-Read that fails
      Given the subsystem suffers a capstan speed change
      And the subsystem suffers a bus-out parity error on data once, after 15 good tries
      When a job runs Write (01) with block B
      Then an error is posted for "DATA CHECK"
      And the commands issued end with Erase Gap, Loop Write-to-Read, Sense, Write, Sense
      And log record 1 has X'20' in sense byte 0

    @3410.erp.vi.fifteenth.success
    Scenario: Action VI posts normal completion when its 15th retry succeeds
      Given the subsystem suffers a capstan speed change 15 times
      When a job runs Write (01) with block B, chained to Write Tape Mark (1F)
      Then normal completion is posted
      And the log gains a temporary OBR for Loop Write-to-Read (8B), then a temporary OBR for Write (01)
      And log record 2 has X'08' in sense byte 0
      And the console shows nothing
      And the tape begins with A, B, tape mark

    @3410.erp.v.new-error @case:erase-gap
    Scenario: Action VIII retries the Erase Gap that Action VI issues
      Given the subsystem suffers a capstan speed change once
      And the subsystem suffers a dead erase head 3 times
      When a job runs Write (01) with block B
      Then normal completion is posted
      And the commands issued are Write, Sense, Backspace Block, 3 x [Erase Gap, Sense], Erase Gap, Write

  Rule: Action VI in NRZI

    @3410.erp.vi.retry @case:seven-track
    Scenario: Action VI sets the mode of a seven-track unit before each command
      Given a seven-track 3410 with a blank reel
      And a job has run Mode Set 1 (53), chained to Write (01) with block A (60 bytes)
      And the subsystem suffers a capstan speed change
      When a job runs Write (01) with block B (60 bytes)
      Then an error is posted for "DATA CHECK"
      And the commands issued end with:
        """
        Mode Set 1 (53) + Backspace Block
        Mode Set 1 (53) + Erase Gap
        Mode Set 1 (53) + Loop Write-to-Read, Sense
        Mode Set 1 (53) + Write, Sense
        """

    @3410.erp.vi.longest-block
    Scenario: Action VI recovers a block of 64,000 bytes at 800 bpi
      Given a dual-density 3410 with an 800-bpi reel holding A
      And the tape is positioned after A
      And the tape is damaged for the next 10 inches
      When a job runs Write (01) with block B (64,000 bytes)
      Then normal completion is posted
      And Erase Gap is issued 3 times
      And the tape begins with A, B

  Rule: Action VIII, data check on a control command

    Background:
      Given a 3410 with a reel holding A
      And the tape is positioned after A

    @3410.erp.viii.erase-gap
    Scenario: Action VIII posts normal completion when its third retry of Erase Gap succeeds
      Given the subsystem suffers a dead erase head 3 times
      When a job runs Erase Gap (17)
      Then normal completion is posted
      And the commands issued are 3 x [Erase Gap, Sense], Erase Gap

    @3410.erp.viii.erase-gap @case:permanent
    Scenario: Action VIII makes no fourth retry of Erase Gap
      Given the subsystem suffers a dead erase head 4 times
      When a job runs Erase Gap (17)
      Then an error is posted for "DATA CHECK"
      And the commands issued are 4 x [Erase Gap, Sense]
      And the console shows "DATA CHECK"

    @3410.erp.balance-of-chain @case:data-security-erase
    Scenario: Action VIII keeps Data Security Erase chained to the Erase Gap that it retries
      Given the subsystem suffers a dead erase head once
      When a job runs Erase Gap (17), chained to Data Security Erase (97)
      Then normal completion is posted
      And the commands issued are Erase Gap + Data Security Erase, Sense, Erase Gap + Data Security Erase
      And the program ends at CCW 2

    @3410.erp.viii.tape-mark
    Scenario: Recovery does not retry a tape mark that the subsystem could not write
      Given the subsystem suffers a badly written tape mark 16 times
      When a job runs Write Tape Mark (1F)
      Then an error is posted for "EQUIPMENT CHECK"
      And the commands issued are Write Tape Mark, Sense

  Rule: Action XIV, identification burst check

    Background:
      Given a 3410 with a blank reel

    @3410.erp.xiv.retry
    Scenario: Action XIV rewinds before each retry of a Write, and succeeds at the 14th
      Given the subsystem suffers a badly written identification burst 14 times
      When a job runs Write (01) with block A
      Then normal completion is posted
      And the commands issued are 14 x [Write, Sense, Rewind], Write
      And the tape begins with A

    @3410.erp.xiv.write @3410.erp.xiv.message
    Scenario: Action XIV issues Loop Write-to-Read before its 15th retry, and then gives up
      Given the subsystem suffers a badly written identification burst
      When a job runs Write (01) with block A, chained to Write Tape Mark (1F)
      Then an error is posted
      And the commands issued are:
        """
        Write + Write Tape Mark, Sense, Rewind
        14 x [Write, Sense, Rewind]
        Loop Write-to-Read, Sense
        Write, Sense
        """
      And the log gains a temporary OBR for Loop Write-to-Read (8B), then a permanent OBR for Write (01)
      And log record 2 has X'50' in sense byte 5
      And the console shows "ID BURST CHECK: PROBABLY A BAD SPOT ON TAPE WHERE THE BURST IS WRITTEN"

    @3410.erp.xiv.write @case:alone
    Scenario: Action XIV gives Loop Write-to-Read the failing CCW alone, and logs the sense data of that loop
      Given the subsystem suffers a badly written identification burst
      And the subsystem suffers a dead track in the diagnostic loop
      When a job runs this channel program:
        | command           | data        | flags  |
        | No-Operation (03) |             | CC SLI |
        | Write (01)        | X'C1 C2 C3' | CD     |
        | more data         | block B     | SLI    |
      Then an error is posted
      And the commands issued end with Rewind, Loop Write-to-Read X'C1C2C3' for 3 bytes, Sense, Write for 83 bytes, Sense
      # Bit 4.5 is diagnostic track check.
      And log record 1 has X'04' in sense byte 4

    @3410.erp.xiv.write.success
    Scenario: Action XIV posts normal completion when its 15th retry succeeds
      Given the subsystem suffers a badly written identification burst 15 times
      When a job runs Write (01) with block A
      Then normal completion is posted
      And the log gains a temporary OBR for Loop Write-to-Read (8B), then a temporary OBR for Write (01)
      And log record 2 has X'50' in sense byte 5

    @3410.erp.xiv.control
    Scenario Outline: Action XIV for <command> posts <completion> after <failures> bad identification bursts
      Given the subsystem suffers a badly written identification burst <failures> times
      When a job runs <command> (<code>)
      Then <completion> is posted
      And the commands issued are 15 x [<command>, Sense, Rewind], <command><end>
      And the log gains nothing

      Examples:
        | case                    | command         | code | failures | completion        | end     |
        | A tape mark, recovered  | Write Tape Mark | 1F   | 15       | normal completion |         |
        | A tape mark, given up   | Write Tape Mark | 1F   | 16       | an error          | , Sense |
        | An erase gap, recovered | Erase Gap       | 17   | 15       | normal completion |         |
        | An erase gap, given up  | Erase Gap       | 17   | 16       | an error          | , Sense |

    @3410.erp.xiv.message @case:control
    Scenario: Action XIV blames a bad spot when Write Tape Mark cannot write the identification burst
      Given the subsystem suffers a badly written identification burst
      When a job runs Write Tape Mark (1F)
      Then an error is posted
      And the console shows "ID BURST CHECK: PROBABLY A BAD SPOT ON TAPE WHERE THE BURST IS WRITTEN"

    @3410.erp.xiv.message @case:erase-gap
    Scenario: Action XIV blames a bad spot when Erase Gap cannot write the identification burst
      Given the subsystem suffers a badly written identification burst
      When a job runs Erase Gap (17)
      Then an error is posted
      And the console shows "ID BURST CHECK: PROBABLY A BAD SPOT ON TAPE WHERE THE BURST IS WRITTEN"
