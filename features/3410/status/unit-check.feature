@3410
Feature: Unit check
  Most unit checks are explained by sense byte 0, and are described with it. These are the others.

  The tape cannot go back beyond load point. A command that tries gets unit check, and the host tells it from a real
  error by finding the load point bit on and byte 0 clear.

  Background:
    Given a 3410 with a reel holding A, B

  @3410.unit-check.at-load-point @vouches-for:load-point-check
  Scenario Outline: <command> at load point gets unit check, and leaves the tape there
    When the host issues <command>
    Then unit check is presented
    And the next record is A

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |

  @3410.unit-check.into-load-point @vouches-for:load-point-check
  Scenario: Backspace File that runs into load point gets unit check
    Given the tape is positioned after B
    When the host issues Backspace File (2F)
    Then unit check is presented

  # The manual leaves open whether backing over the first block already reaches load point.
  @3410.unit-check.into-load-point @case:from-the-first-gap
  Scenario Outline: <command> from the gap before the first block gets unit check
    Given the tape is positioned after A
    And the host has issued <command>
    And unit check may be presented
    When the host issues <command>
    Then unit check is presented

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |

  @3410.unit-check.load-point-is-no-error @relies-on:load-point-check
  Scenario Outline: The unit check of <command> at load point has bit 1.4, and no error bit in byte 0
    Given the host has issued <command>
    And unit check is presented
    Then sense bit 1.4 (load point) is on
    And sense bit 0.0 (command reject) is off
    And sense bit 0.1 (intervention required) is off
    And sense bit 0.3 (equipment check) is off
    And sense bit 0.4 (data check) is off

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |

  @3410.unit-check.test-io @sequencing
  Scenario: Test I/O tells a ready unit from one that is not
    When the host issues Test I/O
    Then the condition code is 0
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    When the host issues Test I/O
    Then the status sequence is unit check

  @3410.unit-check.test-io @case:nonexistent @sequencing
  Scenario: Test I/O to an address with no unit gets unit check
    When the host issues Test I/O to unit 1
    Then the status sequence is unit check

  @3410.unit-check.erase-failure @faults
  Scenario: Data Security Erase gets unit check when vacuum fails
    Given the subsystem suffers lost vacuum in the left column, after 1 good try
    When the host issues Erase Gap (17), chained to Data Security Erase (97)
    Then device end and unit check are presented
    And the program ends at CCW 2

  @3410.unit-check.spacing-error @faults
  Scenario: Forward Space Block gets unit check when the capstan stalls
    Given the subsystem suffers a stalled capstan
    When the host issues Forward Space Block (37)
    Then channel end, device end and unit check are presented
