@3410
Feature: Sense (04)
  Sense fetches the state of the addressed unit, and the reasons for the last unit check.

  @3410.sense.accepted @vouches-for:04
  Scenario: Sense to a ready unit ends normally, and does not move the tape
    Given a 3410 with a reel holding A
    When the host issues Sense (04)
    Then the command ends normally
    And the next record is A

  @3410.sense.not-ready @vouches-for:04
  Scenario: Sense to a unit with no reel ends normally
    Given a 3410 with no reel
    When the host issues Sense (04)
    Then the command ends normally

  @3410.sense.not-ready @case:unloaded
  Scenario: Sense to a unit that Rewind Unload has emptied ends normally
    Given a 3410 with a reel holding A
    And the host has issued Rewind Unload (0F)
    And unit check may be presented
    When the host issues Sense (04)
    Then the command ends normally

  @3410.sense.nine-bytes @vouches-for:sense-length
  Scenario: Sense transfers nine bytes
    Given a 3410 with a reel holding A
    When the host issues Sense (04) for 24 bytes
    Then the command ends normally
    And 9 bytes are transferred

  @3410.sense.short-count
  Scenario Outline: Sense with a count of <count> transfers just <count> bytes
    Given a 3410 with a reel holding A
    When the host issues Sense (04) for <count> bytes
    Then the command ends normally
    And <count> bytes are transferred

    Examples:
      | count |
      | 2     |
      | 7     |

  @3410.sense.selected-unit
  Scenario: Sense gives the file protected bit of the unit that is addressed
    Given a 2-unit 3410 with a blank reel
    And a protected blank reel is mounted on unit 1
    When the host issues Sense (04) to unit 1
    Then sense bit 1.6 (file protected) is on
    When the host issues Sense (04) to unit 0
    Then sense bit 1.6 (file protected) is off

  @3410.sense.last-operation @relies-on:FF
  Scenario: Read Forward after a rejected command clears command reject
    Given a 3410 with a reel holding A
    And the host has issued Command (FF)
    And unit check is presented
    When the host issues Read Forward (02)
    Then sense bit 0.0 (command reject) is off

  @3410.sense.what-counts-as-last @case:rejected @faults
  Scenario: A rejected command clears the overrun of the read before it
    Given a 3410 with a reel holding A
    And the subsystem suffers a slow channel
    When the host issues Read Forward (02)
    Then unit check is presented
    When the host issues Command (FF)
    Then unit check is presented
    And sense bit 0.5 (overrun) is off

  @3410.sense.what-counts-as-last @case:erase-fails-later @sequencing @operator
  Scenario: Sense explains a Data Security Erase that fails after another unit's command
    Given a 2-unit 3410 with a blank reel
    And a reel holding X is mounted on unit 1
    And the host has left Erase Gap (17), chained to Data Security Erase (97) running
    And the host has issued Read Forward (02) to unit 1
    When the operator presses RESET
    And the host waits
    Then unit check is presented
    And sense bit 4.1 (tape unit reject) is on

  @3410.sense.kept @relies-on:FF
  Scenario Outline: A command reject is still there after <command>
    Given a 3410 with a reel holding A
    And the host has issued Command (FF)
    And unit check is presented
    When the host issues <command>
    And the host issues Sense (04)
    Then sense bit 0.0 (command reject) is on

    Examples:
      | command           |
      | Sense (04)        |
      | No-Operation (03) |

  @3410.sense.outlasts-a-rewind @sequencing @relies-on:FF
  Scenario: A command reject is still there when another unit has finished rewinding
    Given a 2-unit 3410 with a reel holding A, B
    And a blank reel is mounted on unit 1
    And the tape is positioned after B
    And the host has left Rewind (07) running
    When the host issues Command (FF) to unit 1
    Then unit check is presented
    When the host waits
    And the host issues Sense (04) to unit 1
    Then sense bit 0.0 (command reject) is on

  @3410.sense.unused-bits
  Scenario: The unused sense bits are off after a good Read Forward
    Given a 3410 with a reel holding A
    When the host issues Read Forward (02)
    Then sense bit 3.7 (not used) is off
    And sense bit 4.3 (not used) is off
    And sense bit 4.4 (not used) is off
    And sense bit 4.7 (not used) is off
    And sense bit 7.5 (not used) is off
    And sense bit 7.6 (not used) is off
    And sense bit 7.7 (not used) is off
    And sense bit 8.0 (not used) is off
    And sense bit 8.2 (not used) is off
    And sense bit 8.6 (not used) is off
    And sense bit 8.7 (not used) is off
    And the data read is block A

  @3410.sense.unused-bits @case:after-an-error @faults
  Scenario Outline: The unused sense bits are off after a Write that fails with <cause>
    Given a 3410 with a blank reel
    And the subsystem suffers <cause>
    When the host issues Write (01)
    Then unit check is presented
    And sense bit 3.7 (not used) is off
    And sense bit 4.3 (not used) is off
    And sense bit 4.4 (not used) is off
    And sense bit 4.7 (not used) is off
    And sense bit 7.5 (not used) is off
    And sense bit 7.6 (not used) is off
    And sense bit 7.7 (not used) is off
    And sense bit 8.0 (not used) is off
    And sense bit 8.2 (not used) is off
    And sense bit 8.6 (not used) is off
    And sense bit 8.7 (not used) is off

    Examples:
      | cause                          |
      | a capstan speed change         |
      | lost vacuum in the left column |
