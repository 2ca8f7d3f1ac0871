@3410
Feature: Mode sets and No-Operation
  Mode Set 1 chooses a seven-track mode, and Mode Set 2 a nine-track density. A control that lacks the feature accepts
  them all the same, so that one channel program suits every subsystem.

  Rule: Without an NRZI feature, a mode set only resets the sense data

    # The block has bytes that neither six bits nor the translator would bring back.
    @3410.mode-set-1.without-feature
    Scenario Outline: Mode Set 1 (<code>) leaves eight-bit recording as it is
      Given a 3410 with a blank reel
      When the host issues Mode Set 1 (<code>), chained to Write (01) with block A
      Then the program ends normally
      And the tape begins with A

      Examples:
        | code |
        | 13   |
        | 23   |
        | 2B   |
        | 33   |
        | 3B   |
        | 53   |
        | 63   |
        | 6B   |
        | 73   |
        | 7B   |
        | 93   |
        | A3   |
        | AB   |
        | B3   |
        | BB   |

    @3410.mode-set-2.without-feature
    Scenario Outline: Mode Set 2 (<code>) is accepted, and the density stays
      Given a single-density 3410 with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01) with block A
      Then the program ends normally
      And sense bit 3.5 (1600 bpi) is on

      Examples:
        | code |
        | C3   |
        | CB   |

    @3410.mode-set.resets-sense
    Scenario Outline: <command> clears an earlier command reject
      Given a <subsystem> with a blank reel
      When the host issues Command (FF)
      Then unit check is presented
      When the host issues <command>
      Then sense bit 0.0 (command reject) is off

      Examples:
        | command         | subsystem           |
        | Mode Set 1 (93) | 3410                |
        | Mode Set 2 (CB) | single-density 3410 |

  Rule: Codes that Figure 2 leaves out

    Background:
      Given a 3410 with a reel holding A, B

    @3410.mode-set.no-6250
    Scenario: There is no 6250 bpi
      When the host issues Mode Set 2 (D3)
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3410.no-operation.accepted
    Scenario: No-Operation does nothing
      Given the tape is positioned after A
      When the host issues No-Operation (03)
      Then the command ends normally
      And the next record is B
