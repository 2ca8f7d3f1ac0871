@3410 @faults
Feature: Sense byte 8
  Byte 8 tells how the transport behaved while a block was written.

  Background:
    Given a 3410 with a reel holding A
    And the tape is positioned after A

  @3410.sense8.start-velocity @3410.sense8.end-velocity @3410.sense0.data-check
  Scenario Outline: The unit suffers <cause>
    Given the subsystem suffers <cause>
    When the host issues Write (01)
    Then unit check is presented
    And sense bit 8.5 (start velocity check) is <start>
    And sense bit 8.3 (end velocity check) is <end>
    And sense bit 0.4 (data check) is on
    When the host issues Read Backward (0C)
    Then unit check may be presented
    And sense bit 8.5 (start velocity check) is off
    And sense bit 8.3 (end velocity check) is off

    Examples:
      | cause                  | start | end |
      | a slow capstan start   | on    | off |
      | a capstan speed change | off   | on  |

  @3410.sense8.no-readback @3410.sense0.equipment-check
  Scenario Outline: With <cause>, the block is never seen
    When the host issues Write (01)
    Then sense bit 8.4 (readback data not detected) is off
    Given the subsystem suffers <cause>
    When the host issues Write (01)
    Then unit check is presented
    And sense bit 8.4 (readback data not detected) is on
    And sense bit 0.3 (equipment check) is on

    Examples:
      | cause             |
      | a dead read head  |
      | a dead write head |

  @3410.sense8.feedthrough
  Scenario: The write signal leaks into the read head, which is no error
    Given the subsystem suffers head feedthrough once
    When the host issues Write (01)
    Then the command ends normally
    And sense bit 8.1 (feedthrough) is on
    When the host issues Write (01)
    Then sense bit 8.1 (feedthrough) is off
