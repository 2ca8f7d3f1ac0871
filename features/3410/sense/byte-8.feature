@3410 @faults
Feature: Sense byte 8
  Byte 8 tells how the transport behaved while a block was written.

  Background:
    Given a 3410 with a reel holding A
    And the tape is positioned after A

  @3410.sense8.start-velocity @3410.sense8.end-velocity @3410.sense0.data-check
  Scenario Outline: Write, and not Read Backward, sets a velocity check when the unit suffers <cause>
    Given the subsystem suffers <cause>
    When the host issues Read Backward (0C)
    Then unit check may be presented
    And sense bit 8.5 (start velocity check) is off
    # @3410.sense8.end-velocity
    And sense bit 8.3 (end velocity check) is off
    When the host issues Read Forward (02), chained to Write (01)
    # @3410.sense0.data-check
    Then unit check is presented
    And sense bit 8.5 (start velocity check) is <start>
    # @3410.sense8.end-velocity
    And sense bit 8.3 (end velocity check) is <end>
    # @3410.sense0.data-check
    And sense bit 0.4 (data check) is on

    Examples:
      | cause                  | start | end |
      | a slow capstan start   | on    | off |
      | a capstan speed change | off   | on  |

  @3410.sense8.no-readback @3410.sense0.equipment-check
  Scenario Outline: Write with <cause> sets readback data not detected
    When the host issues Write (01)
    Then sense bit 8.4 (readback data not detected) is off
    Given the subsystem suffers <cause>
    When the host issues Write (01)
    Then unit check is presented
    And sense bit 8.4 (readback data not detected) is on
    # @3410.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

    Examples:
      | cause             |
      | a dead read head  |
      | a dead write head |

  @3410.sense8.feedthrough
  Scenario: A write signal that leaks into the read head sets feedthrough, and no unit check
    When the host issues Write (01)
    Then sense bit 8.1 (feedthrough) is off
    Given the subsystem suffers head feedthrough
    When the host issues Write (01)
    Then the command ends normally
    And sense bit 8.1 (feedthrough) is on
