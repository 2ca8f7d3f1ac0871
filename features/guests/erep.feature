@3420
Feature: Where the sense bytes of the 3420 are not the STC's
  IBM's error report program, EREP, prints all 24 bytes of a 3420 by name. Most are as in the STC manual, and are asked
  with it. These are not.

  @guests.erep.lamp-failure @faults
  Scenario Outline: Bit 7.0 (lamp failure) of a 3420 is <lamp> after <cause>
    Given a 3420 with a reel holding A
    And the subsystem suffers <cause>
    When the host issues Read Forward (02)
    Then unit check may be presented
    And sense bit 7.0 (lamp failure) is <lamp>
    And sense bit 7.1 (tape bottom left) is <left>
    And sense bit 7.2 (tape bottom right) is <right>

    Examples:
      | cause                                  | lamp | left | right |
      | a failed sensor lamp                   | on   | off  | off   |
      | tape at the bottom of the left column  | off  | on   | off   |
      | tape at the bottom of the right column | off  | off  | on    |

  @guests.erep.byte-7-in-nrzi @faults
  Scenario: A 3420 in NRZI reports tape at the bottom of a column
    Given a dual-density 3420 with an 800-bpi reel holding A
    And the subsystem suffers tape at the bottom of the left column
    When the host issues Read Forward (02)
    Then unit check may be presented
    And sense bit 7.1 (tape bottom left) is on

  @guests.erep.dual-density
  Scenario Outline: Bit 6.2 (dual density) is <state> for a <feature> 3420
    Given a <feature> 3420 with a blank reel
    Then sense bit 6.2 (dual density) is <state>

    Examples:
      | feature      | state |
      | dual-density | on    |
      | seven-track  | off   |

  # An engineer sets these numbers with jumpers.
  @guests.erep.serial-numbers @operator
  Scenario Outline: A 3420 gives both serial numbers after a Write with Mode Set 2 (<code>)
    Given this subsystem:
      """
      features: [dual-density]
      settings: { controlSerial: 10922, unitSerial: 51966 }
      """
    And a blank reel is mounted
    When the host issues Mode Set 2 (<code>), chained to Write (01)
    Then sense bits 13.2-14.7 (TCU serial number) are 10922
    And sense bytes 15-16 (TU serial number) are 51966

    Examples:
      | code |
      | C3   |
      | CB   |

  @guests.erep.no-track
  Scenario: Sense byte 2 of a 3420 is X'03' after a good Write at 1600 bpi
    Given a 3420 with a blank reel
    When the host issues Mode Set 2 (C3), chained to Write (01)
    Then sense byte 2 (track in error) is X'03'
