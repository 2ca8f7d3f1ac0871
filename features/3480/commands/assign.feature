@3480
Feature: Assign (B7) and Unassign (C7)
  Assign reserves a drive for a group of channel paths, and Unassign releases it.

  Rule: One path

    Background:
      Given a 2-unit 3480 with a blank cartridge

    @3480.assign.state
    Scenario: The path state follows Assign and Unassign
      Then the assignment status of the host is B'00'
      When the host issues Assign (B7) with 11 zero bytes
      Then the assignment status of the host is B'11'
      When the host issues Unassign (C7) with 11 zero bytes
      Then the assignment status of the host is B'00'

    @3480.assign.one-drive
    Scenario: The other drive stays free
      When the host issues Assign (B7) with 11 zero bytes
      Then the assignment status of the host is B'11'
      And the assignment status of the host for unit 1 is B'00'

    @3480.assign.named-group @3480.unassign.named-group @case:own
    Scenario: A host may name its own group
      Given path A is grouped as C'FIRST GROUP'
      When the host issues Assign (B7) with C'FIRST GROUP'
      Then the assignment status of the host is B'11'
      When the host issues Unassign (C7) with C'FIRST GROUP'
      Then the assignment status of the host is B'00'

    @3480.assign.unknown-group @case:no-such-id
    Scenario: An ID that no group has is rejected
      Given path A is grouped as C'FIRST GROUP'
      When the host issues Assign (B7) with C'OTHER GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.assign.unknown-group @case:other-drive
    Scenario: The group must have been established for this drive
      Given path A is grouped as C'FIRST GROUP' for unit 1
      When the host issues Assign (B7) with C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.unassign.not-assigned @case:free-drive
    Scenario: A drive that is not assigned cannot be unassigned
      When the host issues Unassign (C7) with 11 zero bytes
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.unassign.group-not-assigned @case:no-such-id
    Scenario: Unassign with an ID that no group has is rejected
      Given path A is grouped as C'FIRST GROUP'
      And the host has assigned the drive
      When the host issues Unassign (C7) with C'OTHER GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

  @multipath
  Rule: Several paths

    Background:
      Given a 4-path 3480 with a cartridge holding A

    @3480.assign.own-path @3480.unassign.own-group
    Scenario: A path that is in no group is a group of one
      When path B issues Assign (B7) with 11 zero bytes
      Then the drive accepts path B
      And the drive refuses paths A, C and D
      When path B issues Unassign (C7) with 11 zero bytes
      Then the drive accepts paths A, B, C and D

    @3480.assign.own-group @3480.unassign.own-group
    Scenario: One command serves for the whole group
      Given paths A and B are grouped as C'FIRST GROUP'
      And path C is grouped as C'OTHER GROUP'
      When path A issues Assign (B7) with 11 zero bytes
      Then the drive accepts paths A and B
      And the drive refuses paths C and D
      When path B issues Unassign (C7) with 11 zero bytes
      Then the drive accepts paths A, B, C and D

    @3480.assign.named-group @case:other
    Scenario: A host can assign a free drive to another
      Given path A is grouped as C'FIRST GROUP'
      And paths B and C are grouped as C'OTHER GROUP'
      When path A issues Assign (B7) with C'OTHER GROUP'
      Then the drive accepts paths B and C
      And the drive refuses paths A and D

    @3480.assign.several-groups
    Scenario: A host can share its drive
      Given path A is grouped as C'FIRST GROUP'
      And path B is grouped as C'OTHER GROUP'
      And path A has assigned the drive
      When path A issues Assign (B7) with C'OTHER GROUP'
      Then the drive accepts paths A and B
      And the drive refuses path C

    @3480.unassign.named-group
    Scenario: One sharing host can unassign the other
      Given path A is grouped as C'FIRST GROUP'
      And paths B and C are grouped as C'OTHER GROUP'
      And path A has issued Assign (B7) with C'FIRST GROUP', chained to Assign (B7) with C'OTHER GROUP'
      When path A issues Unassign (C7) with C'OTHER GROUP'
      Then the drive accepts path A
      And the drive refuses paths B and C

    @3480.unassign.not-assigned @case:other-host
    Scenario: A host without the assignment cannot take it away
      Given path A is grouped as C'FIRST GROUP'
      And path A has assigned the drive
      When path B issues Unassign (C7) with C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on
      And the drive refuses path B

    @3480.unassign.group-not-assigned @case:other-group
    Scenario: A group without the assignment cannot be unassigned
      Given path B is grouped as C'OTHER GROUP'
      And path A has assigned the drive
      When path A issues Unassign (C7) with C'OTHER GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.unassign.lifts-protection
    Scenario: A host with the password frees the drive
      Given path A is grouped as C'FIRST GROUP'
      And path A has assigned the drive
      And path A has issued Control Access (E3) with X'00' + C'OPEN SESAME'
      When path B issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Unassign (C7) with C'FIRST GROUP', chained to Read (02)
      Then the data read is block A
      And the drive accepts path C
