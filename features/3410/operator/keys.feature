@3410 @sequencing @operator
Feature: The keys
  START gives the unit to the control, and RESET takes it back. The other two keys work only in between.

  Background:
    Given a 3410 with a reel holding A, B, tape mark, C
    And the tape is positioned after A

  Rule: RESET and START

    @3410.key.reset
    Scenario: After the RESET key is pressed, the unit takes no tape command
      When the operator presses RESET
      Then the READY lamp is off
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

    @3410.key.start @3410.ending.ready
    Scenario: START after RESET makes the unit ready, with the tape where it was
      Given the operator has pressed RESET
      When the operator presses START
      Then the READY lamp is on
      When the host waits
      # @3410.ending.ready
      Then device end is presented
      And the next record is B

    @3410.key.start-idle @case:ready
    Scenario: START on a ready unit presents no status
      When the operator presses START
      And the host waits
      Then no status is presented
      And the next record is B

    @3410.key.start-idle @case:unloaded
    Scenario: START on an unloaded unit is not remembered
      Given the host has issued Rewind Unload (0F)
      And unit check may be presented
      And the host waits
      When the operator presses START
      Then the READY lamp is off
      When the operator presses LOAD REWIND
      And the host waits
      Then the READY lamp is off

    @3410.key.reset-stops @timing
    Scenario: RESET stops a rewind part way
      Given a 2400-foot blank reel is mounted
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      And the host has left Rewind (07) running
      And the host waits 10 seconds
      When the operator presses RESET
      And the host waits
      And the operator presses START
      And the host waits
      Then sense bit 1.4 (load point) is off
      And sense bit 4.2 (tape indicate) is off

    @3410.key.reset-stops @case:erasing
    Scenario: RESET stops Data Security Erase, and the blocks that it has not reached survive
      Given a reel holding X (12,000 bytes), tape mark, B is mounted
      And the host has left Erase Gap (17), chained to Data Security Erase (97) running
      When the operator presses RESET
      And the operator presses START
      And the host waits
      Then unit check may be presented
      When the host issues Forward Space File (3F)
      Then unit check may be presented
      And the next record is B

    @3410.key.reset-stops @case:by-key @timing
    Scenario: RESET stops a rewind that the operator began
      Given the operator has pressed RESET
      And the operator has pressed LOAD REWIND
      When the operator presses RESET
      And the operator presses START
      And the host waits
      Then sense bit 1.4 (load point) is off

    @3410.key.fresh-start
    Scenario: A newly mounted reel finds the unit in read status and at 1600 bpi
      Given a dual-density 3410 with a blank reel
      And the host has issued Mode Set 2 (CB), chained to Write (01)
      When a blank reel is mounted
      Then sense bit 1.5 (write status) is off
      And sense bit 3.5 (1600 bpi) is on

    @3410.key.locked-out
    Scenario Outline: <key> does nothing to a ready unit
      When the operator presses <key>
      And the host waits
      Then the next record is B

      Examples:
        | key           |
        | LOAD REWIND   |
        | UNLOAD REWIND |

  Rule: LOAD REWIND and UNLOAD REWIND

    Background:
      Given the operator has pressed RESET

    @3410.key.rewind
    Scenario: LOAD REWIND rewinds, and a second time does nothing
      When the operator presses LOAD REWIND
      And the host waits
      And the operator presses LOAD REWIND
      And the operator presses START
      Then the READY lamp is on
      When the host waits
      Then the next record is A

    @3410.key.start-early @timing
    Scenario: START during the rewind of LOAD REWIND takes effect at its end
      Given the operator has pressed LOAD REWIND
      When the operator presses START
      Then the READY lamp is off
      When the host waits
      Then the READY lamp is on

    @3410.key.unload
    Scenario: UNLOAD REWIND unloads the tape, so that START has no effect
      When the operator presses UNLOAD REWIND
      And the host waits
      And the operator presses START
      Then the READY lamp is off

    @3410.key.unload @case:rewinds-first @timing
    Scenario: UNLOAD REWIND winds the tape back before it unloads it
      Given a 2400-foot blank reel is mounted
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      And the operator has pressed RESET
      When the operator presses UNLOAD REWIND
      And the host waits 30 seconds
      And the operator presses RESET
      And the operator presses START
      Then the READY lamp is on
      When the host waits
      Then sense bit 1.4 (load point) is off
      And sense bit 4.2 (tape indicate) is off

    @3410.key.unload @case:at-load-point
    Scenario: UNLOAD REWIND unloads a tape that is at load point
      Given the operator has pressed LOAD REWIND
      And the host waits
      When the operator presses UNLOAD REWIND
      And the host waits
      And the operator presses START
      Then the READY lamp is off

    # The manual says "immediately", and gives no time. Half a minute is generous.
    @3410.key.unload @case:at-once @timing
    Scenario: UNLOAD REWIND at load point unloads without delay
      Given a blank reel is mounted
      And the operator has pressed RESET
      When the operator presses UNLOAD REWIND
      And the host waits 30 seconds
      And the operator presses RESET
      And the operator presses START
      Then the READY lamp is off

    @3410.key.load @3410.ending.ready
    Scenario: LOAD REWIND loads a reel that has been unloaded
      Given the operator has pressed UNLOAD REWIND
      And the host waits
      When the operator presses LOAD REWIND
      And the host waits
      And the operator presses START
      And the host waits
      # @3410.ending.ready
      Then device end is presented
      And the next record is A

    @3410.key.start-early @case:loading @timing
    Scenario: START while LOAD REWIND is loading takes effect when the load is done
      Given the operator has pressed UNLOAD REWIND
      And the host waits
      When the operator presses LOAD REWIND
      And the operator presses START
      Then the READY lamp is off
      When the host waits
      Then the READY lamp is on

    @3410.key.no-reel
    Scenario: LOAD REWIND does nothing on a unit with no reel
      Given a 3410 with no reel
      When the operator presses LOAD REWIND
      And the operator presses START
      And the host waits
      Then the READY lamp is off

    @3410.key.no-reel @case:moving
    Scenario Outline: <second> does nothing while <first> is still moving the tape
      Given the operator has pressed <first>
      When the operator presses <second>
      And the operator presses START
      And the host waits
      Then the READY lamp is <READY>

      Examples:
        | first         | second        | READY |
        | LOAD REWIND   | UNLOAD REWIND | on    |
        | UNLOAD REWIND | LOAD REWIND   | off   |

    @3410.key.load @3410.write.end-of-reel @case:after-running-off
    Scenario: LOAD REWIND brings a reel that was run off its end to load point
      Given a short reel holding X is mounted
      And the host has issued Forward Space File (3F)
      # @3410.write.end-of-reel
      And unit check is presented
      When the operator presses LOAD REWIND
      And the operator presses START
      And the host waits
      Then the next record is X
