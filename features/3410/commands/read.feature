@3410
Feature: Read Forward (02) and Read Backward (0C)
  A read passes over one block and stops in the gap beyond it. Read backward, the bytes arrive last first, and the
  channel stores them from the end of the area down, which puts them in their proper order.

  Background:
    Given a 3410 with a reel holding A, B (200 bytes), C, D

  Rule: Read Forward

    @3410.read.block @vouches-for:02
    Scenario: The first read gets the first block
      When the host issues Read Forward (02)
      Then the command ends normally
      And the data read is block A

    @3410.read.block @case:next
    Scenario: The next read gets the next block
      Given the host has issued Read Forward (02)
      When the host issues Read Forward (02)
      Then the data read is block B

    @3410.read.to-the-gap
    Scenario: The rest of a block is passed over
      When the host issues Read Forward (02) for 10 bytes
      Then the data read is bytes 1 to 10 of block A
      And the next record is B

  Rule: Read Backward

    @3410.read-backward.block @vouches-for:0C
    Scenario: The block behind the head is read
      Given the tape is positioned after C
      When the host issues Read Backward (0C)
      Then the command ends normally
      And the data read is block C
      And the next record is C

    @3410.read-backward.block @case:next
    Scenario: The next read backward gets the block before that
      Given the tape is positioned after C
      When the host issues Read Backward (0C) 2 times
      Then the data read is block B

    @3410.read-backward.block @case:first-block
    Scenario: Read Backward passes the first block too
      Given the tape is positioned after A
      When the host issues Read Backward (0C)
      Then unit check may be presented
      And the next record is A

    @3410.read-backward.last-byte-first
    Scenario: A short count gets the end of the block
      Given the tape is positioned after B
      When the host issues Read Backward (0C) for 10 bytes
      Then the data read is bytes 191 to 200 of block B

    @3410.read.to-the-gap @case:backward
    Scenario: The rest of a block is passed over backward
      Given the tape is positioned after C
      When the host issues Read Backward (0C) for 10 bytes
      Then the next record is C
