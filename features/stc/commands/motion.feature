@stc3800 @3420
Feature: The motion control commands, and No-Operation
  These move no data, so each is mostly judged by where it leaves the tape and what it leaves on it.

  Rule: Positioning from load point

    Background:
      Given a subsystem with a reel holding A, B, tape mark, C

    @stc.space.block @case:from-load-point @vouches-for:37
    Scenario: Forward Space Block at load point passes the first block
      When the host issues Forward Space Block (37)
      Then the command ends normally
      And the next record is B

    @stc.rewind.to-load-point @case:at-load-point
    Scenario: Rewind at load point ends normally, and leaves the tape there
      When the host issues Rewind (07)
      Then the command ends normally
      And the next record is A

    @stc.rewind-unload.unloads @case:at-load-point
    Scenario: Rewind Unload at load point unloads the tape
      When the host issues Rewind Unload (0F)
      Then unit check may be presented
      When the host issues Read Forward (02)
      Then unit check is presented
      And no data is read

  Rule: Positioning from the middle of the second file

    Background:
      Given a subsystem with a reel holding A, B, tape mark, C, D, E, tape mark, F
      And the tape is positioned after D

    @stc.rewind.to-load-point @vouches-for:07
    Scenario: After Rewind the first block is next
      When the host issues Rewind (07)
      Then the next record is A

    @stc.rewind-unload.unloads @vouches-for:0F @relies-on:refusal-when-not-ready
    Scenario: After Rewind Unload there is no tape to move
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
        | command                  | next      |
        | Forward Space Block (37) | tape mark |

      @vouches-for:27
      Examples:
        | command              | next |
        | Backspace Block (27) | D    |

    # Whether this also reaches load point is asked in the scenarios of IEHINITT, which needs it not to.
    @stc.space.block @case:first-block
    Scenario: Backspace Block passes the first block of the tape
      Given the host has issued Rewind (07), chained to Forward Space Block (37)
      When the host issues Backspace Block (27)
      Then unit check may be presented
      And the next record is A

    @stc.read-backward.block @case:first-block
    Scenario: Read Backward delivers the first block of the tape
      Given the host has issued Rewind (07), chained to Forward Space Block (37)
      When the host issues Read Backward (0C)
      Then unit check may be presented
      And the data read is block A
      And the next record is A

    @stc.space.file
    Scenario Outline: <command> passes one tape mark, without unit exception
      When the host issues <command>
      Then unit exception is not presented
      And the next records are <next>

      @vouches-for:3F
      Examples:
        | command                 | next |
        | Forward Space File (3F) | F    |

      @vouches-for:2F
      Examples:
        | command             | next         |
        | Backspace File (2F) | tape mark, C |

    @stc.space.file-to-load-point @vouches-for:backspace-to-load-point
    Scenario: Backspace File inside the first file stops at load point
      Given the host has issued Backspace File (2F)
      When the host issues Backspace File (2F)
      Then unit check may be presented
      And the next record is A

    @stc.no-operation.nothing @vouches-for:03
    Scenario: No-Operation ends normally, and leaves the tape where it is
      When the host issues No-Operation (03)
      Then the command ends normally
      And the next record is E

    @stc.no-operation.nothing @case:chained @vouches-for:03
    Scenario: No-Operation is accepted in a chain, as the command that ends it
      When the host issues No-Operation (03), chained to No-Operation (03)
      Then the program ends normally

    # Start I/O stores no count if its first command ends at once, so each command here is chained from another.
    @stc.control.no-data
    Scenario Outline: <command> takes none of the 80 bytes that its CCW offers
      When the host issues No-Operation (03), chained to <command> with block X
      Then the residual count is 80

      Examples:
        | command                  |
        | Rewind (07)              |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |
        | No-Operation (03)        |
        | Mode Set 2 (C3)          |

    @stc.control.no-data @case:unload
    Scenario: Rewind Unload takes none of the 80 bytes that its CCW offers
      When the host issues No-Operation (03), chained to Rewind Unload (0F) with block X
      Then unit check may be presented
      And the residual count is 80

    @stc.control.no-data @case:security-erase
    Scenario: Data Security Erase takes none of the 80 bytes that its CCW offers
      When the host issues Erase Gap (17), chained to Data Security Erase (97) with block X
      Then the residual count is 80

  Rule: Marking and erasing

    Background:
      Given a subsystem with a reel holding A, B (40,000 bytes), C
      And the tape is positioned after A

    @stc.write-tape-mark.mark @vouches-for:1F
    Scenario: Write Tape Mark records a tape mark, and none of the data that is offered with it
      When the host issues Write Tape Mark (1F) with block X
      And the host issues Write (01) with block Y
      Then the tape begins with A, tape mark, Y

    @stc.write-tape-mark.mark @case:at-load-point
    Scenario: Write Tape Mark twice at load point begins the tape with two tape marks
      Given the host has issued Rewind (07)
      When the host issues Write Tape Mark (1F) 2 times
      And the host issues Write (01) with block X
      Then the tape begins with tape mark, tape mark, X

    @stc.erase-gap.leaves-no-block @vouches-for:17
    Scenario: Erase Gap three times between two Writes leaves no record between their blocks
      Given the host has issued Write (01) with block X
      When the host issues Erase Gap (17) 3 times
      And the host issues Write (01) with block Y
      Then the tape begins with A, X, Y

    @stc.erase-gap.leaves-no-block @case:at-load-point
    Scenario: Erase Gap at load point leaves no record before the first block
      Given the host has issued Rewind (07)
      When the host issues Erase Gap (17), chained to Write (01) with block X
      Then the tape begins with X

    @stc.erase-gap.erases
    Scenario: Erase Gap over the start of an old block leaves nothing that a read would stop at
      When the host issues Erase Gap (17), chained to Write (01) with block X
      Then the tape begins with A, X

    # The manual gives no status for reading into blank tape.
    @stc.erase-gap.erases @case:block-in-reach @vouches-for:erase-gap-erases
    Scenario: Erase Gap removes a short block that lies within its reach
      Given a reel holding X, Y is mounted
      And the tape is positioned after X
      When the host issues Erase Gap (17)
      Then the tape begins with X
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read

    @stc.erase-gap.erases @case:moves @media @relies-on:erase-gap-erases @vouches-for:erase-gap-moves
    Scenario: Erase Gap moves the tape off load point
      Given a blank reel is mounted
      And sense bit 1.4 (load point) is on
      When the host issues Erase Gap (17)
      Then sense bit 1.4 (load point) is off

    # B is 6 inches long or more, and Erase Gap erases 4.2 at most. What is left of B may give an error.
    @stc.erase-gap.distance @media @relies-on:erase-gap-erases
    Scenario: Erase Gap spares the records that lie beyond its reach
      Given a reel holding A, B, tape mark, C is mounted
      And the tape is positioned after A
      When the host issues Erase Gap (17)
      And the host issues Forward Space File (3F)
      Then unit check may be presented
      And the next record is C

    # Erase Gap alone would spoil B, and leave C for the second read.
    @stc.data-security-erase.erases @vouches-for:97
    Scenario: Data Security Erase leaves no block after the place where it began
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the tape begins with A
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read

  @media
  Rule: Erasing to the end-of-tape marker

    Background:
      Given a subsystem with a short blank reel

    @stc.data-security-erase.to-the-marker @relies-on:end-of-tape @vouches-for:erase-to-the-marker
    Scenario: Data Security Erase stops at the end-of-tape marker, without unit exception
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the program ends normally
      When the host issues Write (01) with block X
      Then unit exception is presented

    @stc.data-security-erase.to-the-marker @case:tape-indicate @relies-on:erase-to-the-marker
    Scenario: Data Security Erase ends with tape indicate on
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then sense bit 4.2 (tape indicate) is on

    # What is left of the block that lay across the marker may give an error.
    @stc.data-security-erase.to-the-marker @case:spares-the-rest @relies-on:erase-to-the-marker
    Scenario: Data Security Erase spares what was written beyond the end-of-tape marker
      Given the tape has been written past the end-of-tape marker
      And the host has issued Write Tape Mark (1F)
      And unit exception may be presented
      And the host has issued Write (01) with block X
      And unit exception may be presented
      When the host issues Rewind (07), chained to Erase Gap (17), chained to Data Security Erase (97)
      And the host issues Forward Space File (3F)
      Then unit check may be presented
      And the next record is X
