@3480
Feature: Commands that leave the tape alone
  No-Operation, Suspend Multipath Reconnection and the mode sets of reel drives are accepted, and change nothing. Load
  Display changes only the display.

  Background:
    Given a 3480 with a cartridge holding A, B
    And the tape is positioned after A

  @3480.no-operation.nothing @vouches-for:03
  Scenario: No-Operation leaves the tape where it is
    When the host issues No-Operation (03)
    Then the command ends normally
    And the next record is B

  @3480.no-operation.nothing @case:chained @vouches-for:03
  Scenario: No-Operation is accepted in a chain, as the command that ends it
    When the host issues No-Operation (03), chained to No-Operation (03)
    Then the program ends normally

  @3480.no-operation.suspend @vouches-for:5B
  Scenario: Suspend Multipath Reconnection leaves the tape where it is
    When the host issues Suspend Multipath Reconnection (5B)
    Then the command ends normally
    And the next record is B

  @3480.no-operation.older-mode-sets
  Scenario: The mode sets of reel drives are accepted, and leave the tape where it is
    When the host issues this channel program:
      | command         | flags  |
      | Mode Set 1 (23) | CC SLI |
      | Mode Set 1 (2B) | CC SLI |
      | Mode Set 1 (33) | CC SLI |
      | Mode Set 1 (3B) | CC SLI |
      | Mode Set 1 (53) | CC SLI |
      | Mode Set 1 (63) | CC SLI |
      | Mode Set 1 (6B) | CC SLI |
      | Mode Set 1 (73) | CC SLI |
      | Mode Set 1 (7B) | CC SLI |
      | Mode Set 1 (93) | CC SLI |
      | Mode Set 1 (A3) | CC SLI |
      | Mode Set 1 (AB) | CC SLI |
      | Mode Set 1 (B3) | CC SLI |
      | Mode Set 1 (BB) | CC SLI |
      | Mode Set 2 (CB) | CC SLI |
      | Mode Set 2 (D3) | CC SLI |
      | Read (02)       | SLI    |
    Then the data read is block B

  @3480.no-operation.mode-set-13
  Scenario: Mode Set 1 (13) is accepted like the other mode sets of reel drives
    When the host issues Mode Set 1 (13), chained to Read (02)
    Then the data read is block B

  @3480.display.accepted @vouches-for:9F
  Scenario: Load Display is accepted, and leaves the tape where it is
    When the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
    Then the command ends normally
    And the next record is B
