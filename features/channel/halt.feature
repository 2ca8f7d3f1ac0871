@sequencing
Feature: Halt Device and Halt I/O
  Both stop a transfer and no movement of the tape. Halt I/O stops whichever transfer holds the channel, and Halt Device
  only that of the device addressed. On the 3480, the reel is a cartridge.

  @3410 @stc3800 @3420 @3480
  Rule: On every device

    @guests.halt-device.transfer @timing
    Scenario: Halt Device stops a Read, and the Write that is chained to it never starts
      Given a subsystem with a reel holding A, B
      And the host starts Read (02), chained to Write (01) with block C
      When the host halts the device
      And the host waits
      Then unit check may be presented
      And no data is read
      And the tape begins with A, B

    @guests.halt-device.other-device @timing
    Scenario: Halt Device to unit 1 lets the Read of unit 0 finish
      Given a 2-unit subsystem with a reel holding A
      And the host starts Read (02)
      When the host issues Halt Device to unit 1
      Then the condition code is 1 or 2
      And status modifier and busy may be presented
      When the host waits
      Then the data read is block A

    @guests.halt.idle
    Scenario Outline: <instruction> to an idle unit stores zeros for the status
      Given a subsystem with a blank reel
      When the host issues <instruction>
      Then the condition code is 1
      And no status is presented

      Examples:
        | instruction |
        | Halt I/O    |
        | Halt Device |

    @guests.halt.motion
    Scenario Outline: A rewind goes on to load point after <instruction>
      Given a subsystem with a reel holding A, B
      And the tape is positioned after B
      And the host has left Rewind (07) running
      When the host issues <instruction>
      Then status modifier and busy may be presented
      When the host waits
      Then device end is presented
      And the next record is A

      Examples:
        | instruction |
        | Halt I/O    |
        | Halt Device |

  Rule: A control that is busy cannot be told to halt

    @guests.halt.control-busy @3410 @stc3800 @3420
    Scenario Outline: <instruction> finds the control busy with Forward Space File
      Given a subsystem with a reel holding A, tape mark
      And the host has left Forward Space File (3F) running
      When the host issues <instruction>
      Then the condition code is 1
      And the status sequence is status modifier and busy

      Examples:
        | instruction |
        | Halt I/O    |
        | Halt Device |

    @guests.halt.control-busy @3480 @multipath
    Scenario Outline: <instruction> finds the control unit busy with a Read on another path
      Given a 3480 with a cartridge holding A, B
      And the host has issued Read (02)
      And path A starts Read (02)
      When path B issues <instruction>
      Then the condition code is 1
      And status modifier and busy are presented

      Examples:
        | instruction |
        | Halt I/O    |
        | Halt Device |
