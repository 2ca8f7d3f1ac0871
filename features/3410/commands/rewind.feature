@3410
Feature: Rewind (07) and Rewind Unload (0F)
  Both take the tape back to load point. Rewind Unload goes on to unload it, which leaves the unit not ready; that is
  why it ends with unit check although nothing is wrong.

  Background:
    Given a 3410 with a reel holding A, tape mark, B, C

  @3410.rewind.to-load-point @vouches-for:07
  Scenario: After Rewind, the next block read is the first on the tape
    Given the tape is positioned after B
    When the host issues Rewind (07)
    Then the command ends normally
    And the next record is A

  @3410.rewind.at-load-point
  Scenario: Rewind at load point ends normally, and leaves the tape there
    When the host issues Rewind (07)
    Then the command ends normally
    And the next record is A

  @3410.rewind.at-load-point @case:at-once @sequencing @timing
  Scenario: Rewind at load point is over within 50 ms
    When the host starts Rewind (07)
    And the host waits 50 ms
    And the host issues Test I/O
    Then the condition code is 0

  @3410.rewind-unload.unloads @vouches-for:0F @relies-on:refusal-when-not-ready
  Scenario: After Rewind Unload there is no tape to read
    Given the tape is positioned after B
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3410.rewind-unload.unloads @case:at-load-point @relies-on:refusal-when-not-ready
  Scenario: Rewind Unload unloads a tape that is at load point
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3410.rewind-unload.unit-check
  Scenario: Rewind Unload presents unit check
    Given the tape is positioned after B
    When the host issues Rewind Unload (0F)
    Then unit check is presented

  @3410.rewind-unload.device-end
  Scenario: Rewind Unload presents device end without waiting for another reel
    Given the tape is positioned after B
    When the host issues Rewind Unload (0F)
    Then device end is presented
    And unit check may be presented

  # The tape would take two minutes to reach load point. Tape indicate is off once it has begun to go back.
  @3410.rewind-unload.unloads @3410.rewind-unload.device-end @case:rewinds-first @sequencing @operator @timing
  Scenario: Rewind Unload presents device end while the tape is still going back, and unloads only after that
    Given a 2400-foot blank reel is mounted
    And the host has issued Erase Gap (17), chained to Data Security Erase (97)
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    When the host waits 30 seconds
    And the operator presses RESET
    And the operator presses START
    # @3410.rewind-unload.unloads @3410.rewind-unload.device-end
    Then the READY lamp is on
    When the host waits
    Then sense bit 1.4 (load point) is off
    And sense bit 4.2 (tape indicate) is off
