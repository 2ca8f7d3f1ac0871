@3410
Feature: Sense byte 4
  Byte 4 reports on the transport, and shows whether the tape is beyond the end-of-tape marker.

  Background:
    Given a 3410 with a blank reel

  @3410.sense4.tape-indicate @vouches-for:4.2
  Scenario: Write past the end-of-tape marker turns tape indicate on
    Given a short blank reel is mounted
    Then sense bit 4.2 (tape indicate) is off
    When the tape has been written past the end-of-tape marker
    Then sense bit 4.2 (tape indicate) is on

  @3410.sense4.tape-indicate @case:reading
  Scenario: Read Forward past the end-of-tape marker turns tape indicate on
    Given a short blank reel is mounted
    And the tape has been written past the end-of-tape marker
    And the host has issued Backspace Block (27) 2 times
    When the host issues Read Forward (02) 2 times
    Then sense bit 4.2 (tape indicate) is on

  @3410.sense4.tape-indicate @case:spacing
  Scenario: Forward Space Block past the end-of-tape marker turns tape indicate on
    Given a short blank reel is mounted
    And the tape has been written past the end-of-tape marker
    And the host has issued Backspace Block (27) 2 times
    When the host issues Forward Space Block (37) 2 times
    Then sense bit 4.2 (tape indicate) is on

  @3410.sense4.tape-indicate @case:spacing-a-file
  Scenario: Forward Space File past the end-of-tape marker turns tape indicate on
    Given a short blank reel is mounted
    And the tape has been written past the end-of-tape marker
    And the host has issued Write Tape Mark (1F)
    And unit exception may be presented
    And the host has issued Rewind (07)
    When the host issues Forward Space File (3F)
    Then sense bit 4.2 (tape indicate) is on

  # The marker is nearer to load point than the gap that either command leaves there.
  @3410.sense4.tape-indicate @case:no-data @media @relies-on:erasing @relies-on:erasing-takes-room
  Scenario Outline: <command> past the end-of-tape marker turns tape indicate on
    Given a 1-inch blank reel is mounted
    When the host issues <command>
    Then unit exception may be presented
    And sense bit 4.2 (tape indicate) is on

    Examples:
      | command              |
      | Erase Gap (17)       |
      | Write Tape Mark (1F) |

  @3410.sense4.tape-indicate @case:erasing @media @relies-on:erasing-to-the-marker
  Scenario: Data Security Erase up to the end-of-tape marker turns tape indicate on
    Given a short blank reel is mounted
    When the host issues Erase Gap (17), chained to Data Security Erase (97)
    Then sense bit 4.2 (tape indicate) is on

  @3410.sense4.tape-indicate-off
  Scenario Outline: Tape indicate goes off when <commands> takes the tape back over the end-of-tape marker
    Given a short blank reel is mounted
    And the tape has been written past the end-of-tape marker
    And sense bit 4.2 (tape indicate) is on
    When the host issues <commands>
    Then sense bit 4.2 (tape indicate) is off

    Examples:
      | commands                     |
      | Backspace Block (27) 2 times |
      | Read Backward (0C) 2 times   |
      | Rewind (07)                  |

  @3410.sense4.tape-indicate-off @case:unloaded @sequencing
  Scenario: Tape indicate is off after unloading
    Given a short blank reel is mounted
    And the tape has been written past the end-of-tape marker
    And sense bit 4.2 (tape indicate) is on
    When the tape has been unloaded
    Then sense bit 4.2 (tape indicate) is off

  @3410.sense4.tape-unit-reject-only-on-failure
  Scenario: Write past the end-of-tape marker does not set tape unit reject
    Given a short blank reel is mounted
    And the tape has been written past the end-of-tape marker
    Then sense bit 4.1 (tape unit reject) is off

  @3410.sense4.tape-unit-check @case:ready-reset @vouches-for:4.6
  Scenario: Rewind Unload sets tape unit check, by way of ready reset
    Then sense bit 4.6 (tape unit check) is off
    Given the host has issued Rewind Unload (0F)
    And unit check may be presented
    And sense bit 7.3 (ready reset) is on
    Then sense bit 4.6 (tape unit check) is on

  @3410.sense4.positioning-check @3410.sense0.equipment-check @faults
  Scenario: Write sets the positioning check when the tape has not come to rest
    Then sense bit 4.0 (tape unit positioning check) is off
    Given the subsystem suffers a creeping capstan
    When the host issues Write (01)
    Then unit check is presented
    And sense bit 4.0 (tape unit positioning check) is on
    # @3410.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

  @3410.sense4.tape-unit-reject @3410.sense0.equipment-check @faults
  Scenario Outline: Write sets tape unit reject when the subsystem suffers <cause>
    Given the subsystem suffers <cause>
    When the host issues Write (01)
    Then unit check is presented
    And sense bit 4.1 (tape unit reject) is on
    # @3410.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

    Examples:
      | cause                           |
      | a unit that ignores commands    |
      | lost vacuum in the right column |

  @3410.sense4.tape-unit-reject @case:reset @sequencing @operator
  Scenario: RESET during Erase Gap sets tape unit reject
    Given the host has left Erase Gap (17) running
    When the operator presses RESET
    And the host waits
    Then unit check is presented
    And sense bit 4.1 (tape unit reject) is on

  @3410.sense4.diagnostic-track-check @3410.sense0.data-check @faults
  Scenario: Loop Write-to-Read sets diagnostic track check for a dead track
    When the host issues Loop Write-to-Read (8B) with block X
    Then sense bit 4.5 (diagnostic track check) is off
    Given the subsystem suffers a dead track in the diagnostic loop
    When the host issues Loop Write-to-Read (8B) with block X
    Then unit check is presented
    And sense bit 4.5 (diagnostic track check) is on
    # @3410.sense0.data-check
    And sense bit 0.4 (data check) is on

  @3410.sense4.diagnostic-phase-error @3410.sense0.data-check @faults
  Scenario: Loop Write-to-Read sets diagnostic track check for a phase error
    Given the subsystem suffers a phase error in the diagnostic loop
    When the host issues Loop Write-to-Read (8B) with block X
    Then unit check is presented
    And sense bit 4.5 (diagnostic track check) is on
    # @3410.sense0.data-check
    And sense bit 0.4 (data check) is on
