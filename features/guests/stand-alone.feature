@stc3800 @3420
Feature: MVS 3.8's stand-alone dump, and its stand-alone dump/restore
  Both run on a bare machine, and do their own error recovery. Their recovery chains are issued here on a sound tape,
  so that any emulator can be asked.

  @3410
  Rule: Stand-alone dump

    @guests.sadmp.new-reel
    Scenario: Stand-alone dump looks at the first 4 bytes of a new reel, and leaves it at load point
      Given a subsystem with a reel holding VOL1, HDR1
      When the host issues this channel program:
        | command           | count | flags       |
        | Sense (04)        | 24    | CC SLI SKIP |
        | Rewind (07)       | 1     | CC SLI      |
        | Read Forward (02) | 4     | CC SLI      |
        | Rewind (07)       | 1     | SLI         |
      Then the program ends normally
      And the area of CCW 1 is untouched
      And the area of CCW 3 holds bytes 1 to 4 of block VOL1
      And the next record is VOL1

    @guests.sadmp.records @relies-on:data-chaining
    Scenario: Stand-alone dump gathers each record from a header and a page, and chains one record to the next
      Given a subsystem with a blank reel
      When the host issues this channel program:
        | command           | data                   | count | flags  |
        | Write (01)        | block H1 (8 bytes)     |       | CD     |
        | more data         | block P1 (4,096 bytes) |       | CC SLI |
        | TIC to CCW 4      |                        |       |        |
        | Write (01)        | block H2 (8 bytes)     |       | CD     |
        | more data         | block P2 (4,096 bytes) |       | CC SLI |
        | No-Operation (03) |                        | 1     | SLI    |
      And the host issues Rewind (07), chained to Read Forward (02) for 5,000 bytes
      Then the data read is block H1 + block P1
      When the host issues Read Forward (02) for 5,000 bytes
      Then the data read is block H2 + block P2

    @guests.sadmp.end-of-reel @relies-on:refusal-when-not-ready
    Scenario: Stand-alone dump ends a reel with Write Tape Mark, Rewind Unload and No-Operation in one chain
      Given a subsystem with a blank reel
      And the host has issued Write (01) with block A
      When the host issues Write Tape Mark (1F), chained to Rewind Unload (0F), chained to No-Operation (03)
      Then unit check is presented
      When the host issues this channel program:
        | command    | count | flags    |
        | Sense (04) | 24    | SLI SKIP |
      Then the command ends normally
      When the host issues Write (01) with block B
      Then unit check is presented

    @guests.sadmp.end-of-reel @case:next-reel @relies-on:device-end-when-ready
    Scenario: Stand-alone dump hears of the next reel by device end, after its Sense with SKIP
      Given a subsystem with a blank reel
      And the host has issued Write Tape Mark (1F), chained to Rewind Unload (0F), chained to No-Operation (03)
      And unit check is presented
      When the host issues this channel program:
        | command    | count | flags    |
        | Sense (04) | 24    | SLI SKIP |
      And a blank reel is mounted
      Then device end is presented

    # The No-Operation stands for the CCWs that lie between the recovery chain and the Write that failed.
    @guests.sadmp.rewrite
    Scenario: Stand-alone dump backspaces, erases a gap, and transfers to the Write that failed
      Given a subsystem with a blank reel
      And the host has issued Write (01) with block A, chained to Write (01) with block BAD
      When the host issues this channel program:
        | command              | data       | count | flags  |
        | Backspace Block (27) |            | 1     | CC SLI |
        | Erase Gap (17)       |            | 1     | CC SLI |
        | TIC to CCW 5         |            |       |        |
        | No-Operation (03)    |            | 1     | SLI    |
        | Write (01)           | block GOOD |       | SLI    |
      Then the tape begins with A, GOOD

  @3410
  Rule: Dump/restore

    Background:
      Given a subsystem with a reel holding A, B, C, D (3,000 bytes), E
      And the tape is positioned after C

    @guests.dmprs.mode-set
    Scenario: Dump/restore chains each Read from Mode Set 2, and takes the length from the residual count
      When the host issues Mode Set 2 (C3), chained to Read Forward (02) for 32,767 bytes
      Then the data read is block D
      And the residual count is 29767

    @guests.dmprs.reread
    Scenario: Dump/restore backspaces, and chains the reread from Request Track-in-Error
      Given the host has issued Read Forward (02) for 32,767 bytes
      When the host issues Backspace Block (27)
      And the host issues Request Track-in-Error (1B) with X'03', chained to Read Forward (02) for 32,767 bytes
      Then the data read is block D

    @guests.dmprs.cleaner
    Scenario: Dump/restore passes the tape cleaner with two backspaces and two forward spaces
      When the host issues this channel program:
        | command                  | count | flags  |
        | Backspace Block (27)     | 1     | CC SLI |
        | Backspace Block (27)     | 1     | CC SLI |
        | Forward Space Block (37) | 1     | CC SLI |
        | Forward Space Block (37) | 1     | SLI    |
      Then the next record is D

  @media
  Rule: Dump/restore sends sense byte 2 in every mode

    @guests.dmprs.reread @case:nrzi @3410
    Scenario: Dump/restore chains the reread of an NRZI block from Request Track-in-Error
      Given a dual-density subsystem with an 800-bpi reel holding A, B, C
      And the host has issued Read Forward (02) 2 times
      When the host issues Backspace Block (27)
      And the host issues Request Track-in-Error (1B) with X'03', chained to Read Forward (02) for 32,767 bytes
      Then the data read is block B

    @guests.dmprs.reread @case:seven-track @3410
    Scenario: Dump/restore chains the reread of a seven-track block from Request Track-in-Error
      Given a seven-track subsystem with an 800-bpi seven-track converted reel holding A (60 bytes), B (60 bytes)
      And the host has issued Mode Set 1 (93), chained to Read Forward (02), chained to Read Forward (02)
      When the host issues Backspace Block (27)
      And the host issues Request Track-in-Error (1B) with X'03', chained to Read Forward (02) for 32,767 bytes
      Then the data read is block B

    @guests.dmprs.reread @case:gcr
    Scenario: Dump/restore chains the reread of a 6250-bpi block from Request Track-in-Error
      Given a 6250-bpi subsystem with a 6250-bpi reel holding A, B, C
      And the host has issued Read Forward (02) 2 times
      When the host issues Backspace Block (27)
      And the host issues Request Track-in-Error (1B) with X'03', chained to Read Forward (02) for 32,767 bytes
      Then the data read is block B
