@3480
Feature: Synchronize (43)
  It empties the buffer onto the tape, as most motion commands do before their own work.

  Background:
    Given a 3480 with a blank cartridge

  @3480.synchronize.writes @vouches-for:43 @relies-on:second-block-id
  Scenario: After Synchronize the buffered blocks are on tape, and the next Write follows them
    When the host issues Write (01) with block A, chained to Write (01) with block B, chained to Synchronize (43), chained to Read Block ID (22)
    Then the data read has X'000002' at byte 5
    When the host issues Write (01) with block C
    Then the tape begins with A, B, C

  @3480.synchronize.incorrect-length
  Scenario: Synchronize without SLI gives incorrect length
    When the host issues Synchronize (43) for 1 byte without SLI
    Then incorrect length is presented
    And the residual count is 1

  @3480.synchronize.protected
  Scenario: Synchronize ends normally on a protected cartridge
    Given a protected cartridge holding A is mounted
    When the host issues Synchronize (43)
    Then the command ends normally
    And the next record is A

  @3480.synchronize.implicit @operator
  Scenario Outline: <command> first writes the buffered blocks to tape
    Given the host has issued Write (01) with block A, chained to Write (01) with block B
    When the host issues <command>
    Then unit check may be presented
    And the tape holds <records>

    Examples:
      | code | command                            | records         |
      | 02   | Read (02)                          | A, B            |
      | 07   | Rewind (07)                        | A, B            |
      | 0C   | Read Backward (0C)                 | A, B            |
      | 0F   | Rewind Unload (0F)                 | A, B            |
      | 17   | Erase Gap (17)                     | A, B            |
      | 1F   | Write Tape Mark (1F)               | A, B, tape mark |
      | 27   | Backspace Block (27)               | A, B            |
      | 2F   | Backspace File (2F)                | A, B            |
      | 37   | Forward Space Block (37)           | A, B            |
      | 3F   | Forward Space File (3F)            | A, B            |
      | 4F   | Locate Block (4F) with X'01000000' | A, B            |
      | C3   | Set Tape-Write-Immediate (C3)      | A, B            |
      | DB   | Mode Set (DB) with X'20'           | A, B            |

  @3480.synchronize.implicit @case:read-back
  Scenario: Read Backward chained to a Write transfers the block just written
    When the host issues Write (01) with block A, chained to Write (01) with block B, chained to Read Backward (0C)
    Then the data read is block B
