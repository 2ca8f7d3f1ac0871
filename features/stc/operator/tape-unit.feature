@stc3800 @sequencing @operator
Feature: The panel of a tape unit
  The unit threads its own tape, and works its own window and hub.

  Background:
    Given a subsystem with a short reel holding A, B, tape mark
    And the tape is positioned after A

  Rule: The lamps

    @stc.lamp.select
    Scenario: SELECT
      Given the host has left Forward Space File (3F) running
      Then the SELECT lamp is on
      When the host waits
      Then the SELECT lamp is off

    @stc.lamp.select @case:tape-switch @multipath
    Scenario: SELECT, by the second control of a Tape Switch
      Given a 2x8-switch 3800 with a reel holding A, tape mark
      And path B has left Forward Space File (3F) running
      Then the SELECT lamp is on

    @stc.lamp.write-disabled
    Scenario: WRITE DISABLED
      Then the WRITE DISABLED lamp is off
      When a protected blank reel is mounted
      Then the WRITE DISABLED lamp is on

    @stc.lamp.tape-indicate @3420
    Scenario: TAPE INDICATE
      Then the TAPE INDICATE lamp is off
      When the tape has been written past the end-of-tape marker
      Then the TAPE INDICATE lamp is on

    @stc.lamp.machine-check @faults
    Scenario: MACHINE CHECK
      Given the subsystem suffers lost vacuum in the left column
      When the host issues Read Forward (02)
      Then unit check is presented
      And the MACHINE CHECK lamp is on
      When the operator presses RESET
      Then the MACHINE CHECK lamp is off

    @stc.lamp.machine-check @case:no-failure
    Scenario: Stopping the unit on purpose is no failure
      Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
      When the operator presses RESET
      Then the MACHINE CHECK lamp is off

  Rule: The keys

    @stc.key.reset @stc.key.start @stc.lamp.ready @3420
    Scenario: RESET and START
      When the operator presses RESET
      Then the READY lamp is off
      When the operator presses START
      Then the READY lamp is on
      When the host waits
      Then the next record is B

    @stc.key.locked-out
    Scenario Outline: <key> is dead while READY is lit
      When the operator presses <key>
      And the host waits
      Then the WINDOW is closed
      And the next record is B

      Examples:
        | key           |
        | LOAD/REWIND   |
        | UNLOAD/REWIND |
        | HUB/WINDOW-UP |

    @stc.key.rewind
    Scenario: LOAD/REWIND on a loaded tape
      Given the operator has pressed RESET
      When the operator presses LOAD/REWIND
      And the operator presses START
      And the host waits
      Then the next record is A

    @stc.key.window
    Scenario: HUB/WINDOW-UP opens the window, but lets go of no reel whose tape is threaded
      Given the operator has pressed RESET
      When the operator presses HUB/WINDOW-UP
      Then the WINDOW is open
      When the operator presses HUB/WINDOW-UP
      Then the HUB is locked

    @stc.key.unload @stc.unload.opens
    Scenario: UNLOAD/REWIND
      Given the operator has pressed RESET
      When the operator presses UNLOAD/REWIND
      And the host waits
      And the operator presses START
      Then the READY lamp is off
      And the WINDOW is open
      And the HUB is released

    @stc.unload.opens
    Scenario: The command does the same
      Given the host has issued Rewind Unload (0F)
      And unit check is presented
      Then the WINDOW is closed
      When the host waits
      Then the WINDOW is open
      And the HUB is released
      And the MACHINE CHECK lamp is off

  Rule: Loading

    @stc.load.sequence
    Scenario: LOAD/REWIND and START
      Given the tape has been unloaded
      When the operator presses LOAD/REWIND
      And the operator presses START
      Then the READY lamp is off
      When the host waits
      Then the READY lamp is on
      And the WINDOW is closed
      And the HUB is locked
      And the next record is A

    @stc.load.second-try @faults
    Scenario Outline: A tape in a cartridge fails to thread <often>
      Given this subsystem:
        """
        settings: { cartridges: true }
        """
      And a blank reel is mounted
      And the tape has been unloaded
      And the subsystem suffers a leader that will not thread <often>
      When the operator presses LOAD/REWIND
      And the operator presses START
      And the host waits
      Then the READY lamp is <READY>
      And the MACHINE CHECK lamp is <MACHINE CHECK>

      Examples:
        | often | READY | MACHINE CHECK |
        | once  | on    | off           |
        | twice | off   | on            |

    @stc.load.open-reel @faults
    Scenario: An open reel fails once
      Given the tape has been unloaded
      And the subsystem suffers a leader that will not thread once
      When the operator presses LOAD/REWIND
      And the host waits
      Then the MACHINE CHECK lamp is on

    @stc.load.sequence @case:start-forgotten @stc.load.open-reel @faults
    Scenario: A START that went with a failed load does not count for the next
      Given the tape has been unloaded
      And the subsystem suffers a leader that will not thread once
      And the operator has pressed LOAD/REWIND
      And the operator has pressed START
      And the host waits
      When the operator presses LOAD/REWIND
      And the host waits
      Then the READY lamp is off

    @stc.key.window @stc.load.open-reel @case:unthreaded @faults
    Scenario: A reel that would not load is taken off with two presses
      Given the tape has been unloaded
      And the subsystem suffers a leader that will not thread
      And the operator has pressed LOAD/REWIND
      And the host waits
      When the operator presses HUB/WINDOW-UP
      Then the WINDOW is open
      And the HUB is locked
      When the operator presses HUB/WINDOW-UP
      Then the HUB is released
