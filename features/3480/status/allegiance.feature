@3480 @multipath @sequencing
Feature: Contingent allegiance
  A drive that has given unit check waits for that path to ask why. One that could not write its buffer waits for that
  group to fetch the blocks.

  Background:
    Given a 3-path 3480 with a blank cartridge
    And paths A and B are grouped as C'FIRST GROUP'

  Rule: After any unit check

    Background:
      When path A issues Command (FF)
      Then unit check is presented

    @3480.allegiance.busy
    Scenario Outline: After a unit check, the drive is busy to <whom> until the sense data is fetched
      When path <path> issues Sense (04)
      Then the status sequence is busy
      When path A issues Sense (04)
      Then sense bit 0.0 (command reject) is on
      When the host waits
      Then device end is presented on path <path>

      Examples:
        | whom           | path |
        | the same group | B    |
        | another host   | C    |

    @3480.allegiance.ends
    Scenario Outline: <command> ends a contingent allegiance
      When path A issues <command>
      Then the drive accepts path C

      Examples:
        | command                             |
        | Rewind (07)                         |
        | Mode Set 1 (93)                     |
        | Suspend Multipath Reconnection (5B) |
        | Mode Set 2 (D3)                     |

    @3480.allegiance.ends @case:kept
    Scenario: No-Operation and Test I/O do not end a contingent allegiance
      When path A issues No-Operation (03)
      And path A issues Test I/O
      And path C issues Sense (04)
      Then the status sequence is busy

  @faults
  Rule: After a permanent error in a buffered write

    Background:
      Given the subsystem suffers a dirty write head
      And path A has left A, B in the buffer
      When path A issues Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'25'

    @3480.allegiance.extended
    Scenario: After a buffered write error, Read Buffer serves the whole path group and no other host
      When path C issues Read Buffer (12)
      Then busy and unit check may be presented
      And no data is read
      And the assignment status of path B is B'01'
      When path B issues Read Buffer (12)
      Then the data read is block B

    @3480.allegiance.extended-busy
    Scenario: After a buffered write error, another host finds the drive busy until the last block is retrieved
      Given path A has issued Read Buffer (12)
      When path C issues Rewind (07)
      Then the status sequence is busy
      When path A issues Read Buffer (12)
      And the host waits
      Then device end is presented on path C

    @3480.allegiance.extended-ends
    Scenario Outline: The extended allegiance after a buffered write error ends with <event>
      When path B issues <program>
      Then the assignment status of path A is B'00'
      And the drive accepts path C

      Examples:
        | event            | program                                       |
        | retrieval        | Read Buffer (12), chained to Read Buffer (12) |
        | a motion command | Rewind (07)                                   |

    @3480.allegiance.abandoned-blocks
    Scenario: After a buffered write error, a motion command discards the unwritten blocks
      Given the faults are repaired
      When path A issues Write (01) with block X, chained to Write Tape Mark (1F)
      Then the tape begins with X, tape mark
