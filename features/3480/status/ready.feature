@3480 @sequencing
Feature: A drive becomes ready
  It says so with attention, device end and unit exception.

  @3480.ready.inserted
  Scenario: A cartridge is mounted in a drive that the host has tried
    Given a 3480 with no cartridge
    When the host issues Read (02)
    Then unit check is presented
    When the host issues Sense (04)
    And a blank cartridge is mounted
    Then the status sequence is attention with device end and unit exception

  @3480.ready.inserted-unprimed
  Scenario: One that no host has tried says so too
    Given a 3480 with no cartridge
    When a blank cartridge is mounted
    Then attention is presented
    And unit exception may be presented

  @3480.ready.switch-not-ready @operator
  Scenario: With the switch at Not Ready, nothing is said
    Given a 3480 with no cartridge
    And the operator has set Ready Switch to Not Ready
    When the operator loads a cartridge
    Then no status is presented

  @3480.ready.removed-while-loading @operator
  Scenario: Nor is anything said of a cartridge that is taken out again at once
    Given a 3480 with no cartridge
    When the operator inserts a cartridge
    And the operator removes the cartridge
    And the host waits
    Then no status is presented
    And sense bit 0.1 (intervention required) is on

  @3480.ready.primed @operator
  Scenario Outline: <request> primes the drive for the switch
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
  Scenario: So does Rewind Unload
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
  Scenario: A drive that no host has missed says nothing
    Given a 3480 with a blank cartridge
    And the host has issued Rewind (07)
    When the operator sets Ready Switch to Not Ready
    And the operator sets Ready Switch to Ready
    And the host waits
    Then no status is presented

  @3480.ready.assigned-paths @multipath
  Scenario: An assigned drive tells only its own paths
    Given a 3480 with a blank cartridge
    Then attention is presented on path A
    And attention is presented on path B
    When path B has assigned the drive
    And a blank cartridge is mounted
    Then attention is presented on path B
    And attention is not presented on path A
