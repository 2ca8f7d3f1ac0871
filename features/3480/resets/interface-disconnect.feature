@3480 @sequencing
Feature: Interface disconnect
  Halt I/O or Halt Device ends a transfer, but not a movement of the tape.

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark, C

  @3480.disconnect.transfer @case:read @timing
  Scenario: A Read stopped by Halt I/O stores nothing, and leaves the tape between blocks
    Given the host starts Read (02), chained to Read (02)
    When the host issues Halt I/O
    Then the condition code is 1 or 2
    When the host waits
    Then no data is read
    And the first block ID has a position from 0 to 1

  @3480.disconnect.transfer @3480.disconnect.empty-write @case:write @timing
  Scenario: A Write stopped by Halt I/O before its first byte makes no block
    Given the host starts Write (01), chained to Write (01)
    When the host issues Halt I/O
    Then the condition code is 1 or 2
    When the host waits
    Then unit check may be presented
    # @3480.disconnect.empty-write
    And the first block ID has the position 0

  @3480.disconnect.completes
  Scenario Outline: <command> is completed in spite of Halt I/O
    Given the host has issued Forward Space Block (37)
    And the host has left <command> running
    When the host issues Halt I/O
    And the host waits
    Then device end is presented
    And the next record is <next>

    Examples:
      | code | command                            | next |
      | 07   | Rewind (07)                        | A    |
      | 4F   | Locate Block (4F) with X'00000003' | C    |

  @3480.disconnect.completes @case:rewind-unload
  Scenario: Rewind Unload is completed in spite of Halt I/O
    Given the host has left Rewind Unload (0F) running
    When the host issues Halt I/O
    And the host waits
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3480.disconnect.completes @case:data-security-erase @operator
  Scenario: Data Security Erase is completed in spite of Halt I/O
    Given a cartridge holding A, blocks 1 to 50 is mounted
    And the tape is positioned after A
    And the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the host issues Halt I/O
    And the host waits
    Then the tape holds A

  @3480.disconnect.halt-device @case:read @timing
  Scenario: A Read stopped by Halt Device stores nothing, and leaves the tape between blocks
    Given the host starts Read (02), chained to Read (02)
    When the host halts the device
    And the host waits
    Then no data is read
    And the first block ID has a position from 0 to 1

  @3480.disconnect.completes @case:halt-device
  Scenario Outline: <command> is completed in spite of Halt Device
    Given the host has issued Forward Space Block (37)
    And the host has left <command> running
    When the host issues Halt Device
    And the host waits
    Then device end is presented
    And the next record is <next>

    Examples:
      | code | command                            | next |
      | 07   | Rewind (07)                        | A    |
      | 3F   | Forward Space File (3F)            | C    |
      | 4F   | Locate Block (4F) with X'00000003' | C    |

  @3480.disconnect.completes @case:halt-device-unload
  Scenario: Rewind Unload is completed in spite of Halt Device
    Given the host has left Rewind Unload (0F) running
    When the host issues Halt Device
    And the host waits
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3480.disconnect.completes @case:halt-device-erase @operator
  Scenario: Data Security Erase is completed in spite of Halt Device
    Given the tape is positioned after A
    And the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the host issues Halt Device
    And the host waits
    Then the tape holds A
