@stc3800
Feature: Making up a subsystem
  The 3800-IV always has GCR and PE. NRZI is a feature of the control, and needs a unit of the older 3400 series.

  @configuration
  Rule: What can be ordered

    @stc.configuration.units @stc.configuration.channels
    Scenario Outline: The plan for <subsystem> is <verdict>
      When <subsystem> is planned
      Then the plan is <verdict>

      Examples:
        | subsystem                            | verdict                                                                        |
        | a 0-unit 3800                        | refused, because there must be from 1 to 8 tape units                          |
        | an 8-unit 3800                       | accepted                                                                       |
        | a 9-unit 3800                        | refused, because there must be from 1 to 8 tape units                          |
        | a 2x8-switch 9-unit 3800             | refused, because there must be from 1 to 8 tape units                          |
        | a 2x16-switch 16-unit 3800           | accepted                                                                       |
        | a 2x16-switch 17-unit 3800           | refused, because there must be from 1 to 16 tape units                         |
        | a 2-path 3800                        | accepted                                                                       |
        | a one-channel 2-path 3800            | refused, because a control has one channel, or two with the Two-Channel Switch |
        | a 3-path 3800                        | refused, because a control has one channel, or two with the Two-Channel Switch |
        | a 3x8-switch 4-path 3800             | refused, because a control has one channel, or two with the Two-Channel Switch |
        | a 3x8-switch two-channel 6-path 3800 | accepted                                                                       |
        | a 5x8-switch 3800                    | refused, because the control has no feature 5x8-switch                         |

    @stc.configuration.models @stc.configuration.nrzi-units
    Scenario Outline: The plan for <subsystem> is <verdict>
      When <subsystem> is planned
      Then the plan is <verdict>

      Examples:
        | subsystem                       | verdict                                                                                               |
        | a 3800 Model 3690               | refused, because a tape unit must be one of Models 3430, 3450, 3470, 3480, 3630, 3650, 3670, not 3690 |
        | a dual-density 3800 Model 3430  | accepted                                                                                              |
        | a dual-density 3800 Model 3630  | refused, because a dual-density unit must be one of Models 3430, 3450, 3470, not 3630                 |
        | a seven-track 3800 Model 3480   | refused, because a seven-track unit must be one of Models 3430, 3450, 3470, not 3480                  |
        | a 6250-bpi 3800 Model 3470      | refused, because a 6250-bpi unit must be one of Models 3630, 3650, 3670, not 3470                     |
        | a seven-track dual-density 3800 | refused, because dual-density and seven-track exclude each other                                      |

    @stc.configuration.seven-track-control
    Scenario: A seven-track unit is refused on a control that has only nine-track NRZI
      When the subsystem { features: [dual-density], units: [{ features: [seven-track] }] } is planned
      Then the plan is refused, because a seven-track unit needs a seven-track control

    @stc.configuration.channels @case:not-in-a-unit
    Scenario: The Two-Channel Switch is refused as a feature of a tape unit
      When the subsystem { units: [{ features: [two-channel] }] } is planned
      Then the plan is refused, because a tape unit has no feature two-channel

    @stc.sense13.control-serial @case:too-large
    Scenario Outline: A plan that gives the control the serial number <number> is <verdict>
      When the subsystem { settings: { controlSerial: <number> } } is planned
      Then the plan is <verdict>

      Examples:
        | number | verdict                                                           |
        | 16383  | accepted                                                          |
        | 16384  | refused, because the setting controlSerial must fit in 14 bits    |
        | 1.5    | refused, because the setting controlSerial must be a whole number |
        | -1     | refused, because the setting controlSerial must be a whole number |
        | none   | refused, because the setting controlSerial must be a number       |

  @media
  Rule: A mixed string

    @stc.configuration.mixed @stc.configuration.seven-track-control
    Scenario: GCR, nine-track NRZI and seven-track units on one control each read their own reel
      Given this subsystem:
        """
        features: [seven-track]
        units:
          - { model: '3670', features: [] }
          - { model: '3450', features: [dual-density] }
          - { model: '3430', features: [seven-track] }
        """
      And a 6250-bpi reel holding A is mounted
      And an 800-bpi reel holding B is mounted on unit 1
      And a 556-bpi seven-track converted reel holding C (30 bytes) is mounted on unit 2
      When the host issues Mode Set 1 (53) to unit 2
      Then the next record on unit 0 is A
      And the next record on unit 1 is B
      # @stc.configuration.seven-track-control
      And the next record on unit 2 is C

  @media
  Rule: The units that have NRZI

    @stc.seven-track.density @case:models @operator
    Scenario Outline: A seven-track Model <model> records at 200, 556 and 800 bpi
      Given a seven-track 3800 Model <model> with a blank reel
      When the host issues Mode Set 1 (33), chained to Write (01) with block A
      And the host issues Mode Set 1 (73), chained to Write (01) with block B
      And the host issues Mode Set 1 (B3), chained to Write (01) with block C
      Then record 1 is recorded at 200 bpi on 7 tracks
      And record 2 is recorded at 556 bpi on 7 tracks
      And record 3 is recorded at 800 bpi on 7 tracks

      Examples:
        | model |
        | 3430  |
        | 3450  |
        | 3470  |

    @stc.density.nrzi @case:models @operator
    Scenario Outline: A dual-density Model <model> records at 800 bpi, and reads that back
      Given a dual-density 3800 Model <model> with a blank reel
      When the host issues Mode Set 2 (CB), chained to Write (01) with block A
      Then block A is recorded at 800 bpi on 9 tracks
      And the tape begins with A

      Examples:
        | model |
        | 3430  |
        | 3450  |
        | 3470  |
