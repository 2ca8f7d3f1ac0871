@3480 @operator @sequencing
Feature: Load Display (9F)
  A format control byte says which of two messages the drive shows, in what way, and until when.

  Rule: Bits 3 to 5 say how the messages show

    Background:
      Given a 3480 with a cartridge holding A

    @3480.display.message @timing
    Scenario Outline: Load Display with control byte <control> shows <message> steadily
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
    Scenario Outline: Load Display with control byte <control> shows the two messages in turn
      When the host issues Load Display (9F) with X'<control>' + C'MESSAGE1MESSAGE2'
      Then the display repeats this sequence, within 50 percent:
        | text     | time        |
        | MESSAGE1 | 2 seconds   |
        |          | 0.5 seconds |
        | MESSAGE2 | 2 seconds   |
        |          | 0.5 seconds |
      When the host issues Load Display (9F) with X'00' + C'MESSAGE3MESSAGE4'
      And the host waits 3 seconds
      Then the display shows "MESSAGE3"

      Examples:
        | control |
        | 10      |
        | 1C      |

    @3480.display.blink @timing
    Scenario Outline: Load Display with control byte <control> blinks <message>
      When the host issues Load Display (9F) with X'<control>' + C'MESSAGE1MESSAGE2'
      Then the display repeats this sequence, within 50 percent:
        | text      | time        |
        | <message> | 2 seconds   |
        |           | 0.5 seconds |

      Examples:
        | control | message  |
        | 08      | MESSAGE1 |
        | 0C      | MESSAGE2 |

  Rule: Bits 0 to 2, the overlay code, say how long the messages stay

    @3480.display.until-motion @case:motion
    Scenario: A Load Display message with overlay 000 stays until the tape moves
      Given a 3480 with a cartridge holding A
      When the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
      And the host issues Sense ID (E4)
      Then the display shows "MESSAGE1"
      And the Attention lamp is off
      When the host issues Read (02)
      Then the display does not show "MESSAGE1"

    @3480.display.until-motion @case:second-message
    Scenario Outline: The second Load Display message of overlay 000 ends with <command>
      Given a 3480 with a cartridge holding A, B
      And the tape is positioned after A
      When the host issues Load Display (9F) with X'04' + C'MESSAGE1MESSAGE2'
      Then the display shows "MESSAGE2"
      When the host issues <command>
      Then the display does not show "MESSAGE2"

      Examples:
        | command              |
        | Rewind (07)          |
        | Write Tape Mark (1F) |
        | Backspace Block (27) |

    @3480.display.until-motion @case:replaced
    Scenario: A Load Display message with overlay 000 is replaced by the next one
      Given a 3480 with a blank cartridge
      When the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
      And the host issues Load Display (9F) with X'00' + C'MESSAGE3MESSAGE4'
      Then the display shows "MESSAGE3"

    @3480.display.until-removed @case:removed
    Scenario: A Load Display message with overlay 001 stays until the cartridge is taken out
      Given a 3480 with a cartridge holding A
      When the host issues Load Display (9F) with X'20' + C'KEEP 001        ', chained to Read (02), chained to Rewind Unload (0F)
      Then unit check is presented
      And the display shows "KEEP 001"
      And the Attention lamp is off
      When the operator removes the cartridge
      Then the display does not show "KEEP 001"

    @3480.display.until-removed @case:reloaded
    Scenario: A Load Display message with overlay 001 ends when the drive is unloaded and loaded
      Given a 3480 with a blank cartridge
      And the host has issued Load Display (9F) with X'20' + C'KEEP 001        '
      When a blank cartridge is mounted
      Then the display does not show "KEEP 001"

    @3480.display.until-removed @case:empty @timing
    Scenario: An empty drive shows a Load Display message with overlay 001 for a moment only
      Given a 3480 with no cartridge
      When the host issues Load Display (9F) with X'20' + C'KEEP 001        '
      Then the command ends normally
      And the display shows "KEEP 001"
      When the host waits 10 seconds
      Then no status is presented
      And the display does not show "KEEP 001"

    @3480.display.until-loaded @case:loaded
    Scenario: A Load Display message with overlay 010 stays until the drive is loaded
      Given a 3480 with no cartridge
      When the host issues Load Display (9F) with X'40' + C'MOUNT 01        '
      Then the display shows "MOUNT 01"
      And the Attention lamp is on
      When the operator loads a cartridge
      Then the display does not show "MOUNT 01"
      And the Attention lamp is off

    @3480.display.outlasts-failed-load @faults
    Scenario: A Load Display message with overlay 010 outlasts a cartridge that fails to thread
      Given a 3480 with no cartridge
      And the subsystem suffers a threading failure
      When the host issues Load Display (9F) with X'40' + C'MOUNT 01        '
      And the operator loads a cartridge
      Then the display shows "MOUNT 01"

    @3480.display.until-loaded @case:already-loaded @timing
    Scenario: A loaded drive shows a Load Display message with overlay 010 for a moment only
      Given a 3480 with a blank cartridge
      When the host issues Load Display (9F) with X'40' + C'MOUNT 01        '
      Then the command ends normally
      And the display shows "MOUNT 01"
      When the host waits 10 seconds
      Then no status is presented
      And the display does not show "MOUNT 01"
      And the Attention lamp is off

    @3480.display.unchanged
    Scenario: Load Display with overlay 011 leaves the display as it is
      Given a 3480 with a blank cartridge
      And the host has issued Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
      When the host issues Load Display (9F) with X'64' + C'MESSAGE3MESSAGE4'
      Then the command ends normally
      And the display shows "MESSAGE1"

    @3480.display.unchanged @case:no-answer
    Scenario: Load Display with overlay 011 gets unit check if the control unit cannot reach the drive
      Given a 3480 with no cartridge
      And the operator has set Drive Power to Off
      When the host issues Load Display (9F) with X'60' + 16 zero bytes
      Then unit check is presented

    @3480.display.exchange @case:occupied
    Scenario: Load Display with overlay 111 shows one message until the cartridge is taken out, and the other until the next load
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

    @3480.display.exchange @case:reloaded
    Scenario: Both Load Display messages of overlay 111 end when the drive is next loaded
      Given a 3480 with a blank cartridge
      And the host has issued Load Display (9F) with X'E0' + C'KEEP 001MOUNT 02'
      When a blank cartridge is mounted
      Then the display does not show "KEEP 001"
      And the display does not show "MOUNT 02"

    @3480.display.exchange @3480.display.cleaning @case:empty
    Scenario: An empty drive shows only the second Load Display message of overlay 111, and cleaning does not end it
      Given a 3480 with no cartridge
      When the host issues Load Display (9F) with X'E0' + C'KEEP 001MOUNT 02'
      Then the display shows "MOUNT 02"
      When the operator inserts the cleaning cartridge
      And the host waits
      # @3480.display.cleaning
      Then the display shows "MOUNT 02"
