@3480 @host @sequencing @operator @faults
Feature: Host recovery: dynamic device reconfiguration (DDR)
  The drive is presumed at fault. The host saves what is in the buffer and notes the position, the operator moves the
  cartridge, and the program goes on at the other drive as if nothing had happened.

  Rule: The codes that ask for it

    Background:
      Given a 2-unit 3480 with a cartridge holding A, B, tape mark
      And when asked to move the cartridge, the operator takes it to unit 1

    @3480.ddr.purpose @3480.host.22 @3480.host.23 @3480.host.2e @3480.host.49
    Scenario Outline: For ERPA <code> in reading the host shows <message> and has the cartridge moved
      Given unit 0 suffers <fault>
      When a job runs Read (02)
      Then normal completion is posted
      # @3480.ddr.purpose @3480.host.22 @3480.host.23 @3480.host.2e @3480.host.49
      And the console shows "<message>"
      And the log gains a permanent OBR
      And log record 1 has X'<code>' in sense byte 3
      And the job goes on with unit 1
      And the job receives block A

      Examples:
        | code | fault                                    | message         |
        | 22   | a drive adapter error                    | EQUIPMENT CHECK |
        | 23   | a dirty read head                        | DATA CHECK      |
        | 2E   | a missing density separator              | NOT CAPABLE     |
        | 49   | a bus-out parity error on a command once | BUS OUT PARITY  |

    @3480.host.25 @3480.host.28
    Scenario Outline: For ERPA <code> in writing the host shows <message> and has the cartridge moved
      Given <fault>
      When a job runs Write (01) with block C, chained to Write Tape Mark (1F)
      Then normal completion is posted
      # @3480.host.25 @3480.host.28
      And the console shows "<message>"
      And the log gains a permanent OBR
      And log record 1 has X'<code>' in sense byte 3
      And the tape on unit 1 begins with C, tape mark

      Examples:
        | code | fault                                                          | message        |
        | 25   | unit 0 suffers a dirty write head                              | DATA CHECK     |
        | 28   | the tape is damaged over the identification burst for 6 passes | WRITE ID CHECK |

    @3480.host.36 @3480.host.4b
    Scenario Outline: For ERPA <code> after the drive is switched on the host shows <message> and has the cartridge moved
      Given unit 0 suffers <fault>
      And the operator has set Drive Power to Off
      And the operator has set Drive Power to On
      When a job runs Read (02)
      Then normal completion is posted
      # @3480.host.36 @3480.host.4b
      And the console shows "<message>"
      And the log gains a permanent OBR
      And the job goes on with unit 1
      And the job receives block A

      Examples:
        | code | fault                | message              |
        | 36   | a patch load failure | EQUIPMENT CHECK      |
        | 4B   | missing patches      | NO PATCHES AVAILABLE |

    @3480.host.31
    Scenario: For ERPA 31 the host has the cartridge moved, and posts an error when the second drive finds no block either
      Given the tape is positioned after the tape mark
      When a job runs Read (02)
      Then an error is posted
      And the console shows "TAPE VOID", then "RECORD NOT FOUND"
      And the log gains a permanent OBR
      And the job goes on with unit 1

    @3480.host.3b
    Scenario: For ERPA 3B the host shows UNLOAD ERROR and goes on at another drive
      Given the tape is positioned after A
      And the operator has pressed Rewind Unload
      When a job runs Read (02)
      Then normal completion is posted
      And the console shows "UNLOAD ERROR"
      And the log gains a permanent OBR
      And the job goes on with unit 1
      And the job receives block B

  Rule: Without it, each of those codes is a permanent error for the program
  
    Background:
      Given a 3480 with a cartridge holding A (250,000 bytes)
  
    @3480.ddr.unavailable @case:each-code
    Scenario Outline: A host without dynamic device reconfiguration posts ERPA <code> as <message>
      Given <cause>
      When a job runs <program>
      Then an error is posted for "<message>"
      And the completion has X'<code>' in sense byte 3
  
      Examples:
        | code | cause                                                          | program              | message         |
        | 22   | the subsystem suffers a drive adapter error                    | Read (02)            | EQUIPMENT CHECK |
        | 25   | the subsystem suffers a dirty write head                       | Write Tape Mark (1F) | DATA CHECK      |
        | 28   | the tape is damaged over the identification burst              | Write Tape Mark (1F) | WRITE ID CHECK  |
        | 2E   | the subsystem suffers a missing density separator              | Read (02)            | NOT CAPABLE     |
        | 31   | the tape is positioned after A                                 | Read (02)            | TAPE VOID       |
        | 3B   | the operator has pressed Rewind Unload                         | Read (02)            | UNLOAD ERROR    |
        | 40   | the subsystem suffers a slow channel                           | Read (02)            | OVERRUN         |
        | 49   | the subsystem suffers a bus-out parity error on a command once | Read (02)            | BUS OUT PARITY  |
  
    @3480.ddr.unavailable @case:patches
    Scenario Outline: A host without dynamic device reconfiguration posts ERPA <code>, after power-on, as <message>
      Given the subsystem suffers <fault>
      And the operator has set Drive Power to Off
      And the operator has set Drive Power to On
      When a job runs Read (02)
      Then an error is posted for "<message>"
  
      Examples:
        | code | fault                | message              |
        | 36   | a patch load failure | EQUIPMENT CHECK      |
        | 4B   | missing patches      | NO PATCHES AVAILABLE |
  
  Rule: Overrun

    Background:
      Given this subsystem:
        """
        units: [{}, {}]
        paths: [A, B]
        settings: { slowPaths: A }
        """
      And a cartridge holding A, B (250,000 bytes), tape mark is mounted
      And the system can switch to path B

    @3480.host.40 @3480.host.40.faster-channel @multipath
    Scenario: For ERPA 40 the host has the cartridge moved and switches to a faster channel
      Given the host has issued Locate Block (4F) with X'01000001'
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Read (02) for 250,000 bytes
      Then normal completion is posted
      And the console shows "OVERRUN"
      And the log gains a permanent OBR
      # @3480.host.40.faster-channel
      And the commands issued end with Locate Block to unit 1 on path B, Read to unit 1 on path B
      And the job receives block B

    @3480.host.40.faster-channel @case:other-codes @multipath
    Scenario: For a code other than ERPA 40 the host keeps its channel when the cartridge is moved
      Given unit 0 suffers a drive adapter error
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Read (02) for 80 bytes
      Then normal completion is posted
      And the commands issued end with Read to unit 1

  Rule: Reading

    Background:
      Given a 2-unit 3480 with a cartridge holding A, B, C, D, tape mark

    @3480.ddr.position @3480.ddr.indicator
    Scenario Outline: After a Read has failed with the tape <where> its block, the host locates that block on the new drive
      Given unit 0 suffers <fault>, after 2 good tries
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Read (02), chained to Read (02), chained to Read (02), chained to Read (02)
      Then normal completion is posted
      # @3480.ddr.indicator
      And log record 1 has X'<byte 2>' in sense byte 2
      And the commands issued are:
        """
        Read + Read + Read + Read, Sense
        Read Block ID
        Locate Block X'01000002' to unit 1
        Read to unit 1, Read to unit 1
        """
      And the area of CCW 3 holds block C
      And the area of CCW 4 holds block D

      Examples:
        | case                            | fault                 | byte 2 | where  |
        | The tape has passed the block   | a dirty read head     | 21     | beyond |
        | The tape has not yet reached it | a drive adapter error | 20     | before |

    @3480.ddr.backward
    Scenario: After a failed Read Backward the host locates the same place on the new drive
      Given the tape is positioned after C
      And unit 0 suffers a dirty read head
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Read Backward (0C)
      Then normal completion is posted
      And the commands issued end with Locate Block X'01000003' to unit 1, Read Backward to unit 1
      And the job receives block C

    @3480.ddr.unavailable
    Scenario: A host without dynamic device reconfiguration posts a data check as a permanent error
      Given unit 0 suffers a dirty read head
      When a job runs Read (02)
      Then an error is posted for "DATA CHECK"
      And the commands issued are Read, Sense
      And the job goes on with unit 0

  Rule: Writing

    Background:
      Given a 3-unit 3480 with a blank cartridge
      And a job has run Write (01) with block A, chained to Synchronize (43)
      And unit 0 suffers a dirty write head

    @3480.ddr.read-buffer @3480.ddr.position @3480.ddr.rewrite
    Scenario: After a buffered write error the host retrieves the buffer, locates on the new drive and rewrites
      Given a job has run Write (01) with block B
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Write Tape Mark (1F)
      Then normal completion is posted
      # @3480.ddr.read-buffer @3480.ddr.position @3480.ddr.rewrite
      And the commands issued are:
        """
        Write Tape Mark, Sense
        2 x Read Buffer    # The second finds it empty.
        Read Block ID
        Locate Block to unit 1
        Set Tape-Write-Immediate + Write for 80 bytes to unit 1
        Write Tape Mark to unit 1
        """
      And the job is handed back nothing
      And the tape on unit 1 holds A, B, tape mark

    @3480.ddr.rewrite.order @3480.ddr.locate-not-read-block-id
    Scenario: The host rewrites three retrieved blocks in order, one of them longer than a CCW can move
      Given a job has run Write (01) with block B, chained to Write (01) with block C (100,000 bytes), chained to Write (01) with block D
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Synchronize (43)
      Then normal completion is posted
      # @3480.ddr.rewrite.order @3480.ddr.locate-not-read-block-id
      And the tape on unit 1 holds A, B, C, D

    @3480.ddr.read-buffer @case:deferred-to-a-read
    Scenario: The host retrieves the buffer when a write error is reported to Read Backward
      Given a job has run Write (01) with block B
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Read Backward (0C)
      Then normal completion is posted
      And the job receives block B

    @3480.ddr.read-buffer @case:not-deferred
    Scenario Outline: The host retrieves the buffer before moving the cartridge when <command> itself fails
      Given a job has run Write (01) with block B
      And the subsystem suffers a bus-out parity error on a command once
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs <command>
      Then normal completion is posted
      And the console shows "BUS OUT PARITY"
      And the tape on unit 1 begins with A, B
      And the fault does not strike

      Examples:
        | command            |
        | Write (01)         |
        | Read Backward (0C) |

    @3480.ddr.resume
    Scenario: After moving the cartridge the host resumes at the head of a data chain, with buffered Writes
      Given a job has run Write (01) with block B
      And the host waits
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs this channel program:
        | command          | data     | flags  |
        | Write (01)       | X'C1 C2' | CD     |
        | more data        | X'C3'    | CC SLI |
        | Write (01)       | block D  | CC SLI |
        | Synchronize (43) |          | SLI    |
      Then normal completion is posted
      And the commands issued end with Write for 3 bytes to unit 1, Write + Synchronize to unit 1
      And the tape on unit 1 holds A, B, X'C1 C2 C3', D

    @3480.ddr.indicator @case:write-immediate
    Scenario: After moving the cartridge the host writes over a block that tape-write-immediate mode left partial
      Given when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Set Tape-Write-Immediate (C3), chained to Write (01) with block B
      Then normal completion is posted
      And the commands issued end with Locate Block X'01000001' to unit 1, Set Tape-Write-Immediate + Write to unit 1
      And the tape on unit 1 holds A, B

    @3480.ddr.fails
    Scenario: The host hands back the unwritten blocks if the operator declines to move the cartridge
      Given a job has run Write (01) with block B, chained to Write (01) with block C
      And when asked to move the cartridge, the operator declines
      When a job runs Synchronize (43)
      Then an error is posted for "DATA CHECK"
      And the job is handed back B, C
      And the job goes on with unit 0

    @3480.ddr.fails @case:second-drive
    Scenario: The host moves the cartridge to a third drive when the second fails too
      Given a job has run Write (01) with block B, chained to Write (01) with block C, chained to Write (01) with block D
      And unit 1 suffers a dirty write head, after 1 good try
      And when asked to move the cartridge, the operator takes it to unit 1, then unit 2
      When a job runs Synchronize (43)
      Then normal completion is posted
      And the console shows "DATA CHECK", then "DATA CHECK"
      And the job goes on with unit 2
      And the tape on unit 2 holds A, B, C, D

    @3480.ddr.fails @case:no-third-drive
    Scenario: The host hands back the unwritten blocks when the second drive fails too and there is no third
      Given a job has run Write (01) with block B, chained to Write (01) with block C, chained to Write (01) with block D
      And unit 1 suffers a dirty write head, after 1 good try
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Synchronize (43)
      Then an error is posted for "DATA CHECK"
      And the job goes on with unit 1
      And the job is handed back C, D

    @3480.ddr.fails @case:buffer-not-saved
    Scenario: The host neither moves the cartridge nor hands back blocks if the buffer cannot be retrieved whole
      Given a job has run Write (01) with block B, chained to Write (01) with block C
      And the subsystem suffers a channel data check, after 1 good try
      And when asked to move the cartridge, the operator takes it to unit 1
      When a job runs Synchronize (43)
      Then an error is posted for "DATA CHECK"
      And the job is handed back nothing
      And recovery exits to nothing

  Rule: The operator decides how many drives to try

    @3480.ddr.fails @3480.host.reissue-limit @case:many-drives
    Scenario: The host tries as many drives as the operator offers, even twelve
      Given a 12-unit 3480 with a cartridge holding A
      And the subsystem suffers a dirty read head
      And when asked to move the cartridge, the operator takes it to unit 1, then unit 2, then unit 3, then unit 4, then unit 5, then unit 6, then unit 7, then unit 8, then unit 9, then unit 10, then unit 11
      When a job runs Read (02)
      Then an error is posted for "DATA CHECK"
      # @3480.host.reissue-limit
      And Read is issued 12 times
      And the job goes on with unit 11
