@stc3800 @sequencing @operator
Feature: The meter, and maintenance beside a running system
  An engineer can take one unit or the whole control away from the channel, or borrow the control between commands.

  Background:
    Given a 2-unit 3800 with a reel holding A, B, tape mark

  @stc.meter.control @timing
  Scenario: The usage meter stops while the system is stopped
    Given the host waits 15 minutes
    When the operator presses CONSOLE STOP
    And the host waits 1 hour
    And the operator presses CONSOLE START
    And the host waits 10 minutes
    Then the CONTROL METER reads 25 minutes

  @stc.offline.unit
  Scenario: A unit that is switched off line gets unit check, while the other unit works
    Given a reel holding X is mounted on unit 1
    When the operator sets UNIT on unit 1 to offline
    And the host issues Read Forward (02) to unit 1
    Then unit check is presented
    And the next record on unit 0 is A
    When the operator sets UNIT on unit 1 to online
    Then the next record on unit 1 is X

  @stc.offline.control
  Scenario: A control that is switched off line is not operational until it is on line again
    When the operator sets CONTROL to offline
    And the host issues Read Forward (02)
    Then the condition code is 3
    When the host issues Sense (04) to unit 1
    Then the condition code is 3
    When the operator sets CONTROL to online
    Then the next record is A

  @stc.spar.busy
  Scenario: Read Forward finds the control busy during a SPAR routine, and control unit end follows
    Given the operator has pressed SPAR
    When the host issues Read Forward (02)
    Then status modifier and busy are presented
    When the host waits
    Then control unit end is presented
    And the next record is A

  @stc.spar.waits
  Scenario: A SPAR routine lets a command end, and the next one begin
    Given the host has left Forward Space Block (37) running
    When the operator presses SPAR
    And the host waits
    Then the status sequence is device end
    When the host issues Backspace Block (27)
    And the operator presses SPAR
    Then the next record is A
