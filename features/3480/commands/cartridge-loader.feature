@3480
Feature: The Automatic Cartridge Loader
  In system mode it loads the next cartridge of its input stack when Load Display asks for one.

  @3480.loader.absent
  Scenario: Load Display bit 7 gets unit check where there is no cartridge loader
    Given a no-loader 3480 with no cartridge
    When the host issues Load Display (9F) with X'41' + C'MOUNT 01        '
    Then unit check is presented

  @operator @sequencing
  Rule: With a loader

    Background:
      Given a cartridge-loader 3480 with no cartridge
      And the operator has set Loader Mode to System
      And the operator has set Input Stack to 1

    @3480.loader.request @case:automatic
    Scenario: Load Display bit 7 has the loader load a cartridge
      When the host issues Load Display (9F) with X'41' + C'MOUNT 01        '
      And the host waits
      Then attention, device end and unit exception are presented
      When the host issues Write (01) with block A
      Then the tape begins with A

    @3480.loader.request @case:manual
    Scenario: Load Display without bit 7 leaves a drive with a loader empty
      When the host issues Load Display (9F) with X'40' + C'MOUNT 01        '
      And the host waits
      Then no status is presented
      And sense bit 0.1 (intervention required) is on
      When the operator loads a cartridge
      Then sense bit 0.1 (intervention required) is off

    @3480.loader.idle @case:manual-mode
    Scenario: A loader in manual mode ignores Load Display bit 7
      Given the operator has set Loader Mode to Manual
      When the host issues Load Display (9F) with X'41' + C'MOUNT 01        '
      And the host waits
      Then no status is presented

    @3480.loader.idle @case:loaded
    Scenario: Load Display bit 7 leaves a loaded drive its cartridge
      Given a cartridge holding A is mounted
      When the host issues Load Display (9F) with X'41' + C'MOUNT 01        '
      And the host waits
      Then the next record is A

    @3480.loader.available
    Scenario Outline: Sense bit 2.5 (cartridge available) is off while the loader's <control> is at <bad>
      Then sense bit 2.5 (cartridge available) is on
      When the operator sets <control> to <bad>
      And the host issues Load Display (9F) with X'60' + 16 zero bytes
      Then sense bit 2.5 (cartridge available) is off
      When the operator sets <control> to <good>
      And the host issues Load Display (9F) with X'60' + 16 zero bytes
      Then sense bit 2.5 (cartridge available) is on

      Examples:
        | control      | bad    | good   |
        | Loader Mode  | Manual | System |
        | Input Stack  | 0      | 6      |
        | Output Stack | Full   | Empty  |

    @3480.loader.available @3480.power-on.patches @case:power-on
    Scenario: Sense bit 2.5 (cartridge available) is on again after a drive with a loader is switched off and on
      When the operator sets Drive Power to Off
      And the operator sets Drive Power to On
      And the operator sets Loader Mode to System
      And the host waits
      # @3480.power-on.patches
      And the host issues Load Display (9F) with X'60' + 16 zero bytes
      Then sense bit 2.5 (cartridge available) is on

    @3480.loader.available @case:used-up
    Scenario: Sense bit 2.5 (cartridge available) goes off when the loader has loaded its last cartridge
      When the host issues Load Display (9F) with X'41' + C'MOUNT 01        '
      And the host waits
      Then unit exception may be presented
      And sense bit 2.5 (cartridge available) is off

    @3480.loader.available @case:failed @faults
    Scenario: Sense bit 2.5 (cartridge available) is off when the loader has failed
      Given the subsystem suffers a silent loader
      When the host issues Load Display (9F) with X'41' + C'MOUNT 01        '
      Then unit check is presented
      And sense bit 2.5 (cartridge available) is off

  @3480.loader.available @case:absent
  Scenario: Sense bit 2.5 (cartridge available) is off without a loader
    Given a no-loader 3480 with a blank cartridge
    Then sense bit 2.5 (cartridge available) is off
