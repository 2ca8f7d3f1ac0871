@3480
Feature: Rewind (07) and Rewind Unload (0F)

  Background:
    Given a 3480 with a cartridge holding A, B, C
    And the tape is positioned after B

  @3480.rewind.to-beginning
  Scenario: Rewind goes back to the first block
    When the host issues Rewind (07)
    Then the command ends normally
    And the next record is A

  @3480.rewind.not-ready @sequencing @operator
  Scenario: The drive goes not ready while it rewinds
    Given the host has left Rewind (07) running
    When the operator sets Ready Switch to Not Ready
    And the host waits
    Then the status sequence is control unit end with device end and unit exception

  @3480.rewind-unload.unit-check
  Scenario: Rewind Unload ends with unit check
    When the host issues Rewind Unload (0F)
    Then device end and unit check are presented
    And sense bit 0.1 (intervention required) is on

  @3480.rewind-unload.unloaded
  Scenario: Nothing can be read until a cartridge is loaded
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    When the host issues Read (02)
    Then unit check is presented
    When a cartridge holding X is mounted
    Then the next record is X

  @3480.rewind-unload.door @operator
  Scenario: The door opens
    Then the cartridge door is closed
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    And the cartridge door is open
    When the operator removes the cartridge
    Then the cartridge door is open
