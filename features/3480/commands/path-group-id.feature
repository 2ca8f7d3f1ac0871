@3480
Feature: Set Path Group ID (AF) and Sense Path Group ID (34)
  A host gives each of its paths the same ID, and groups them drive by drive. The function control byte is 00 to
  establish a group, 20 to disband it and 40 to resign from it.

  Rule: One path

    Background:
      Given a 2-unit 3480 with a cartridge holding A

    @3480.path-group.reset-state @vouches-for:34
    Scenario: Sense Path Group ID gives zeros before any Set Path Group ID
      When the host issues Sense Path Group ID (34)
      Then the data read is 12 zero bytes

    @3480.path-group.grouped @vouches-for:AF
    Scenario: Sense Path Group ID gives grouping status 11 and the ID after the group is established
      When the host issues Set Path Group ID (AF) with X'00' + C'FIRST GROUP'
      And the host issues Sense Path Group ID (34)
      Then the data read is X'C0' + C'FIRST GROUP'

    @3480.path-group.kept
    Scenario Outline: The path group ID and grouping outlast <event>
      Given path A is grouped as C'FIRST GROUP'
      When <step>
      Then unit check may be presented
      When the host issues Sense Path Group ID (34)
      Then the data read has C'FIRST GROUP' at byte 1
      And the grouping status of the host is B'11'

      Examples:
        | event              | step                                           |
        | Assign             | the host issues Assign (B7) with 11 zero bytes |
        | Rewind Unload      | the host issues Rewind Unload (0F)             |
        | an invalid command | the host issues Command (FF)                   |
        | a new cartridge    | a blank cartridge is mounted                   |

    @3480.path-group.per-drive @3480.path-group.one-id
    Scenario: Sense Path Group ID to another drive gives the path's ID, with grouping status 10
      Given path A is grouped as C'FIRST GROUP'
      When the host issues Sense Path Group ID (34) to unit 1
      Then the grouping status of the host for unit 1 is B'10'
      # @3480.path-group.one-id
      And the data read has C'FIRST GROUP' at byte 1

    @3480.path-group.alone
    Scenario Outline: <command> gets command reject when chained from another command
      When the host issues No-Operation (03), chained to <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on
      And the grouping status of the host is B'00'

      Examples:
        | code | command                                            |
        | 34   | Sense Path Group ID (34)                           |
        | AF   | Set Path Group ID (AF) with X'00' + C'FIRST GROUP' |

    @3480.path-group.nothing-after @case:set
    Scenario: Set Path Group ID is performed, and a command chained to it gets command reject
      When the host issues Set Path Group ID (AF) with X'00' + C'FIRST GROUP', chained to Read (02)
      Then unit check is presented
      And no data is read
      And sense bit 0.0 (command reject) is on
      And the grouping status of the host is B'11'

    @3480.path-group.nothing-after @case:sense
    Scenario: Sense Path Group ID is performed, and a command chained to it gets command reject
      When the host issues Sense Path Group ID (34), chained to No-Operation (03)
      Then unit check is presented
      And the area of CCW 1 holds 12 zero bytes
      And sense bit 0.0 (command reject) is on

    @3480.path-group.multipath-mode
    Scenario: Set Path Group ID asking for multipath mode gets command reject on an A11 or A22
      # Most later models have the mode (GA32-0127).
      Given the 3480 calls itself a Model A11 or A22
      When the host issues Set Path Group ID (AF) with X'80' + C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.path-group.reserved-code
    Scenario: Set Path Group ID with group code 11 gets command reject
      When the host issues Set Path Group ID (AF) with X'60' + C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.path-group.reserved-bits
    Scenario: Set Path Group ID with a reserved bit of the function control byte gets command reject
      When the host issues Set Path Group ID (AF) with X'01' + C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.path-group.reserved-bits @case:others
    Scenario Outline: Set Path Group ID with the function control byte <byte> gets command reject
      When the host issues Set Path Group ID (AF) with X'<byte>' + C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | byte |
        | 10   |
        | 08   |
        | 04   |
        | 02   |

    @3480.path-group.zero-id
    Scenario: Set Path Group ID with an ID of zeros gets unit check
      When the host issues Set Path Group ID (AF) with 12 zero bytes
      Then unit check is presented
      And the grouping status of the host is B'00'

    @3480.path-group.other-id
    Scenario: Set Path Group ID with a second, different ID gets command reject
      Given path A is grouped as C'FIRST GROUP'
      When the host issues Set Path Group ID (AF) with X'00' + C'OTHER GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.path-group.other-id @case:other-drive
    Scenario: Set Path Group ID to a second drive gets command reject if its ID differs from the first drive's
      Given path A is grouped as C'FIRST GROUP' for unit 1
      When the host issues Set Path Group ID (AF) with X'00' + C'OTHER GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.path-group.reserved-state
    Scenario Outline: After a request to <function>, the path-state byte has no reserved value
      Given path A is grouped as C'FIRST GROUP'
      And the host has issued Set Path Group ID (AF) with X'<byte>' + C'FIRST GROUP'
      When the host issues Sense Path Group ID (34)
      Then byte 0 of the data read is X'00' or X'80' or X'C0'

      Examples:
        | function  | byte |
        | establish | 00   |
        | disband   | 20   |
        | resign    | 40   |

    @3480.path-group.last-path
    Scenario: When the last path has resigned, there is no group for Assign to name
      Given path A is grouped as C'FIRST GROUP'
      And the host has issued Set Path Group ID (AF) with X'40' + C'FIRST GROUP'
      When the host issues Assign (B7) with C'FIRST GROUP'
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3480.path-group.disband @case:one-drive
    Scenario: Disbanding a path group leaves grouping status 10, for the addressed drive alone
      Given path A is grouped as C'FIRST GROUP'
      And path A is grouped as C'FIRST GROUP' for unit 1
      When the host issues Set Path Group ID (AF) with X'20' + C'FIRST GROUP'
      Then the grouping status of the host is B'10'
      And the grouping status of the host for unit 1 is B'11'

    @3480.path-group.resign-assignment @3480.path-group.resign @case:only-path
    Scenario: The only path of a group keeps its ID and the assignment when it resigns
      Given path A is grouped as C'FIRST GROUP'
      And the host has assigned the drive
      When the host issues Set Path Group ID (AF) with X'40' + C'FIRST GROUP'
      And the host issues Sense Path Group ID (34)
      Then the assignment status of the host is B'11'
      # @3480.path-group.resign
      And the data read is X'B0' + C'FIRST GROUP'

  @multipath
  Rule: Several paths

    Background:
      Given a 2-unit 4-path 3480 with a blank cartridge
      And paths A and B are grouped as C'FIRST GROUP'
      And path D is grouped as C'OTHER GROUP'

    @3480.path-group.per-path
    Scenario: Sense Path Group ID gives each path its own ID, or none
      When path D issues Sense Path Group ID (34)
      Then the data read is X'C0' + C'OTHER GROUP'
      When path C issues Sense Path Group ID (34)
      Then the data read is 12 zero bytes

    @3480.path-group.assignment-status
    Scenario: Sense Path Group ID tells each path whether the assignment is its own
      Given path A has assigned the drive
      Then the assignment status of path B is B'11'
      And the assignment status of path D is B'10'

    @3480.path-group.establish
    Scenario: A path with a group's ID is not in the group until it is established for this drive
      Given path C is grouped as C'FIRST GROUP' for unit 1
      When path A issues Assign (B7) with 11 zero bytes
      Then the drive accepts paths A and B
      And the drive refuses paths C and D

    @3480.path-group.join
    Scenario: A path that joins a group shares the group's assignment
      Given path A has assigned the drive
      When path C issues Set Path Group ID (AF) with X'00' + C'FIRST GROUP'
      Then the drive accepts path C

    @3480.path-group.join @case:other-id
    Scenario: A path established with another ID does not share a group's assignment
      Given path A has assigned the drive
      When path C issues Set Path Group ID (AF) with X'00' + C'OTHER GROUP'
      Then the drive refuses path C

    @3480.path-group.disband
    Scenario: Disbanding a path group leaves all its paths ungrouped
      When path A issues Set Path Group ID (AF) with X'20' + C'FIRST GROUP'
      Then the grouping status of path A is B'10'
      And the grouping status of path B is B'10'
      And the grouping status of path D is B'11'

    @3480.path-group.disband-assignment
    Scenario: The path that disbands its group keeps the assignment, and the rest of the group loses it
      Given path A has issued Assign (B7) with C'FIRST GROUP', chained to Assign (B7) with C'OTHER GROUP'
      When path B issues Set Path Group ID (AF) with X'20' + C'FIRST GROUP'
      Then the drive accepts paths B and D
      And the drive refuses path A

    @3480.path-group.resign
    Scenario: Resigning from a path group leaves that path alone ungrouped
      When path A issues Set Path Group ID (AF) with X'40' + C'FIRST GROUP'
      Then the grouping status of path A is B'10'
      And the grouping status of path B is B'11'

    @3480.path-group.resign-assignment
    Scenario: A path that resigns from its group loses the assignment
      Given path A has issued Assign (B7) with C'FIRST GROUP', chained to Assign (B7) with C'OTHER GROUP'
      When path B issues Set Path Group ID (AF) with X'40' + C'FIRST GROUP'
      Then the drive accepts paths A and D
      And the drive refuses path B

    @3480.path-group.ungrouped-ignored
    Scenario Outline: A request to <function> from a path outside the group changes nothing
      Given path A has assigned the drive
      When path C issues Set Path Group ID (AF) with X'<byte>' + C'FIRST GROUP'
      Then the command ends normally
      And the grouping status of path A is B'11'
      And the drive accepts paths A and B
      And the drive refuses path C

      Examples:
        | function | byte |
        | disband  | 20   |
        | resign   | 40   |
