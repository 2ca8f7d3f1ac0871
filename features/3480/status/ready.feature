@3480 @sequencing
Feature: A drive becomes ready
  The drive says so with attention, device end and unit exception. It is "primed" to say so once a host has found it
  not ready, or has unloaded it.

  @3480.ready.inserted @plain @vouches-for:ready-status
  Scenario: A mount presents attention, device end and unit exception on a drive that the host found empty
    Given a 3480 with no cartridge
    When the host issues Read (02)
    Then unit check is presented
    When the host issues Sense (04)
    And a blank cartridge is mounted
    Then the status sequence is attention with device end and unit exception

  @3480.ready.inserted @case:rewind-unload @plain
  Scenario: A mount presents attention, device end and unit exception after Rewind Unload
    Given a 3480 with a blank cartridge
    And the host has issued Rewind Unload (0F)
    And unit check may be presented
    And the host has issued Sense (04)
    When a blank cartridge is mounted
    Then the status sequence is attention with device end and unit exception

  @3480.ready.inserted-unprimed @plain @relies-on:ready-status
  Scenario: A mount presents attention on a drive that no host has tried
    Given a 3480 with no cartridge
    When a blank cartridge is mounted
    Then attention is presented
    And unit exception may be presented

  @3480.ready.switch-not-ready @operator
  Scenario: Loading a cartridge with the switch at Not Ready presents no status
    Given a 3480 with no cartridge
    And the operator has set Ready Switch to Not Ready
    When the operator loads a cartridge
    Then no status is presented

  @3480.ready.removed-while-loading @operator
  Scenario: A cartridge that is taken out before it is threaded presents no status
    Given a 3480 with no cartridge
    When the operator inserts a cartridge
    And the operator removes the cartridge
    And the host waits
    Then no status is presented
    And sense bit 0.1 (intervention required) is on

  @3480.ready.primed @operator
  Scenario Outline: The Ready switch presents attention after <request> has found the drive not ready
    Given a 3480 with a blank cartridge
    And the operator has set Ready Switch to Not Ready
    When the host issues <request>
    Then unit check is presented
    When the operator sets Ready Switch to Ready
    And the host waits
    Then the status sequence is attention with device end and unit exception

    Examples:
      | request   |
      | Read (02) |
      | Test I/O  |

  @3480.ready.primed @case:rewind-unload @operator
  Scenario: The Ready switch presents attention after Rewind Unload and a new load
    Given a 3480 with a blank cartridge
    When the host issues Rewind Unload (0F)
    Then unit check is presented
    When the operator sets Ready Switch to Not Ready
    And the operator removes the cartridge
    And the operator loads the cartridge
    And the operator sets Ready Switch to Ready
    And the host waits
    Then the status sequence is attention with device end and unit exception

  @3480.ready.not-primed @operator
  Scenario: The Ready switch presents no status if no host has found the drive not ready
    Given a 3480 with a blank cartridge
    And the host has issued Rewind (07)
    When the operator sets Ready Switch to Not Ready
    And the operator sets Ready Switch to Ready
    And the host waits
    Then no status is presented

  @3480.ready.assigned-paths @multipath
  Scenario: A mount on an assigned drive presents attention only on the paths that have it
    Given a 3480 with a blank cartridge
    Then attention is presented on path A
    And attention is presented on path B
    When path B has assigned the drive
    And a blank cartridge is mounted
    Then attention is presented on path B
    And attention is not presented on path A
