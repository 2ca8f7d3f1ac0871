@stc3800 @3420
Feature: VM/370's DASD Dump Restore (DDR)
  DDR copies a disk to tape and back, on a bare machine. Its control commands have a count of 1, and it follows every
  unit check and unit exception with a Sense of 24 bytes.

  Rule: A dump

    @guests.ddr.dump @3410
    Scenario Outline: DDR dumps with the option <option>, ending with <last>
      Given a subsystem with a blank reel
      When the host issues No-Operation (03), chained to Write (01) with block HEADER
      And the host issues Write (01) with block TRACK (4,096 bytes)
      And the host issues this channel program:
        | command              | data          | count | flags  |
        | Write (01)           | block TRAILER |       | CC SLI |
        | Write Tape Mark (1F) |               | 1     | CC SLI |
        | <last>               |               | 1     | SLI    |
      Then the program ends normally
      And the tape begins with HEADER, TRACK, TRAILER, tape mark

      Examples:
        | option | last              |
        | LEAVE  | No-Operation (03) |
        | REWIND | Rewind (07)       |

    @guests.ddr.dump @case:density
    Scenario Outline: DDR dumps with the option MODE <mode>
      Given a <feature> subsystem with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01) with block HEADER
      And the host issues Write (01) with block TRACK (4,096 bytes)
      Then the tape begins with HEADER, TRACK

      @3410
      Examples:
        | mode | feature      | code |
        | 800  | dual-density | CB   |

      Examples:
        | mode | feature  | code |
        | 6250 | 6250-bpi | D3   |

    @guests.ddr.dump @case:long-track @3410
    Scenario: DDR dumps a long track as a chain of Writes, each of which makes a block
      Given a subsystem with a blank reel
      And the host has issued No-Operation (03), chained to Write (01) with block HEADER
      When the host issues this channel program:
        | command    | data                       | flags  |
        | Write (01) | block FIRST (4,096 bytes)  | CC SLI |
        | Write (01) | block SECOND (4,096 bytes) | CC SLI |
        | Write (01) | block REST (700 bytes)     | SLI    |
      Then the program ends normally
      And the tape begins with HEADER, FIRST, SECOND, REST

    # DDR tests bits 0.3, 0.2 and 0.1 before 0.0, and acts on the first that is on.
    @guests.ddr.protected @3410 @relies-on:file-protection
    Scenario: DDR learns that a reel has no ring from command reject with file protected
      Given a subsystem with a protected blank reel
      When the host issues No-Operation (03), chained to Write (01) with block HEADER
      Then unit check is presented
      When the host issues Sense (04) for 24 bytes
      Then sense bit 0.0 (command reject) is on
      And sense bit 1.6 (file protected) is on
      And sense bit 0.3 (equipment check) is off
      And sense bit 0.2 (bus out check) is off
      And sense bit 0.1 (intervention required) is off

    @guests.ddr.protected @case:unload @3410 @relies-on:file-protection
    Scenario: DDR unloads a reel that has no ring, and dumps on the one that is mounted next
      Given a subsystem with a protected blank reel
      And the host has issued No-Operation (03), chained to Write (01) with block HEADER
      And unit check is presented
      And the host has issued Sense (04) for 24 bytes
      When the host issues Rewind Unload (0F)
      Then unit check may be presented
      When a blank reel is mounted
      And the host issues No-Operation (03), chained to Write (01) with block HEADER
      Then the tape begins with HEADER

  @3410 @sequencing @plain
  Rule: Unloading, at the end of a job or of a reel

    @guests.ddr.unload @case:dump
    Scenario: DDR ends a dump with a chained Rewind Unload, and needs its channel end alone
      Given a subsystem with a blank reel
      And the host has issued Write (01) with block HEADER
      When the host issues this channel program:
        | command              | data          | count | flags  |
        | Write (01)           | block TRAILER |       | CC SLI |
        | Write Tape Mark (1F) |               | 1     | CC SLI |
        | Rewind Unload (0F)   |               | 1     | SLI    |
      Then the status sequence is channel end, then control unit end, device end and unit check

    @guests.ddr.unload @case:restore
    Scenario: DDR ends a restore with Rewind Unload, and needs its channel end alone
      Given a subsystem with a reel holding HEADER, TRAILER, tape mark
      And the host has issued Read Forward (02) for 80 bytes 2 times
      When the host issues Rewind Unload (0F)
      Then the status sequence is channel end, then control unit end, device end and unit check

    @guests.ddr.unload @case:end-of-reel @relies-on:past-end-of-tape
    Scenario: DDR unloads a full reel after its tape mark, and needs the channel end alone
      Given a subsystem with a short blank reel
      And the tape has been written past the end-of-tape marker
      And the host has issued Write Tape Mark (1F)
      And unit exception is presented
      And the host has issued Sense (04) for 24 bytes
      When the host issues Rewind Unload (0F)
      Then the status sequence is channel end, then control unit end, device end and unit check

    @guests.ddr.unload @case:protected @relies-on:file-protection
    Scenario: DDR unloads a reel that has no ring, and needs the channel end alone
      Given a subsystem with a protected blank reel
      And the host has issued No-Operation (03), chained to Write (01) with block HEADER
      And unit check is presented
      And the host has issued Sense (04) for 24 bytes
      When the host issues Rewind Unload (0F)
      Then the status sequence is channel end, then control unit end, device end and unit check

  @3410
  Rule: A change of reel

    @guests.ddr.end-of-reel @relies-on:past-end-of-tape
    Scenario: DDR closes a full reel, restarting its chain after each unit exception
      Given a subsystem with a short blank reel
      And the tape has been written past the end-of-tape marker
      And the host has issued Write (01) with block TRACK (4,096 bytes)
      And unit exception is presented
      When the host issues this channel program:
        | command              | data          | count | flags  |
        | Backspace Block (27) |               | 1     | CC SLI |
        | Write (01)           | block TRAILER |       | CC SLI |
        | Write Tape Mark (1F) |               | 1     | CC SLI |
        | Rewind Unload (0F)   |               | 1     | SLI    |
      Then unit exception is presented
      And the program ends at CCW 2
      When the host issues Sense (04) for 24 bytes
      And the host issues Write Tape Mark (1F), chained to Rewind Unload (0F)
      Then unit exception is presented
      And the program ends at CCW 1
      Given the host has issued Backspace File (2F), chained to Backspace Block (27), chained to Backspace Block (27)
      Then the next records are FILLER, TRAILER, tape mark

    @guests.ddr.end-of-reel @case:long-track @relies-on:past-end-of-tape
    Scenario: DDR takes back both blocks of a long track, and writes the trailer in their place
      Given a subsystem with a short blank reel
      And the tape has been written past the end-of-tape marker
      And the host has issued Write (01) with block FIRST (4,096 bytes)
      And unit exception is presented
      And the host has issued Write (01) with block SECOND (4,096 bytes)
      And unit exception is presented
      And the host has issued Sense (04) for 24 bytes
      When the host issues this channel program:
        | command              | data          | count | flags  |
        | Backspace Block (27) |               | 1     | CC SLI |
        | Backspace Block (27) |               | 1     | CC SLI |
        | Write (01)           | block TRAILER |       | CC SLI |
        | Write Tape Mark (1F) |               | 1     | CC SLI |
        | Rewind Unload (0F)   |               | 1     | SLI    |
      Then unit exception is presented
      And the program ends at CCW 3
      Given the host has issued Backspace Block (27) 2 times
      Then the next records are FILLER, TRAILER

    @guests.ddr.next-reel @relies-on:refusal-when-not-ready @relies-on:device-end-when-ready
    Scenario: DDR finds the unit empty after unloading, waits for device end, and writes on the next reel
      Given a subsystem with a reel holding OLD
      And the host has issued Rewind Unload (0F)
      And unit check may be presented
      When the host issues No-Operation (03), chained to Write (01) with block HEADER
      Then unit check is presented
      And device end is not presented
      When the host issues Sense (04) for 24 bytes
      Then sense bit 0.1 (intervention required) is on
      And sense bit 0.3 (equipment check) is off
      And sense bit 0.2 (bus out check) is off
      When a blank reel is mounted
      Then device end is presented
      When the host issues No-Operation (03), chained to Write (01) with block HEADER
      Then the tape begins with HEADER

  @3410
  Rule: A restore

    # DDR heeds bit 1.4 only if there is no unit exception, and none of the five bits that it tests first is on.
    @guests.ddr.restore @relies-on:load-point-check
    Scenario: DDR backs up to load point for the header, if the first block that it reads is none
      Given a subsystem with a reel holding HEADER, TRACK (4,096 bytes), TRAILER, tape mark
      And the tape is positioned after HEADER
      When the host issues Read Forward (02) for 80 bytes
      And the host issues Backspace File (2F)
      Then unit check is presented
      When the host issues Sense (04) for 24 bytes
      Then sense bit 1.4 (load point) is on
      And sense bit 0.3 (equipment check) is off
      And sense bit 0.2 (bus out check) is off
      And sense bit 0.1 (intervention required) is off
      And sense bit 0.0 (command reject) is off
      And sense bit 0.5 (overrun) is off
      When the host issues Read Forward (02) for 80 bytes
      Then the data read is block HEADER

  # The chains are issued here on a sound tape, so that any emulator can be asked.
  @3410
  Rule: Recovery from an error

    Background:
      Given a subsystem with a reel holding blocks 1 to 8
      And the tape is positioned after 6

    @guests.ddr.retry @case:reread
    Scenario: DDR backspaces, and reads the same block again
      Given the host has issued Read Forward (02)
      When the host issues Backspace Block (27), chained to No-Operation (03)
      Then the program ends normally
      And the next record is 7

    @guests.ddr.retry @case:read
    Scenario: DDR backspaces, passes the tape cleaner, and reads the same block again
      Given the host has issued Read Forward (02)
      When the host issues Backspace Block (27), chained to No-Operation (03)
      And the host issues this channel program:
        | command                  | count | flags  |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | No-Operation (03)        | 1     | SLI    |
      Then the next record is 7

    # Whether the backspace over the first block or the one after it meets load point depends on where the tape rests.
    @guests.ddr.retry @case:load-point @relies-on:load-point-check
    Scenario: DDR's chain for the tape cleaner stops at load point, with none of its forward spaces done
      Given the host has issued Backspace Block (27) 4 times
      When the host issues this channel program:
        | command                  | count | flags  |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | No-Operation (03)        | 1     | SLI    |
      Then unit check is presented
      And sense bit 1.4 (load point) is on
      And the next record is 1

    # Block 3 has failed, and DDR has backspaced over it. The third backspace is issued with no block behind it.
    @guests.ddr.cleaner-at-load-point @relies-on:load-point-check @relies-on:backspace-over-the-first-block
    Scenario: DDR makes up for a cleaner chain that met load point with one forward space too many
      Given the host has issued Backspace Block (27) 4 times
      When the host issues this channel program:
        | command                  | count | flags  |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | No-Operation (03)        | 1     | SLI    |
      Then unit check is presented
      And the program ends at CCW 3
      When the host issues Sense (04) for 24 bytes
      And the host issues this channel program:
        | command                  | count | flags  |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | No-Operation (03)        | 1     | SLI    |
      Then the program ends normally
      And the next record is 4

    @guests.ddr.retry @case:write
    Scenario: DDR backspaces, erases a gap, and writes a block in place of the one that failed
      Given the host has issued Write (01) with block BAD
      When the host issues Backspace Block (27), chained to Erase Gap (17), chained to No-Operation (03)
      And the host issues Write (01) with block GOOD
      Then the tape begins with blocks 1 to 6, GOOD

    @guests.ddr.retry @case:bus-out
    Scenario: After a bus-out check DDR backspaces, and writes the block again with no gap erased
      Given the host has issued Write (01) with block BAD
      When the host issues Backspace Block (27), chained to No-Operation (03)
      And the host issues Write (01) with block GOOD
      Then the tape begins with blocks 1 to 6, GOOD

  # A 3410 retries a tape mark by itself, and never reports a data check for one.
  Rule: Recovery from a data check on Write Tape Mark

    @guests.ddr.tape-mark-retry @relies-on:tape-mark-exception @relies-on:chain-stops
    Scenario: DDR backspaces over a tape mark that failed, goes on after the unit exception, and writes the mark again
      Given a subsystem with a blank reel
      And the host has issued Write (01) with block TRAILER, chained to Write Tape Mark (1F)
      When the host issues Backspace Block (27), chained to Erase Gap (17), chained to No-Operation (03)
      Then unit exception is presented
      And the program ends at CCW 1
      When the host issues Sense (04) for 24 bytes
      And the host issues Erase Gap (17), chained to No-Operation (03)
      And the host issues Write Tape Mark (1F), chained to No-Operation (03)
      Then the program ends normally
      When the host issues No-Operation (03), chained to Write (01) with block HEADER
      Then the tape begins with TRAILER, tape mark, HEADER
