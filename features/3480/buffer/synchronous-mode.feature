@3480
Feature: Tape synchronous mode
  A block that does not fit the buffer flows through it, between channel and drive, at the speed of the tape.

  Rule: The size of the buffer

    @3480.synchronous.read-limit
    Scenario Outline: An <model> reads a block of <length> bytes without tape synchronous mode
      Given a <subsystem> with a cartridge holding A (<length> bytes)
      When the host issues Read (02) for <length> bytes, chained to Read Backward (0C) for <length> bytes
      Then the data read is block A
      And sense bit 2.6 (synchronous data transfer mode) is off

      Examples:
        | model    | subsystem                  | length  |
        | A11      | 3480 Model A11             | 102,417 |
        | A22 512K | 512k-buffer 3480 Model A22 | 131,061 |
        | A22 1MB  | 1mb-buffer 3480 Model A22  | 204,813 |

    @3480.synchronous.write-limit
    Scenario Outline: An <model> writes a block of <length> bytes without tape synchronous mode
      Given a <subsystem> with a blank cartridge
      When the host issues Write (01) with block A (<length> bytes)
      Then sense bit 2.6 (synchronous data transfer mode) is off
      And the first block ID has the position 1

      Examples:
        | model    | subsystem                  | length  |
        | A11      | 3480 Model A11             | 102,426 |
        | A22 512K | 512k-buffer 3480 Model A22 | 131,066 |
        | A22 1MB  | 1mb-buffer 3480 Model A22  | 204,826 |

    @3480.synchronous.every-model
    Scenario Outline: An <model> writes, reads and reads backward 102,417 bytes without tape synchronous mode
      Given a 3480 Model <model> with a blank cartridge
      When the host issues Write (01) with block A (102,417 bytes), chained to Read Backward (0C), chained to Read (02)
      Then the data read is block A
      And sense bit 2.6 (synchronous data transfer mode) is off

      Examples:
        | model |
        | A11   |
        | A22   |

    @3480.synchronous.one-byte-more
    Scenario Outline: An <model> uses tape synchronous mode to read <read> bytes in either direction, or to write <written>
      Given a <subsystem> with a cartridge holding A (<read> bytes)
      When the host issues Read (02) for <read> bytes
      Then sense bit 2.6 (synchronous data transfer mode) is on
      When the host issues Rewind (07), chained to Forward Space Block (37)
      Then sense bit 2.6 (synchronous data transfer mode) is off
      When the host issues Read Backward (0C) for <read> bytes
      Then sense bit 2.6 (synchronous data transfer mode) is on
      When the host issues Rewind (07), chained to Write (01) with block B (<written> bytes)
      Then sense bit 2.6 (synchronous data transfer mode) is on

      Examples:
        | model    | subsystem                  | read    | written |
        | A11      | 3480 Model A11             | 102,418 | 102,427 |
        | A22 512K | 512k-buffer 3480 Model A22 | 131,062 | 131,067 |
        | A22 1MB  | 1mb-buffer 3480 Model A22  | 204,814 | 204,827 |

  Rule: A block of 250,000 bytes fits no buffer of an A11 or A22

    @3480.synchronous.shown @vouches-for:2.6
    Scenario Outline: Sense bit 2.6 is on after a <direction> of 250,000 bytes that ended normally
      Given a 3480 with a cartridge holding A (250,000 bytes)
      And the 3480 calls itself a Model A11 or A22
      And the 3480 has accepted <command>
      Then sense bit 2.6 (synchronous data transfer mode) is on

      Examples:
        | direction | command                 |
        | Read      | Read (02)               |
        | Write     | Write (01) with block A |

    @3480.synchronous.begins @case:write
    Scenario: A block of 250,000 bytes is written in tape synchronous mode, after the buffered block before it
      Given a 3480 with a blank cartridge
      And the 3480 calls itself a Model A11 or A22
      When the host issues Write (01) with block A, chained to Write (01) with block B (250,000 bytes)
      Then sense bit 2.6 (synchronous data transfer mode) is on
      When the host issues Rewind (07), chained to Read (02) for 80 bytes, chained to Read (02)
      Then the area of CCW 2 holds block A
      And the data read is block B

    @3480.synchronous.begins @case:read
    Scenario: A block of 250,000 bytes is read in tape synchronous mode, in either direction
      Given a 3480 with a cartridge holding A (250,000 bytes), B, tape mark
      And the 3480 calls itself a Model A11 or A22
      When the host issues Read (02)
      Then the data read is block A
      And sense bit 2.6 (synchronous data transfer mode) is on
      When the host issues Locate Block (4F) with X'00000001', chained to Read Backward (0C)
      Then the data read is block A
      And sense bit 2.6 (synchronous data transfer mode) is on

    @3480.synchronous.ends @case:reading-backward
    Scenario: Tape synchronous mode begun by Read Backward ends when a tape mark is read backward
      Given a 3480 with a cartridge holding tape mark, A (250,000 bytes), tape mark
      And the host has issued Locate Block (4F) with X'00000002'
      And Read Backward (0C) has begun tape synchronous mode
      When the host issues Read Backward (0C) for 80 bytes
      Then unit exception is presented
      And sense bit 2.6 (synchronous data transfer mode) is off

    @3480.synchronous.ends @case:begun-backward
    Scenario Outline: Tape synchronous mode begun by Read Backward ends with <event>
      Given a 3480 with a cartridge holding A, B (250,000 bytes), tape mark
      And the host has issued Locate Block (4F) with X'00000002'
      And Read Backward (0C) has begun tape synchronous mode
      When the host issues <command>
      Then <status> may be presented
      And sense bit 2.6 (synchronous data transfer mode) is off

      Examples:
        | event         | command                            | status     |
        | Rewind        | Rewind (07)                        | device end |
        | Rewind Unload | Rewind Unload (0F)                 | unit check |
        | Locate Block  | Locate Block (4F) with X'01000000' | device end |

    # A service representative installs the microprogram, so no channel program can choose its release.
    @3480.synchronous.before-release-24 @operator
    Scenario: Before microprogram Release 24, a Write that does not fit the buffer gets command reject
      Given this subsystem:
        """
        settings: { microprogramRelease: 23 }
        """
      And a blank cartridge is mounted
      When the host issues Write (01) with block A (250,000 bytes)
      Then unit check is presented
      And incorrect length may be presented
      And sense bit 0.0 (command reject) is on

    @3480.synchronous.before-release-24 @case:read @operator
    Scenario: Before microprogram Release 24, a Read of a block that does not fit the buffer gets unit check
      Given this subsystem:
        """
        settings: { microprogramRelease: 23 }
        """
      And a cartridge holding A (250,000 bytes) is mounted
      When the host issues Read (02)
      Then unit check is presented
      And incorrect length may be presented
      And sense bit 2.6 (synchronous data transfer mode) is off

  Rule: Once a Read has begun tape synchronous mode

    Background:
      Given a 3480 with a cartridge holding A (250,000 bytes), B, C, tape mark
      And Read (02) has begun tape synchronous mode

    @3480.synchronous.lasts @3480.synchronous.unbuffered @case:reading @relies-on:37
    Scenario: Tape synchronous mode lasts through spacing and small reads, with nothing read ahead
      When the host issues Forward Space Block (37), chained to Backspace Block (27), chained to Read (02) for 80 bytes
      Then the data read is block B
      And sense bit 2.6 (synchronous data transfer mode) is on
      # @3480.synchronous.unbuffered
      And the block IDs have the positions 2 and 2

    @3480.synchronous.ends @relies-on:37
    Scenario Outline: Tape synchronous mode begun by Read ends with <event>
      When the host issues <program>
      Then <status> may be presented
      And sense bit 2.6 (synchronous data transfer mode) is off

      Examples:
        | event            | program                                                                                          | status         |
        | Rewind           | Rewind (07)                                                                                      | device end     |
        | Rewind Unload    | Rewind Unload (0F)                                                                               | unit check     |
        | Locate Block     | Locate Block (4F) with X'00000002'                                                               | device end     |
        | a tape mark read | Forward Space Block (37), chained to Forward Space Block (37), chained to Read (02) for 80 bytes | unit exception |

    @3480.read.tape-mark @case:synchronous-mode
    Scenario: The tape mark that ends tape synchronous mode is passed with unit exception
      Given the host has issued Forward Space Block (37) 2 times
      When the host issues Read (02) for 80 bytes
      Then unit exception is presented
      And the first block ID has the position 4

    @3480.synchronous.no-recovery @3480.position.forward-read @case:read @faults
    Scenario: In tape synchronous mode, one bad try at reading gives ERPA 23
      Given the subsystem suffers a dirty read head once
      When the host issues Read (02) for 80 bytes
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'23'
      # @3480.position.forward-read
      And the sense data has the position 1, or 2 with bit 2.7

    @3480.synchronous.no-recovery @case:drive-error @faults
    Scenario: In tape synchronous mode, a single error of the drive is not retried
      Given the subsystem suffers a drive hardware error once
      When the host issues Read (02) for 80 bytes
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'35'

  Rule: Once a Write has begun tape synchronous mode

    Background:
      Given a 3480 with a blank cartridge
      And Write (01) with block A (250,000 bytes) has begun tape synchronous mode

    @3480.synchronous.lasts @3480.synchronous.unbuffered @case:writing
    Scenario: Tape synchronous mode lasts through a small Write, which is not buffered
      When the host issues Write (01) with block B
      Then sense bit 2.6 (synchronous data transfer mode) is on
      # @3480.synchronous.unbuffered
      And the block IDs have the positions 2 and 2

    @3480.synchronous.ends @case:tape-mark-written
    Scenario: Tape synchronous mode begun by Write ends with Write Tape Mark
      When the host issues Write Tape Mark (1F)
      Then sense bit 2.6 (synchronous data transfer mode) is off

    @3480.synchronous.ends @case:writing
    Scenario Outline: Tape synchronous mode begun by Write ends with <event>
      When the host issues <command>
      Then <status> may be presented
      And sense bit 2.6 (synchronous data transfer mode) is off

      Examples:
        | event         | command                            | status     |
        | Rewind        | Rewind (07)                        | device end |
        | Rewind Unload | Rewind Unload (0F)                 | unit check |
        | Locate Block  | Locate Block (4F) with X'01000000' | device end |

    @3480.synchronous.no-recovery @3480.synchronous.check-the-block @case:write @faults
    Scenario: In tape synchronous mode, one bad try at writing gives ERPA 25, and a Read of that block fails
      Given the subsystem suffers a dirty write head once
      When the host issues Write (01) with block B, chained to Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'25'
      # @3480.synchronous.check-the-block
      And sense bit 2.7 (block ID positioning indicator) is off
      # @3480.synchronous.check-the-block
      And sense bits 4.4-6.7 (logical block position) are 1
      When the host issues Read (02) for 80 bytes
      # @3480.synchronous.check-the-block
      Then unit check is presented

    @3480.synchronous.check-the-block @3480.synchronous.partial-block @case:partial @faults
    Scenario: Forward Space Block fails over a block that an overrun cut short
      Given the subsystem suffers a slow channel
      When the host issues Write (01) with block A
      Then unit check is presented
      And incorrect length may be presented
      When the host issues Locate Block (4F) with X'00000001', chained to Forward Space Block (37)
      Then unit check is presented
      # @3480.synchronous.partial-block
      And sense bit 0.4 (data check) is on

    @3480.synchronous.check-the-block @3480.synchronous.partial-block @case:partial-read @faults
    Scenario: Read fails on a block that an overrun cut short
      Given the subsystem suffers a slow channel
      When the host issues Write (01) with block A
      Then unit check is presented
      And incorrect length may be presented
      When the host issues Locate Block (4F) with X'00000001', chained to Read (02)
      Then unit check is presented
      And incorrect length may be presented
      # @3480.synchronous.partial-block
      And sense bit 0.4 (data check) is on
