@3480 @host
Feature: Host recovery: codes after which the program goes on
  Some unit checks only bring news, and some wait for the operator. The program sees no error from either.

  Rule: News of an earlier command interrupts a later one, which is then issued again

    Background:
      Given a 3480 with a cartridge holding A, B, C, tape mark

    @3480.host.resume @3480.host.21 @3480.host.42 @3480.host.4c @faults
    Scenario Outline: For ERPA <code> the host shows <message>, logs it and issues the interrupted Read again
      Given the subsystem suffers <fault>
      When a job runs Read (02), chained to Read (02), chained to Read (02)
      Then the commands issued are Read + Read + Read, Sense, Read, Read
      # @3480.host.resume @3480.host.21 @3480.host.42 @3480.host.4c
      And the console shows "<message>"
      And the log gains a permanent OBR
      And log record 1 has X'<code>' in sense byte 3
      And the area of CCW 2 holds block B
      And the area of CCW 3 holds block C

      Examples:
        | code | fault                            | message                    |
        | 21   | data streaming errors            | DATA STREAMING ERROR       |
        | 42   | a failed buffer segment once     | SUBSYSTEM IN DEGRADED MODE |
        | 4C   | a recoverable check 1 error once | CU. CHECK ONE ERROR        |

    @3480.host.resumes-without-error @faults
    Scenario Outline: The host posts no error to the program for ERPA <code>
      Given the subsystem suffers <fault>
      And a job has run Read (02)
      When a job runs Read (02)
      Then normal completion is posted
      And the log gains a permanent OBR
      And the job receives block B

      Examples:
        | code | fault                            |
        | 21   | data streaming errors            |
        | 4C   | a recoverable check 1 error once |

    @3480.host.48 @faults
    Scenario: For ERPA 48 under forced logging the host logs a temporary error and issues the Read again
      Given a job has run Control Access (E3) with X'01 02 0200' + 8 zero bytes
      And the subsystem suffers a dirty read head once
      And a job has run Read (02)
      When a job runs Read (02)
      Then normal completion is posted
      And the commands issued are Read, Sense, Read
      And the log gains a temporary OBR
      And log record 1 has X'19' in sense byte 7
      And the console shows nothing
      And the job receives block B

    @3480.host.resume.data-chaining @faults
    Scenario: The host reissues an interrupted data chain from its first CCW, and goes on after its last
      Given the subsystem suffers a recoverable check 1 error once
      When a job runs this channel program:
        | command   | count | flags  |
        | Read (02) | 80    | CC SLI |
        | Read (02) | 30    | CD     |
        | more data | 50    | CC SLI |
        | Read (02) | 80    | SLI    |
      Then normal completion is posted
      And the commands issued end with Sense, Read for 80 bytes, Read for 80 bytes
      And the area of CCW 2 holds bytes 1 to 30 of block B
      And the area of CCW 3 holds bytes 31 to 80 of block B
      And the area of CCW 4 holds block C

    @3480.host.resume.modes @faults
    Scenario Outline: Where a chain that began with <first> resumes, the host issues <again>
      Given the subsystem suffers a recoverable check 1 error once
      When a job runs <first>, chained to Read (02), chained to Read (02), chained to Read (02)
      Then normal completion is posted
      And the commands issued end with Sense, 2 x <again>
      And the job receives block C

      Examples:
        | case                     | first                                                 | again                           |
        | Mode Set                 | Mode Set (DB) with X'10'                              | Mode Set X'10' + Read           |
        | Set Tape-Write-Immediate | Set Tape-Write-Immediate (C3)                         | Set Tape-Write-Immediate + Read |
        | Nothing else             | Control Access (E3) with X'02 02 0200' + 8 zero bytes | Read                            |

    @3480.host.resume.modes @case:not-yet-reached @faults
    Scenario: Where a chain resumes, the host does not set a mode that the chain has yet to reach
      Given the subsystem suffers a recoverable check 1 error once
      When a job runs Read (02), chained to Read (02), chained to Read (02), chained to Mode Set (DB) with X'10', chained to Rewind (07)
      Then normal completion is posted
      And the commands issued end with Sense, Read, Read + Mode Set + Rewind

    @3480.host.resume.modes @case:password @multipath @faults
    Scenario: Where a chain resumes, the host repeats the Control Access that let it in by password
      Given path B has issued Assign (B7) with 11 zero bytes
      And path B has issued Control Access (E3) with X'00' + C'OPEN SESAME'
      And the subsystem suffers a recoverable check 1 error once
      When a job runs Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02), chained to Read (02)
      Then normal completion is posted
      And the commands issued end with Sense, Control Access + Read
      And the job receives block B

    @3480.host.resume.modes @case:loop @faults
    Scenario: A resumed chain that loops by Transfer in Channel does not go back to the repeated mode command
      Given the subsystem suffers a recoverable check 1 error once
      When a job runs this channel program:
        | command                       | flags  |
        | Set Tape-Write-Immediate (C3) | CC SLI |
        | Read (02)                     | CC SLI |
        | TIC to CCW 2                  |        |
      Then normal completion is posted
      And unit exception is presented
      And the area of CCW 2 holds block C

    @3480.host.reissue-limit @faults @sequencing
    Scenario Outline: With <failures> deferred unit checks waiting, the host issues Rewind 11 times, and <completion>
      Given the subsystem suffers a failed buffer segment <failures> times
      And the host has issued Write (01) 11 times
      And the host waits
      When a job runs Rewind (07)
      Then <completion>
      And Rewind is issued 11 times

      Examples:
        | failures | completion                                          |
        | 10       | normal completion is posted                         |
        | 11       | an error is posted for "SUBSYSTEM IN DEGRADED MODE" |

  Rule: The buffered log goes into a miscellaneous data record

    @3480.host.2a @faults
    Scenario: For ERPA 2A the host records the buffered log and issues the Read again
      Given this subsystem:
        """
        settings: { errorCountThreshold: 1 }
        """
      And a cartridge holding A, B is mounted
      And the subsystem suffers a dirty read head once
      And a job has run Read (02)
      When a job runs Read (02)
      Then normal completion is posted
      And the commands issued are Read, Sense, Read
      And the log gains an MDR
      And log record 1 has X'21' in sense byte 7
      And the console shows nothing
      And the job receives block B

    @3480.host.2b @3480.host.resume
    Scenario: For ERPA 2B from Rewind Unload the host records the buffered log and resumes at the next CCW
      Given a 3480 with a cartridge holding A
      And a job has run Read (02)
      When a job runs Rewind Unload (0F), chained to Sense ID (E4)
      Then normal completion is posted
      # @3480.host.resume
      And the commands issued are Rewind Unload + Sense ID, Sense, Sense ID
      And the log gains an MDR for Rewind Unload (0F)
      And log record 1 has X'2B' in sense byte 3
      And the console shows nothing

    @3480.host.2b @case:read-buffered-log
    Scenario: The host records the buffered log that a program's Read Buffered Log brings
      Given a 3480 with a cartridge holding A
      And a job has run Read (02)
      When a job runs Read Buffered Log (24)
      Then normal completion is posted
      And the log gains an MDR for Read Buffered Log (24)
      And log record 1 has X'2B' in sense byte 3

    @3480.host.2b @case:refused @multipath
    Scenario: The host records nothing for a Read Buffered Log that is refused
      Given a 2-path 3480 with a cartridge holding A
      And a job has run Read (02)
      And path B has issued Assign (B7) with 11 zero bytes
      When a job runs Read Buffered Log (24)
      Then an error is posted for "DRIVE ASSIGNED ELSEWHERE"
      And the log gains nothing

    @3480.host.2b.count
    Scenario Outline: For ERPA 2B from <program> on a drive not used before, the host logs <records>
      Given a 3480 with a cartridge holding A
      When a job runs <program>
      Then normal completion is posted
      And the log gains <records>

      Examples:
        | case                        | program                                  | records |
        | An unused drive is unloaded | Rewind Unload (0F)                       | nothing |
        | Its log is read             | Read Buffered Log (24)                   | nothing |
        | The same chain has used it  | Read (02), chained to Rewind Unload (0F) | an MDR  |

    @3480.host.2b.count @case:starts-again
    Scenario Outline: The host's Start I/O count for ERPA 2B starts again after <command>
      Given a 3480 with a cartridge holding A
      And a job has run Read (02)
      When a job runs <command>
      Then normal completion is posted
      When a job runs Read Buffered Log (24)
      Then the log gains nothing

      Examples:
        | command                |
        | Rewind Unload (0F)     |
        | Read Buffered Log (24) |

  Rule: The operator is asked, and the command is issued again

    Background:
      Given a 2-unit 3480 with a cartridge holding A, B

    @3480.host.43 @3480.host.intervention @operator
    Scenario: For ERPA 43 the host asks the operator to make the drive ready, and issues the Read again
      Given a cartridge holding C is mounted on unit 1
      And the operator has set Ready Switch on unit 1 to Not Ready
      And when asked to intervene, the operator sets Ready Switch to Ready
      When a job runs Read (02) on unit 1
      Then normal completion is posted
      And the console shows "INTERVENTION REQUIRED", then "MAKE DRIVE 181 READY"
      And the message has the code TAP002A
      # @3480.host.intervention
      And 2 messages have been withdrawn
      And the log gains nothing
      And the job receives block C

    @3480.host.intervention
    Scenario: The host's messages for ERPA 43 stay while the operator does not act
      When a job runs Read (02) on unit 1
      Then an error is posted for "INTERVENTION REQUIRED"
      And the commands issued are Read to unit 1, Sense to unit 1
      And 0 messages have been withdrawn

    @3480.host.3a @operator
    Scenario: For ERPA 3A the host asks the operator to make the drive ready, and issues the Read again
      Given the operator has pressed Reset
      And when asked to intervene, the operator sets Ready Switch to Ready
      When a job runs Read (02)
      Then normal completion is posted
      And the console shows "INTERVENTION REQUIRED", then "MAKE DRIVE 180 READY"
      And the log gains nothing
      And the job receives block A

    @3480.host.33 @sequencing @operator @faults
    Scenario: For ERPA 33 twice the host asks for a reload each time, and logs only the first
      Given the subsystem suffers a threading failure twice
      And a cartridge holding C is mounted
      And when asked to intervene, the operator reloads the cartridge 2 times
      When a job runs Read (02)
      Then normal completion is posted
      And the console shows "INTERVENTION REQUIRED", then "RELOAD CARTRIDGE", then "INTERVENTION REQUIRED", then "RELOAD CARTRIDGE"
      And the log gains a temporary OBR
      And the job receives block C

    @3480.host.34 @faults
    Scenario: For ERPA 34 twice the host asks for an unload each time, and logs only the first
      Given the subsystem suffers lost tension while unloading twice
      And when asked to intervene, the operator only answers 2 times
      When a job runs Rewind Unload (0F)
      Then normal completion is posted
      And the commands issued are 3 x [Rewind Unload, Sense]
      And the console shows "INTERVENTION REQUIRED", then "UNLOAD CARTRIDGE", then "INTERVENTION REQUIRED", then "UNLOAD CARTRIDGE"
      And the log gains a temporary OBR

    @3480.host.34 @case:after-another-code @faults
    Scenario: The host logs the first ERPA 34 even if the command has met ERPA 4C before it
      Given the subsystem suffers a recoverable check 1 error once
      And the subsystem suffers lost tension while unloading once
      And when asked to intervene, the operator only answers
      When a job runs Read (02), chained to Rewind Unload (0F)
      Then normal completion is posted
      And the log gains a permanent OBR, then a temporary OBR, then an MDR
      And log record 2 has X'34' in sense byte 3

    @3480.host.reissue-limit @case:operator
    Scenario: The host reissues a command for as long as the operator answers its ERPA 43
      Given when asked to intervene, the operator only answers 12 times
      When a job runs Read (02) on unit 1
      Then an error is posted for "INTERVENTION REQUIRED"
      And Read is issued 13 times
