@3480
Feature: ERPA codes for trouble between channel and control unit

  @faults
  Rule: 21, data streaming not operational

    Background:
      Given a 3480 with a blank cartridge

    @3480.erpa.21-data-streaming @3480.erpa.21-interlock-lasts
    Scenario: Repeated streaming errors give ERPA 21 once, and the control unit goes on in interlock mode
      Given the subsystem suffers data streaming errors
      When the host issues Write (01) with block A, chained to Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'21'
      # @3480.erpa.21-interlock-lasts
      When the host issues Rewind (07), chained to Write (01) with block B, chained to Synchronize (43)
      Then the tape begins with B

    @3480.erpa.21-data-streaming @case:single-error
    Scenario: A single streaming error is retried without ERPA 21
      Given the subsystem suffers data streaming errors once
      When the host issues Write (01) with block A, chained to Synchronize (43)
      Then the tape begins with A

    @3480.erpa.21-data-streaming @case:interlock-channel
    Scenario: A channel in interlock mode has no streaming errors, and no ERPA 21
      Given this subsystem:
        """
        settings: { channelMegabytesPerSecond: 1.5 }
        """
      And a blank cartridge is mounted
      And the subsystem suffers data streaming errors
      When the host issues Write (01) with block A, chained to Synchronize (43)
      Then the tape begins with A
      And the fault does not strike

    @3480.erpa.21-interlock-lasts @sequencing
    Scenario Outline: After ERPA 21, streaming is tried again after a <event>
      Given the subsystem suffers data streaming errors
      When the host issues Write (01), chained to Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'21'
      When <step>
      And the host issues Write (01), chained to Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'21'

      Examples:
        | event        | step                         |
        | system reset | a system reset occurs        |
        | new volume   | a blank cartridge is mounted |

    @3480.erpa.21-release
    Scenario: Before microprogram Release 24 there is no ERPA 21
      Given this subsystem:
        """
        settings: { microprogramRelease: 23 }
        """
      And a blank cartridge is mounted
      And the subsystem suffers data streaming errors
      When the host issues Write (01), chained to Synchronize (43)
      Then unit check may be presented
      And sense byte 3 (ERPA code) is not X'21'

  Rule: 40, overrun

    @3480.erpa.40-overrun @faults
    Scenario Outline: A slow channel gives ERPA 40 in <doing> a block that fits no buffer
      Given a 3480 with a cartridge holding A (250,000 bytes)
      And the subsystem suffers a slow channel
      When the host issues <command>
      Then unit check is presented
      And incorrect length may be presented
      And sense byte 3 (ERPA code) is X'40'
      And sense bit 0.5 (overrun) is on
      And the sense data has the position 0, or 1 with bit 2.7

      Examples:
        | doing   | command                 |
        | reading | Read (02)               |
        | writing | Write (01) with block A |

    @3480.erpa.40-only-large-blocks @faults
    Scenario: A slow channel causes no overrun with a block that fits the buffer
      Given a 3480 with a blank cartridge
      And the subsystem suffers a slow channel
      When the host issues Write (01) with block A (102,417 bytes), chained to Read Backward (0C)
      Then the data read is block A
      And the fault does not strike

    @3480.erpa.40-recovery-first @faults
    Scenario: A channel that is slow only once is given more tries before ERPA 40
      Given a 3480 with a blank cartridge
      And the subsystem suffers a slow channel once
      When the host issues Write (01) with block A (250,000 bytes)
      And the subsystem suffers a slow channel once
      Then the tape begins with A

    @3480.erpa.40-slow-channel-type @operator
    Scenario: A channel of 2 megabytes a second gives ERPA 40 with a block that fits no buffer
      Given this subsystem:
        """
        settings: { channelMegabytesPerSecond: 2 }
        """
      And a cartridge holding A (250,000 bytes) is mounted
      When the host issues Read (02)
      Then unit check is presented
      And incorrect length may be presented
      And sense byte 3 (ERPA code) is X'40'

    @3480.erpa.40-slow-channel-type @case:writing @operator
    Scenario Outline: A channel of <rate> megabytes a second gives ERPA 40 in writing a block that fits no buffer
      Given this subsystem:
        """
        settings: { channelMegabytesPerSecond: <rate> }
        """
      And a blank cartridge is mounted
      When the host issues Write (01) with block A (250,000 bytes)
      Then unit check is presented
      And incorrect length may be presented
      And sense byte 3 (ERPA code) is X'40'

      Examples:
        | rate |
        | 1.5  |
        | 2    |

    @3480.erpa.40-slow-channel-type @case:other-path @multipath
    Scenario: A faster path can read the block that gave ERPA 40 on a slow one
      Given this subsystem:
        """
        settings: { slowPaths: A }
        """
      And a cartridge holding A (250,000 bytes) is mounted
      When path A issues Read (02)
      Then unit check is presented
      And incorrect length may be presented
      And sense byte 3 (ERPA code) is X'40'
      When path B issues Rewind (07), chained to Read (02)
      Then the data read is block A

  @faults
  Rule: 49, bus out parity

    Background:
      Given a 3480 with a cartridge holding A, B

    @3480.erpa.49-bus-out-parity
    Scenario Outline: Locate Block with a bus-out parity error on <byte> gives ERPA 49, and the tape does not move
      Given the subsystem suffers a bus-out parity error on <byte> once
      When the host issues Locate Block (4F) with X'00000001'
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'49'
      And sense bit 0.2 (bus out check) is on
      And the next record is A

      Examples:
        | byte      |
        | a command |
        | data      |

    @3480.erpa.49-write-data
    Scenario: Bad parity in the data of a Write sets bus out check
      Given the subsystem suffers a bus-out parity error on data
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 0.2 (bus out check) is on
