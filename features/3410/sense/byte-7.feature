@3410
Feature: Sense byte 7
  Byte 7 says why a unit is no longer ready.

  @3410.sense7.ready-reset-by-unload
  Scenario: Rewind Unload resets ready
    Given a 3410 with a reel holding A
    Then sense bit 7.3 (ready reset) is off
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    And sense bit 7.3 (ready reset) is on
