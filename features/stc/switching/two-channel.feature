@stc3800 @sequencing @multipath
Feature: The Two-Channel Switch
  Two channels take turns at one control. A program can keep it for one of them, and so can the operator.

  Background:
    Given a two-channel subsystem with a reel holding A, B, tape mark

  @3420
  Rule: Taking turns

    @stc.two-channel.shared
    Scenario: Each channel of a Two-Channel Switch reads the next block
      When path A issues Read Forward (02)
      Then the data read is block A
      When path B issues Read Forward (02)
      Then the data read is block B

    @stc.two-channel.busy
    Scenario: Sense on one channel finds the control busy with the other, and control unit end follows
      Given path A has left Forward Space File (3F) running
      When path B issues Sense (04)
      Then status modifier and busy are presented
      When the host waits
      Then control unit end is presented on path B
      And control unit end is not presented on path A

    @stc.two-channel.busy @stc.busy.control-unit-end @case:both
    Scenario: Both channels find the control busy, and both get control unit end
      Given path A has left Forward Space File (3F) running
      When path B issues Test I/O
      Then status modifier and busy are presented
      When path A issues Test I/O
      Then status modifier and busy are presented
      When the host waits
      # @stc.busy.control-unit-end
      Then control unit end is presented on path A
      # @stc.busy.control-unit-end
      And control unit end is presented on path B

    @stc.two-channel.busy @case:chain
    Scenario: Test I/O on one channel does not break the command chain of the other
      Given path A starts Forward Space Block (37), chained to Read Forward (02)
      When path B issues Test I/O
      Then status modifier and busy are presented
      When the host waits
      Then the data read is block B
      And control unit end is presented on path B

  @3420
  Rule: Sense Reserve (F4) and Sense Release (D4)

    @stc.reserve.exclusive
    Scenario: Only the channel that reserved the control can use it, or release it
      Given path A has issued Sense Reserve (F4)
      When path B issues Sense Release (D4)
      Then busy may be presented
      When path B issues Read Forward (02)
      Then busy may be presented
      And no data is read
      When path A issues Read Forward (02)
      Then the data read is block A
      When path A issues Sense Release (D4)
      And the host waits
      And path B issues Read Forward (02)
      Then the data read is block B

    @stc.reserve.other-channel
    Scenario: A channel that finds the control reserved gets busy, and one control unit end on release
      Given path A has issued Sense Reserve (F4)
      When path B issues Test I/O
      Then the status sequence is status modifier with busy
      When path B issues Sense (04)
      Then the status sequence is status modifier with busy
      When the host waits
      Then no status is presented
      When path A issues Sense Release (D4)
      And the host waits
      Then the status sequence is control unit end
      And control unit end is presented on path B

    @stc.reserve.system-reset
    Scenario: A system reset of the reserving channel releases the control
      Given path A has issued Sense Reserve (F4)
      When a system reset occurs on path A
      And path B issues Read Forward (02)
      Then the data read is block A

    @stc.reserve.own-reset
    Scenario: A system reset of the other channel does not end a reservation
      Given path A has issued Sense Reserve (F4)
      When a system reset occurs on path B
      And path B issues Read Forward (02)
      Then busy is presented

    @stc.reserve.own-reset @case:command
    Scenario: A system reset of one channel does not stop a command of the other
      Given path A has left Forward Space File (3F) running
      When a system reset occurs on path B
      And the host waits
      Then device end is presented on path A

    @stc.reserve.own-reset @case:status
    Scenario: A system reset of one channel does not take away the status of the other
      Given path A has left Forward Space File (3F) running
      And the host waits with interruptions masked
      When a system reset occurs on path B
      And the host waits
      Then device end is presented on path A

    @stc.reserve.sense-bytes
    Scenario Outline: <command> brings the sense bytes
      When path B issues <command>
      Then the command ends normally
      And 24 bytes are transferred

      Examples:
        | command            |
        | Sense Reserve (F4) |
        | Sense Release (D4) |

    @stc.sense9.reserved
    Scenario: Bit 9.7 (TCU reserved) is on from Sense Reserve to Sense Release
      When path A issues Sense Reserve (F4)
      Then sense bit 9.7 (TCU reserved) is on
      When path A issues Sense Release (D4)
      Then sense bit 9.7 (TCU reserved) is off

    @stc.sense0.reject-not-first
    Scenario Outline: <command> gets command reject unless it begins its chain
      When path A issues No-Operation (03), chained to <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | command            |
        | Sense Reserve (F4) |
        | Sense Release (D4) |

  @operator
  Rule: The channel switches

    @stc.two-channel.switches
    Scenario Outline: With channel switch A <A> and B <B>, Test I/O gives condition code <code on A> on path A and <code on B> on path B
      Given the operator has set CHANNEL A to off
      And the operator has set CHANNEL B to off
      When the operator sets CHANNEL A to <A>
      And the operator sets CHANNEL B to <B>
      And path A issues Test I/O
      Then the condition code is <code on A>
      When path B issues Test I/O
      Then the condition code is <code on B>

      Examples:
        | case    | A   | B   | code on A | code on B |
        | Both    | on  | on  | 0         | 0         |
        | A alone | on  | off | 0         | 3         |
        | B alone | off | on  | 3         | 0         |
        | Neither | off | off | 3         | 3         |
