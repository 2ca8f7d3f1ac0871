@3410
Feature: Sense byte 5
  The first two bits of byte 5 tell this subsystem's sense data from that of the 2400 series.

  @3410.sense5.new-subsystem
  Scenario Outline: The subsystem names itself, with <tape>
    Given a 3410 with <tape>
    When the host issues Rewind (07)
    Then unit check may be presented
    And sense bit 5.0 (new subsystem) is off
    And sense bit 5.1 (new subsystem) is on

    Examples:
      | tape         |
      | a blank reel |
      | no reel      |
