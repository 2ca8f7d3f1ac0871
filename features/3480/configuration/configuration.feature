@3480 @configuration
Feature: Making up a subsystem
  The manual is no planning guide, but its tables and sense bytes show what a subsystem can consist of.

  @3480.configuration.models
  Scenario: A 3480 Model A33 is refused
    When a 3480 Model A33 is planned
    Then the plan is refused, because the 3480 comes as Model A11 or A22, not A33

  @3480.configuration.buffers
  Scenario Outline: The plan for <subsystem> is <verdict>
    When <subsystem> is planned
    Then the plan is <verdict>

    Examples:
      | subsystem                             | verdict                                                           |
      | a 1mb-buffer 3480 Model A22           | accepted                                                          |
      | a 512k-buffer 1mb-buffer 3480         | refused, because a 3480 cannot be both 512k-buffer and 1mb-buffer |
      | a no-loader 3480 Model A11            | accepted                                                          |
      | a no-loader 1mb-buffer 3480 Model A11 | refused, because only the A22 has a choice of buffer              |

  @3480.configuration.features
  Scenario: A 3480 with the seven-track feature of reel drives is refused
    When a seven-track 3480 is planned
    Then the plan is refused, because the 3480 has no seven-track feature

  @3480.configuration.drives-alike
  Scenario Outline: A 3480 drive that names its own <property> is refused
    When the subsystem { units: [{}, { <property>: <value> }] } is planned
    Then the plan is refused, because the drives of a 3480 take its model and features

    Examples:
      | property | value              |
      | model    | B11                |
      | features | [cartridge-loader] |

  @3480.configuration.drives
  Scenario: A 3480 may have 16 drives, and not 17
    When a 16-unit 3480 is planned
    Then the plan is accepted
    When a 17-unit 3480 is planned
    Then the plan is refused, because a 3480 has 16 drives at most

  @3480.configuration.drives @case:addresses
  Scenario: A 3480 answers at its 16th address, and not beyond
    Given a 16-unit 3480 with no cartridge
    When the host issues Sense ID (E4) to unit 15
    Then the command ends normally
    When the host issues Sense ID (E4) to unit 16
    Then the condition code is 3

  @3480.configuration.adapters
  Scenario: A fifth path to a 3480 needs a second control unit
    When a single-control-unit 4-path 3480 is planned
    Then the plan is accepted
    When a single-control-unit 5-path 3480 is planned
    Then the plan is refused, because paths E to H need the dual-control-unit feature
    When a dual-control-unit 8-path 3480 is planned
    Then the plan is accepted

  @3480.configuration.channel-types
  Scenario: A 3480 channel of 4.5 megabytes a second is refused
    When the subsystem { settings: { channelMegabytesPerSecond: 4.5 } } is planned
    Then the plan is refused, because channelMegabytesPerSecond is 1.5, 2 or 3, not 4.5

  @3480.configuration.serial-number
  Scenario Outline: A 3480 with the serial number <number> is <verdict>
    When the subsystem { settings: { serialNumber: <number> } } is planned
    Then the plan is <verdict>

    Examples:
      | number | verdict                                                          |
      | 99999  | accepted                                                         |
      | 100000 | refused, because serialNumber is five digits at most, not 100000 |
      | 1.5    | refused, because serialNumber is five digits at most, not 1.5    |

  @3480.configuration.threshold
  Scenario Outline: A 3480 with an error count threshold of <value> is <verdict>
    When the subsystem { settings: { errorCountThreshold: <value> } } is planned
    Then the plan is <verdict>

    Examples:
      | value | verdict                                                        |
      | 0     | refused, because errorCountThreshold is from 1 to 255, not 0   |
      | 255   | accepted                                                       |
      | 256   | refused, because errorCountThreshold is from 1 to 255, not 256 |
