@3410 @operator
Feature: The lamps
  Each tape unit has four.

  @3410.lamp.select @sequencing
  Scenario: The SELECT lamp shows which unit the control is working
    Given a 2-unit 3410 with a reel holding A, tape mark
    And the host has left Forward Space File (3F) running
    Then the SELECT lamp is on
    And the SELECT lamp on unit 1 is off
    When the host waits
    Then the SELECT lamp is off

  @3410.lamp.ready
  Scenario: The READY lamp is lit only once a tape is mounted
    Given a 3410 with no reel
    Then the READY lamp is off
    When a blank reel is mounted
    Then the READY lamp is on

  @3410.lamp.ready @case:cover
  Scenario: The READY lamp needs the cover closed, and then START
    Given a 3410 with a blank reel
    When the operator sets COVER to open
    And the operator sets COVER to closed
    Then the READY lamp is off
    When the operator sets COVER to open
    And the operator presses START
    Then the READY lamp is off
    When the operator sets COVER to closed
    And the operator presses START
    Then the READY lamp is on

  @3410.lamp.file-protect
  Scenario: The FILE PROTECT lamp is out only for a ready unit whose reel has its ring
    Given a 3410 with a protected reel holding A
    Then the FILE PROTECT lamp is on
    When a blank reel is mounted
    Then the FILE PROTECT lamp is off
    When the operator presses RESET
    Then the FILE PROTECT lamp is on

  @3410.lamp.file-protect @case:no-writing
  Scenario Outline: <command> is refused while the FILE PROTECT lamp is lit, and carried out once it is out
    Given a 3410 with a protected blank reel
    Then the FILE PROTECT lamp is on
    When the host issues <command>
    Then unit check is presented
    When a blank reel is mounted
    Then the FILE PROTECT lamp is off
    When the host issues <command>
    Then the command ends normally

    Examples:
      | command        |
      | Write (01)     |
      | Erase Gap (17) |

  @3410.lamp.tape-indicate
  Scenario: The TAPE INDICATE lamp is lit while the tape is beyond the end-of-tape marker
    Given a 3410 with a short blank reel
    Then the TAPE INDICATE lamp is off
    When the tape has been written past the end-of-tape marker
    Then the TAPE INDICATE lamp is on
    When the host issues Backspace Block (27) 2 times
    Then the TAPE INDICATE lamp is off
