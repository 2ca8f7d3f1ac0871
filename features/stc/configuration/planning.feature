@stc3800 @configuration
Feature: Power and cables
  The faster the units, the more current they draw, and the nearer to the channel they must stand.

  Rule: The standard supply of 60 amps

    @stc.planning.power
    Scenario Outline: 60 amps feed <mix> units of Models 3670, 3650 and 3630, and no more
      When <mix> units of Models 3670, 3650 and 3630 are planned on 60 amps
      Then the plan is accepted
      When <one more> units of Models 3670, 3650 and 3630 are planned on 60 amps
      Then the plan is refused, because <one more> units of Models 3670, 3650 and 3630 need the 100 amp feature
      When <one more> units of Models 3670, 3650 and 3630 are planned on 100 amps
      Then the plan is accepted

      Examples:
        | mix        | one more   |
        | 6, 0 and 0 | 6, 0 and 1 |
        | 5, 1 and 0 | 5, 1 and 1 |
        | 5, 0 and 2 | 5, 0 and 3 |
        | 4, 2 and 1 | 4, 3 and 1 |
        | 4, 1 and 2 | 4, 1 and 3 |
        | 4, 0 and 3 | 4, 0 and 4 |
        | 3, 4 and 0 | 3, 4 and 1 |
        | 3, 3 and 1 | 3, 3 and 2 |
        | 3, 2 and 2 | 3, 2 and 3 |
        | 2, 5 and 0 | 2, 5 and 1 |

    @stc.planning.power @case:full-string
    Scenario Outline: 60 amps feed a full string of <mix> units of Models 3670, 3650 and 3630
      When <mix> units of Models 3670, 3650 and 3630 are planned on 60 amps
      Then the plan is accepted

      Examples:
        | mix        |
        | 3, 1 and 4 |
        | 3, 0 and 5 |
        | 2, 4 and 2 |
        | 2, 3 and 3 |
        | 2, 2 and 4 |
        | 2, 1 and 5 |
        | 2, 0 and 6 |
        | 1, 7 and 0 |
        | 1, 3 and 4 |
        | 1, 0 and 7 |
        | 0, 8 and 0 |
        | 0, 0 and 8 |

    @stc.planning.power @case:no-such-supply
    Scenario: A supply of 80 amps is refused
      When 1, 0 and 0 units of Models 3670, 3650 and 3630 are planned on 80 amps
      Then the plan is refused, because the supply is of 60 or 100 amps, not 80

    @stc.planning.power @case:two-controls
    Scenario: On a Tape Switch, each eight units draw on the supply of their own control
      When the subsystem { model: '3650', features: [2x16-switch], settings: { supplyAmps: 60 }, units: [{}, {}, {}, {}, {}, {}, {}, {}, { model: '3670' }, { model: '3670' }, {}, {}, {}, {}, {}, {}] } is planned
      Then the plan is refused, because 2, 6 and 0 units of Models 3670, 3650 and 3630 need the 100 amp feature

    @stc.planning.power-3480
    Scenario: Seven STC 3480 units need 100 amps, as seven 3670s do
      When the subsystem { model: '3480', settings: { supplyAmps: 60 }, units: [{}, {}, {}, {}, {}, {}, {}] } is planned
      Then the plan is refused, because 7, 0 and 0 units of Models 3670, 3650 and 3630 need the 100 amp feature
      When the subsystem { model: '3480', settings: { supplyAmps: 60 }, units: [{}, {}, {}, {}, {}, {}] } is planned
      Then the plan is accepted

  Rule: The channel cable

    @stc.planning.channel-cable
    Scenario Outline: The cable of a 3670 on a <channel> channel may be <feet> feet long, and that of a slower unit 200
      When the subsystem { model: '3670', settings: { channel: <channel>, feature7850: true, channelCableFeet: 200 } } is planned
      Then the plan is refused, because the channel cable may be <feet> feet long at most
      When the subsystem { units: [{ model: '3630' }, { model: '3650' }], settings: { channel: <channel>, feature7850: true, channelCableFeet: 201 } } is planned
      Then the plan is refused, because the channel cable may be 200 feet long at most

      Examples:
        | channel          | feet |
        | 370/195 2880     | 119  |
        | 370/195 2860     | 72   |
        | 370/168 2880     | 119  |
        | 370/168 2860     | 72   |
        | 370/165 2880     | 119  |
        | 370/165 2860     | 72   |
        | 370/158 block    | 103  |
        | 370/155 block    | 103  |
        | 370/145 selector | 119  |
        | 370/135 selector | 72   |
        | 360/195 2880     | 119  |
        | 360/195 2860     | 72   |
        | 360/91 2860      | 72   |
        | 360/85 2880      | 119  |
        | 360/67 2860      | 72   |
        | 360/65 2860      | 72   |

    @stc.planning.deductions @stc.planning.channel-cable
    Scenario Outline: <case> may have <feet> feet of channel cable
      When the subsystem { units: [{ model: '3630' }, { model: '<model>' }], settings: { <site>, channelCableFeet: <feet> } } is planned
      Then the plan is accepted
      When the subsystem { units: [{ model: '3630' }, { model: '<model>' }], settings: { <site>, channelCableFeet: 201 } } is planned
      Then the plan is refused, because the channel cable may be <feet> feet long at most

      Examples:
        | case                       | model | site                                              | feet |
        | A 3650 first on the cable  | 3650  | channel: 370/135 selector                         | 200  |
        | A 3630 behind two controls | 3630  | interveningControls: 2                            | 200  |
        | A 3650 behind two controls | 3650  | interveningControls: 2                            | 170  |
        | A 3670 behind two controls | 3670  | channel: 370/145 selector, interveningControls: 2 | 79   |
        | A 3650 behind a 2914       | 3650  | switch2914: true                                  | 160  |
        | A 3670 behind a 2914       | 3670  | channel: 370/145 selector, switch2914: true       | 79   |
        | A 3630 on a Model 50       | 3630  | channel: 360/50 selector                          | 200  |

    @stc.planning.model-50 @stc.planning.2860
    Scenario Outline: <case> is <verdict>
      When the subsystem { model: '<model>', settings: { channel: <channel> } } is planned
      Then the plan is <verdict>

      Examples:
        | case                 | model | channel         | verdict                                                                     |
        | A 3630 on a Model 50 | 3630  | 360/50 selector | accepted                                                                    |
        | A 3650 on a Model 50 | 3650  | 360/50 selector | refused, because a 360/50 takes the 3630 only                               |
        | A 3670 on a Model 50 | 3670  | 360/50 selector | refused, because a 360/50 takes the 3630 only                               |
        | A 3630 on a Model 40 | 3630  | 360/40 selector | refused, because the subsystem does not attach to a 360/40 selector channel |
        | A 3630 on a 2860     | 3630  | 360/65 2860     | refused, because 6250 bpi units on a 2860 need feature 7850                 |
        | A 3430 on a 2860     | 3430  | 360/65 2860     | accepted                                                                    |

    @stc.planning.2860 @case:mixed
    Scenario: One 3630 among 3430s on a 2860 channel needs feature 7850
      When the subsystem { units: [{ model: '3430' }, { model: '3630' }], settings: { channel: 360/65 2860 } } is planned
      Then the plan is refused, because 6250 bpi units on a 2860 need feature 7850

  Rule: The signal cables

    @stc.planning.signal-cables
    Scenario Outline: A unit cable of <unit> feet with a communicator cable of <communicator> is <verdict>
      When the subsystem { settings: { unitCableFeet: <unit>, communicatorFeet: <communicator> } } is planned
      Then the plan is <verdict>

      Examples:
        | case                 | unit | communicator | verdict                                                               |
        | Longest unit cable   | 100  | 20           | accepted                                                              |
        | Longest communicator | 35   | 85           | accepted                                                              |
        | Unit too far         | 101  | 0            | refused, because a tape unit cable may be 100 feet long at most       |
        | Control too far      | 10   | 86           | refused, because a communicator cable may be 85 feet long at most     |
        | Too far in all       | 61   | 60           | refused, because the two cables together may be 120 feet long at most |
