@3410
Feature: Loop Write-to-Read (8B) and Set Diagnose (4B)
  The command table has neither, but write recovery issues the first, and sense byte 0 names the second.

  Background:
    Given a 3410 with a reel holding A, B

  @3410.loop-write-to-read.accepted @vouches-for:8B
  Scenario: Loop Write-to-Read takes a block, and neither records it nor moves the tape
    Given the tape is positioned after A
    When the host issues Loop Write-to-Read (8B) with block X
    Then the command ends normally
    And 80 bytes are transferred
    And the next record is B

  @3410.set-diagnose.accepted @vouches-for:4B
  Scenario: Set Diagnose takes its data
    When the host issues Set Diagnose (4B) with 4 zero bytes
    Then the command ends normally
    And 4 bytes are transferred

  @3410.set-diagnose.accepted @case:halted @sequencing @timing
  Scenario: Set Diagnose that is halted before its first byte sets word count zero
    When the host starts Set Diagnose (4B) with 4 zero bytes
    And the host halts the operation
    And the host waits
    Then unit check is presented
    And sense bit 0.6 (word count zero) is on

  @3410.set-diagnose.accepted @case:refused @faults
  Scenario: Set Diagnose sets word count zero when the channel refuses its first byte
    Given the subsystem suffers a protection check on the first byte
    When the host issues Set Diagnose (4B) with 4 zero bytes
    Then unit check is presented
    And protection check may be presented
    And sense bit 0.6 (word count zero) is on
