@stc3800 @3420
Feature: What programs do with tapes
  A command does the same whatever came before it. No scenario reads beyond the last record written, since the manual
  does not say what is left there.

  Rule: Writing in the middle, and appending

    Background:
      Given a subsystem with a reel holding A, B (300 bytes), tape mark, C, D (500 bytes), tape mark, tape mark

    @stc.write.where-the-tape-stands @case:append
    Scenario: A Write after Backspace File extends the file, in place of its tape mark
      Given the tape is positioned after D
      And the host has issued Backspace File (2F)
      When the host issues Write (01) with block X
      And the host issues Write Tape Mark (1F)
      Then the tape begins with A, B, X, tape mark

    @stc.write.where-the-tape-stands @case:next-file
    Scenario: A Write after Forward Space File begins the next file, and keeps the tape mark
      Given the host has issued Forward Space File (3F)
      When the host issues Write (01) with block X
      Then the tape begins with A, B, tape mark, X

    @stc.write.where-the-tape-stands @case:new-file
    Scenario: A Write between the two closing tape marks adds a file
      Given the host has issued Forward Space File (3F) 3 times
      And the host has issued Backspace File (2F)
      When the host issues Write (01) with block X, chained to Write Tape Mark (1F), chained to Write Tape Mark (1F)
      Then the tape begins with A, B, tape mark, C, D, tape mark, X, tape mark, tape mark

    @stc.write.where-the-tape-stands @case:after-a-mark
    Scenario Outline: A Write after <command> has met a tape mark lands on the far side of the mark
      Given the tape is positioned after <start>
      And the host has issued <command>
      And unit exception may be presented
      When the host issues Write (01) with block X
      Then the tape begins with <records>

      Examples:
        | command                  | start         | records            |
        | Read Forward (02)        | B             | A, B, tape mark, X |
        | Forward Space Block (37) | B             | A, B, tape mark, X |
        | Read Backward (0C)       | the tape mark | A, B, X            |
        | Backspace Block (27)     | the tape mark | A, B, X            |

    @stc.write.where-the-tape-stands @case:after-a-block
    Scenario Outline: A Write after <command> lands where that command stopped
      Given the tape is positioned after C
      And the host has issued <command>
      When the host issues Write (01) with block X
      Then the tape begins with <records>

      Examples:
        | command                         | records                  |
        | Read Forward (02) for 10 bytes  | A, B, tape mark, C, D, X |
        | Read Backward (0C)              | A, B, tape mark, X       |
        | Read Backward (0C) for 10 bytes | A, B, tape mark, X       |
        | Backspace Block (27)            | A, B, tape mark, X       |
        | Rewind (07)                     | X                        |
        | Sense (04)                      | A, B, tape mark, C, X    |

    @stc.write.where-the-tape-stands @case:cut-a-file
    Scenario: Write Tape Mark after a backspace ends the file there
      Given the tape is positioned after B
      When the host issues Backspace Block (27), chained to Write Tape Mark (1F), chained to Write (01) with block X
      Then the tape begins with A, tape mark, X

    @stc.write.where-the-tape-stands @case:at-load-point @relies-on:backspace-to-load-point
    Scenario: A Write after Backspace File has run into load point replaces the first block
      Given the tape is positioned after B
      And the host has issued Backspace File (2F)
      And unit check may be presented
      When the host issues Write (01) with block X
      Then the tape begins with X

    @stc.motion.over-new-records @case:over-an-old-mark
    Scenario: Forward Space File does not stop where a tape mark has been overwritten
      Given the tape is positioned after B
      And the host has issued Write (01) with block X, chained to Write (01) with block Y
      And the host has issued Write Tape Mark (1F), chained to Write (01) with block Z, chained to Rewind (07)
      When the host issues Forward Space File (3F)
      Then the next record is Z

    @stc.motion.over-new-records @case:read-before
    Scenario: A block that was read and then overwritten is read as it is now
      Given the host has issued Read Forward (02) 2 times
      And the host has issued Backspace Block (27), chained to Write (01) with block X (300 bytes)
      When the host issues Backspace Block (27), chained to Read Forward (02)
      Then the data read is block X

  Rule: Going back over what has just been written

    Background:
      Given a subsystem with a blank reel
      And the host has issued Write (01) with block A, chained to Write (01) with block B (200 bytes)
      And the host has issued Write (01) with block C (1,000 bytes)

    @stc.motion.over-new-records @case:read-back
    Scenario: Read Backward straight after Write delivers the blocks just written
      When the host issues Read Backward (0C)
      Then the data read is block C
      When the host issues Read Backward (0C)
      Then the data read is block B

    @stc.motion.over-new-records @case:rewrite
    Scenario Outline: Backspace Block passes one block after the last has been rewritten with <length> bytes
      Given the host has issued Backspace Block (27), chained to Write (01) with block X (<length> bytes)
      When the host issues Backspace Block (27)
      Then the next record is X
      When the host issues Backspace Block (27) 2 times
      Then the next records are B, X
      And the tape begins with A, B, X

      Examples:
        | length |
        | 18     |
        | 1,000  |
        | 3,000  |

    @stc.motion.over-new-records @case:written-twice
    Scenario: Backspace Block counts a block that was written twice as one
      Given the host has issued Backspace Block (27), chained to Write (01) with block X, chained to Write (01) with block Y
      When the host issues Backspace Block (27) 3 times
      Then the next records are B, X, Y

    @stc.motion.only-by-command
    Scenario Outline: <command> between two Writes neither moves the tape nor records on it
      When the host issues <command>
      Then unit check may be presented
      When the host issues Write (01) with block D
      Then the tape begins with A, B, C, D

      Examples:
        | command                     |
        | Sense (04)                  |
        | No-Operation (03)           |
        | Mode Set 2 (C3)             |
        | Mode Set 1 (93)             |
        | Request Track-in-Error (1B) |
        | Command (FF)                |

    @stc.motion.over-new-records @case:new-mark
    Scenario: Backspace File straight after writing finds the tape mark just written
      Given the host has issued Write Tape Mark (1F), chained to Write (01) with block D
      When the host issues Backspace File (2F), chained to Read Backward (0C)
      Then the data read is block C
      And the next records are C, tape mark, D

    @stc.motion.over-new-records @case:erased-gap
    Scenario: Backspace Block passes an erased gap, and the block before it
      Given the host has issued Erase Gap (17), chained to Write (01) with block D
      When the host issues Backspace Block (27) 2 times
      Then the next records are C, D

  Rule: Turning round, and spacing far

    Background:
      Given a subsystem with a reel holding A, B, tape mark, C, tape mark, tape mark, D, E, tape mark, F

    @stc.motion.turning @case:block
    Scenario Outline: <commands> leaves the tape where it was
      Given the tape is positioned after D
      When the host issues <commands>
      Then the next records are E, tape mark, F

      Examples:
        | commands                                                  |
        | Read Forward (02), chained to Read Backward (0C)          |
        | Read Forward (02), chained to Backspace Block (27)        |
        | Read Backward (0C), chained to Forward Space Block (37)   |
        | Backspace Block (27), chained to Forward Space Block (37) |

    @stc.motion.turning @case:mark
    Scenario Outline: <command> after Forward Space File passes the same tape mark backward
      Given the host has issued Forward Space File (3F)
      When the host issues <command>
      Then unit exception may be presented
      And the next records are tape mark, C

      Examples:
        | command              |
        | Read Backward (0C)   |
        | Backspace Block (27) |
        | Backspace File (2F)  |

    @stc.motion.turning @case:file
    Scenario: Forward Space File after Backspace File passes the same tape mark forward
      Given the tape is positioned after C
      When the host issues Backspace File (2F), chained to Forward Space File (3F)
      Then the next record is C

    @stc.space.file @case:several-forward
    Scenario Outline: Forward Space File, issued <times> times, passes <times> tape marks, adjacent or not
      When the host issues Forward Space File (3F) <times> times
      Then the next records are <next>

      Examples:
        | times | next         |
        | 2     | tape mark, D |
        | 3     | D            |
        | 4     | F            |

    @stc.space.file @case:several-backward
    Scenario Outline: Backspace File, issued <times> times, passes <times> tape marks, adjacent or not
      Given the tape is positioned after F
      When the host issues Backspace File (2F) <times> times
      Then the next records are <next>

      Examples:
        | times | next                    |
        | 2     | tape mark, D            |
        | 3     | tape mark, tape mark, D |
        | 4     | tape mark, C            |

    # Whether the tape is then at load point is left open.
    @stc.space.file @case:first-record
    Scenario: Backspace File passes a tape mark that is the first record of the tape
      Given a reel holding tape mark, X, Y is mounted
      And the tape is positioned after X
      When the host issues Backspace File (2F)
      Then unit check may be presented
      And the next records are tape mark, X

    @stc.space.file @case:many
    Scenario: Forward Space File and Backspace File pass a file of 300 blocks
      Given a reel holding X, tape mark, blocks 1 to 300, tape mark, Y is mounted
      When the host issues Forward Space File (3F) 2 times
      Then the next record is Y
      When the host issues Backspace File (2F) 2 times
      Then the next records are tape mark, 1, 2

    @stc.space.block @case:many
    Scenario: Backspace Block passes one block at a time at the end of a file of 300
      Given a reel holding blocks 1 to 300, tape mark is mounted
      And the host has issued Forward Space File (3F), chained to Backspace File (2F)
      When the host issues Backspace Block (27) 3 times
      Then the next records are 298, 299

  Rule: Two units, and one reel after another

    Background:
      Given a 2-unit subsystem with a reel holding A, B, tape mark, C, D, tape mark
      And a reel holding P, Q, tape mark, R, S is mounted on unit 1
      And the tape is positioned after C
      And the tape on unit 1 is positioned after P

    @stc.motion.addressed-unit-only
    Scenario Outline: <command> on one unit leaves the tape of the other alone
      When the host issues <command>
      Then unit check and unit exception may be presented
      And the next records on unit 1 are Q, tape mark, R, S

      Examples:
        | command                  |
        | Write (01)               |
        | Read Forward (02)        |
        | Read Backward (0C)       |
        | Rewind (07)              |
        | Rewind Unload (0F)       |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

    @stc.motion.addressed-unit-only @case:rewind-the-second
    Scenario: Rewind on the second unit leaves the tape of the first alone
      When the host issues Rewind (07) to unit 1
      Then the next record on unit 0 is D
      And the next record on unit 1 is P

    @stc.motion.addressed-unit-only @case:in-turn
    Scenario: Two units that are written in turn each get their own blocks
      When the host issues Write (01) with block X
      And the host issues Write (01) with block Y (200 bytes) to unit 1
      And the host issues Write (01) with block Z (300 bytes)
      And the host issues Write Tape Mark (1F) to unit 1
      And the host issues Read Backward (0C)
      Then the data read is block Z
      And the tape on unit 0 begins with A, B, tape mark, C, X, Z
      And the tape on unit 1 begins with P, Y, tape mark

    @stc.motion.addressed-unit-only @case:mount
    Scenario: A protected reel mounted on one unit neither moves nor protects the tape of another
      When a protected reel holding Y is mounted on unit 1
      And the host issues Write (01) with block X
      Then the tape on unit 0 begins with A, B, tape mark, C, X

    @stc.load.at-load-point
    Scenario Outline: A reel mounted after <command> is read from its first block
      Given the host has issued <command>
      And unit check may be presented
      When a reel holding X, Y is mounted
      Then the next records are X, Y
      And the next record on unit 1 is Q

      Examples:
        | command            |
        | Read Forward (02)  |
        | Write (01)         |
        | Rewind Unload (0F) |

    @stc.load.at-load-point @case:writing
    Scenario: A reel mounted after another was written is written from load point
      Given the host has issued Write (01) with block X
      When a reel holding Y is mounted
      And the host issues Write (01) with block Z
      Then the tape begins with Z
