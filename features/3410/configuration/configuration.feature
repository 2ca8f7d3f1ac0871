@3410
Feature: Making up a subsystem
  A 3411 holds the control and one tape unit. Up to five 3410s are cabled to it, each on its own.

  @configuration
  Rule: What can be ordered

    @3410.configuration.models
    Scenario: A 3410 Model 4 cannot be ordered
      When a 3410 Model 4 is planned
      Then the plan is refused, because the 3410 comes as Model 1, 2 or 3, not 4

    @3410.configuration.units
    Scenario Outline: A Model <model> has up to <most> units
      When a <most>-unit 3410 Model <model> is planned
      Then the plan is accepted
      When a <more>-unit 3410 Model <model> is planned
      Then the plan is refused, because a Model <model> has from 1 to <most> tape units

      Examples:
        | model | most | more |
        | 1     | 4    | 5    |
        | 2     | 6    | 7    |
        | 3     | 6    | 7    |

    @3410.configuration.units @case:none
    Scenario: A subsystem with no tape unit is refused, since the 3411 holds one
      When a 0-unit 3410 Model 1 is planned
      Then the plan is refused, because a Model 1 has from 1 to 4 tape units

    @3410.configuration.same-model
    Scenario: A Model 2 control takes no Model 3 unit
      When the subsystem { model: '2', units: [{ model: '2' }, {}] } is planned
      Then the plan is accepted
      When the subsystem { model: '2', units: [{}, { model: '3' }] } is planned
      Then the plan is refused, because models cannot be mixed: a Model 2 control takes no Model 3 unit

    @3410.configuration.one-feature
    Scenario: A tape unit cannot have two density features
      When the subsystem { features: [dual-density], units: [{ features: [single-density, dual-density] }] } is planned
      Then the plan is refused, because single-density and dual-density exclude each other

    @3410.configuration.one-feature @case:seven-track
    Scenario Outline: A tape unit cannot have both <feature> and seven-track
      When the subsystem { features: [seven-track], units: [{ features: [<feature>, seven-track] }] } is planned
      Then the plan is refused, because <feature> and seven-track exclude each other

      Examples:
        | feature        |
        | single-density |
        | dual-density   |

    @3410.configuration.control-feature @case:standard
    Scenario: A control that is ordered with no feature is single-density
      When the subsystem { units: [{ features: [single-density] }] } is planned
      Then the plan is accepted
      When the subsystem { units: [{ features: [dual-density] }] } is planned
      Then the plan is refused, because a dual-density unit needs a dual-density control

    @3410.configuration.control-feature
    Scenario Outline: A <unit> unit on a <control> control is <verdict>
      When the subsystem { features: [<control>], units: [{ features: [<unit>] }] } is planned
      Then the plan is <verdict>

      Examples:
        | case              | control                   | unit           | verdict                                                           |
        | Single on dual    | dual-density              | single-density | accepted                                                          |
        | Single on seven   | seven-track               | single-density | accepted                                                          |
        | Dual on dual      | dual-density              | dual-density   | accepted                                                          |
        | Seven on seven    | seven-track               | seven-track    | accepted                                                          |
        | Seven on single   | single-density            | seven-track    | refused, because a seven-track unit needs a seven-track control   |
        | Dual on single    | single-density            | dual-density   | refused, because a dual-density unit needs a dual-density control |
        | Dual on seven     | seven-track               | dual-density   | refused, because a dual-density unit needs a dual-density control |
        | Seven on dual     | dual-density              | seven-track    | refused, because a seven-track unit needs a seven-track control   |
        | Both in a control | dual-density, seven-track | single-density | refused, because dual-density and seven-track exclude each other  |
        | Another in a unit | single-density            | 6250-bpi       | refused, because a 3410 tape unit has no feature 6250-bpi         |
        | Another feature   | 6250-bpi                  | single-density | refused, because the 3410 has no feature 6250-bpi                 |

    @3410.configuration.one-channel
    Scenario: A 3411 cannot be attached to a second channel
      When a 2-path 3410 is planned
      Then the plan is refused, because the 3411 attaches to one channel

  Rule: Each unit is on its own

    @3410.configuration.units-alike
    Scenario: A Write on one unit leaves the tape of another where it was
      Given a 2-unit 3410 with a reel holding A, B
      And a blank reel is mounted on unit 1
      And the tape is positioned after A
      When the host issues Write (01) with block X to unit 1
      Then the tape on unit 1 begins with X
      And the next record on unit 0 is B

    @3410.configuration.units-alike @case:same-work
    Scenario Outline: Unit <unit> writes, spaces and reads in both directions
      Given a 2-unit 3410 with no reel
      And a blank reel is mounted on unit <unit>
      When the host issues Write (01) with block A, chained to Write (01) with block B to unit <unit>
      And the host issues Write Tape Mark (1F), chained to Write (01) with block C to unit <unit>
      And the host issues Backspace File (2F), chained to Read Backward (0C) to unit <unit>
      Then the data read is block B
      And the tape on unit <unit> begins with A, B, tape mark, C

      Examples:
        | unit |
        | 0    |
        | 1    |

    @3410.configuration.addresses
    Scenario: The 3411 answers Sense at unit address 7, and not at address 8
      Given a 3410 with a blank reel
      When the host issues Sense (04) to unit 7
      Then the command ends normally
      When the host issues Sense (04) to unit 8
      Then the condition code is 3

    @3410.configuration.mixed-units @media @relies-on:3.5
    Scenario Outline: A single-density unit on a <feature> control keeps to 1600 bpi
      Given this subsystem:
        """
        features: [<feature>]
        units: [{ features: [single-density] }, { features: [<feature>] }]
        """
      And a blank reel is mounted
      And a blank reel is mounted on unit 1
      When the host issues <mode set>, chained to Write (01) to unit 1
      Then sense bit 3.5 (1600 bpi) is off
      When the host issues <mode set>, chained to Write (01) with block A
      Then sense bit 3.5 (1600 bpi) is on
      And the tape begins with A

      Examples:
        | feature      | mode set        |
        | dual-density | Mode Set 2 (CB) |
        | seven-track  | Mode Set 1 (BB) |

    @3410.configuration.radial @operator
    Scenario: A unit that is unplugged seems not to exist, and another goes on working
      Given a 2-unit 3410 with a reel holding A
      And a reel holding X is mounted on unit 1
      When the operator sets UNIT on unit 1 to offline
      And the host issues Read Forward (02) to unit 1
      Then unit check is presented
      And sense bit 1.1 (tape unit status A) is off
      And sense bit 1.2 (tape unit status B) is off
      And the next record on unit 0 is A
