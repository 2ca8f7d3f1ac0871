@3480
Feature: Assign (B7) and Unassign (C7)
  Assign reserves a drive for a group of channel paths, and Unassign releases it.

  Rule: One path

    Background:
      Given a 2-unit 3480 with a blank cartridge

    @3480.assign.accepted @vouches-for:B7
    Scenario: After Assign with zeros, the host goes on reading where it was
      Given a cartridge holding A, B is mounted
      And the host has issued Read (02)
      When the host issues Assign (B7) with 11 zero bytes
      Then the command ends normally
      And the next record is B

    @3480.unassign.accepted @vouches-for:C7
    Scenario: After Unassign with zeros, the host goes on reading where it was
      Given a cartridge holding A, B is mounted
      And the host has assigned the drive
      And the host has issued Read (02)
      When the host issues Unassign (C7) with 11 zero bytes
      Then the command ends normally
      And the next record is B

    @3480.unassign.keeps-path-group
    Scenario: Unassign leaves the path's group ID and grouping as they were
      Given path A is grouped as C'FIRST GROUP'
      And the host has assigned the drive
      When the host issues Unassign (C7) with 11 zero bytes
      And the host issues Sense Path Group ID (34)
      Then the data read has C'FIRST GROUP' at byte 1
      And the grouping status of the host is B'11'

    @3480.assign.state @vouches-for:assignment-status
    Scenario: Sense Path Group ID shows the drive assigned after Assign, and free after Unassign
      Then the assignment status of the host is B'00'
      When the host issues Assign (B7) with 11 zero bytes
      Then the assignment status of the host is B'11'
      When the host issues Unassign (C7) with 11 zero bytes
      Then the assignment status of the host is B'00'

    @3480.assign.one-drive @relies-on:assignment-status
    Scenario: Assign leaves the other drive unassigned
      When the host issues Assign (B7) with 11 zero bytes
      Then the assignment status of the host is B'11'
      And the assignment status of the host for unit 1 is B'00'

    @3480.assign.named-group @3480.unassign.named-group @case:own @relies-on:assignment-status
    Scenario: Assign and Unassign accept the ID of the host's own path group
      Given path A is grouped as C'FIRST GROUP'
      When the host issues Assign (B7) with C'FIRST GROUP'
      Then the assignment status of the host is B'11'
      # @3480.unassign.named-group
      When the host issues Unassign (C7) with C'FIRST GROUP'
      # @3480.unassign.named-group
      Then the assignment status of the host is B'00'

    @3480.assign.unknown-group @case:no-such-id
    Scenario: Assign with an ID that no path group has gets command reject
      Given path A is grouped as C'FIRST GROUP'
      When the host issues Assign (B7) with C'OTHER GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.assign.unknown-group @case:other-drive
    Scenario: Assign with the ID of a group established only for another drive gets command reject
      Given path A is grouped as C'FIRST GROUP' for unit 1
      When the host issues Assign (B7) with C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.unassign.not-assigned @case:free-drive
    Scenario: Unassign of a drive that is not assigned gets command reject
      When the host issues Unassign (C7) with 11 zero bytes
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.unassign.group-not-assigned @case:no-such-id
    Scenario: Unassign with an ID that no path group has gets command reject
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
    Scenario: Assign and Unassign with zeros on an ungrouped path concern that path alone
      When path B issues Assign (B7) with 11 zero bytes
      Then the drive accepts path B
      And the drive refuses paths A, C and D
      # @3480.unassign.own-group
      When path B issues Unassign (C7) with 11 zero bytes
      # @3480.unassign.own-group
      Then the drive accepts paths A, B, C and D

    @3480.assign.own-group @3480.unassign.own-group
    Scenario: Assign and Unassign with zeros concern every path of the issuing group
      Given paths A and B are grouped as C'FIRST GROUP'
      And path C is grouped as C'OTHER GROUP'
      When path A issues Assign (B7) with 11 zero bytes
      Then the drive accepts paths A and B
      And the drive refuses paths C and D
      # @3480.unassign.own-group
      When path B issues Unassign (C7) with 11 zero bytes
      # @3480.unassign.own-group
      Then the drive accepts paths A, B, C and D

    @3480.assign.named-group @case:other
    Scenario: Assign with another host's path group ID gives a free drive to that host
      Given path A is grouped as C'FIRST GROUP'
      And paths B and C are grouped as C'OTHER GROUP'
      When path A issues Assign (B7) with C'OTHER GROUP'
      Then the drive accepts paths B and C
      And the drive refuses paths A and D

    @3480.assign.several-groups
    Scenario: A second Assign shares the drive with another path group
      Given path A is grouped as C'FIRST GROUP'
      And path B is grouped as C'OTHER GROUP'
      And path A has assigned the drive
      When path A issues Assign (B7) with C'OTHER GROUP'
      Then the drive accepts paths A and B
      And the drive refuses path C

    @3480.assign.named-group @case:at-once
    Scenario: Assign to another host shuts the issuer out from the next command of its own channel program
      Given path A is grouped as C'FIRST GROUP'
      And path B is grouped as C'OTHER GROUP'
      When path A issues Assign (B7) with C'OTHER GROUP', chained to Read (02)
      Then unit check is presented
      And no data is read
      And sense bit 0.7 (assigned elsewhere) is on

    @3480.unassign.named-group
    Scenario: Unassign with another host's path group ID takes a shared drive from that host alone
      Given path A is grouped as C'FIRST GROUP'
      And paths B and C are grouped as C'OTHER GROUP'
      And path A has issued Assign (B7) with C'FIRST GROUP', chained to Assign (B7) with C'OTHER GROUP'
      When path A issues Unassign (C7) with C'OTHER GROUP'
      Then the drive accepts path A
      And the drive refuses paths B and C

    @3480.unassign.not-assigned @case:other-host
    Scenario: Unassign from a host without the assignment gets command reject
      Given path A is grouped as C'FIRST GROUP'
      And path A has assigned the drive
      When path B issues Unassign (C7) with C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on
      And the drive refuses path B

    @3480.unassign.group-not-assigned @case:other-group
    Scenario: Unassign naming a path group without the assignment gets command reject
      Given path B is grouped as C'OTHER GROUP'
      And path A has assigned the drive
      When path A issues Unassign (C7) with C'OTHER GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.unassign.lifts-protection
    Scenario: Unassign frees the drive for a host that came in by password
      Given path A is grouped as C'FIRST GROUP'
      And path A has assigned the drive
      And path A has issued Control Access (E3) with X'00' + C'OPEN SESAME'
      When path B issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Unassign (C7) with C'FIRST GROUP', chained to Read (02)
      Then the data read is block A
      And the drive accepts path C
