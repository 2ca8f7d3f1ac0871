@3480 @sequencing
Feature: System reset
  It clears what belongs to one channel path, after writing what that path has left in the buffer.

  Rule: One path

    Background:
      Given a 2-unit 3480 with a cartridge holding blocks 1 to 20, tape mark

    @3480.system-reset.path
    Scenario: System reset clears the path group ID and takes the path out of every drive's group
      Given path A is grouped as C'FIRST GROUP'
      And path A is grouped as C'FIRST GROUP' for unit 1
      When a system reset occurs
      And the host issues Sense Path Group ID (34)
      Then the data read is 12 zero bytes
      When the host issues Set Path Group ID (AF) with X'00' + C'OTHER GROUP'
      Then the grouping status of the host for unit 1 is B'10'

    @3480.system-reset.operation
    Scenario: System reset ends a Forward Space File in progress without status
      Given the host has left Forward Space File (3F) running
      When a system reset occurs
      And the host waits
      Then no status is presented
      And the tape begins with blocks 1 to 2

    @3480.system-reset.assignment @relies-on:assignment-status
    Scenario: System reset clears the assignment of every drive
      Given the host has assigned the drive
      And the host has issued Assign (B7) with 11 zero bytes to unit 1
      When a system reset occurs
      Then the assignment status of the host is B'00'
      And the assignment status of the host for unit 1 is B'00'

    @3480.system-reset.password @case:only-path
    Scenario: System reset on the only assigned path clears the Control Access password
      Given the 3480 calls itself a Model A11 or A22
      And the host has issued Assign (B7) with 11 zero bytes, chained to Control Access (E3) with X'00' + C'OPEN SESAME'
      When a system reset occurs
      And the host issues Assign (B7) with 11 zero bytes, chained to Control Access (E3) with X'40' + C'WRONG GUESS'
      Then the program ends normally

    @3480.system-reset.sense
    Scenario: System reset clears the sense data of a command reject
      When the host issues Command (FF)
      Then unit check is presented
      When a system reset occurs
      Then sense bit 0.0 (command reject) is off
      And the tape begins with blocks 1 to 2

    @3480.system-reset.log @relies-on:24
    Scenario: System reset clears the buffered log
      When the host chains 20 of Read (02)
      And a system reset occurs
      And the host issues Read Buffered Log (24)
      Then the data read has X'00' at byte 26

    @3480.system-reset.writes-buffer
    Scenario: Blocks that were buffered at a system reset are not lost
      Given the host has issued Write (01) with block A, chained to Write (01) with block B
      When a system reset occurs
      And the host waits
      Then the tape begins with A, B

    @3480.system-reset.write-error @faults
    Scenario: A write error after a system reset fails the first IPL Read, and not the command after the next reset
      Given the host has left A in the buffer
      And the subsystem suffers a dirty write head
      When a system reset occurs
      And the host waits
      Then no status is presented
      When the host issues Suspend Multipath Reconnection (5B) to unit 1
      Then the command ends normally
      When the host issues Read (02)
      Then unit check is presented
      And sense bit 0.6 (unit check timing) is on
      And sense byte 3 (ERPA code) is X'25'
      When a system reset occurs
      And the host issues Rewind (07)
      Then the command ends normally

    # An IPL is a system reset and a Read. When the Read fails there is no program yet that could issue Sense.
    @3480.system-reset.write-error @case:second-ipl @faults
    Scenario: A deferred unit check that has failed one IPL does not fail the next, though nothing has sensed it
      Given the tape is positioned after 2
      And the host has left A in the buffer
      And the subsystem suffers a dirty write head
      When a system reset occurs
      And the host waits
      And the host issues Read (02) for 24 bytes
      Then unit check is presented
      When a system reset occurs
      And the host issues Rewind (07), chained to Read (02) for 24 bytes
      Then the data read is bytes 1 to 24 of block 1

    @3480.system-reset.modes @3480.mode-set.buffered-blocks @faults
    Scenario: Blocks written after a system reset keep the inhibited recovery of their Mode Set
      Given the subsystem suffers a dirty write head once
      And the host has issued Mode Set (DB) with X'01', chained to Write (01)
      When a system reset occurs
      And the host waits
      And the host issues Synchronize (43)
      # @3480.system-reset.modes @3480.mode-set.buffered-blocks
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'25'

    @3480.system-reset.deferred-unsensed @faults
    Scenario: A deferred unit check that was not sensed before a system reset is presented again
      Given the subsystem suffers a dirty write head
      When the host issues Write (01), chained to Synchronize (43)
      Then unit check is presented
      When a system reset occurs
      And the host issues Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'25'

  @multipath
  Rule: Several paths

    Background:
      Given a 3-path 3480 with a cartridge holding blocks 1 to 20, tape mark
      And paths A and B are grouped as C'FIRST GROUP'

    @3480.system-reset.assignment @3480.system-reset.path @case:group
    Scenario: A path group keeps the drive until a system reset has come on its last path
      Given path A has assigned the drive
      When a system reset occurs on path A
      # @3480.system-reset.path
      Then the grouping status of path B is B'11'
      And the drive accepts path B
      And the drive refuses paths A and C
      When a system reset occurs on path B
      Then the drive accepts path C

    @3480.system-reset.password @case:group
    Scenario: System reset on one path of a group keeps the Control Access password
      Given path A has issued Assign (B7) with 11 zero bytes, chained to Control Access (E3) with X'00' + C'OPEN SESAME'
      When a system reset occurs on path A
      And path C issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02)
      Then the data read is block 1

    @3480.system-reset.operation @case:other-path
    Scenario: System reset on one path leaves another path's command running
      Given path A has left Forward Space File (3F) running
      When a system reset occurs on path C
      And the host waits
      Then device end is presented on path A

    @3480.system-reset.operation @case:chain
    Scenario: A channel program broken off by system reset does not keep the drive busy
      Given path A starts Read (02), chained to Read (02)
      When a system reset occurs on path A
      And the host waits
      Then the drive accepts path C

    @3480.system-reset.operation @case:waiting-path
    Scenario: After a system reset, a path that was told busy gets no device end
      Given path A has left Forward Space File (3F) running
      When path B starts Read (02)
      Then busy is presented
      When path C starts Read (02)
      Then busy is presented
      When a system reset occurs on path C
      And the host waits
      Then device end is presented on path B
      And device end is not presented on path C

    @3480.system-reset.sense @case:allegiance
    Scenario: System reset ends a contingent allegiance
      When path A issues Command (FF)
      Then unit check is presented
      When a system reset occurs on path A
      Then the drive accepts path C

    @3480.system-reset.writes-buffer @case:other-host @timing
    Scenario: After a system reset, another host cannot take the buffered blocks before they are written
      Given path C has assigned the drive
      And path C has left A, B in the buffer
      When a system reset occurs on path C
      And path A issues Read Buffer (12)
      Then busy and unit check may be presented
      And no data is read
      When the host waits
      Then the tape begins with A, B

    # The tape is inspected, not read: Rewind would write the buffer out and hide a reset that had not.
    @3480.system-reset.holds-until-written @operator @timing
    Scenario Outline: System reset clears the <state> only when the buffered blocks are on tape
      Given a blank cartridge is mounted
      And path C is grouped as C'OTHER GROUP'
      And path C has assigned the drive
      And path C has left A, B in the buffer
      When a system reset occurs on path C
      And the host waits until the <state> status of path <path> is B'00'
      Then the tape holds A, B

      Examples:
        | state      | path |
        | assignment | A    |
        | grouping   | C    |

    @3480.system-reset.holds-until-written @case:password @operator @timing
    Scenario: System reset clears the Control Access password only when the buffered blocks are on tape
      Given a blank cartridge is mounted
      And path C has issued Assign (B7) with 11 zero bytes, chained to Control Access (E3) with X'00' + C'OPEN SESAME'
      And path C has left A, B in the buffer
      When a system reset occurs on path C
      And the host waits until path A gets unit check for Control Access (E3) with X'80' + C'OPEN SESAME'
      Then the tape holds A, B

    @3480.system-reset.holds-until-written @case:write-fails @faults
    Scenario: System reset clears the grouping, the assignment and the password once a write error has been queued
      Given path C is grouped as C'OTHER GROUP'
      And path C has issued Assign (B7) with 11 zero bytes, chained to Control Access (E3) with X'00' + C'OPEN SESAME'
      And path C has left A in the buffer
      And the subsystem suffers a dirty write head
      When a system reset occurs on path C
      And the host waits
      Then the grouping status of path C is B'00'
      When path A issues Assign (B7) with 11 zero bytes, chained to Control Access (E3) with X'00' + C'SECOND WORD'
      Then the program ends normally
      When path A issues Control Access (E3) with X'80' + C'OPEN SESAME'
      Then unit check is presented

    @3480.system-reset.deferred-survives @faults
    Scenario Outline: The deferred unit check for a write error outlives a system reset of <paths>
      Given the subsystem suffers a dirty write head
      And path A has issued Write (01)
      And the host waits
      When a system reset occurs on path A
      And a system reset occurs on path <second>
      And path <next> issues Rewind (07)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'25'

      Examples:
        | paths           | second | next |
        | the writer      | A      | B    |
        | the whole group | B      | C    |

    @3480.system-reset.other-sense
    Scenario: System reset on another host's path keeps the sense data
      When path A issues Command (FF)
      Then unit check is presented
      When a system reset occurs on path C
      And path A issues Sense (04)
      Then sense bit 0.0 (command reject) is on

    @3480.system-reset.other-hosts @faults
    Scenario: System reset on another host's path keeps the unwritten blocks
      Given the subsystem suffers a dirty write head
      When path A issues Write (01) with block A, chained to Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'25'
      When a system reset occurs on path C
      Then the assignment status of path A is B'01'
      When path A issues Read Buffer (12)
      Then the data read is block A
