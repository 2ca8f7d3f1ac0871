@3480 @host
Feature: Host recovery: errors that end the program
  For these codes another drive would not help. The operator stands ready to move the cartridge, and is never asked.

  Background:
    Given a 2-unit 3480 with a cartridge holding A, B, tape mark
    And when asked to move the cartridge, the operator declines

  Rule: A failure of the hardware or the tape is logged, and its message is flagged

    @3480.host.follows-erpa @3480.host.permanent-error @3480.host.2c @3480.host.32 @3480.host.35 @3480.host.47 @3480.host.4a @faults
    Scenario Outline: For ERPA <code> the host logs a permanent error and shows <message>
      Given the subsystem suffers <fault>
      When a job runs Read (02)
      Then an error is posted for "<message>"
      And the commands issued are Read, Sense
      # @3480.host.follows-erpa @3480.host.permanent-error @3480.host.2c @3480.host.32 @3480.host.35 @3480.host.47 @3480.host.4a
      And the console shows "<message>"
      And the log gains a permanent OBR for Read (02)
      And log record 1 has X'<code>' in sense byte 3
      And recovery exits to nothing

      Examples:
        | code | fault                          | message                 |
        | 2C   | a microprogram error           | EQUIPMENT CHECK         |
        | 32   | lost tape tension              | TENSION LOSS            |
        | 35   | a drive hardware error         | EQUIPMENT CHECK         |
        | 47   | an unrecoverable check 1 error | CU. CHECK ONE ERROR     |
        | 4A   | a data handling error          | CONTROL UNIT ERP FAILED |

    @3480.host.flagged-messages @faults
    Scenario: The host's message for a hardware failure has the status and all 32 sense bytes
      Given the subsystem suffers a microprogram error
      When a job runs Read (02)
      Then an error is posted
      And the console line is "TAP003E 180 EQUIPMENT CHECK, COMMAND 02, STATUS 0E00, SENSE 10....2C......20................................................"

    @3480.host.00 @sequencing
    Scenario: For ERPA 00, after a reset has cleared the sense data, the host logs a permanent error
      Given a selective reset will occur just before Start I/O number 2
      When a job runs Command (FF)
      Then an error is posted for "NON-ERROR SENSE"
      And the console shows "NON-ERROR SENSE"
      And the log gains a permanent OBR

    @3480.host.2d @faults
    Scenario: For ERPA 2D the host logs a permanent error and shows DSE FAILURE
      Given the subsystem suffers an erase failure
      When a job runs Erase Gap (17), chained to Data Security Erase (97)
      Then an error is posted for "DSE FAILURE"
      And the console shows "DSE FAILURE"
      And the log gains a permanent OBR for Data Security Erase (97)
      And recovery exits to nothing

    @3480.host.37 @faults
    Scenario: For ERPA 37 the host logs a permanent error and shows TAPE LENGTH CHECK
      Given the subsystem suffers a trimmed leader
      And a blank cartridge is mounted
      When a job runs Write (01)
      Then an error is posted for "TAPE LENGTH CHECK"
      And the console shows "TAPE LENGTH CHECK"
      And the log gains a permanent OBR
      And recovery exits to nothing

    @3480.host.41 @faults
    Scenario: For ERPA 41 the host logs a permanent error and shows SEQUENCE
      Given the block ID reads X'01000007' over block B
      When a job runs Read (02), chained to Read (02)
      Then an error is posted for "SEQUENCE"
      And the program ends at CCW 2
      And the console shows "SEQUENCE"
      And the log gains a permanent OBR
      And recovery exits to nothing

  Rule: A mistake of the program or the operator is not logged

    @3480.host.27 @3480.host.44 @3480.host.46
    Scenario Outline: For ERPA <code> the host shows <message> and logs nothing
      When a job runs <program>
      Then an error is posted for "<message>"
      And the completion has X'<code>' in sense byte 3
      # @3480.host.27 @3480.host.44 @3480.host.46
      And the console shows "<message>"
      And the message has the code TAP001I
      And the log gains nothing
      And recovery exits to nothing

      Examples:
        | code | program                            | message          |
        | 27   | Command (FF)                       | COMMAND REJECT   |
        | 44   | Locate Block (4F) with X'01000063' | RECORD NOT FOUND |
        | 46   | Read (02) on unit 5                | DRIVE OFFLINE    |

    @3480.host.24 @operator
    Scenario: For ERPA 24 the host shows LOAD DISPLAY CHECK and logs nothing
      Given the operator removes the cartridge
      And the operator inserts the cartridge on unit 1
      When a job runs Load Display (9F) with 17 zero bytes on unit 1
      Then an error is posted for "LOAD DISPLAY CHECK"
      And the console shows "LOAD DISPLAY CHECK"
      And the log gains nothing
      And recovery exits to nothing

    @3480.host.30
    Scenario: For ERPA 30 the host shows FILE PROTECTED, asks for action and logs nothing
      Given a protected cartridge holding A is mounted
      When a job runs Write (01) with block B
      Then an error is posted for "FILE PROTECTED"
      And the console shows "FILE PROTECTED"
      And the message has the code TAP002A
      And the log gains nothing
      And recovery exits to nothing

    @3480.host.38
    Scenario: For ERPA 38 the host shows PHYSICAL END OF TAPE and logs nothing
      Given a short blank cartridge is mounted
      And the host writes blocks until unit check
      When a job runs Write (01) with block BULK, chained to Synchronize (43)
      Then an error is posted for "PHYSICAL END OF TAPE"
      And the console shows "PHYSICAL END OF TAPE"
      And the log gains nothing
      And recovery exits to nothing

    @3480.host.45 @multipath
    Scenario: For ERPA 45 the host shows DRIVE ASSIGNED ELSEWHERE and logs nothing
      Given path B has issued Assign (B7) with 11 zero bytes
      When a job runs Read (02)
      Then an error is posted for "DRIVE ASSIGNED ELSEWHERE"
      And the console shows "DRIVE ASSIGNED ELSEWHERE"
      And the log gains nothing
      And recovery exits to nothing

  Rule: The beginning of the tape is logged only where it should not be

    @3480.host.39
    Scenario: For ERPA 39 at block 0 the host posts an error and logs nothing
      When a job runs Backspace Block (27)
      Then an error is posted for "ERPA 39"
      And the log gains nothing
      And recovery exits to nothing

    @3480.host.39 @case:elsewhere @faults
    Scenario Outline: For ERPA 39 at block <block> the host logs a permanent error
      Given a cartridge holding blocks 1 to 257 is mounted
      And a job has run Locate Block (4F) with <ID>
      And the subsystem suffers a false beginning of tape
      When a job runs Backspace Block (27)
      Then an error is posted for "ERPA 39"
      And the log gains a permanent OBR

      Examples:
        | block | ID          |
        | 2     | X'00000002' |
        | 256   | X'00000100' |

    @3480.host.39.quiet @faults
    Scenario: For ERPA 39 the host shows no message and moves no cartridge
      Given the tape is positioned after B
      And the subsystem suffers a false beginning of tape
      When a job runs Backspace Block (27)
      Then an error is posted
      And the console shows nothing
      And recovery exits to nothing

  Rule: Without unit check there is no code to follow

    @3480.host.channel-conditions
    Scenario: The host posts incorrect length on a 3480 to the program as a check
      Given the system has programmed recovery
      When a job runs Read (02) for 100 bytes without SLI
      Then a check is posted for "INCORRECT LENGTH"
      And the job receives block A
      And recovery exits to programmed recovery

    @3480.host.channel-conditions @case:channel-check @faults
    Scenario: The host posts a channel data check on a 3480 as an error
      Given the subsystem suffers a channel data check
      When a job runs Read (02)
      Then an error is posted for "CHANNEL CHECK"

    @3480.host.busy @sequencing
    Scenario: The host waits for a rewinding 3480 and starts the command again
      Given the tape is positioned after B
      And the host has left Rewind (07) running
      When a job runs Read (02)
      Then normal completion is posted
      And the job receives block A

    @3480.host.channel-conditions @case:not-operational
    Scenario: The host posts an error for a 3480 address that no control unit answers
      When a job runs Read (02) on unit 16
      Then an error is posted for "NOT OPERATIONAL"
