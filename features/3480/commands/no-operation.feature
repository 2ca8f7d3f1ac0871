@3480
Feature: Commands that do nothing
  No-Operation, Suspend Multipath Reconnection and the mode sets of reel drives are accepted, and change nothing.

  Background:
    Given a 3480 with a cartridge holding A, B
    And the tape is positioned after A

  @3480.no-operation.nothing
  Scenario: No-Operation leaves the tape where it is
    When the host issues No-Operation (03)
    Then the command ends normally
    And the next record is B

  @3480.no-operation.suspend
  Scenario: So does Suspend Multipath Reconnection
    When the host issues Suspend Multipath Reconnection (5B)
    Then the command ends normally
    And the next record is B

  @3480.no-operation.older-mode-sets
  Scenario: So do the older mode sets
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
  Scenario: Code 13 is among them
    When the host issues Mode Set 1 (13), chained to Read (02)
    Then the data read is block B
