@3480
Feature: Sense (04) and Sense ID (E4)
  Sense tells why there was a unit check, and Sense ID what kind of subsystem this is.

  @3480.sense.answers @vouches-for:04
  Scenario Outline: Sense transfers sense data from a drive with <content>
    Given a 3480 with <content>
    When the host issues Sense (04) for 4 bytes
    Then the command ends normally
    And 4 bytes are transferred

    Examples:
      | content           |
      | a blank cartridge |
      | no cartridge      |

  @3480.sense.length @vouches-for:sense-length
  Scenario: Sense transfers 32 bytes
    Given a 3480 with a blank cartridge
    When the host issues Sense (04)
    Then 32 bytes are transferred

  Rule: The sense data of a unit check is given once

    Background:
      Given a 2-unit 3480 with a blank cartridge
      When the host issues Command (FF)
      Then unit check is presented

    @3480.sense.resets
    Scenario: A second Sense no longer shows the command reject that the first showed
      When the host issues Sense (04)
      Then sense bit 0.0 (command reject) is on
      When the host issues Sense (04)
      Then sense bit 0.0 (command reject) is off

    @3480.sense.resets @case:other-drive
    Scenario: Sense to another drive neither shows nor resets a drive's command reject
      When the host issues Sense (04) to unit 1
      Then sense bit 0.0 (command reject) is off
      When the host issues Sense (04)
      Then sense bit 0.0 (command reject) is on

    @3480.sense.next-command
    Scenario Outline: <command> resets the sense data of an earlier unit check
      When the host issues <command>
      Then sense bit 0.0 (command reject) is off

      Examples:
        | command         |
        | Rewind (07)     |
        | Sense ID (E4)   |
        | Mode Set 2 (CB) |

    @3480.sense.kept @case:no-operation
    Scenario: No-Operation keeps the sense data of an earlier unit check
      When the host issues No-Operation (03)
      Then sense bit 0.0 (command reject) is on

    @3480.sense.kept @case:test-io @sequencing
    Scenario: Test I/O keeps the sense data of an earlier unit check
      When the host issues Test I/O
      Then sense bit 0.0 (command reject) is on

    @3480.sense.kept-when-refused @sequencing @operator
    Scenario: No-Operation and Test I/O keep earlier sense data even if they find the drive not ready
      When the operator sets Ready Switch to Not Ready
      And the host issues No-Operation (03)
      Then unit check is presented
      When the host issues Test I/O
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

  Rule: Sense ID

    @3480.sense-id.types @vouches-for:E4
    Scenario: Sense ID gives type 3480 for the control unit and the drive
      Given a 3480 with a blank cartridge
      When the host issues Sense ID (E4)
      Then the data read has X'FF 3480' at byte 0
      And the data read has X'3480' at byte 4

    @3480.sense-id.types @case:intervention-required
    Scenario: Sense ID gives both types for an empty drive that has just asked for intervention
      Given a 3480 with no cartridge
      And the host has issued Read (02)
      And unit check may be presented
      When the host issues Sense ID (E4)
      Then the data read has X'FF 3480' at byte 0
      And the data read has X'3480' at byte 4

    @3480.sense-id.length
    Scenario: Sense ID transfers 7 bytes on an A11 or A22
      Given a 3480 with a blank cartridge
      And the 3480 calls itself a Model A11 or A22
      When the host issues Sense ID (E4)
      Then 7 bytes are transferred

    @3480.sense-id.models @case:any
    Scenario: Sense ID gives drive model 11 or 22 on an A11 or A22
      Given a 3480 with a blank cartridge
      And the 3480 calls itself a Model A11 or A22
      When the host issues Sense ID (E4)
      Then byte 6 of the data read is X'11' or X'22'

    @3480.sense-id.models
    Scenario Outline: Sense ID on a Model <model> gives <digits> as both models
      Given a 3480 Model <model> with a blank cartridge
      When the host issues Sense ID (E4)
      Then the data read is X'FF 3480 <digits> 3480 <digits>'

      Examples:
        | model | digits |
        | A11   | 11     |
        | A22   | 22     |

    @3480.sense-id.offline @operator
    Scenario: Sense ID gives zeros for the type and model of a drive that is offline
      Given a 3480 with a blank cartridge
      And the operator has set Online Switch to Offline
      When the host issues Sense ID (E4)
      Then the data read has X'FF 3480' at byte 0
      And the data read has X'0000 00' at byte 4
