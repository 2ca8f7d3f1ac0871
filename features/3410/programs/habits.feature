@3410
Feature: What programs do with a tape
  The manual describes one command at a time. Programs use them in sequences, and each command must do the same
  whatever came before it. No scenario here reads beyond the record that was written last.

  Rule: Writing in the middle of a tape

    Background:
      Given a 3410 with a reel holding A, B (200 bytes), tape mark, C, D (300 bytes), tape mark, tape mark

    @3410.programs.write-in-place @case:append
    Scenario: Write after Forward Space File and Backspace File extends the first file
      When the host issues Forward Space File (3F)
      And the host issues Backspace File (2F)
      And the host issues Write (01) with block X
      And the host issues Write Tape Mark (1F)
      Then the tape begins with A, B, X, tape mark

    @3410.programs.write-in-place @case:append-after-reading
    Scenario: Write after reading a tape mark and backspacing over it extends the file
      Given the tape is positioned after D
      When the host issues Read Forward (02)
      Then unit exception may be presented
      When the host issues Backspace Block (27)
      Then unit exception may be presented
      When the host issues Write (01) with block X
      Then the tape begins with A, B, tape mark, C, D, X

    @3410.programs.write-in-place @case:new-file
    Scenario: Write between the two closing tape marks adds a file
      When the host issues Forward Space File (3F) 3 times
      And the host issues Backspace File (2F)
      And the host issues Write (01) with block X
      And the host issues Write Tape Mark (1F) 2 times
      Then the tape begins with A, B, tape mark, C, D, tape mark, X, tape mark, tape mark

    @3410.programs.write-in-place @case:after
    Scenario Outline: Write after <command> records at the place where that command stopped
      Given the tape is positioned after C
      When the host issues <command>
      And the host issues Write (01) with block X (120 bytes)
      Then the tape begins with <tape>

      Examples:
        | command                        | tape                                |
        | Read Forward (02)              | A, B, tape mark, C, D, X            |
        | Read Forward (02) for 10 bytes | A, B, tape mark, C, D, X            |
        | Read Backward (0C)             | A, B, tape mark, X                  |
        | Backspace Block (27)           | A, B, tape mark, X                  |
        | Forward Space File (3F)        | A, B, tape mark, C, D, tape mark, X |
        | Rewind (07)                    | X                                   |

    @3410.programs.write-in-place @case:tape-mark
    Scenario: Write Tape Mark after Backspace Block cuts a file short
      Given the tape is positioned after D
      When the host issues Backspace Block (27)
      And the host issues Write Tape Mark (1F)
      And the host issues Write (01) with block X
      Then the tape begins with A, B, tape mark, C, tape mark, X

    @3410.programs.write-in-place @case:rewrite
    Scenario Outline: Write replaces the 100-byte block just written with one of <length> bytes
      Given the tape is positioned after C
      And the host has issued Write (01) with block X (100 bytes)
      When the host issues Backspace Block (27)
      And the host issues Write (01) with block Y (<length> bytes)
      And the host issues Write (01) with block Z
      Then the tape begins with A, B, tape mark, C, Y, Z

      Examples:
        | length |
        | 18     |
        | 100    |
        | 5,000  |

    @3410.programs.write-in-place @case:after-erase-gap
    Scenario: Write after Backspace Block and Erase Gap, as in error recovery, replaces only the last block
      Given the tape is positioned after C
      And the host has issued Write (01) with block X
      When the host issues Backspace Block (27), chained to Erase Gap (17), chained to Write (01) with block Y
      Then the tape begins with A, B, tape mark, C, Y

  Rule: Going back over what was just written

    Background:
      Given a 3410 with a reel holding A, B (200 bytes), tape mark, C, D

    @3410.programs.back-over-new-records @case:read-backward
    Scenario: Read Backward returns the blocks just written, the last one first
      Given the tape is positioned after A
      And the host has issued Write (01) with block X (30 bytes)
      And the host has issued Write (01) with block Y (500 bytes)
      When the host issues Read Backward (0C)
      Then the data read is block Y
      When the host issues Read Backward (0C)
      Then the data read is block X

    @3410.programs.back-over-new-records @case:backspace-block
    Scenario Outline: Backspace Block passes just the <length>-byte block that replaced one of 200
      Given the tape is positioned after A
      And the host has issued Write (01) with block X (<length> bytes)
      When the host issues Backspace Block (27)
      Then the next record is X

      Examples:
        | length |
        | 18     |
        | 200    |
        | 5,000  |

    @3410.programs.back-over-new-records @case:rewritten
    Scenario: Backspace Block counts a block that was written twice as one
      Given the tape is positioned after B
      And the host has issued Write (01) with block X (300 bytes)
      And the host has issued Backspace Block (27)
      And the host has issued Write (01) with block Y (40 bytes)
      When the host issues Backspace Block (27) 2 times
      Then the next records are B, Y

    @3410.programs.back-over-new-records @case:backspace-file
    Scenario: Backspace File stops at a new tape mark, and not at one that was written over
      Given the tape is positioned after A
      And the host has issued Write Tape Mark (1F)
      And the host has issued Write (01) with block X
      And the host has issued Write (01) with block Y
      When the host issues Backspace File (2F)
      Then the next records are tape mark, X, Y

    @3410.programs.back-over-new-records @case:read-before
    Scenario: Read Forward after Backspace Block returns the new block, though the old one had been read
      Given the host has issued Read Forward (02) 2 times
      And the host has issued Backspace Block (27)
      And the host has issued Write (01) with block X (200 bytes)
      When the host issues Backspace Block (27)
      Then the next record is X

  Rule: Turning round

    Background:
      Given a 3410 with a reel holding A, B (200 bytes), C (30 bytes), tape mark, D, E

    @3410.programs.turning-round @case:at-a-block
    Scenario Outline: Read Backward after <command> returns the block just passed
      Given the tape is positioned after A
      And the host has issued <command>
      When the host issues Read Backward (0C)
      Then the data read is block B
      And the next records are B, C

      Examples:
        | command                        |
        | Read Forward (02)              |
        | Read Forward (02) for 10 bytes |

    @3410.programs.turning-round @case:at-a-mark
    Scenario Outline: <backward> after <forward> passes the same tape mark again
      Given the tape is positioned after C
      And the host has issued <forward>
      And unit exception may be presented
      When the host issues <backward>
      Then unit exception may be presented
      And the next records are tape mark, D

      Examples:
        | forward                  | backward             |
        | Read Forward (02)        | Backspace File (2F)  |
        | Forward Space Block (37) | Read Backward (0C)   |
        | Forward Space File (3F)  | Backspace Block (27) |

    @3410.programs.turning-round @case:forward-again
    Scenario: Forward Space File after Backspace File passes the same tape mark again
      Given the tape is positioned after E
      And the host has issued Backspace File (2F)
      When the host issues Forward Space File (3F)
      Then the next record is D

    @3410.programs.turning-round @case:previous-file
    Scenario: Read Backward after Backspace File returns the last block of the file before
      Given the tape is positioned after E
      And the host has issued Backspace File (2F)
      When the host issues Read Backward (0C)
      Then the data read is block C

    @3410.programs.turning-round @case:at-load-point @relies-on:backspace-to-load-point
    Scenario: Write after Backspace File has run into load point replaces the first block
      Given the tape is positioned after B
      And the host has issued Backspace File (2F)
      And unit check may be presented
      When the host issues Write (01) with block X
      Then the tape begins with X

  Rule: Spacing over several files

    Background:
      Given a 3410 with a reel holding tape mark, A, tape mark, tape mark, tape mark, B, C, tape mark, D

    @3410.programs.counting-files @case:forward
    Scenario Outline: Forward Space File, issued <count> times from load point, passes exactly <count> tape marks
      When the host issues Forward Space File (3F) <count> times
      Then the next records are <next>

      Examples:
        | count | next                    |
        | 2     | tape mark, tape mark, B |
        | 4     | B, C                    |
        | 5     | D                       |

    @3410.programs.counting-files @case:backward
    Scenario Outline: Backspace File, issued <count> times from the last file, passes exactly <count> tape marks
      Given the tape is positioned after D
      When the host issues Backspace File (2F) <count> times
      Then the next records are <next>

      Examples:
        | count | next                               |
        | 2     | tape mark, B                       |
        | 4     | tape mark, tape mark, tape mark, B |

    # The manual leaves open whether the tape, coming to rest before its first record, reaches load point.
    @3410.programs.counting-files @case:first-record
    Scenario: Backspace File passes a tape mark that is the first record of the tape
      Given the tape is positioned after A
      When the host issues Backspace File (2F)
      Then unit check may be presented
      And the next records are tape mark, A

  Rule: Across the end-of-tape marker

    Background:
      Given a 3410 with a short blank reel
      And the tape has been written past the end-of-tape marker

    @3410.programs.beyond-the-marker
    Scenario: A tape mark and a trailer written beyond the end-of-tape marker can be read back
      Given the host has issued Write Tape Mark (1F)
      And unit exception may be presented
      And the host has issued Write (01) with block T
      And unit exception may be presented
      When the host issues Backspace File (2F)
      And the host issues Backspace Block (27)
      Then the next records are FILLER, tape mark, T

    @3410.programs.beyond-the-marker @case:replaced
    Scenario: The block that crossed the end-of-tape marker can be replaced by a trailer
      When the host issues Backspace Block (27)
      And the host issues Write (01) with block T
      Then unit exception may be presented
      When the host issues Backspace Block (27) 2 times
      Then the next records are FILLER, T

    @3410.programs.marker-again
    Scenario Outline: Write presents unit exception after <command> has crossed the end-of-tape marker again
      Given the host has issued Backspace Block (27) 2 times
      And the host has issued <command> 2 times
      When the host issues Write (01) with block T
      Then unit exception is presented

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

    @3410.programs.new-reel @case:after-end-of-tape
    Scenario: The next reel of a volume is written from its beginning, with no unit exception
      Given the host has issued Rewind Unload (0F)
      And unit check may be presented
      When a blank reel is mounted
      And the host issues Write (01) with block X
      Then the command ends normally
      And the tape begins with X

  Rule: Changing reels

    @3410.programs.new-reel
    Scenario Outline: A reel mounted after <command> on the last one is read from its own first block
      Given a 3410 with a reel holding A, B, C
      And the tape is positioned after B
      And the host has issued <command>
      And unit check may be presented
      When a reel holding X (200 bytes), tape mark, Y is mounted
      Then the next records are X, tape mark, Y

      Examples:
        | command            |
        | Read Forward (02)  |
        | Read Backward (0C) |
        | Write (01)         |
        | Rewind Unload (0F) |

  Rule: Two units in turn

    Background:
      Given a 2-unit 3410 with a reel holding A, B, tape mark, C
      And a reel holding P, tape mark, Q, R, S, tape mark is mounted on unit 1
      And the tape on unit 1 is positioned after R
      And the tape is positioned after A

    @3410.configuration.units-alike @case:other-unit
    Scenario Outline: <command> on one unit leaves the tape of another as it is
      When the host issues <command> to unit 1
      Then unit check may be presented
      And the next records on unit 0 are B, tape mark, C

      Examples:
        | command                 |
        | Write (01)              |
        | Write Tape Mark (1F)    |
        | Erase Gap (17)          |
        | Read Backward (0C)      |
        | Backspace File (2F)     |
        | Forward Space File (3F) |
        | Rewind (07)             |
        | Rewind Unload (0F)      |

    @3410.configuration.units-alike @case:in-turn
    Scenario: Blocks written to two units in turn each go to their own tape
      When the host issues Write (01) with block W (100 bytes)
      And the host issues Write (01) with block X (200 bytes) to unit 1
      And the host issues Write (01) with block Y (300 bytes)
      And the host issues Write (01) with block Z (400 bytes) to unit 1
      Then the tape on unit 0 begins with A, W, Y
      And the tape on unit 1 begins with P, tape mark, Q, R, X, Z

    @3410.configuration.units-alike @case:mount
    Scenario: A protected reel mounted on one unit neither moves nor protects the tape of another
      When a protected reel holding X is mounted on unit 1
      And the host issues Write (01) with block Y
      Then the tape on unit 0 begins with A, Y

  Rule: Commands that move no tape

    @3410.programs.no-motion
    Scenario Outline: <command> between two writes neither moves the tape nor records on it
      Given a 3410 with a reel holding A, B
      And the tape is positioned after A
      And the host has issued Write (01) with block X
      When the host issues <command>
      Then unit check may be presented
      When the host issues Write (01) with block Y
      Then the tape begins with A, X, Y

      Examples:
        | command         |
        | Sense (04)      |
        | Mode Set 2 (C3) |
        | Mode Set 1 (93) |
        | Command (FF)    |

    @3410.programs.no-motion @case:protected @relies-on:file-protection
    Scenario Outline: <command> that is rejected in the middle of a protected reel leaves the tape where it is
      Given a 3410 with a protected reel holding A, B, C
      And the tape is positioned after A
      When the host issues <command>
      Then unit check may be presented
      And the next records are B, C

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |
