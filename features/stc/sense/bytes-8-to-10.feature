@stc3800 @faults
Feature: Sense bytes 8 to 10
  What only the newer control reports: correction in flight, and closer watch on the transport while it writes.

  Rule: Bytes 8 and 9

    Background:
      Given a 6250-bpi subsystem with a 6250-bpi reel holding A, B
      And the tape is positioned after A

    @stc.sense8.ibg-detected @stc.sense0.data-check @3420
    Scenario: A dropout in the middle of a block sets IBG detected in a Write, but not in a read
      Given the signal drops out in bytes 9 to 40 everywhere
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 8.0 (IBG detected) is off
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 8.0 (IBG detected) is on
      # @stc.sense0.data-check
      And sense bit 0.4 (data check) is on

    @stc.sense9.correction @3420
    Scenario Outline: A GCR read delivers the right data, and sets 6250 correction, when <defect>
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

    @stc.sense9.correction @case:backward @3420
    Scenario: A GCR Read Backward delivers the right data, and sets 6250 correction, when two tracks are dead
      Given the host has issued Forward Space Block (37)
      And tracks 4 and 7 are dead in bytes 8 to 70 over block B
      When the host issues Read Backward (0C)
      Then the data read is block B
      And sense bit 9.0 (6250 correction) is on

    @stc.sense.not-in-nrzi @case:pe
    Scenario: A PE read that corrects a track leaves 6250 correction off
      Given a 1600-bpi reel holding X is mounted
      And track 4 is dead over block X
      When the host issues Read Forward (02)
      Then unit check may be presented
      And sense bit 9.0 (6250 correction) is off

    @stc.sense9.velocity-change @stc.sense3.mte-by-velocity @stc.sense0.data-check @3420
    Scenario: A change of speed during a Write sets velocity change, LRC/MTE and data check
      Given the subsystem suffers a capstan speed change once
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 9.1 (velocity change) is on
      # @stc.sense3.mte-by-velocity
      And sense bit 3.1 (LRC/MTE) is on
      # @stc.sense0.data-check
      And sense bit 0.4 (data check) is on
      When the host issues Write (01)
      Then sense bit 9.1 (velocity change) is off

    @stc.sense9.channel-buffer @3420
    Scenario: A channel buffer error sets channel buffer check in a Write, but not in a read
      Given the subsystem suffers a channel buffer error
      When the host issues Read Forward (02)
      Then sense bit 9.2 (channel buffer check) is off
      When the host issues Write (01)
      Then unit check may be presented
      And sense bit 9.2 (channel buffer check) is on

    @stc.sense9.crc-iii @stc.sense0.data-check @3420
    Scenario: A CRC error in a GCR read sets CRC III and data check
      Given the tape is damaged over block B
      Then sense bit 9.3 (CRC III) is off
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 9.3 (CRC III) is on
      # @stc.sense0.data-check
      And sense bit 0.4 (data check) is on

  Rule: Byte 10

    Background:
      Given a 6250-bpi subsystem with a 6250-bpi reel holding A, B
      And the tape is positioned after A

    @stc.sense10.command-status-reject @stc.sense4.reject-by-byte-10 @stc.sense0.equipment-check @3420
    Scenario Outline: <commands> sets bit <bit>, reject tape unit and equipment check when <cause>
      # @stc.sense10.record-not-detected @stc.sense10.tach-start
      Then sense bit <bit> is off
      Given <cause>
      When the host issues <commands>
      # @stc.sense10.record-not-detected @stc.sense10.tach-start
      Then unit check is presented
      # @stc.sense10.record-not-detected @stc.sense10.tach-start
      And sense bit <bit> is on
      # @stc.sense4.reject-by-byte-10
      And sense bit 4.1 (reject tape unit) is on
      # @stc.sense0.equipment-check
      And sense bit 0.3 (equipment check) is on

      Examples:
        | case         | cause                                              | commands          | bit                          |
        | Wrong status | the subsystem suffers a unit that ignores commands | Read Forward (02) | 10.0 (command status reject) |
        | Erase only   | the subsystem suffers a unit stuck in erase only   | Write (01)        | 10.0 (command status reject) |

      @stc.sense10.record-not-detected
      Examples:
        | case              | cause                                  | commands             | bit                        |
        | No block seen     | the subsystem suffers a dead read head | Write (01)           | 10.3 (record not detected) |
        | No tape mark seen | the signal drops out everywhere        | Write Tape Mark (1F) | 10.3 (record not detected) |

      @stc.sense10.tach-start
      Examples:
        | case                     | cause                                   | commands                                  | bit                       |
        | No start in a tape mark  | the subsystem suffers a stalled capstan | Write Tape Mark (1F)                      | 10.5 (tach start failure) |
        | No start in a write      | the subsystem suffers a stalled capstan | Write (01)                                | 10.5 (tach start failure) |
        | No start in an erase     | the subsystem suffers a stalled capstan | Erase Gap (17)                            | 10.5 (tach start failure) |
        | No start from load point | the subsystem suffers a stalled capstan | Rewind (07), chained to Read Forward (02) | 10.5 (tach start failure) |

    @stc.sense10.tach-start @case:time @timing
    Scenario Outline: <command> from load point gives a stalled capstan 35 ms to start
      Given the host has issued Rewind (07)
      And the subsystem suffers a stalled capstan
      When the host issues <command>
      Then unit check is presented
      And it takes 35 ms, within 10 percent

      Examples:
        | command           |
        | Write (01)        |
        | Read Forward (02) |

    @stc.sense10.record-not-detected @stc.sense1.no-preamble @case:no-preamble
    Scenario: A Write whose readback sees no preamble sets record not detected
      Given the signal drops out in the preamble everywhere
      When the host issues Write (01)
      # @stc.sense1.no-preamble
      Then unit check is presented
      And sense bit 10.3 (record not detected) is on

    @stc.sense10.record-not-detected @stc.sense1.no-preamble @case:reading
    Scenario: A read that sees no preamble leaves record not detected off
      Given the signal drops out in the preamble over block B
      When the host issues Read Forward (02)
      Then unit check may be presented
      # @stc.sense1.no-preamble
      And no data is read
      And sense bit 10.3 (record not detected) is off

    @stc.sense10.record-not-detected @case:nothing-to-space-over
    Scenario: After record not detected, Backspace Block passes the block before the one that failed
      Given the subsystem suffers a dead write head
      When the host issues Write (01)
      Then unit check is presented
      When the host issues Backspace Block (27)
      Then the next record is A

    @stc.sense10.velocity-check @stc.sense0.equipment-check @3420
    Scenario Outline: <command> with <cause> sets velocity check and equipment check
      Then sense bit 10.7 (velocity check) is off
      Given the subsystem suffers <cause>
      When the host issues <command>
      Then unit check is presented
      And sense bit 10.7 (velocity check) is on
      And sense bit 10.5 (tach start failure) is off
      # @stc.sense0.equipment-check
      And sense bit 0.3 (equipment check) is on

      Examples:
        | cause                              | command           |
        | a capstan that never reaches speed | Write (01)        |
        | write inhibit that drops late      | Write (01)        |
        | a stalled capstan                  | Read Forward (02) |

  Rule: Outside GCR

    @stc.sense10.not-in-nrzi
    Scenario Outline: Bit <bit> stays off in an NRZI Write with <cause>
      Given a dual-density 3800 with a blank reel
      And the subsystem suffers <cause>
      And the host has issued Mode Set 2 (CB), chained to Write (01)
      And unit check is presented
      Then sense bit <bit> is off

      Examples:
        | cause                        | bit                          |
        | a unit that ignores commands | 10.0 (command status reject) |
        | a dead read head             | 10.3 (record not detected)   |

    @stc.sense10.command-status-reject @stc.sense0.equipment-check @case:outside-gcr
    Scenario Outline: A Write on <reel> with <cause> sets bit <bit> and equipment check
      Given a dual-density 3800 with <reel> holding A
      And the tape is positioned after A
      And the subsystem suffers <cause>
      When the host issues Write (01)
      # @stc.sense10.record-not-detected @stc.sense10.tach-start @stc.sense10.velocity-check
      Then unit check is presented
      # @stc.sense10.record-not-detected @stc.sense10.tach-start @stc.sense10.velocity-check
      And sense bit <bit> is on
      # @stc.sense0.equipment-check
      And sense bit 0.3 (equipment check) is on

      Examples:
        | case      | reel            | cause                        | bit                          |
        | PE status | a 1600-bpi reel | a unit that ignores commands | 10.0 (command status reject) |

      @stc.sense10.record-not-detected
      Examples:
        | case        | reel            | cause            | bit                        |
        | PE readback | a 1600-bpi reel | a dead read head | 10.3 (record not detected) |

      @stc.sense10.tach-start
      Examples:
        | case       | reel            | cause             | bit                       |
        | PE start   | a 1600-bpi reel | a stalled capstan | 10.5 (tach start failure) |
        | NRZI start | an 800-bpi reel | a stalled capstan | 10.5 (tach start failure) |

      @stc.sense10.velocity-check
      Examples:
        | case       | reel            | cause                              | bit                   |
        | PE speed   | a 1600-bpi reel | a capstan that never reaches speed | 10.7 (velocity check) |
        | NRZI speed | an 800-bpi reel | a capstan that never reaches speed | 10.7 (velocity check) |
