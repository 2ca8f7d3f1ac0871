@stc3800 @3420
Feature: Load point, tape marks and the end of the tape
  Meeting load point is a unit check. Meeting a tape mark, or writing beyond the marker, is a unit exception.

  Rule: Unit check with no error

    Background:
      Given a subsystem with a reel holding A, B

    @stc.unit-check.load-point
    Scenario Outline: <commands>
      When the host issues <commands>
      Then unit check is presented
      And sense bit 1.4 (load point) is on

      Examples:
        | commands                                          |
        | Read Backward (0C)                                |
        | Backspace Block (27)                              |
        | Backspace File (2F)                               |
        | Read Forward (02), chained to Backspace File (2F) |

      @media
      Examples: Erasing that takes room
        | commands |
        | Erase Gap (17), chained to Read Backward (0C) |
        | Erase Gap (17), chained to Backspace Block (27) |

    @stc.unit-check.rewind-unload
    Scenario: Rewind/Unload
      Given the tape is positioned after A
      When the host issues Rewind Unload (0F)
      Then unit check is presented

  Rule: A tape mark

    @stc.unit-exception.tape-mark
    Scenario Outline: <command> between two tape marks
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

  Rule: Tape indicate

    Background:
      Given a subsystem with a short blank reel
      And the tape has been written past the end-of-tape marker

    @stc.unit-exception.tape-indicate
    Scenario Outline: <command> is warned
      When the host issues <command>
      Then unit exception is presented

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @stc.unit-exception.tape-indicate-ends
    Scenario Outline: A Write after <commands> is not
      Given the host has issued <commands>
      When the host issues Write (01) with block A
      Then the command ends normally

      Examples:
        | commands                     |
        | Backspace Block (27) 2 times |
        | Rewind (07)                  |
