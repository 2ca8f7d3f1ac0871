@3480
Feature: Rewind (07) and Rewind Unload (0F)

  Background:
    Given a 3480 with a cartridge holding A, B, C
    And the tape is positioned after B

  @3480.rewind.to-beginning @vouches-for:07
  Scenario: Rewind goes back to the first block
    When the host issues Rewind (07)
    Then the command ends normally
    And the next record is A

  @3480.rewind.not-ready @sequencing @operator
  Scenario: Rewind presents unit exception if the drive goes not ready meanwhile
    Given the host has left Rewind (07) running
    When the operator sets Ready Switch to Not Ready
    And the host waits
    Then the status sequence is control unit end with device end and unit exception

  @3480.rewind-unload.unit-check
  Scenario: Rewind Unload ends with unit check and intervention required
    When the host issues Rewind Unload (0F)
    Then device end and unit check are presented
    And sense bit 0.1 (intervention required) is on

  @3480.rewind-unload.unloaded @vouches-for:0F
  Scenario: After Rewind Unload, Read gets unit check until a cartridge is loaded
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    When the host issues Read (02)
    Then unit check is presented
    When a cartridge holding X is mounted
    Then the next record is X

  @3480.rewind-unload.door @operator
  Scenario: Rewind Unload opens the cartridge door
    Then the cartridge door is closed
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    And the cartridge door is open
    When the operator removes the cartridge
    Then the cartridge door is open

  @3480.rewind-unload.unloaded @case:not-removed @operator @sequencing
  Scenario: After Rewind Unload the Ready switch does not help, until the cartridge has been taken out and loaded
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    When the operator sets Ready Switch to Not Ready
    And the operator sets Ready Switch to Ready
    And the host waits
    And the host issues Read (02)
    Then unit check is presented
    When the operator removes the cartridge
    And the operator loads the cartridge
    Then the next record is A

  @3480.rewind.to-beginning @case:twice
  Scenario: Rewind at the beginning of tape ends normally, and the tape stays there
    When the host issues Rewind (07) 2 times
    Then the command ends normally
    And the next record is A

  @3480.cartridge.loaded
  Scenario Outline: A cartridge mounted after <command> is read from its beginning
    Given the host has issued <program>
    When a cartridge holding X, Y, tape mark is mounted
    Then the next records are X, Y, tape mark

    Examples:
      | command       | program                                 |
      | Read          | Rewind (07), chained to Read (02)       |
      | Read Backward | Read Backward (0C)                      |
      | Write         | Write (01), chained to Synchronize (43) |

  @3480.cartridge.loaded @case:after-the-end
  Scenario: A cartridge mounted after one that was full is written without unit exception
    Given a short blank cartridge is mounted
    And the tape has been written past the end-of-tape marker
    When a blank cartridge is mounted
    And the host issues Write (01) with block X, chained to Write Tape Mark (1F)
    Then the program ends normally
    And the tape begins with X, tape mark
