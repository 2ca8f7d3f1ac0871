@stc3800 @3420
Feature: Load point, tape marks and the end of the tape
  Meeting load point is a unit check. Meeting a tape mark, or writing beyond the marker, is a unit exception.

  Rule: Unit check with no error

    Background:
      Given a subsystem with a reel holding A, B

    @stc.unit-check.load-point @stc.sense1.load-point
    Scenario Outline: The channel program <commands> meets load point, and gets unit check
      When the host issues <commands>
      Then unit check is presented
      # @stc.sense1.load-point
      And sense bit 1.4 (load point) is on

      @vouches-for:load-point-check
      Examples: At load point
        | commands             |
        | Read Backward (0C)   |
        | Backspace Block (27) |
        | Backspace File (2F)  |

      @relies-on:backspace-to-load-point @vouches-for:load-point-check
      Examples: Into load point
        | commands                                          |
        | Read Forward (02), chained to Backspace File (2F) |

      @media @relies-on:erase-gap-moves
      Examples: Into load point over erased tape, which shows nothing unless Erase Gap has left load point
        | commands                                        |
        | Erase Gap (17), chained to Read Backward (0C)   |
        | Erase Gap (17), chained to Backspace Block (27) |

    @stc.unit-check.load-point @case:stays
    Scenario Outline: <command> at load point leaves the tape there, ready to be read
      When the host issues <command>
      Then unit check may be presented
      When the host issues Read Forward (02)
      Then the command ends normally
      And the data read is block A

      Examples:
        | command              |
        | Read Backward (0C)   |
        | Backspace Block (27) |
        | Backspace File (2F)  |

    @stc.unit-check.load-point-is-no-error @relies-on:load-point-check @vouches-for:load-point-is-no-error
    Scenario Outline: <command> at load point sets no error bit in sense byte 0
      When the host issues <command>
      Then unit check may be presented
      And sense bit 0.0 (command reject) is off
      And sense bit 0.1 (intervention required) is off
      And sense bit 0.3 (equipment check) is off
      And sense bit 0.4 (data check) is off

      Examples:
        | command              |
        | Backspace Block (27) |
        | Backspace File (2F)  |

    @stc.unit-check.rewind-unload
    Scenario: Rewind Unload presents unit check
      Given the tape is positioned after A
      When the host issues Rewind Unload (0F)
      Then unit check is presented

  Rule: A tape mark

    @stc.unit-exception.tape-mark @vouches-for:tape-mark-exception
    Scenario Outline: <command> between two tape marks passes one, with unit exception
      Given a subsystem with a reel holding A, tape mark, tape mark, B
      And the tape is positioned after tape mark 1
      When the host issues <command>
      Then unit exception is presented
      And the next records are <next>

      Examples:
        | command                  | next                    |
        | Read Forward (02)        | B                       |
        | Forward Space Block (37) | B                       |
        | Read Backward (0C)       | tape mark, tape mark, B |
        | Backspace Block (27)     | tape mark, tape mark, B |

    @stc.unit-exception.tape-mark @case:not-repeated
    Scenario Outline: <command> over the block after a tape mark has no unit exception
      Given a subsystem with a reel holding A, tape mark, B
      And the tape is positioned after the tape mark
      When the host issues <command>
      Then the command ends normally

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

  Rule: Crossing the end-of-tape marker

    Background:
      Given a subsystem with a short blank reel

    @stc.unit-exception.tape-indicate @case:crossing @vouches-for:end-of-tape
    Scenario: The Write that passes the end-of-tape marker presents unit exception
      When the host writes blocks until unit exception
      Then unit check is not presented

    @stc.unit-exception.block-is-written @relies-on:end-of-tape
    Scenario: The block that passes the end-of-tape marker is written whole
      Given the host has issued Write (01) with block A
      When the host writes blocks until unit exception
      Then 16,000 bytes are transferred
      When the host issues Read Backward (0C)
      Then the data read is block FILLER
      And the tape begins with A, FILLER

  Rule: Beyond the end-of-tape marker

    Background:
      Given a subsystem with a short blank reel
      And the tape has been written past the end-of-tape marker

    @stc.unit-exception.tape-indicate @vouches-for:past-end-of-tape
    Scenario Outline: <command> beyond the end-of-tape marker presents unit exception
      When the host issues <command>
      Then unit exception is presented

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @stc.unit-exception.tape-indicate @case:after-a-backspace
    Scenario: A Write still presents unit exception after a backspace that stays beyond the end-of-tape marker
      Given the host has issued Write (01) with block A
      And unit exception may be presented
      And the host has issued Backspace Block (27)
      When the host issues Write (01) with block B
      Then unit exception is presented

    @stc.unit-exception.tape-indicate @case:second-crossing
    Scenario: A Write presents unit exception when the end-of-tape marker has been passed a second time, by reading
      Given the host has issued Backspace Block (27) 2 times
      And the host has issued Read Forward (02) 2 times
      When the host issues Write (01) with block A
      Then unit exception is presented

    @stc.unit-exception.block-is-written @case:trailer
    Scenario: Blocks and tape marks written beyond the end-of-tape marker are on the tape
      When the host issues Write Tape Mark (1F)
      Then unit exception may be presented
      When the host issues Write (01) with block A
      Then unit exception may be presented
      Given the host has issued Backspace File (2F), chained to Backspace Block (27)
      Then the next records are FILLER, tape mark, A

    @stc.unit-exception.block-is-written @case:replaced
    Scenario: The block that passed the end-of-tape marker can be replaced by a trailer
      Given the host has issued Write (01) with block A
      And unit exception may be presented
      When the host issues Backspace Block (27), chained to Write (01) with block B
      Then unit exception may be presented
      When the host issues Backspace Block (27) 2 times
      Then the next records are FILLER, B

    @stc.unit-exception.writing-only
    Scenario Outline: <command> past the end-of-tape marker presents no unit exception
      Given the host has issued Backspace Block (27)
      When the host issues <command>
      Then the command ends normally

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

    @stc.unit-exception.tape-indicate-ends
    Scenario Outline: A Write presents no unit exception once <commands> has taken the tape back before the end-of-tape marker
      Given the host has issued <commands>
      When the host issues Write (01) with block A
      Then the command ends normally

      Examples:
        | commands                     |
        | Backspace Block (27) 2 times |
        | Read Backward (0C) 2 times   |
        | Rewind (07)                  |

    @stc.unit-exception.tape-indicate-ends @case:unloaded
    Scenario: A Write on the next reel presents no unit exception, after Rewind Unload from beyond the end-of-tape marker
      Given the host has issued Rewind Unload (0F)
      And unit check may be presented
      And a blank reel is mounted
      When the host issues Write (01) with block A
      Then the command ends normally

    @stc.ending.control-unit-end @case:end-of-tape @sequencing @relies-on:early-channel-end
    Scenario Outline: <command> presents control unit end with its unit exception for the end of the tape
      When the host issues <command>
      Then the status sequence is channel end, then control unit end, device end and unit exception

      Examples:
        | command              |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |
