@3480 @sequencing
Feature: Busy, and Test I/O

  Background:
    Given a 2-unit 3480 with a cartridge holding A, B, tape mark

  @3480.busy.drive @3480.busy.device-end
  Scenario: A drive that is spacing answers busy, and then presents one device end
    Given the host has left Forward Space File (3F) running
    When the host starts Read (02)
    Then the status sequence is busy
    When the host waits
    # @3480.busy.device-end
    Then the status sequence is device end

  @3480.busy.device-end @case:other-path @multipath
  Scenario: A second path that found the drive busy gets a device end of its own
    Given path A has left Forward Space File (3F) running
    When path B starts Read (02)
    Then the status sequence is busy
    When path B issues Test I/O
    Then the status sequence is busy
    When the host waits
    Then the status sequence is device end, then device end
    And device end is presented on path B

  @3480.busy.device-end @case:two-paths @multipath
  Scenario: Each of two paths that found the drive busy gets a device end
    Given a 3-path 3480 with a cartridge holding A, B, tape mark
    And path A has left Forward Space File (3F) running
    When path B starts Read (02)
    Then busy is presented
    When path C starts Read (02)
    Then busy is presented
    When the host waits
    Then device end is presented on path B
    And device end is presented on path C

  @3480.busy.device-end @3480.allegiance.busy @case:two-drives @multipath
  Scenario: A path that found two drives busy gets device end from each when that one is free
    When path A issues Command (FF) to unit 1
    Then unit check is presented
    Given path A has left Forward Space File (3F) running
    When path B starts Read (02)
    Then busy is presented
    When path B starts Sense ID (E4) to unit 1
    # @3480.allegiance.busy
    Then busy is presented
    When the host waits
    Then device end is presented on path B for unit 0
    And device end is not presented on path B for unit 1
    When path A issues Sense (04) to unit 1
    And the host waits
    Then device end is presented on path B for unit 1

  @3480.busy.held-command @multipath
  Scenario: A drive is busy to other paths while command retry holds a Read for it
    Given path A starts Read (02), chained to Read (02)
    When path B starts Rewind (07)
    Then busy is presented
    When the host waits
    Then device end is presented on path B
    And the first block ID has the position 2

  @3480.busy.pending
  Scenario: A pending device end is presented to the next command with busy, once
    Given the host has left Forward Space Block (37) running
    And the host waits with interruptions masked
    When the host starts Read (02)
    Then the status sequence is busy with device end
    And the next record is B

  @3480.busy.pending @case:mount
  Scenario: The device end that a mount left pending is presented to the next command with busy, once
    Given the host has issued Rewind Unload (0F)
    And unit check may be presented
    And the host has issued Sense (04)
    And a cartridge holding X is mounted with interruptions masked
    When the host issues Read (02)
    Then busy and device end are presented
    And unit exception may be presented
    And the next record is X

  @3480.busy.control-unit @multipath
  Scenario: The control unit is busy to another path while it takes a block
    Given path A starts Write (01) with block X (32,000 bytes)
    When path B starts Sense ID (E4) to unit 1
    Then the status sequence is status modifier with busy
    When the host waits
    Then control unit end is presented on path B

  @3480.busy.control-unit @case:not-before-the-end @multipath @timing
  Scenario: Control unit end is not presented before the control unit has taken its block
    Given path A starts Write (01) with block X (32,000 bytes)
    When path B starts Sense ID (E4) to unit 1
    Then busy is presented
    When the host waits 50 microseconds
    Then control unit end is not presented on path B
    When the host waits
    Then control unit end is presented on path B

  @3480.busy.control-unit @case:other-control-unit @multipath
  Scenario: The second control unit is free while the first takes a block
    Given a dual-control-unit 2-unit 5-path 3480 with a blank cartridge
    And path A starts Write (01) with block X (32,000 bytes)
    When path E issues Sense ID (E4) to unit 1
    Then the command ends normally

  @3480.busy.short @multipath
  Scenario: The control unit is busy for a moment only while it sends sense bytes
    Given path A starts Sense (04)
    When path B starts Sense ID (E4) to unit 1
    Then the status sequence is status modifier with control unit end and busy
    When the host waits
    Then control unit end is not presented

  @3480.test-io.pending
  Scenario: Test I/O fetches a pending device end
    Given the host has left Forward Space Block (37) running
    And the host waits with interruptions masked
    When the host issues Test I/O
    Then the condition code is 1
    And device end is presented
    And the next record is B

  @3480.test-io.pending @case:mount
  Scenario: Test I/O fetches the device end that a mount left pending
    Given the host has issued Rewind Unload (0F)
    And unit check may be presented
    And the host has issued Sense (04)
    And a cartridge holding X is mounted with interruptions masked
    When the host issues Test I/O
    Then device end is presented
    And unit exception may be presented
    And the next record is X

  @3480.test-io.not-ready
  Scenario: Test I/O gets unit check from an empty drive
    When the host issues Test I/O to unit 1
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3480.test-io.available
  Scenario: Test I/O gets condition code 0 from an available drive
    When the host issues Test I/O
    Then the condition code is 0
