@stc3800
Feature: Sense (04), and what resets its data
  The error bits wait for the host to fetch them, for as long as it starts no new operation.

  @3420
  Rule: Fetching the sense bytes

    @stc.sense.accepted @vouches-for:04
    Scenario: Sense ends normally, and leaves the tape where it is
      Given a subsystem with a reel holding A, tape mark
      When the host issues Sense (04)
      Then the command ends normally
      And the next record is A

    @stc.sense.not-ready @vouches-for:04
    Scenario: Sense ends normally on a unit that has no reel
      Given a subsystem with no reel
      When the host issues Sense (04)
      Then the command ends normally

    @stc.sense.24-bytes @vouches-for:sense-length
    Scenario: Sense transfers 24 bytes
      Given a subsystem with a reel holding A, tape mark
      When the host issues Sense (04) for 32 bytes
      Then 24 bytes are transferred

    @stc.sense.short-count
    Scenario: Sense with the count of 6 that suits a 2400-series unit transfers 6 bytes
      Given a subsystem with a reel holding A, tape mark
      When the host issues Sense (04) for 6 bytes
      Then the command ends normally
      And 6 bytes are transferred

    @stc.sense.addressed-unit
    Scenario: Sense gives the state of the unit that it addresses
      Given a 2-unit subsystem with a blank reel
      And a protected blank reel is mounted on unit 1
      When the host issues Sense (04) to unit 1
      Then sense bit 1.6 (file protected) is on
      When the host issues Sense (04) to unit 0
      Then sense bit 1.6 (file protected) is off

  # The command is rejected twice. The first time shows that it sets bit 0.0, and the second that no Sense has cleared it.
  @3420
  Rule: After a command reject

    Background:
      Given a subsystem with a reel holding A, tape mark
      And the host has issued Command (FF)
      And unit check is presented
      And sense bit 0.0 (command reject) is on
      And the host has issued Command (FF)
      And unit check is presented

    @stc.sense.reset-by-commands
    Scenario Outline: <command> resets an earlier command reject
      When the host issues <command>
      Then sense bit 0.0 (command reject) is off

      Examples:
        | command                     |
        | Read Forward (02)           |
        | Mode Set 2 (C3)             |
        | Write (01)                  |
        | Rewind (07)                 |
        | Forward Space File (3F)     |
        | Forward Space Block (37)    |
        | Erase Gap (17)              |
        | Write Tape Mark (1F)        |
        | Request Track-in-Error (1B) |
        | Loop Write-to-Read (8B)     |

    @stc.sense.reset-by-commands @case:with-unit-check @relies-on:load-point-is-no-error
    Scenario Outline: <command> at load point resets an earlier command reject, though it gets unit check itself
      When the host issues <command>
      Then unit check may be presented
      And sense bit 0.0 (command reject) is off

      Examples:
        | command              |
        | Read Backward (0C)   |
        | Backspace Block (27) |
        | Backspace File (2F)  |
        | Rewind Unload (0F)   |

    @stc.sense.kept
    Scenario Outline: <command> leaves an earlier command reject in the sense data
      When the host issues <command>
      And the host issues Sense (04)
      Then sense bit 0.0 (command reject) is on

      Examples:
        | command           |
        | Sense (04)        |
        | No-Operation (03) |

    @stc.sense.kept @case:test-io @sequencing
    Scenario: Test I/O leaves an earlier command reject in the sense data
      When the host issues Test I/O
      Then sense bit 0.0 (command reject) is on

    @stc.sense.general-reset @sequencing
    Scenario: A system reset clears a command reject
      When a system reset occurs
      Then sense bit 0.0 (command reject) is off

  @3420 @faults
  Rule: After a data check

    Background:
      Given a subsystem with a 1600-bpi reel holding A, B
      And tracks 2 and 4 are dead over block A
      And the host has issued Read Forward (02)
      And unit check is presented
      And sense bit 3.1 (LRC/MTE) is on
      And the host has issued Rewind (07), chained to Read Forward (02)
      And unit check is presented

    @stc.sense.general-reset @case:data-check @sequencing
    Scenario: A system reset clears all that a data check has set
      When a system reset occurs
      Then sense bit 0.4 (data check) is off
      And sense bit 1.0 (noise) is off
      And sense byte 2 (track in error) is not X'28'
      And sense bit 3.1 (LRC/MTE) is off
      And sense bit 3.4 (ENV/ECC) is off

    @stc.sense.reset-by-commands @case:data-check
    Scenario: Forward Space Block clears all that a data check has set
      When the host issues Forward Space Block (37)
      Then sense bit 0.4 (data check) is off
      And sense bit 1.0 (noise) is off
      And sense byte 2 (track in error) is not X'28'
      And sense bit 3.1 (LRC/MTE) is off
      And sense bit 3.4 (ENV/ECC) is off

  Rule: Bits that the STC does not use

    @stc.sense.always-zero
    Scenario: The sense bits that are not used are off after a read
      Given a subsystem with a reel holding A, tape mark
      When the host issues Read Forward (02)
      Then sense bit 4.0 (not used) is off
      And sense bit 4.4 (not used) is off
      And sense bit 5.0 (not used) is off
      And sense bit 5.4 (start read check) is off
      And sense bit 7.6 (not used) is off
      And sense bits 8.1-7 (not used) are 0
      And sense bits 9.5-6 (not used) are 0
      And sense bits 10.1-2 (not used) are 0
      And sense bit 10.4 (not used) is off
      And sense bit 10.6 (not used) is off
      And sense byte 12 (not used) is 0
      And sense bit 18.0 (not used) is off
      And sense byte 21 (not used) is 0

    # IBM's 3420 reports some of these failures in the very bits that the STC leaves unused.
    @stc.sense.always-zero @stc.sense.byte-11-rest @stc.sense5.new-subsystem @case:after-a-failure @faults
    Scenario Outline: The sense bits that are not used are off, and new subsystem is on, after a Write with <cause>
      Given a <feature> 3800 with a blank reel
      And the subsystem suffers <cause>
      When the host issues Mode Set 2 (<code>), chained to Write (01)
      Then unit check may be presented
      And sense bit 4.0 (not used) is off
      And sense bit 4.4 (not used) is off
      And sense bit 5.0 (not used) is off
      And sense bit 5.4 (start read check) is off
      And sense bit 7.6 (not used) is off
      And sense bits 8.1-7 (not used) are 0
      And sense bits 9.5-6 (not used) are 0
      And sense bits 10.1-2 (not used) are 0
      And sense bit 10.4 (not used) is off
      And sense bit 10.6 (not used) is off
      And sense byte 12 (not used) is 0
      And sense bit 18.0 (not used) is off
      And sense byte 21 (not used) is 0
      # @stc.sense.byte-11-rest
      And sense bits 11.0-3 (not used) are 0
      # @stc.sense.byte-11-rest
      And sense bits 11.5-7 (not used) are 0
      # @stc.sense5.new-subsystem
      And sense bit 5.1 (new subsystem) is on

      Examples:
        | cause                          | feature      | code |
        | a microprogram memory error    | 6250-bpi     | D3   |
        | a dead read head               | 6250-bpi     | D3   |
        | a capstan speed change         | 6250-bpi     | C3   |
        | lost vacuum in the left column | 6250-bpi     | C3   |
        | a unit that ignores commands   | dual-density | CB   |

    @stc.sense.byte-11 @faults
    Scenario: A microprogram memory error sets bit 11.4 and equipment check
      Given a subsystem with a reel holding A, tape mark
      Then sense bit 11.4 (memory parity error) is off
      Given the subsystem suffers a microprogram memory error
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 11.4 (memory parity error) is on
      And sense bit 0.3 (equipment check) is on

    @stc.sense.byte-11 @case:outside-gcr @faults
    Scenario Outline: A microprogram memory error sets bit 11.4 and equipment check in <mode>
      Given a dual-density 3800 with <reel> holding A, B
      And the tape is positioned after A
      And the subsystem suffers a microprogram memory error
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 11.4 (memory parity error) is on
      And sense bit 0.3 (equipment check) is on

      Examples:
        | mode | reel            |
        | PE   | a 1600-bpi reel |
        | NRZI | an 800-bpi reel |

    @stc.sense.not-in-nrzi @faults
    Scenario Outline: Bit <bit> stays off in an NRZI write
      Given a dual-density 3800 with a blank reel
      And <cause> everywhere
      And the host has issued Mode Set 2 (CB), chained to Write (01)
      And unit check is presented
      Then sense bit <bit> is off

      Examples:
        | bit                   | cause                                  |
        | 5.5 (partial record)  | the signal drops out in bytes 40 to 80 |
        | 8.0 (IBG detected)    | the signal drops out in bytes 9 to 40  |
        | 9.0 (6250 correction) | track 3 is dead                        |
        | 9.3 (CRC III)         | track 3 inverts bits in the CRC        |
        | 9.4 (6250)            | track 3 is weak                        |

    @stc.sense.not-in-nrzi @faults
    Scenario Outline: Bit <bit> stays off in an NRZI write, though the same fault sets it in PE
      Given a dual-density 3800 with a blank reel
      And the subsystem suffers a badly written identification burst
      And the host has issued Mode Set 2 (C3), chained to Write (01)
      And unit check is presented
      And a blank reel is mounted
      When the host issues Mode Set 2 (CB), chained to Write (01)
      Then unit check may be presented
      And sense bit <bit> is off

      Examples:
        | bit                  |
        | 5.3 (ID burst check) |
