@3480 @operator @sequencing
Feature: Load Display (9F)
  A format control byte says which of two messages the drive shows, in what way, and until when.

  Rule: Bits 3 to 5 say how the messages show

    Background:
      Given a 3480 with a cartridge holding A

    @3480.display.message @timing
    Scenario Outline: With <control>, <message> shows steadily
      When the host issues Load Display (9F) with X'<control>' + C'MESSAGE1MESSAGE2'
      Then the display shows "<message>"
      When the host waits 2.25 seconds
      Then the display shows "<message>"
      When the host waits 1.25 seconds
      Then the display shows "<message>"

      Examples:
        | control | message  |
        | 00      | MESSAGE1 |
        | 04      | MESSAGE2 |

    @3480.display.alternate @timing
    Scenario Outline: With <control>, the messages take turns
      When the host issues Load Display (9F) with X'<control>' + C'MESSAGE1MESSAGE2'
      Then the display repeats this sequence, within 50 percent:
        | text     | time        |
        | MESSAGE1 | 2 seconds   |
        |          | 0.5 seconds |
        | MESSAGE2 | 2 seconds   |
        |          | 0.5 seconds |

      Examples:
        | control |
        | 10      |
        | 1C      |

    @3480.display.blink @timing
    Scenario Outline: With <control>, <message> blinks
      When the host issues Load Display (9F) with X'<control>' + C'MESSAGE1MESSAGE2'
      Then the display repeats this sequence, within 50 percent:
        | text      | time        |
        | <message> | 2 seconds   |
        |           | 0.5 seconds |

      Examples:
        | control | message  |
        | 08      | MESSAGE1 |
        | 0C      | MESSAGE2 |

  Rule: Bits 0 to 2 say how long they stay

    @3480.display.until-motion @case:motion
    Scenario: Overlay 000 stays until the tape moves
      Given a 3480 with a cartridge holding A
      When the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
      And the host issues Sense ID (E4)
      Then the display shows "MESSAGE1"
      And the Attention lamp is off
      When the host issues Read (02)
      Then the display does not show "MESSAGE1"

    @3480.display.until-motion @case:replaced
    Scenario: A new message replaces it
      Given a 3480 with a blank cartridge
      When the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
      And the host issues Load Display (9F) with X'00' + C'MESSAGE3MESSAGE4'
      Then the display shows "MESSAGE3"

    @3480.display.until-removed @case:removed
    Scenario: Overlay 001 stays until the cartridge is taken out
      Given a 3480 with a cartridge holding A
      When the host issues Load Display (9F) with X'20' + C'KEEP 001        ', chained to Read (02), chained to Rewind Unload (0F)
      Then unit check is presented
      And the display shows "KEEP 001"
      And the Attention lamp is off
      When the operator removes the cartridge
      Then the display does not show "KEEP 001"

    @3480.display.until-removed @case:reloaded
    Scenario: It also ends when the drive is unloaded and loaded
      Given a 3480 with a blank cartridge
      And the host has issued Load Display (9F) with X'20' + C'KEEP 001        '
      When a blank cartridge is mounted
      Then the display does not show "KEEP 001"

    @3480.display.until-removed @case:empty @timing
    Scenario: An empty drive does not keep it
      Given a 3480 with no cartridge
      When the host issues Load Display (9F) with X'20' + C'KEEP 001        '
      Then the command ends normally
      When the host waits 10 seconds
      Then the display does not show "KEEP 001"

    @3480.display.until-loaded @case:loaded
    Scenario: Overlay 010 stays until the drive is loaded
      Given a 3480 with no cartridge
      When the host issues Load Display (9F) with X'40' + C'MOUNT 01        '
      Then the display shows "MOUNT 01"
      And the Attention lamp is on
      When the operator loads a cartridge
      Then the display does not show "MOUNT 01"
      And the Attention lamp is off

    @3480.display.outlasts-failed-load @faults
    Scenario: A cartridge that fails to thread does not end it
      Given a 3480 with no cartridge
      And the subsystem suffers a threading failure
      When the host issues Load Display (9F) with X'40' + C'MOUNT 01        '
      And the operator loads a cartridge
      Then the display shows "MOUNT 01"

    @3480.display.until-loaded @case:already-loaded @timing
    Scenario: A loaded drive does not keep it
      Given a 3480 with a blank cartridge
      When the host issues Load Display (9F) with X'40' + C'MOUNT 01        '
      Then the command ends normally
      When the host waits 10 seconds
      Then the display does not show "MOUNT 01"
      And the Attention lamp is off

    @3480.display.unchanged
    Scenario: Overlay 011 changes nothing
      Given a 3480 with a blank cartridge
      And the host has issued Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
      When the host issues Load Display (9F) with X'64' + C'MESSAGE3MESSAGE4'
      Then the command ends normally
      And the display shows "MESSAGE1"

    @3480.display.exchange @case:occupied
    Scenario: Overlay 111 leads the operator through an exchange of cartridges
      Given a 3480 with a blank cartridge
      When the host issues Load Display (9F) with X'E0' + C'KEEP 001MOUNT 02', chained to Rewind Unload (0F)
      Then unit check is presented
      And the display shows "KEEP 001"
      And the Attention lamp is on
      When the operator removes the cartridge
      Then the display shows "MOUNT 02"
      When the operator loads the cartridge
      Then the display does not show "MOUNT 02"
      And the Attention lamp is off

    @3480.display.exchange @3480.display.cleaning @case:empty
    Scenario: An empty drive shows only the second message, and cleaning does not end it
      Given a 3480 with no cartridge
      When the host issues Load Display (9F) with X'E0' + C'KEEP 001MOUNT 02'
      Then the display shows "MOUNT 02"
      When the operator inserts the cleaning cartridge
      And the host waits
      Then the display shows "MOUNT 02"
