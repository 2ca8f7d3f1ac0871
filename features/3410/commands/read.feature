@3410
Feature: Read Forward (02) and Read Backward (0C)
  A read passes over one block and stops in the gap beyond it. Read backward, the bytes arrive last first, and the
  channel stores them from the end of the area down, which puts them in their proper order.

  Background:
    Given a 3410 with a reel holding A, B (200 bytes), C, D

  Rule: Read Forward

    @3410.read.block @vouches-for:02
    Scenario: Read Forward at load point gets the first block
      When the host issues Read Forward (02)
      Then the command ends normally
      And the data read is block A

    @3410.read.block @case:next
    Scenario: A second Read Forward gets the second block
      Given the host has issued Read Forward (02)
      When the host issues Read Forward (02)
      Then the data read is block B

    @3410.read.to-the-gap
    Scenario: Read Forward with a short count passes over the rest of the block
      When the host issues Read Forward (02) for 10 bytes
      Then the data read is bytes 1 to 10 of block A
      And the next record is B

  Rule: Read Backward

    @3410.read-backward.block @vouches-for:0C
    Scenario: Read Backward reads the block behind the head, and stops before it
      Given the tape is positioned after C
      When the host issues Read Backward (0C)
      Then the command ends normally
      And the data read is block C
      And the next record is C

    @3410.read-backward.block @case:next
    Scenario: A second Read Backward gets the block before the one that the first got
      Given the tape is positioned after C
      When the host issues Read Backward (0C) 2 times
      Then the data read is block B

    @3410.read-backward.block @case:first-block
    Scenario: Read Backward passes over the first block of the tape
      Given the tape is positioned after A
      When the host issues Read Backward (0C)
      Then unit check may be presented
      And the next record is A

    @3410.read-backward.last-byte-first
    Scenario: Read Backward with a short count gets the end of the block
      Given the tape is positioned after B
      When the host issues Read Backward (0C) for 10 bytes
      Then the data read is bytes 191 to 200 of block B

    @3410.read.to-the-gap @case:backward
    Scenario: Read Backward with a short count passes over the rest of the block
      Given the tape is positioned after C
      When the host issues Read Backward (0C) for 10 bytes
      Then the next record is C
