@stc3800
Feature: The burst commands that move data
  Write, the two reads and Request Track-in-Error keep the channel from their first byte to their ending status.

  @3420
  Rule: Write (01), Read Forward (02) and Read Backward (0C)

    Background:
      Given a subsystem with a reel holding A, B (300 bytes), C
      And the tape is positioned after A

    @stc.write.block
    Scenario Outline: A block of <length> bytes takes the place of what was there
      When the host issues Write (01) with block X (<length> bytes)
      Then the command ends normally
      When the host issues Write (01) with block Y
      Then the tape begins with A, X, Y

      Examples:
        | length |
        | 18     |
        | 1,111  |
        | 32,760 |

    @stc.read.block @stc.read-backward.block
    Scenario Outline: <command> delivers one block
      When the host issues <command>
      Then the data read is block <block>
      And the next record is <next>

      Examples:
        | command            | block | next |
        | Read Forward (02)  | B     | C    |
        | Read Backward (0C) | A     | A    |

    @stc.read.block @stc.read-backward.block @case:short-count
    Scenario Outline: <command> goes on to the gap when the count runs out
      When the host issues <command> for 20 bytes
      Then the data read is bytes <part>
      And the next record is <next>

      Examples:
        | command            | part                | next |
        | Read Forward (02)  | 1 to 20 of block B  | C    |
        | Read Backward (0C) | 61 to 80 of block A | A    |

  @faults
  Rule: Readback

    @stc.write.readback
    Scenario: A GCR write finds damage in the last bytes of its block
      Given a 6250-bpi 3800 with a 6250-bpi reel holding A
      And the tape is positioned after A
      And tracks 1, 2 and 3 are dead in bytes 1990 to 2000 everywhere
      When the host issues Write (01) with block X (2,000 bytes)
      Then unit check is presented
      And sense bit 0.4 (data check) is on

  @sequencing
  Rule: The channel is not shared

    @stc.ending.burst @case:others
    Scenario Outline: <command> keeps it to the end
      Given a <subsystem> with a blank reel
      When the host issues <command>
      Then the condition code is 0
      And the status sequence is channel end with device end

      Examples:
        | command | subsystem |
        | Request Track-in-Error (1B) | 3800 |
        | Loop Write-to-Read (8B) with block X | 3800 |
        | Sense Reserve (F4) | two-channel 3800 |

    @stc.burst.holds-channel
    Scenario: Nothing can start during a read
      Given a 2-unit 3800 with a reel holding A
      When the host starts Read Forward (02)
      And the host starts Sense (04) to unit 1
      Then the condition code is 2

  @3420
  Rule: Request Track-in-Error (1B)

    @stc.request-tie.takes-a-byte
    Scenario: One byte goes to the control
      Given a subsystem with a blank reel
      When the host issues Request Track-in-Error (1B) with X'03 00'
      Then the command ends normally
      And 1 byte is transferred

    @stc.request-tie.no-operation
    Scenario: A track named in PE or GCR is ignored
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A
      When the host issues Request Track-in-Error (1B) with X'40', chained to Read Forward (02)
      Then the data read is block B

    @stc.request-tie.corrects @stc.sense2.nrzi-track @faults
    Scenario: An NRZI block is corrected with the byte that Sense gave
      Given a dual-density subsystem with an 800-bpi reel holding A
      And track 2 inverts bits in bytes 30 to 33 over block A
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense byte 2 (track in error) is X'20'
      When the host issues Backspace Block (27), chained to Request Track-in-Error (1B) with X'20', chained to Read Forward (02)
      Then the program ends normally
      And the data read is block A
