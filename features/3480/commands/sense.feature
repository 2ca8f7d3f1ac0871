@3480
Feature: Sense (04) and Sense ID (E4)
  Sense tells why there was a unit check, and Sense ID what kind of subsystem this is.

  @3480.sense.length
  Scenario: There are 32 sense bytes
    Given a 3480 with a blank cartridge
    When the host issues Sense (04)
    Then 32 bytes are transferred

  Rule: Sense data is told once

    Background:
      Given a 2-unit 3480 with a blank cartridge
      When the host issues Command (FF)
      Then unit check is presented

    @3480.sense.resets
    Scenario: Sense resets it
      When the host issues Sense (04)
      Then sense bit 0.0 (command reject) is on
      When the host issues Sense (04)
      Then sense bit 0.0 (command reject) is off

    @3480.sense.resets @case:other-drive
    Scenario: Each drive has its own
      When the host issues Sense (04) to unit 1
      Then sense bit 0.0 (command reject) is off
      When the host issues Sense (04)
      Then sense bit 0.0 (command reject) is on

    @3480.sense.next-command
    Scenario Outline: <command> resets it
      When the host issues <command>
      Then sense bit 0.0 (command reject) is off

      Examples:
        | command         |
        | Rewind (07)     |
        | Sense ID (E4)   |
        | Mode Set 2 (CB) |

    @3480.sense.kept @case:no-operation
    Scenario: No-Operation does not
      When the host issues No-Operation (03)
      Then sense bit 0.0 (command reject) is on

    @3480.sense.kept @case:test-io @sequencing
    Scenario: Nor does Test I/O
      When the host issues Test I/O
      Then sense bit 0.0 (command reject) is on

    @3480.sense.kept-when-refused @sequencing @operator
    Scenario: They keep it even if they find the drive not ready
      When the operator sets Ready Switch to Not Ready
      And the host issues No-Operation (03)
      Then unit check is presented
      When the host issues Test I/O
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

  Rule: Sense ID

    @3480.sense-id.types
    Scenario: Control unit and drive are of type 3480
      Given a 3480 with a blank cartridge
      When the host issues Sense ID (E4)
      Then 7 bytes are transferred
      And the data read has X'FF 3480' at byte 0
      And the data read has X'3480' at byte 4

    @3480.sense-id.models @case:any
    Scenario: Each has a model that exists
      Given a 3480 with a blank cartridge
      When the host issues Sense ID (E4)
      Then byte 3 of the data read is X'11' or X'22'
      And byte 6 of the data read is X'11' or X'22'

    @3480.sense-id.models
    Scenario Outline: A Model <model> says so
      Given a 3480 Model <model> with a blank cartridge
      When the host issues Sense ID (E4)
      Then the data read is X'FF 3480 <digits> 3480 <digits>'

      Examples:
        | model | digits |
        | A11   | 11     |
        | A22   | 22     |

    @3480.sense-id.offline @operator
    Scenario: A drive that is offline has no type or model
      Given a 3480 with a blank cartridge
      And the operator has set Online Switch to Offline
      When the host issues Sense ID (E4)
      Then the data read has X'FF 3480' at byte 0
      And the data read has X'0000 00' at byte 4
