@stc3800 @sequencing @multipath
Feature: The Tape Switch
  Up to four controls share a pool of units. Here each control has one channel: path A leads to the first, B to the
  second, and so on.

  @stc.tape-switch.any-unit
  Scenario: All four controls of a Tape Switch reach the sixteenth unit
    Given a one-channel 4x16-switch 4-path 16-unit 3800 with no reel
    And a blank reel is mounted on unit 15
    When path A issues Write (01) with block A to unit 15
    And path B issues Write (01) with block B to unit 15
    And path C issues Write (01) with block C to unit 15
    And path D issues Write (01) with block D to unit 15
    Then the tape on unit 15 begins with A, B, C, D

  @stc.tape-switch.any-unit @case:fewer-controls
  Scenario Outline: The first and last controls of a <switch> both reach a low unit and a high one
    Given a one-channel <switch> <paths>-path 16-unit 3800 with a reel holding A, B
    And a reel holding X, Y is mounted on unit 8
    When path A issues Read Forward (02)
    And path <last> issues Read Forward (02)
    Then the data read is block B
    When path <last> issues Read Forward (02) to unit 8
    And path A issues Read Forward (02) to unit 8
    Then the data read is block Y

    Examples:
      | switch      | paths | last |
      | 2x16-switch | 2     | B    |
      | 3x16-switch | 3     | C    |

  @stc.tape-switch.simultaneous
  Scenario: Four controls of a Tape Switch read four units at once
    Given a one-channel 4x8-switch 4-path 4-unit 3800 with a reel holding A
    And a reel holding B is mounted on unit 1
    And a reel holding C is mounted on unit 2
    And a reel holding D is mounted on unit 3
    When path A starts Read Forward (02)
    And path B starts Read Forward (02) to unit 1
    And path C starts Read Forward (02) to unit 2
    And path D starts Read Forward (02) to unit 3
    Then the condition code is 0
    When the host waits
    Then the data read is block D

  @stc.tape-switch.busy
  Scenario: A unit that another control has is busy until that one is done
    Given a one-channel 2x8-switch 3800 with a reel holding A, tape mark, B
    And path A has left Forward Space File (3F) running
    When path B issues Read Forward (02)
    Then the status sequence is busy
    When the host waits
    Then device end is presented on path B
    When path B issues Read Forward (02)
    Then the data read is block B
    When the host waits
    Then no status is presented

  @stc.lamp.select @case:tape-switch @operator
  Scenario: SELECT is lit while the second control of a Tape Switch works the unit
    Given a 2x8-switch 3800 with a reel holding A, tape mark
    And path B has left Forward Space File (3F) running
    Then the SELECT lamp is on

  @stc.tape-switch.panel @operator
  Scenario: Each switch on the Tape Switch panel cuts one control off from one unit
    Given a one-channel 2x8-switch 2-unit 3800 with a reel holding A, B
    And a reel holding X is mounted on unit 1
    When the operator sets TAPE SWITCH B to down
    And path B issues Read Forward (02)
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on
    When path B issues Read Forward (02) to unit 1
    Then the data read is block X
    When path A issues Read Forward (02)
    Then the data read is block A
    When the operator sets TAPE SWITCH B to up
    And path B issues Read Forward (02)
    Then the data read is block B

  @stc.tape-switch.panel @case:several @operator
  Scenario: The Tape Switch panel cuts one control off from all its units, and two controls off from one
    Given a one-channel 4x8-switch 4-path 2-unit 3800 with a reel holding A
    And a reel holding X is mounted on unit 1
    When the operator sets TAPE SWITCH D to down
    And the operator sets TAPE SWITCH D on unit 1 to down
    And the operator sets TAPE SWITCH A on unit 1 to down
    And path D issues Read Forward (02)
    Then unit check is presented
    When path D issues Read Forward (02) to unit 1
    Then unit check is presented
    When path A issues Read Forward (02) to unit 1
    Then unit check is presented
    When path C issues Read Forward (02) to unit 1
    Then the data read is block X

  @stc.tape-switch.panel @case:becoming-ready @operator
  Scenario: A control hears nothing from a unit that it is cut off from
    Given a 2x8-switch 3800 with no reel
    And the operator has set TAPE SWITCH B to down
    When a blank reel is mounted
    Then device end is not presented on path B
