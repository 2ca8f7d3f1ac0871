@stc3800 @sequencing @operator
Feature: The panel of a tape unit
  The unit threads its own tape, and works its own window and hub.

  Rule: The lamps

    Background:
      Given a subsystem with a reel holding A, B, tape mark
      And the tape is positioned after A

    @stc.lamp.select @3420
    Scenario: SELECT is lit during Forward Space File, and not after it
      Given the host has left Forward Space File (3F) running
      Then the SELECT lamp is on
      When the host waits
      Then the SELECT lamp is off

    @stc.lamp.write-disabled
    Scenario: WRITE DISABLED is lit for a protected reel only
      Then the WRITE DISABLED lamp is off
      When a protected blank reel is mounted
      Then the WRITE DISABLED lamp is on

    @stc.lamp.tape-indicate @3420
    Scenario: TAPE INDICATE lights when the end-of-tape marker passes
      Given a short blank reel is mounted
      Then the TAPE INDICATE lamp is off
      When the tape has been written past the end-of-tape marker
      Then the TAPE INDICATE lamp is on

    @stc.lamp.machine-check @faults
    Scenario: MACHINE CHECK shows a failure in a vacuum column, until RESET
      Given the subsystem suffers lost vacuum in the left column
      When the host issues Read Forward (02)
      Then unit check is presented
      And the MACHINE CHECK lamp is on
      When the operator presses RESET
      Then the MACHINE CHECK lamp is off

    @stc.lamp.machine-check-flashes @faults
    Scenario: MACHINE CHECK flashes for a failure in a vacuum column
      Given the subsystem suffers lost vacuum in the left column
      When the host issues Read Forward (02)
      Then unit check is presented
      And the MACHINE CHECK lamp flashes

    @stc.lamp.machine-check @case:no-failure
    Scenario: RESET during Data Security Erase does not light MACHINE CHECK
      Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
      When the operator presses RESET
      Then the MACHINE CHECK lamp is off

  Rule: The keys

    Background:
      Given a subsystem with a reel holding A, B, tape mark
      And the tape is positioned after A

    @stc.key.reset @stc.key.start @stc.lamp.ready @3420
    Scenario: RESET puts READY out, and START lights it with the tape where it was
      When the operator presses RESET
      # @stc.key.reset @stc.lamp.ready
      Then the READY lamp is off
      When the operator presses START
      # @stc.key.start @stc.lamp.ready
      Then the READY lamp is on
      When the host waits
      # @stc.key.start
      Then the next record is B

    @stc.key.reset @case:command @3420
    Scenario: Read Forward gets intervention required after RESET
      When the operator presses RESET
      And the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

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
        | START         |

    @stc.key.rewind
    Scenario: LOAD/REWIND takes a loaded tape to load point
      Given the operator has pressed RESET
      When the operator presses LOAD/REWIND
      And the operator presses START
      And the host waits
      Then the next record is A

    # At reading speed it would take 144 seconds or more.
    @stc.key.rewind @case:high-speed @timing
    Scenario: LOAD/REWIND rewinds a full reel within a minute
      Given a 2400-foot blank reel is mounted
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      And the operator has pressed RESET
      When the operator presses LOAD/REWIND
      And the operator presses START
      And the host waits 60 seconds
      Then the READY lamp is on

    @stc.key.window
    Scenario: HUB/WINDOW-UP opens the window, but lets go of no reel whose tape is threaded
      Given the operator has pressed RESET
      When the operator presses HUB/WINDOW-UP
      Then the WINDOW is open
      When the operator presses HUB/WINDOW-UP
      Then the HUB is locked

    @stc.key.unload @stc.unload.opens
    Scenario: UNLOAD/REWIND unloads the tape, opens the window and releases the reel
      Given the operator has pressed RESET
      When the operator presses UNLOAD/REWIND
      And the host waits
      And the operator presses START
      Then the READY lamp is off
      # @stc.unload.opens
      And the WINDOW is open
      # @stc.unload.opens
      And the HUB is released

    @stc.key.unload @case:at-load-point
    Scenario: UNLOAD/REWIND at load point unloads the tape
      Given the host has issued Rewind (07)
      And the operator has pressed RESET
      When the operator presses UNLOAD/REWIND
      And the host waits
      And the operator presses START
      Then the READY lamp is off
      And the WINDOW is open

    # Unloading alone takes 9 seconds, and rewinding a full reel 45 or more.
    @stc.key.unload @case:rewinds-first @timing
    Scenario: UNLOAD/REWIND at the end of a full reel rewinds it before the window opens
      Given a 2400-foot blank reel is mounted
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      And the operator has pressed RESET
      When the operator presses UNLOAD/REWIND
      And the host waits 30 seconds
      Then the WINDOW is closed
      When the host waits 50 seconds
      Then the WINDOW is open

    @stc.unload.opens
    Scenario: Rewind Unload ends with the window open and the reel released
      Given the host has issued Rewind Unload (0F)
      And unit check is presented
      Then the WINDOW is closed
      When the host waits
      Then the WINDOW is open
      And the HUB is released
      And the MACHINE CHECK lamp is off

    @stc.unload.opens @case:rewinds-first @timing
    Scenario: Rewind Unload at the end of a full reel rewinds it before the window opens
      Given a 2400-foot blank reel is mounted
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      And the host has issued Rewind Unload (0F)
      And unit check is presented
      When the host waits 30 seconds
      Then the WINDOW is closed
      When the host waits 50 seconds
      Then the WINDOW is open

  Rule: Loading

    Background:
      Given a subsystem with a reel holding A, B, tape mark
      And the tape is positioned after A

    @stc.load.sequence
    Scenario: LOAD/REWIND and START load the tape, and READY lights at load point
      Given the tape has been unloaded
      When the operator presses LOAD/REWIND
      And the operator presses START
      Then the READY lamp is off
      When the host waits
      Then the READY lamp is on
      And the WINDOW is closed
      And the HUB is locked
      And the next record is A

    @stc.load.open-reel @faults
    Scenario: An open reel that fails to thread once lights MACHINE CHECK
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
      # @stc.load.sequence @stc.load.open-reel
      Then the READY lamp is off

    @stc.key.window @stc.load.open-reel @case:unthreaded @faults
    Scenario: HUB/WINDOW-UP twice releases a reel that would not load
      Given the tape has been unloaded
      And the subsystem suffers a leader that will not thread
      And the operator has pressed LOAD/REWIND
      And the host waits
      When the operator presses HUB/WINDOW-UP
      Then the WINDOW is open
      # @stc.load.open-reel
      And the HUB is locked
      When the operator presses HUB/WINDOW-UP
      Then the HUB is released

  Rule: A reel in a cartridge

    Background:
      Given this subsystem:
        """
        settings: { cartridges: true }
        """
      And a reel holding A, B is mounted

    @stc.load.second-try @faults
    Scenario Outline: READY is <READY> after a tape in a cartridge has failed to thread <often>
      Given the tape has been unloaded
      And the subsystem suffers a leader that will not thread <often>
      When the operator presses LOAD/REWIND
      And the operator presses START
      And the host waits
      Then the READY lamp is <READY>
      And the MACHINE CHECK lamp is <MACHINE CHECK>
      And the WINDOW is closed

      Examples:
        | often | READY | MACHINE CHECK |
        | once  | on    | off           |
        | twice | off   | on            |

    @stc.lamp.machine-check-flashes @case:load @faults
    Scenario: MACHINE CHECK flashes after a tape in a cartridge has failed to thread twice
      Given the tape has been unloaded
      And the subsystem suffers a leader that will not thread twice
      When the operator presses LOAD/REWIND
      And the host waits
      Then the MACHINE CHECK lamp flashes

    @stc.load.sequence @case:cartridge
    Scenario: LOAD/REWIND and START load a tape from its cartridge, and READY lights at load point
      Given the tape has been unloaded
      When the operator presses LOAD/REWIND
      And the operator presses START
      Then the READY lamp is off
      When the host waits
      Then the READY lamp is on
      And the WINDOW is closed
      And the next record is A

    @stc.load.opens-cartridge
    Scenario: LOAD/REWIND opens the cartridge
      Given the tape has been unloaded
      And the CARTRIDGE is closed
      When the operator presses LOAD/REWIND
      And the host waits
      Then the CARTRIDGE is open

    @stc.unload.closes-cartridge
    Scenario: Rewind Unload closes the cartridge
      Given the CARTRIDGE is open
      And the host has issued Rewind Unload (0F)
      And unit check is presented
      When the host waits
      Then the CARTRIDGE is closed
