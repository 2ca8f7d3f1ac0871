@3410 @stc3800 @3420
Feature: MVS 3.8's label writer (IEHINITT)
  Each label is written and read back in one chain. Its control commands have no SLI, so the chain goes on only if they
  raise no incorrect length for the count that they leave unused.

  Background:
    Given a subsystem with a blank reel

  @guests.iehinitt.first-block @vouches-for:backspace-over-the-first-block
  Scenario: Backspace Block over the first block of the tape presents no unit check
    Given the host has issued Write (01) with block VOL1
    When the host issues Backspace Block (27)
    Then the command ends normally

  @guests.iehinitt.label @relies-on:backspace-over-the-first-block
  Scenario: IEHINITT rewinds, writes the volume label, backspaces and reads it, in one chain without SLI
    When the host issues this channel program:
      | command              | data       | count | flags  |
      | Rewind (07)          |            | 1     | CC     |
      | Write (01)           | block VOL1 |       | CC SLI |
      | Backspace Block (27) |            | 1     | CC     |
      | Read Forward (02)    |            | 80    |        |
    Then the program ends normally
    And the area of CCW 4 holds block VOL1

  @guests.iehinitt.label @case:next
  Scenario: IEHINITT writes a further label, backspaces and reads it, in one chain without SLI
    Given the host has issued Write (01) with block VOL1, chained to Rewind (07), chained to Read Forward (02)
    When the host issues this channel program:
      | command              | data       | count | flags  |
      | Write (01)           | block HDR1 |       | CC SLI |
      | Backspace Block (27) |            | 1     | CC     |
      | Read Forward (02)    |            | 80    |        |
    Then the program ends normally
    And the area of CCW 3 holds block HDR1
    And the tape begins with VOL1, HDR1

  @guests.iehinitt.protected @relies-on:file-protection
  Scenario: IEHINITT learns that a reel has no ring from file protected, after its first chain has failed
    Given a protected blank reel is mounted
    When the host issues this channel program:
      | command              | data       | count | flags  |
      | Rewind (07)          |            | 1     | CC     |
      | Write (01)           | block VOL1 |       | CC SLI |
      | Backspace Block (27) |            | 1     | CC     |
      | Read Forward (02)    |            | 80    |        |
    Then unit check is presented
    And sense bit 1.6 (file protected) is on

  # The CCWs of the labels are used again with other command codes, so two of them keep the count of 80.
  @guests.iehinitt.finish
  Scenario: IEHINITT ends the labels with Write Tape Mark, No-Operation and Rewind, in one chain without SLI
    Given the host has issued Write (01) with block VOL1
    When the host issues this channel program:
      | command              | count | flags  |
      | Write Tape Mark (1F) | 80    | CC SLI |
      | No-Operation (03)    | 1     | CC     |
      | Rewind (07)          | 80    |        |
    Then the program ends normally
    And the next records are VOL1, tape mark

  @guests.iehinitt.finish @case:unload
  Scenario: IEHINITT ends the labels with Write Tape Mark, No-Operation and Rewind Unload, in one chain without SLI
    Given the host has issued Write (01) with block VOL1
    When the host issues this channel program:
      | command              | count | flags  |
      | Write Tape Mark (1F) | 80    | CC SLI |
      | No-Operation (03)    | 1     | CC     |
      | Rewind Unload (0F)   | 80    |        |
    Then unit check may be presented
    And incorrect length is not presented
    And the program ends at CCW 3
