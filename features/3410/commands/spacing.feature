@3410
Feature: Spacing over blocks and files
  The four space commands move the tape and transfer no data. Each stops in the gap on the far side of what it passed.

  Background:
    Given a 3410 with a reel holding A, B, C, tape mark, D, E, tape mark, tape mark, F

  Rule: Forward Space Block (37)

    @3410.forward-space-block.one-block @vouches-for:37
    Scenario: Forward Space Block passes one block
      When the host issues Forward Space Block (37)
      Then the command ends normally
      And the next record is B

  Rule: Backspace Block (27)

    @3410.backspace-block.one-block @vouches-for:27
    Scenario: Backspace Block passes one block
      Given the tape is positioned after C
      When the host issues Backspace Block (27)
      Then the command ends normally
      And the next record is C

    # Whether backing over the first block reaches load point depends on where the tape comes to rest.
    @3410.backspace-block.stops-at-load-point
    Scenario: Backspace Block goes no further back than the beginning of the tape
      Given the tape is positioned after A
      When the host issues Backspace Block (27)
      Then unit check may be presented
      When the host issues Backspace Block (27)
      Then unit check may be presented
      And the next record is A

  Rule: Forward Space File (3F)

    @3410.forward-space-file.past-the-mark @vouches-for:3F
    Scenario: Forward Space File stops at the start of the next file
      When the host issues Forward Space File (3F)
      Then the command ends normally
      And the next record is D

    @3410.forward-space-file.past-the-mark @case:adjacent-marks
    Scenario: Forward Space File passes only the first of two adjacent tape marks
      Given the tape is positioned after E
      When the host issues Forward Space File (3F)
      Then the next records are tape mark, F

  Rule: Backspace File (2F)

    @3410.backspace-file.past-the-mark @vouches-for:2F
    Scenario: Backspace File stops just before the tape mark that ends the previous file
      Given the tape is positioned after E
      When the host issues Backspace File (2F)
      Then the command ends normally
      And the next records are tape mark, D

    @3410.backspace-file.past-the-mark @case:adjacent-marks
    Scenario: Backspace File passes only the nearer of two adjacent tape marks
      Given the tape is positioned after F
      When the host issues Backspace File (2F)
      Then the next records are tape mark, F

    @3410.backspace-file.stops-at-load-point @vouches-for:backspace-to-load-point
    Scenario: Backspace File inside the first file goes to the beginning of the tape
      Given the tape is positioned after C
      When the host issues Backspace File (2F)
      Then unit check may be presented
      And the next record is A
