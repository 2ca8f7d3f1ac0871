@3410
Feature: Mode sets and No-Operation
  Mode Set 1 chooses a seven-track mode, and Mode Set 2 a nine-track density. A control that lacks the feature accepts
  them all the same, so that one channel program suits every subsystem.

  @3410.mode-set-2.accepted
  Scenario Outline: Mode Set 2 (<code>) is accepted, and does not move the tape
    Given a 3410 with a reel holding A, B
    When the host issues Mode Set 2 (<code>)
    Then the command ends normally
    And the next record is A

    @vouches-for:C3
    Examples:
      | code |
      | C3   |

    @vouches-for:CB
    Examples:
      | code |
      | CB   |

  Rule: Without an NRZI feature, a mode set only resets the sense data

    # Block A has bytes that would not survive being cut to six bits, or being translated to BCD and back.
    @3410.mode-set-1.without-feature
    Scenario Outline: Mode Set 1 (<code>) leaves a nine-track unit recording all eight bits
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
        | A3   |
        | AB   |
        | B3   |
        | BB   |

      @vouches-for:93
      Examples:
        | code |
        | 93   |

    @3410.mode-set-2.without-feature
    Scenario Outline: Mode Set 2 (<code>) leaves a single-density unit at 1600 bpi
      Given a single-density 3410 with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01) with block A
      Then the program ends normally
      And sense bit 3.5 (1600 bpi) is on

      Examples:
        | code |
        | C3   |
        | CB   |

    @3410.mode-set-2.without-feature @case:seven-track-control @media @relies-on:3.5
    Scenario: Mode Set 2 (CB) leaves the nine-track unit of a seven-track control at 1600 bpi
      Given this subsystem:
        """
        features: [seven-track]
        units: [{ features: [single-density] }]
        """
      And a blank reel is mounted
      When the host issues Mode Set 2 (CB), chained to Write (01) with block A
      Then the program ends normally
      And sense bit 3.5 (1600 bpi) is on

    @3410.mode-set.resets-sense @relies-on:FF
    Scenario Outline: <command> clears an earlier command reject
      Given a <subsystem> with a blank reel
      And the host has issued Command (FF)
      And unit check is presented
      When the host issues <command>
      Then sense bit 0.0 (command reject) is off

      Examples:
        | command         | subsystem           |
        | Mode Set 1 (93) | 3410                |
        | Mode Set 2 (CB) | single-density 3410 |
        | Mode Set 1 (2B) | dual-density 3410   |
        | Mode Set 2 (C3) | single-density 3410 |

  Rule: Codes that Figure 2 leaves out

    Background:
      Given a 3410 with a reel holding A, B

    @3410.mode-set.no-6250
    Scenario: The mode set for 6250 bpi (D3) is rejected
      When the host issues Mode Set 2 (D3)
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3410.no-operation.accepted @vouches-for:03
    Scenario: No-Operation is accepted, and does not move the tape
      Given the tape is positioned after A
      When the host issues No-Operation (03)
      Then the command ends normally
      And the next record is B

    @3410.no-operation.accepted @case:chained @vouches-for:03
    Scenario: No-Operation is accepted in a chain, as the command that ends it
      When the host issues No-Operation (03), chained to No-Operation (03)
      Then the program ends normally
