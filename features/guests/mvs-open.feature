Feature: MVS 3.8's open, close and end of volume
  Most of these programs are one CCW. MVS counts a motion command as done at channel end, so it follows one with
  No-Operation, which waits for the tape and collects any error.

  @3410 @stc3800 @3420
  Rule: Verifying a volume

    @guests.mvs.verify-volume
    Scenario: MVS rewinds, and reads a volume label of exactly 80 bytes without SLI
      Given a subsystem with a reel holding VOL1, HDR1, tape mark
      And the tape is positioned after HDR1
      When the host issues Rewind (07) for 80 bytes
      And the host issues Read Forward (02) for 80 bytes without SLI
      Then the command ends normally
      And the data read is block VOL1

    @guests.mvs.verify-volume @case:unlabelled @relies-on:incorrect-length @relies-on:tape-mark-exception
    Scenario Outline: MVS's read for a volume label gets <status>, and no unit check, from a tape that begins with <first>
      Given a subsystem with a reel holding <first>, B
      When the host issues Rewind (07) for 80 bytes
      And the host issues Read Forward (02) for 80 bytes without SLI
      Then <status> is presented
      And incorrect length may be presented
      And unit check is not presented

      Examples:
        | first           | status           |
        | A (3,200 bytes) | incorrect length |
        | tape mark       | unit exception   |

    @guests.mvs.unit-state
    Scenario Outline: MVS finds file protected <state> after spacing off load point on <reel>
      Given a subsystem with <reel> holding VOL1, HDR1
      When the host issues Forward Space Block (37) for 80 bytes
      And the host issues No-Operation (03)
      And the host issues Sense (04) for 24 bytes
      Then sense bit 1.6 (file protected) is <state>
      And sense bit 1.4 (load point) is off

      Examples:
        | state | reel             |
        | on    | a protected reel |
        | off   | a reel           |

    @guests.mvs.unit-state @case:at-load-point
    Scenario Outline: MVS finds load point on and file protected <state> when it first looks at <reel>
      Given a subsystem with <reel> holding VOL1, HDR1
      When the host issues No-Operation (03)
      And the host issues Sense (04) for 24 bytes
      Then sense bit 1.6 (file protected) is <state>
      And sense bit 1.4 (load point) is on

      Examples:
        | state | reel             |
        | on    | a protected reel |
        | off   | a reel           |

  # Unit check with any bit of sense byte 0 but data check ends the job.
  @stc3800 @3420
  Rule: A volume label that cannot be read

    @guests.mvs.unreadable-label @media
    Scenario: MVS's read for a volume label gets not capable, and nothing that ends the job, from a tape in a foreign density
      Given a 6250-bpi subsystem with an 800-bpi reel holding VOL1, HDR1
      When the host issues Rewind (07) for 80 bytes
      And the host issues Read Forward (02) for 80 bytes without SLI
      Then unit check is presented
      And incorrect length may be presented
      And sense bit 1.7 (not capable) is on
      And sense bit 0.0 (command reject) is off
      And sense bit 0.1 (intervention required) is off
      And sense bit 0.2 (bus out check) is off
      And sense bit 0.3 (equipment check) is off
      And sense bit 0.5 (overrun) is off
      And sense bit 0.6 (word count zero) is off
      And sense bit 0.7 (data converter check) is off

    @guests.mvs.unreadable-label @case:damaged @3410 @faults
    Scenario: MVS's read for a volume label gets data check alone in sense byte 0 from a damaged block
      Given a subsystem with a reel holding VOL1, HDR1
      And the tape is damaged over block VOL1
      When the host issues Rewind (07) for 80 bytes
      And the host issues Read Forward (02) for 80 bytes without SLI
      Then unit check is presented
      And incorrect length may be presented
      When the host issues Sense (04) for 24 bytes
      Then the data read has X'08' at byte 0

  @stc3800 @3420 @media
  Rule: Learning the density

    @guests.mvs.density
    Scenario Outline: MVS finds bit 3.5 <state> after spacing off load point on <reel>, on a <feature> unit
      Given a <feature> subsystem with <reel> holding VOL1, HDR1
      When the host issues Mode Set 2 (<other>), chained to Forward Space Block (37) for 80 bytes
      And the host issues No-Operation (03)
      And the host issues Sense (04) for 24 bytes
      Then sense bit 3.5 (1600 in TU) is <state>

      Examples: The job has asked for the other density
        | case         | feature      | reel            | other | state |
        | 1600 of 6250 | 6250-bpi     | a 1600-bpi reel | D3    | on    |
        | 6250         | 6250-bpi     | a 6250-bpi reel | C3    | off   |
        | 1600 of 800  | dual-density | a 1600-bpi reel | CB    | on    |
        | 800          | dual-density | an 800-bpi reel | C3    | off   |

  Rule: Learning which unit it is

    # MVS makes the model digit in label 2 from these bits. An STC unit passes for the 3420 of the same speed and density.
    @guests.mvs.label-2 @case:model
    Scenario Outline: MVS finds the code <code> in the 7 bytes that it senses for label 2, on a <unit>
      Given a <unit> with a blank reel
      And the host has issued Write (01) with block HDR1
      When the host issues Sense (04) for 7 bytes
      Then sense bits 6.4-7 (TU model) are <code>

      @3420
      Examples:
        | unit         | code    |
        | 3420 Model 3 | B'0011' |
        | 3420 Model 5 | B'0100' |
        | 3420 Model 7 | B'0101' |
        | 3420 Model 4 | B'1011' |
        | 3420 Model 6 | B'1100' |
        | 3420 Model 8 | B'1101' |

      @stc3800
      Examples:
        | unit            | code    |
        | 3800 Model 3630 | B'1011' |
        | 3800 Model 3650 | B'1100' |
        | 3800 Model 3670 | B'1101' |

    # An engineer sets the number with jumpers.
    @guests.mvs.unit-serial @stc3800 @3420 @operator
    Scenario: MVS finds the serial number of the unit in the 24 bytes that it senses at load point
      Given this subsystem:
        """
        settings: { unitSerial: 51966 }
        """
      And a blank reel is mounted
      When the host issues No-Operation (03)
      And the host issues Sense (04) for 24 bytes
      Then sense bytes 15-16 (TU serial number) are 51966

  @3410 @stc3800 @3420
  Rule: Writing labels and ending a file

    @guests.mvs.label-2
    Scenario: MVS senses 7 bytes for the model of the unit, and then writes label 2
      Given a subsystem with a blank reel
      And the host has issued Write (01) with block HDR1
      When the host issues Sense (04) for 7 bytes
      Then 7 bytes are transferred
      When the host issues Write (01) with block HDR2
      Then the tape begins with HDR1, HDR2

    @guests.mvs.end-file
    Scenario: MVS ends a file with Write Tape Mark chained to No-Operation
      Given a subsystem with a blank reel
      And the host has issued Write (01) with block A
      When the host issues Write Tape Mark (1F), chained to No-Operation (03)
      Then the program ends normally
      And the tape begins with A, tape mark

    @guests.mvs.end-file @case:end-of-tape @relies-on:past-end-of-tape
    Scenario: MVS learns of the end of the tape from Write Tape Mark chained to No-Operation
      Given a subsystem with a short blank reel
      And the tape has been written past the end-of-tape marker
      When the host issues Write Tape Mark (1F), chained to No-Operation (03)
      Then unit exception is presented
      Given the host has issued Backspace File (2F), chained to Backspace Block (27)
      Then the next records are FILLER, tape mark

  @3410 @stc3800 @3420
  Rule: Positioning

    Background:
      Given a subsystem with a reel holding VOL1, HDR1, tape mark, A, B, tape mark, EOF1, tape mark

    @guests.mvs.position
    Scenario Outline: MVS positions with <command>, and waits with No-Operation
      Given the tape is positioned after A
      When the host issues <command>
      And the host issues No-Operation (03)
      Then the command ends normally
      And the next records are <next>

      Examples:
        | command                               | next         |
        | Forward Space File (3F) for 1 byte    | EOF1         |
        | Forward Space File (3F) for 80 bytes  | EOF1         |
        | Backspace File (2F) for 1 byte        | tape mark, A |
        | Backspace File (2F) for 80 bytes      | tape mark, A |
        | Backspace Block (27) for 1 byte       | A            |
        | Backspace Block (27) for 80 bytes     | A            |
        | Forward Space Block (37) for 80 bytes | tape mark    |
        | Rewind (07) for 1 byte                | VOL1         |
        | Rewind (07) for 80 bytes              | VOL1         |

    @guests.mvs.position @case:chained
    Scenario Outline: MVS positions with <command>, chained to No-Operation
      Given the tape is positioned after A
      When the host issues <command>, chained to No-Operation (03)
      Then the program ends normally
      And the next records are <next>

      Examples:
        | command                 | next         |
        | Forward Space File (3F) | EOF1         |
        | Backspace File (2F)     | tape mark, A |
        | Backspace Block (27)    | A            |
        | Rewind (07)             | VOL1         |

    @guests.mvs.position @case:tape-mark @relies-on:tape-mark-exception
    Scenario Outline: MVS learns of a tape mark from the unit exception of <commands>
      Given the tape is positioned after tape mark 1
      When the host issues <commands>
      Then unit exception is presented
      When the host issues No-Operation (03)
      Then the command ends normally
      And the next records are tape mark, A

      Examples:
        | commands                                           |
        | Backspace Block (27)                               |
        | Backspace Block (27), chained to No-Operation (03) |

    @guests.mvs.at-load-point
    Scenario Outline: MVS finds load point <state> after Backspace File from just beyond block <block>
      Given the tape is positioned after <block>
      When the host issues Backspace File (2F)
      Then unit check may be presented
      When the host issues No-Operation (03)
      And the host issues Sense (04) for 2 bytes
      Then sense bit 1.4 (load point) is <state>

      @relies-on:load-point-check
      Examples:
        | block | state |
        | HDR1  | on    |

      Examples:
        | block | state |
        | A     | off   |

    @guests.mvs.at-load-point @case:unit-check @relies-on:load-point-check
    Scenario: MVS finds load point on in the sense data of the unit check for Backspace File
      Given the tape is positioned after HDR1
      When the host issues Backspace File (2F), chained to No-Operation (03)
      Then unit check is presented
      When the host issues Sense (04) for 24 bytes
      Then sense bit 1.4 (load point) is on
