@3480 @sequencing @faults
Feature: Selective reset
  It clears the status and sense data of one drive, and little else. No program can ask for one: the channel signals
  it when it finds a malfunction, so these scenarios are of the Faults level.

  Background:
    Given a 2-unit 3480 with a cartridge holding blocks 1 to 20, tape mark

  @3480.selective-reset.sense @case:sense
  Scenario: Selective reset clears the sense data
    When the host issues Command (FF)
    Then unit check is presented
    When a selective reset occurs
    Then sense bit 0.0 (command reject) is off

  @3480.selective-reset.sense @case:status
  Scenario: Selective reset clears a pending device end
    Given the host has left Forward Space Block (37) running
    And the host waits with interruptions masked
    When a selective reset occurs
    And the host waits
    Then no status is presented

  @3480.selective-reset.sense @case:allegiance @multipath
  Scenario: Selective reset ends a contingent allegiance
    When path A issues Command (FF)
    Then unit check is presented
    When a selective reset occurs on path A
    Then the drive accepts path B

  @3480.selective-reset.one-drive
  Scenario: Selective reset of one drive keeps another drive's sense data
    When the host issues Command (FF) to unit 1
    Then unit check is presented
    When a selective reset occurs for unit 0
    And the host issues Sense (04) to unit 1
    Then sense bit 0.0 (command reject) is on

  @3480.selective-reset.one-drive @case:device-end @multipath
  Scenario: Selective reset of one drive keeps the device end that another drive owes to the path
    Given path A has left Forward Space File (3F) running
    When path B starts Read (02)
    Then busy is presented
    When a selective reset occurs on path B for unit 1
    And the host waits
    Then device end is presented on path B for unit 0

  @3480.selective-reset.interface
  Scenario: Selective reset breaks off a Write, and frees the channel
    Given the host starts Write (01)
    When a selective reset occurs
    And the host waits
    Then no status is presented
    When the host issues Sense ID (E4)
    Then the command ends normally

  @3480.selective-reset.keeps
  Scenario: Selective reset keeps the path group, the assignment and the buffered log
    Given path A is grouped as C'FIRST GROUP'
    And the host has assigned the drive
    And the host chains 20 of Read (02)
    When a selective reset occurs
    And the host issues Sense Path Group ID (34)
    Then the data read is X'F0' + C'FIRST GROUP'
    When the host issues Read Buffered Log (24)
    Then sense bits 26.0-3 (blocks read, low-order) are 1

  @3480.selective-reset.synchronizes
  Scenario: Selective reset discards what was read ahead
    Given the host has issued Read (02)
    When a selective reset occurs
    And the host waits
    Then the block IDs have the positions 1 and 1

  @3480.selective-reset.synchronizes @case:writing @operator @timing
  Scenario: Selective reset writes the buffered blocks to tape
    Given a blank cartridge is mounted
    And the host has left A, B in the buffer
    When a selective reset occurs
    And the host waits
    Then the tape holds A, B

  @3480.selective-reset.deferred
  Scenario: Selective reset keeps a deferred unit check for a failed buffered write
    Given the subsystem suffers a dirty write head
    And the host has issued Write (01)
    When a selective reset occurs
    And the host waits
    And a selective reset occurs
    And the host issues Read Block ID (22)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'25'
