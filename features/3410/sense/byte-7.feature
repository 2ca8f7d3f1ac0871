@3410
Feature: Sense byte 7
  Byte 7 says why a unit is no longer ready.

  @3410.sense7.ready-reset-by-unload @vouches-for:7.3
  Scenario: Rewind Unload sets ready reset
    Given a 3410 with a reel holding A
    Then sense bit 7.3 (ready reset) is off
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    And sense bit 7.3 (ready reset) is on

  @3410.sense7.ready-reset @3410.sense4.tape-unit-check @operator
  Scenario Outline: Ready reset and tape unit check come on when the operator <acts>
    Given a 3410 with a reel holding A
    When the operator <acts>
    Then sense bit 7.3 (ready reset) is on
    # @3410.sense4.tape-unit-check
    And sense bit 4.6 (tape unit check) is on

    Examples:
      | acts               |
      | presses RESET      |
      | sets COVER to open |

  @3410.sense7.ready-reset @case:before-start @operator
  Scenario: Opening the cover of a unit that was never started does not set ready reset
    Given a 3410 with no reel
    When the operator sets COVER to open
    Then sense bit 7.3 (ready reset) is off

  @3410.sense7.column-check @3410.sense7.lamp-check @3410.sense4.tape-unit-check @faults
  Scenario Outline: Sense byte 7 names the trouble, and tape unit check is on, after <cause>
    Given a 3410 with a reel holding A
    And the subsystem suffers <cause>
    When the host issues Read Forward (02)
    Then unit check may be presented
    # @3410.sense7.lamp-check
    And sense bit 7.0 (lamp check) is <lamp>
    And sense bit 7.1 (left column check) is <left>
    And sense bit 7.2 (right column check) is <right>
    # @3410.sense4.tape-unit-check
    And sense bit 4.6 (tape unit check) is on

    Examples:
      | cause                           | lamp | left | right |
      | a failed sensor lamp            | on   | off  | off   |
      | a failed end-of-tape lamp       | on   | off  | off   |
      | a failed load point lamp        | on   | off  | off   |
      | a failed tachometer lamp        | on   | off  | off   |
      | lost vacuum in the left column  | off  | on   | off   |
      | lost vacuum in the right column | off  | off  | on    |

  @3410.sense7.column-check @case:not-loaded
  Scenario: A unit with no tape in its columns shows no column check
    Given a 3410 with no reel
    Then sense bit 7.1 (left column check) is off
    And sense bit 7.2 (right column check) is off

  @3410.sense7.takes-ready @faults
  Scenario Outline: Intervention required is <state> after <cause>
    Given a 3410 with a reel holding A
    And the subsystem suffers <cause>
    When the host issues Read Forward (02)
    Then unit check is presented
    And no data is read
    And sense bit 0.1 (intervention required) is <state>

    Examples:
      | cause                          | state |
      | lost vacuum in the left column | on    |
      | a failed sensor lamp           | on    |
      | a stalled capstan              | off   |

  @3410.sense7.cleared-by-ready
  Scenario: Ready reset and tape unit check go off when a new reel is mounted
    Given a 3410 with a reel holding A
    And the host has issued Rewind Unload (0F)
    And unit check may be presented
    And sense bit 7.3 (ready reset) is on
    When a blank reel is mounted
    Then sense bit 7.3 (ready reset) is off
    And sense bit 4.6 (tape unit check) is off

  @3410.sense7.data-security-erase @relies-on:97
  Scenario: Sense bit 7.4 is off once Data Security Erase has reached the end-of-tape marker
    Given a 3410 with a short blank reel
    When the host issues Erase Gap (17), chained to Data Security Erase (97)
    Then sense bit 7.4 (data security erase) is off

  @3410.sense7.data-security-erase @case:cut-short @sequencing @operator
  Scenario: Sense bit 7.4 stays on after RESET has cut Data Security Erase short, until the unit is ready
    Given a 3410 with a blank reel
    And the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the operator presses RESET
    And the host waits
    Then unit check is presented
    And sense bit 7.4 (data security erase) is on
    When the operator presses START
    And the host waits
    Then sense bit 7.4 (data security erase) is off

  @3410.sense7.data-security-erase @case:another-command @faults
  Scenario: Lost vacuum during Erase Gap does not set sense bit 7.4 (data security erase)
    Given a 3410 with a blank reel
    And the subsystem suffers lost vacuum in the left column
    When the host issues Erase Gap (17)
    Then unit check is presented
    And sense bit 7.4 (data security erase) is off
