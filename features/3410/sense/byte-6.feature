@3410
Feature: Sense byte 6
  Byte 6 says what kind of tape unit is addressed.

  @3410.sense6.seven-track @3410.sense6.dual-density @3410.sense6.alternate-density @case:single-density
  Scenario: Sense bits 6.0, 6.2 and 6.3 are off for a single-density unit
    Given a single-density 3410 with a blank reel
    Then sense bit 6.0 (seven-track tape unit) is off
    # @3410.sense6.dual-density
    And sense bit 6.2 (dual density) is off
    # @3410.sense6.alternate-density
    And sense bit 6.3 (alternate density) is off

  @3410.sense6.model
  Scenario Outline: Sense bits 6.4-7 are <code> for a Model <model>
    Given a 3410 Model <model> with a blank reel
    Then sense bits 6.4-7 (tape unit model) are <code>

    Examples:
      | model | code    |
      | 1     | B'0000' |
      | 2     | B'0001' |
      | 3     | B'0010' |

  @3410.sense6.seven-track @3410.sense6.dual-density
  Scenario: Sense bit 6.0 is on, and bit 6.2 off, for a seven-track unit
    Given a seven-track 3410 with a blank reel
    Then sense bit 6.0 (seven-track tape unit) is on
    # @3410.sense6.dual-density
    And sense bit 6.2 (dual density) is off

  @3410.sense6.dual-density @3410.sense6.seven-track
  Scenario: Sense bit 6.2 is on, and bit 6.0 off, for a dual-density unit
    Given a dual-density 3410 with a blank reel
    Then sense bit 6.2 (dual density) is on
    # @3410.sense6.seven-track
    And sense bit 6.0 (seven-track tape unit) is off

  @3410.sense6.seven-track @3410.sense6.dual-density @3410.sense1.seven-track @case:mixed-units
  Scenario Outline: On a <feature> control, the feature bits are those of the unit that is addressed
    Given this subsystem:
      """
      features: [<feature>]
      units: [{ features: [single-density] }, { features: [<feature>] }]
      """
    And a blank reel is mounted
    And a blank reel is mounted on unit 1
    When the host issues Sense (04) to unit 1
    Then sense bit 6.0 (seven-track tape unit) is <seven-track>
    # @3410.sense6.dual-density
    And sense bit 6.2 (dual density) is <dual density>
    # @3410.sense1.seven-track
    And sense bit 1.3 (seven-track tape unit) is <seven-track>
    When the host issues Sense (04) to unit 0
    Then sense bit 6.0 (seven-track tape unit) is off
    # @3410.sense6.dual-density
    And sense bit 6.2 (dual density) is off
    # @3410.sense1.seven-track
    And sense bit 1.3 (seven-track tape unit) is off

    Examples:
      | feature      | seven-track | dual density |
      | seven-track  | on          | off          |
      | dual-density | off         | on           |

  @3410.sense6.alternate-density
  Scenario Outline: Alternate density is <state> after <mode set> and a Write
    Given a <feature> 3410 with a blank reel
    When the host issues <mode set>, chained to Write (01)
    Then sense bit 6.3 (alternate density) is <state>

    Examples:
      | mode set        | feature      | state |
      | Mode Set 2 (C3) | dual-density | off   |

    @media
    Examples:
      | mode set        | feature      | state |
      | Mode Set 2 (CB) | dual-density | on    |
      | Mode Set 1 (B3) | seven-track  | on    |

  @media
  Rule: Bit 1, short gap mode

    @3410.sense6.short-gap @vouches-for:6.1
    Scenario Outline: On <reel>, reading across the gap between two blocks leaves short gap mode <state>
      Given a 3410 with <reel> holding A, B
      When the host issues Read Forward (02)
      Then sense bit 6.1 (short gap mode) is off
      When the host issues Read Forward (02)
      Then the command ends normally
      And sense bit 6.1 (short gap mode) is <state>

      Examples:
        | reel             | state |
        | a short-gap reel | on    |
        | a reel           | off   |
        | a 12-mm-gap reel | on    |
        | a 13-mm-gap reel | off   |

    @3410.sense6.short-gap-backward
    Scenario: Read Backward across a short gap sets short gap mode
      Given a 3410 with a short-gap reel holding A, B
      And the host has issued Forward Space Block (37) 2 times
      When the host issues Read Backward (0C) 2 times
      Then sense bit 6.1 (short gap mode) is on

    @3410.sense6.short-gap-ends
    Scenario Outline: Short gap mode, once set, is <state> after <command>
      Given a 3410 with a short-gap reel holding A, B, C, tape mark
      And the host has issued Read Forward (02) 2 times
      And sense bit 6.1 (short gap mode) is on
      When the host issues <command>
      Then unit check may be presented
      And sense bit 6.1 (short gap mode) is <state>

      Examples:
        | command                  | state |
        | Forward Space Block (37) | on    |
        | Backspace Block (27)     | on    |
        | Forward Space File (3F)  | on    |
        | Backspace File (2F)      | on    |
        | Sense (04)               | on    |
        | Mode Set 2 (C3)          | on    |
        | Write (01)               | off   |
        | Rewind (07)              | off   |
        | Rewind Unload (0F)       | off   |
