@stc3800
Feature: Sense bytes 13 to 23
  The control and the unit say which they are, for the error log.

  Rule: Features

    @stc.sense23.model-iv @stc.sense9.6250
    Scenario: A 3800-IV sets bit 23.0 (model IV TCU) and bit 9.4 (6250)
      Given a 6250-bpi 3800 with a blank reel
      Then sense bit 23.0 (model IV TCU) is on
      # @stc.sense9.6250
      And sense bit 9.4 (6250) is on

    @stc.sense13.features
    Scenario Outline: Sense bits 13.0 and 13.1 are <code> for a <feature> control
      Given a <feature> 3800 with a blank reel
      Then sense bits 13.0-1 (TCU features) are <code>

      Examples:
        | feature      | code  |
        | 6250-bpi     | B'00' |
        | seven-track  | B'01' |
        | dual-density | B'10' |

    @stc.sense17.two-channel @stc.sense17.tape-switch
    Scenario Outline: Sense bit 17.0 (two-channel switch) is <state> for a <subsystem>
      Given a <subsystem> with a blank reel
      Then sense bit 17.0 (two-channel switch) is <state>
      # @stc.sense17.tape-switch
      And sense bits 17.1-3 (switch features) are B'000'

      Examples:
        | state | subsystem        |
        | off   | one-channel 3800 |
        | on    | two-channel 3800 |

    @stc.sense17.tape-switch @multipath
    Scenario Outline: Sense bits 17.1 to 17.3 are <first> and <second> in the first two controls of a <switch>
      Given a one-channel <switch> 3800 with a blank reel
      When path A issues Sense (04)
      Then sense bits 17.1-3 (switch features) are <first>
      And sense bit 17.0 (two-channel switch) is off
      When path B issues Sense (04)
      Then sense bits 17.1-3 (switch features) are <second>

      Examples:
        | switch      | first  | second |
        | 2x8-switch  | B'001' | B'100' |
        | 3x8-switch  | B'010' | B'100' |
        | 4x8-switch  | B'011' | B'100' |
        | 2x16-switch | B'001' | B'101' |
        | 3x16-switch | B'010' | B'110' |
        | 4x16-switch | B'011' | B'111' |

    @stc.sense17.tape-switch @stc.sense17.two-channel @case:both-switches @multipath
    Scenario: Sense byte 17 shows both switches, with two paths to each control
      Given a 2x8-switch two-channel 4-path 3800 with a blank reel
      When path B issues Sense (04)
      Then sense bits 17.1-3 (switch features) are B'001'
      # @stc.sense17.two-channel
      And sense bit 17.0 (two-channel switch) is on
      When path C issues Sense (04)
      Then sense bits 17.1-3 (switch features) are B'100'

  # An engineer sets these numbers with jumpers.
  @operator
  Rule: Serial numbers and levels

    Background:
      Given this subsystem:
        """
        features: [dual-density]
        settings: { controlSerial: 10922, controlLevel: 5, unitSerial: 51966, unitLevel: 9 }
        """
      And a blank reel is mounted

    @stc.sense13.control-serial @stc.sense15.unit-serial @stc.sense18.ec-level
    Scenario: Sense bytes 13 to 18 have both serial numbers and the level of the unit, in PE
      When the host issues Mode Set 2 (C3), chained to Write (01)
      Then sense bits 13.2-14.7 (TCU serial number) are 10922
      # @stc.sense15.unit-serial
      And sense bytes 15-16 (TU serial number) are 51966
      # @stc.sense18.ec-level
      And sense bits 18.4-7 (TU EC level) are 9

    @stc.sense17.ec-level
    Scenario: Sense bits 17.4 to 17.7 have the level of the control
      Then sense bits 17.4-7 (TCU EC level) are 5

    @stc.sense15.zero-in-nrzi
    Scenario: Sense bytes 15, 16 and 18 are zero in NRZI
      When the host issues Mode Set 2 (CB), chained to Write (01)
      Then sense bytes 15-16 (TU serial number) are 0
      And sense bits 18.4-7 (TU EC level) are 0
      And sense bits 18.1-3 (TU identification) are 0

  Rule: Units primed for device end

    @stc.sense19.primed
    Scenario: Sense bytes 19 and 20 show each unit that was found not ready, until it becomes ready
      Given a one-channel 2x16-switch 16-unit 3800 with no reel
      And the host has issued Rewind (07) to unit 1
      And unit check is presented
      And the host has issued Rewind (07) to unit 7
      And unit check is presented
      And the host has issued Rewind (07) to unit 10
      And unit check is presented
      Then sense byte 19 (primed for device end) is X'82'
      And sense byte 20 (primed for device end) is X'04'
      When a blank reel is mounted on unit 7
      Then sense byte 19 (primed for device end) is X'02'

    @stc.sense19.primed @stc.sense.general-reset @case:reset @sequencing
    Scenario: A system reset clears the bits of sense byte 19
      Given a 3800 with no reel
      And the host has issued Rewind (07)
      And unit check is presented
      And sense byte 19 (primed for device end) is X'01'
      When a system reset occurs
      # @stc.sense.general-reset
      Then sense byte 19 (primed for device end) is X'00'
