@3410 @sequencing @operator
Feature: ENABLE/DISABLE, the meters and power
  The switch on the 3411 takes the subsystem off the channel, but never from under a running program.

  Background:
    Given a 3410 with a reel holding A, B, tape mark

  Rule: ENABLE/DISABLE

    @3410.enable.switch
    Scenario: DISABLE takes the subsystem off line, and ENABLE brings it back
      When the operator sets ENABLE/DISABLE to DISABLE
      And the host waits
      And the host issues Read Forward (02)
      Then the condition code is 3
      When the operator sets ENABLE/DISABLE to ENABLE
      And the host waits
      Then the next record is A

    @3410.enable.at-wait
    Scenario: ENABLE/DISABLE takes effect not while the system runs, but at console STOP and START
      When the operator sets ENABLE/DISABLE to DISABLE
      And the host issues Test I/O
      Then the condition code is 0
      When the operator presses CONSOLE STOP
      And the operator presses CONSOLE START
      And the operator sets ENABLE/DISABLE to ENABLE
      And the host issues Test I/O
      Then the condition code is 3
      When the operator presses CONSOLE STOP
      And the operator presses CONSOLE START
      And the host issues Test I/O
      Then the condition code is 0

    @3410.enable.pending-status
    Scenario Outline: DISABLE waits until the device end of <command> has been taken
      Given the tape is positioned after A
      And the host has left <command> running
      When the operator sets ENABLE/DISABLE to DISABLE
      And the host waits with interruptions masked
      And the host issues Test I/O
      Then device end is presented
      When the host waits
      And the host issues Test I/O
      Then the condition code is 3

      Examples:
        | command                 |
        | Forward Space File (3F) |
        | Rewind (07)             |

    @3410.enable.work-under-way
    Scenario: DISABLE waits for a rewind that is under way, though another unit is idle
      Given a 2-unit 3410 with a reel holding A, B
      And the tape is positioned after A
      And the host has left Rewind (07) running
      When the operator sets ENABLE/DISABLE to DISABLE
      And the operator presses CONSOLE STOP
      And the operator presses CONSOLE START
      And the host issues Test I/O
      Then busy is presented

    @3410.enable.ready-device-end
    Scenario: DISABLE does not wait for the device end of a unit that has become ready
      Given the operator has pressed RESET
      And the host has issued Read Forward (02)
      And unit check is presented
      And the operator has pressed START
      When the operator sets ENABLE/DISABLE to DISABLE
      And the host waits with interruptions masked
      And the host issues Test I/O
      Then the condition code is 3
      When the host waits
      Then no status is presented

  @timing
  Rule: The usage meters

    @3410.meter.unit @3410.meter.control
    Scenario: The unit's meter runs only while its tape is off load point
      When the host waits 10 minutes
      And the host issues Read Forward (02)
      And the host waits 20 minutes
      And the host issues Rewind (07)
      And the host waits 30 minutes
      # @3410.meter.control
      Then the CONTROL METER reads 60 minutes
      And the UNIT METER reads 20 minutes

    @3410.meter.control @3410.meter.unit
    Scenario Outline: Both usage meters stand still once the operator <stops>
      Given the host has issued Read Forward (02)
      And the host waits 10 minutes
      When the operator <stops>
      And the host waits 20 minutes
      And the operator <resumes>
      And the host waits 30 minutes
      Then the CONTROL METER reads 40 minutes
      # @3410.meter.unit
      And the UNIT METER reads 40 minutes

      Examples:
        | stops                          | resumes                       |
        | sets ENABLE/DISABLE to DISABLE | sets ENABLE/DISABLE to ENABLE |
        | presses CONSOLE STOP           | presses CONSOLE START         |

    @3410.meter.control @case:power
    Scenario: The control's usage meter stands still without power
      Given the host waits 10 minutes
      When the operator sets POWER to off
      And the host waits 20 minutes
      Then the CONTROL METER reads 10 minutes

  Rule: Power

    @3410.power.procedure
    Scenario: Power can be dropped and raised with the switch at DISABLE, and the system sees no status
      Given the operator has set ENABLE/DISABLE to DISABLE
      And the host waits
      When the operator sets POWER to off
      And the operator sets POWER to on
      And the host waits
      Then no status is presented
      When the host issues Sense (04)
      Then the condition code is 3
      When the operator sets ENABLE/DISABLE to ENABLE
      And the host issues Test I/O
      Then the condition code is 3
      When the host waits
      And a reel holding X is mounted
      Then the next record is X

    @3410.power.loses-state
    Scenario: A loss of power unloads the unit, and the control forgets its mode set
      Given a dual-density 3410 with a blank reel
      And the host has issued Mode Set 2 (CB)
      When the operator sets POWER to off
      And the host issues Sense (04)
      Then the condition code is 3
      When the operator sets POWER to on
      And the operator presses START
      Then the READY lamp is off
      When the host waits
      And a blank reel is mounted
      And the host issues Write (01)
      Then sense bit 3.5 (1600 bpi) is on
