@stc3800 @3420 @sequencing
Feature: System reset
  A reset returns the control to rest. What a tape unit is doing on its own is not affected.

  Background:
    Given a subsystem with a reel holding A, B, tape mark
    And the tape is positioned after A
    And the host has left Rewind (07) running

  @stc.reset.clears-status
  Scenario: A system reset discards the waiting device end of Rewind
    Given the host waits with interruptions masked
    When a system reset occurs
    And the host waits
    Then no status is presented

  @stc.reset.rewind-goes-on
  Scenario: Rewind reaches load point in spite of a system reset
    When a system reset occurs
    And the host waits
    Then the next record is A
