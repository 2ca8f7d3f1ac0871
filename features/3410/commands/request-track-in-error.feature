@3410
Feature: Request Track-in-Error (1B)
  After a data check the host hands sense byte 2 back, so that the control can correct that track on the next read.
  Only nine-track NRZI needs it, but recovery programs issue it in every mode.

  Background:
    Given a 3410 with a reel holding A

  @3410.request-tie.takes-a-byte @vouches-for:1B
  Scenario: Request Track-in-Error is accepted, and takes one byte
    When the host issues Request Track-in-Error (1B) with X'03'
    Then the command ends normally
    And 1 byte is transferred

  @3410.request-tie.parity-track @faults
  Scenario: Request Track-in-Error with a zero byte corrects the parity track
    Given a dual-density 3410 with an 800-bpi reel holding A
    And track P inverts bits in bytes 10 to 12 over block A
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense byte 2 (track in error) is X'00'
    When the host issues Request Track-in-Error (1B) with X'00', chained to Read Backward (0C)
    Then the data read is block A

  @3410.request-tie.no-effect-in-pe
  Scenario: Request Track-in-Error does not alter the phase-encoded block that is read next
    When the host issues Request Track-in-Error (1B) with X'10', chained to Read Forward (02)
    Then the program ends normally
    And the data read is block A

  @3410.request-tie.no-effect-in-pe @case:bad-track @faults
  Scenario: Request Track-in-Error does not correct a PE block whose bad track the control cannot find itself
    Given a dual-density 3410 with a 1600-bpi reel holding A
    And track 3 inverts bits in byte 10 over block A
    When the host issues Request Track-in-Error (1B) with X'10', chained to Read Forward (02)
    Then unit check is presented
    And the program ends at CCW 2

  @faults
  Rule: A nine-track NRZI block has errors in track 3

    Background:
      Given a dual-density 3410 with an 800-bpi reel holding A, B
      And track 3 inverts bits in bytes 10 to 12 everywhere
      And the host has issued Read Forward (02)
      And unit check is presented

    @3410.request-tie.corrects
    Scenario: Request Track-in-Error lets Read Forward correct one track of an NRZI block
      Given the host has issued Backspace Block (27)
      When the host issues Request Track-in-Error (1B) with X'10', chained to Read Forward (02)
      Then the program ends normally
      And the data read is block A

    @3410.request-tie.corrects @case:backward
    Scenario: Request Track-in-Error lets Read Backward correct one track of an NRZI block
      When the host issues Request Track-in-Error (1B) with X'10', chained to Read Backward (0C)
      Then the data read is block A

    @3410.request-tie.corrects @case:wrong-byte
    Scenario Outline: Request Track-in-Error with <byte>, which does not name the bad track, corrects nothing
      Given the host has issued Backspace Block (27)
      When the host issues Request Track-in-Error (1B) with <byte>, chained to Read Forward (02)
      Then unit check is presented

      Examples:
        | byte  |
        | X'20' |
        | X'03' |

    @3410.request-tie.next-block-only
    Scenario: Request Track-in-Error corrects only the next block that is read
      Given the host has issued Backspace Block (27)
      And the host has issued Request Track-in-Error (1B) with X'10', chained to Read Forward (02)
      When the host issues Read Forward (02)
      Then unit check is presented

    @3410.request-tie.lost
    Scenario: Backspace Block after Request Track-in-Error loses the track-in-error byte
      Given the host has issued Request Track-in-Error (1B) with X'10', chained to Backspace Block (27)
      When the host issues Read Forward (02)
      Then unit check is presented

  @faults
  Rule: A seven-track block has an error in track 3

    @3410.request-tie.no-effect-in-seven-track
    Scenario: Request Track-in-Error corrects nothing on a seven-track unit
      Given a seven-track 3410 with a blank reel
      And the host has issued Mode Set 1 (B3), chained to Write (01), chained to Rewind (07)
      And track 3 inverts bits in byte 10 everywhere
      When the host issues Request Track-in-Error (1B) with X'10', chained to Read Forward (02)
      Then unit check is presented
      And the program ends at CCW 2
