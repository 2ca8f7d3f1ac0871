@3480
Feature: Sense bytes 8 to 31 in format 20
  Apart from service information, they describe the subsystem and what is in its buffer.

  @3480.format20.drive-model @3480.format20.supported-drive
  Scenario Outline: On a Model <model>, sense byte 19 is <code> and bit 27.2 is <state>
    Given a 3480 Model <model> with a blank cartridge
    Then sense byte 19 (drive model) is X'<code>'
    # @3480.format20.supported-drive
    And sense bit 27.2 (supports Model B22) is <state>
    When the host issues Read Buffered Log (24)
    # @3480.format20.supported-drive
    Then sense bit 27.2 (supports Model B22) is <state>

    Examples:
      | model | code | state |
      | A11   | 01   | off   |
      | A22   | 02   | on    |

  @3480.format20.adapters @multipath
  Scenario Outline: Sense byte 24 on path <path> shows the adapters of that path's control unit
    Given this subsystem:
      """
      features: [dual-control-unit]
      paths: [A, C, F, H]
      """
    When path <path> issues Sense (04)
    Then sense bit 24.0 (adapter A installed) is <A and C>
    And sense bit 24.1 (adapter B installed) is <B and D>
    And sense bit 24.2 (adapter C installed) is <A and C>
    And sense bit 24.3 (adapter D installed) is <B and D>

    Examples:
      | path | A and C | B and D |
      | A    | on      | off     |
      | F    | off     | on      |

  # The channel type and the serial number are set by switches, so no channel program can choose them.
  @3480.format20.channel-type @operator
  Scenario Outline: Sense byte 24 shows type <type> for a channel of <rate> megabytes a second
    Given this subsystem:
      """
      settings: { channelMegabytesPerSecond: <rate> }
      """
    Then sense bits 24.4-7 (channel type) are B'<type>'

    Examples:
      | rate | type |
      | 1.5  | 0001 |
      | 2    | 0101 |
      | 3    | 0110 |

  @3480.format20.features
  Scenario Outline: Sense byte 25 shows the features of a <features> subsystem
    Given a <features> 3480 with a blank cartridge
    Then sense bit 25.0 (dual control unit coupler) is <coupler>
    And sense bit 25.7 (cartridge loader) is <loader>

    Examples:
      | features                             | coupler | loader |
      | dual-control-unit no-loader          | on      | off    |
      | single-control-unit cartridge-loader | off     | on     |

  @3480.format20.unused-features
  Scenario: Sense bits 25.1 to 25.6 are zero on an A11 or A22
    Given a 3480 with a blank cartridge
    And the 3480 calls itself a Model A11 or A22
    Then sense bits 25.1-6 (not used) are 0

  @3480.format20.serial-number @operator
  Scenario: Sense formats 20 and 21 both give the serial number of the control unit
    Given this subsystem:
      """
      settings: { serialNumber: 93157 }
      """
    Then sense bits 27.4-7 (high-order serial digit) are 9
    And sense bytes 28-29 (low-order serial digits) are X'3157'
    When the host issues Read Buffered Log (24)
    Then sense bits 27.4-7 (high-order serial digit) are 9
    And sense bytes 28-29 (low-order serial digits) are X'3157'

  @3480.format20.drive-address
  Scenario: Sense formats 20 and 21 both give the logical drive address
    Given a 3-unit 3480 with no cartridge
    When the host issues Sense (04) to unit 2
    Then sense bits 30.0-3 (logical drive address) are 2
    When the host issues Read Buffered Log (24) to unit 2
    Then sense bits 31.0-3 (logical drive address) are 2

  @3480.format20.physical-address
  Scenario: Sense formats 20 and 21 give the third drive the physical address 2
    Given a 3-unit 3480 with no cartridge
    When the host issues Sense (04) to unit 2
    Then sense bits 30.4-7 (physical drive address) are 2
    When the host issues Read Buffered Log (24) to unit 2
    Then sense bits 31.4-7 (physical drive address) are 2

  @3480.format20.buffered-data @faults
  Scenario Outline: Sense byte 31 counts <length> bytes in the buffer as <count>
    Given a 3480 with a blank cartridge
    And the subsystem suffers a dirty write head
    When the host issues Write (01) with block A (<length> bytes), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 31 (data in the buffer) is <count>
    When the host issues Read Buffer (12)
    Then sense byte 31 (data in the buffer) is 0

    Examples:
      | length | count |
      | 3,456  | 1     |
      | 5,678  | 2     |

  @3480.format20.buffered-data @case:several @faults @sequencing
  Scenario: Sense byte 31 falls as buffered blocks are written or retrieved
    Given a 3480 with a blank cartridge
    And the subsystem suffers a dirty write head, after 1 good try
    And the host has left A (8,000 bytes), B (8,000 bytes), C (8,000 bytes) in the buffer
    When the host issues Synchronize (43)
    Then unit check is presented
    And sense byte 31 (data in the buffer) is 4
    When the host issues Read Buffer (12)
    Then sense byte 31 (data in the buffer) is 2

  @3480.format20.read-ahead-data @sequencing @relies-on:read-ahead
  Scenario: Sense byte 31 counts a block that was read ahead
    Given a 3480 with a cartridge holding A, B (5,678 bytes), tape mark
    When the host issues Read (02)
    And the host waits
    Then sense byte 31 (data in the buffer) is 2
