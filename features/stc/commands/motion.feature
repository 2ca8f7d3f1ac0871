@stc3800 @3420
Feature: The motion control commands, and No-Operation
  These move no data, so each is judged by where it leaves the tape and what it leaves on it.

  Rule: Positioning

    Background:
      Given a subsystem with a reel holding A, B, tape mark, C, D, E, tape mark, F
      And the tape is positioned after D

    @stc.rewind.to-load-point
    Scenario: Rewind (07)
      When the host issues Rewind (07)
      Then the next record is A

    @stc.rewind-unload.unloads
    Scenario: Rewind/Unload (0F)
      When the host issues Rewind Unload (0F)
      Then unit check may be presented
      When the host issues Forward Space Block (37)
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

    @stc.space.block
    Scenario Outline: <command> passes one block
      When the host issues <command>
      Then the next record is <next>

      Examples:
        | command                  | next |
        | Forward Space Block (37) | tape mark |
        | Backspace Block (27)     | D    |

    @stc.space.block @case:first-block
    Scenario: Backspace Block (27) passes the first block too
      Given the host has issued Rewind (07), chained to Forward Space Block (37)
      When the host issues Backspace Block (27)
      Then unit check may be presented
      And the next record is A

    @stc.space.file
    Scenario Outline: <command> passes one tape mark, and does not remark on it
      When the host issues <command>
      Then unit exception is not presented
      And the next records are <next>

      Examples:
        | command                 | next         |
        | Forward Space File (3F) | F            |
        | Backspace File (2F)     | tape mark, C |

    @stc.space.file-to-load-point
    Scenario: A second Backspace File (2F) finds only load point
      Given the host has issued Backspace File (2F)
      When the host issues Backspace File (2F)
      Then unit check may be presented
      And the next record is A

    @stc.no-operation.nothing
    Scenario: No-Operation (03)
      When the host issues No-Operation (03)
      Then the command ends normally
      And the next record is E

  Rule: Marking and erasing

    Background:
      Given a subsystem with a short reel holding A, B (40,000 bytes), C
      And the tape is positioned after A

    @stc.write-tape-mark.mark
    Scenario: Write Tape Mark (1F)
      When the host issues Write Tape Mark (1F) with block X
      And the host issues Write (01) with block Y
      Then the tape begins with A, tape mark, Y

    @stc.erase-gap.erases
    Scenario: Erase Gap (17) leaves nothing that a read would stop at
      When the host issues Erase Gap (17), chained to Write (01) with block X
      Then the tape begins with A, X

    @stc.erase-gap.erases @case:moves @media
    Scenario: It moves the tape off load point
      Given a blank reel is mounted
      Then sense bit 1.4 (load point) is on
      When the host issues Erase Gap (17)
      Then sense bit 1.4 (load point) is off

    # Erase Gap alone would spoil B, and leave C for the second read. The manual gives no status for reading into blank tape.
    @stc.data-security-erase.erases
    Scenario: Data Security Erase (97) removes the rest
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the tape begins with A
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read

    @stc.data-security-erase.to-the-marker @media
    Scenario: It stops at the end-of-tape marker, without unit exception
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the program ends normally
      When the host issues Write (01) with block X
      Then unit exception is presented
