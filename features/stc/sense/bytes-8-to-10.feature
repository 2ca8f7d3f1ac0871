@stc3800 @faults
Feature: Sense bytes 8 to 10
  What only the newer control reports: correction in flight, and closer watch on the transport while it writes.

  Background:
    Given a 6250-bpi 3800 with a 6250-bpi reel holding A, B
    And the tape is positioned after A

  Rule: Bytes 8 and 9

    @stc.sense8.ibg-detected @stc.sense0.data-check
    Scenario: The readback falls silent in the middle of a block
      Given the signal drops out in bytes 9 to 40 everywhere
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 8.0 (IBG detected) is off
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 8.0 (IBG detected) is on
      And sense bit 0.4 (data check) is on

    @stc.sense9.correction
    Scenario Outline: A block is read right although <defect>
      Given <defect> in bytes 8 to 70 over block B
      When the host issues Read Forward (02)
      Then the data read is block B
      And sense bit 9.0 (6250 correction) is on
      When the host issues Rewind (07), chained to Read Forward (02)
      Then sense bit 9.0 (6250 correction) is off

      Examples:
        | defect                  |
        | track 4 is dead         |
        | tracks 4 and 7 are dead |

    @stc.sense.not-in-nrzi @case:pe
    Scenario: Correction in PE is not 6250 correction
      Given a 1600-bpi reel holding X is mounted
      And track 4 is dead over block X
      When the host issues Read Forward (02)
      Then unit check may be presented
      And sense bit 9.0 (6250 correction) is off

    @stc.sense9.velocity-change @stc.sense3.mte-by-velocity @stc.sense0.data-check
    Scenario: The speed wanders during a write
      Given the subsystem suffers a capstan speed change once
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 9.1 (velocity change) is on
      And sense bit 3.1 (LRC/MTE) is on
      And sense bit 0.4 (data check) is on
      When the host issues Write (01)
      Then sense bit 9.1 (velocity change) is off

    @stc.sense9.channel-buffer
    Scenario: The channel buffer is checked in writing only
      Given the subsystem suffers a channel buffer error
      When the host issues Read Forward (02)
      Then sense bit 9.2 (channel buffer check) is off
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 9.2 (channel buffer check) is on

    @stc.sense9.crc-iii @stc.sense0.data-check
    Scenario: The CRC does not agree
      Given the tape is damaged over block B
      Then sense bit 9.3 (CRC III) is off
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 9.3 (CRC III) is on
      And sense bit 0.4 (data check) is on

  Rule: Byte 10

    @stc.sense10.command-status-reject @stc.sense10.record-not-detected @stc.sense10.tach-start
    @stc.sense4.reject-by-byte-10 @stc.sense0.equipment-check
    Scenario Outline: <case>
      Then sense bit <bit> is off
      Given <cause>
      When the host issues <commands>
      Then unit check is presented
      And sense bit <bit> is on
      And sense bit 4.1 (reject tape unit) is on
      And sense bit 0.3 (equipment check) is on

      Examples:
        | case                       | cause                                              | commands                                  | bit                          |
        | Wrong status               | the subsystem suffers a unit that ignores commands | Read Forward (02)                         | 10.0 (command status reject) |
        | Erase only                 | the subsystem suffers a unit stuck in erase only   | Write (01)                                | 10.0 (command status reject) |
        | No block seen              | the subsystem suffers a dead read head             | Write (01)                                | 10.3 (record not detected)   |
        | No tape mark seen          | the signal drops out everywhere                    | Write Tape Mark (1F)                      | 10.3 (record not detected)   |
        | No start in a write        | the subsystem suffers a stalled capstan            | Write (01)                                | 10.5 (tach start failure)    |
        | No start from load point   | the subsystem suffers a stalled capstan            | Rewind (07), chained to Read Forward (02) | 10.5 (tach start failure)    |

    @stc.sense10.record-not-detected @stc.sense1.no-preamble @case:no-preamble
    Scenario: The readback sees no preamble
      Given the signal drops out in the preamble everywhere
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 10.3 (record not detected) is on

    @stc.sense10.record-not-detected @stc.sense1.no-preamble @case:reading
    Scenario: A read is no readback
      Given the signal drops out in the preamble over block B
      When the host issues Read Forward (02)
      Then unit check may be presented
      And sense bit 10.3 (record not detected) is off

    @stc.sense10.record-not-detected @case:nothing-to-space-over
    Scenario: A backspace passes the block before the one that was not written
      Given the subsystem suffers a dead write head
      When the host issues Write (01)
      Then unit check is presented
      When the host issues Backspace Block (27)
      Then the next record is A

    @stc.sense10.velocity-check @stc.sense0.equipment-check
    Scenario Outline: <command> with <cause>
      Then sense bit 10.7 (velocity check) is off
      Given the subsystem suffers <cause>
      When the host issues <command>
      Then unit check is presented
      And sense bit 10.7 (velocity check) is on
      And sense bit 10.5 (tach start failure) is off
      And sense bit 0.3 (equipment check) is on

      Examples:
        | cause                              | command           |
        | a capstan that never reaches speed | Write (01)        |
        | write inhibit that drops late      | Write (01)        |
        | a stalled capstan                  | Read Forward (02) |

    @stc.sense10.not-in-nrzi
    Scenario Outline: In NRZI, <cause> is reported elsewhere
      Given a dual-density 3800 with a blank reel
      And the subsystem suffers <cause>
      When the host issues Mode Set 2 (CB), chained to Write (01)
      Then unit check is presented
      And sense bit <bit> is off

      Examples:
        | cause                        | bit                          |
        | a unit that ignores commands | 10.0 (command status reject) |
        | a dead read head             | 10.3 (record not detected)   |
