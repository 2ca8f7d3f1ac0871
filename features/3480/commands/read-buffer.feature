@3480
Feature: Read Buffer (12)
  It gives the host back the blocks that could not be written.

  @3480.read-buffer.empty @vouches-for:12
  Scenario Outline: Read Buffer after <command> ends normally and transfers nothing
    Given a 3480 with a cartridge holding A, B, C
    And the host has issued <command>
    When the host issues Read Buffer (12) for 100 bytes
    Then the command ends normally
    And the residual count is 100

    Examples:
      | command     |
      | Rewind (07) |
      | Read (02)   |

  @faults @sequencing
  Rule: After a permanent write error

    Background:
      Given a 3480 with a blank cartridge
      And the subsystem suffers a dirty write head
      And the host has left A (100 bytes), B (200 bytes), C (300 bytes) in the buffer
      When the host issues Synchronize (43)
      Then unit check is presented

    @3480.read-buffer.last-in-first-out @3480.read-buffer.empty
    Scenario: Read Buffer returns unwritten blocks last first, and then nothing
      When the host issues Read Buffer (12) for 1000 bytes
      Then the data read is block C
      And the residual count is 700
      When the host issues Read Buffer (12)
      Then the data read is block B
      When the host issues Read Buffer (12)
      Then the data read is block A
      When the host issues Read Buffer (12) for 1000 bytes
      # @3480.read-buffer.empty
      Then the residual count is 1000

    @3480.read-buffer.short-count
    Scenario: Read Buffer with a short count erases the rest of its block
      When the host issues Read Buffer (12) for 10 bytes
      Then the data read is bytes 1 to 10 of block C
      When the host issues Read Buffer (12)
      Then the data read is block B

    @3480.read-buffer.incorrect-length
    Scenario: Read Buffer for the storage that sense byte 31 names gives incorrect length unless SLI is on
      When the host issues Read Buffer (12) for 4,096 bytes
      Then the command ends normally
      When the host issues Read Buffer (12) for 4,096 bytes without SLI
      Then incorrect length is presented
      And the data read is block B

    @3480.read-buffer.block-count
    Scenario: The IDs of Read Block ID differ by the number of blocks left for Read Buffer
      Then the block IDs have the positions 3 and 0
      When the host issues Read Buffer (12)
      Then the block IDs have the positions 2 and 0
      When the host issues Read Buffer (12) 2 times
      Then the data read is block A
      And the block IDs have the positions 0 and 0

  @3480.read-buffer.not-ready @operator @sequencing @timing
  Scenario: Read Buffer returns unwritten blocks after the drive has lost power
    Given a 3480 with a blank cartridge
    And the host has left A, B in the buffer
    When the operator sets Drive Power to Off
    And the host waits
    And the host issues No-Operation (03)
    Then unit check is presented
    When the host issues Read Buffer (12)
    Then the data read is block B

  @3480.read-buffer.operator @operator @sequencing @timing
  Scenario Outline: Read Buffer returns unwritten blocks after <event>
    Given a 3480 with a blank cartridge
    And the host has left A, B in the buffer
    When the operator <action>
    And the host waits
    And the host issues No-Operation (03)
    Then unit check is presented
    When the host issues Read Buffer (12)
    Then the data read is block B

    Examples:
      | event           | action                         |
      | a manual unload | presses Rewind Unload          |
      | a loss of ready | sets Ready Switch to Not Ready |

  @3480.read-buffer.write-immediate @faults
  Scenario: Read Buffer cannot return a block that failed in tape-write-immediate mode
    Given a 3480 with a blank cartridge
    And the subsystem suffers a dirty write head
    When the host issues Set Tape-Write-Immediate (C3), chained to Write (01) with block A
    Then unit check is presented
    When the host issues Read Buffer (12)
    Then no data is read
    When the faults are repaired
    And the host issues Rewind (07), chained to Write (01) with block A
    Then the tape begins with A
