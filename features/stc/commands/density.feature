@stc3800 @media
Feature: Mode Set 2 and the nine-track densities
  A 3600 unit has GCR and PE. A 3400 has PE, and may have NRZI. Bit 3.5 is on in PE, and bit 6.3 in the other mode.

  @3420
  Rule: Choosing a density

    @stc.density.3600 @stc.sense6.not-1600
    Scenario Outline: <case>
      Given a <feature> subsystem with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01) with block A
      Then sense bit 3.5 (1600 in TU) is <3.5>
      And sense bit 6.3 (TU not set 1600) is <6.3>
      And the tape begins with A

      Examples:
        | case         | feature      | code | 3.5 | 6.3 |
        | GCR          | 6250-bpi     | D3   | off | on  |
        | PE on a 3600 | 6250-bpi     | C3   | on  | off |
        | PE on a 3400 | dual-density | C3   | on  | off |
        | NRZI         | dual-density | CB   | off | on  |

    @stc.density.nrzi
    Scenario: A dual-density unit is set to NRZI, and back to PE
      Given a dual-density subsystem with a blank reel
      When the host issues Mode Set 2 (CB), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is off
      When the host issues Rewind (07), chained to Mode Set 2 (C3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on

    @stc.density.kept
    Scenario: The density serves one reel after another, until it is changed
      Given a 6250-bpi subsystem with a blank reel
      And the host has issued Mode Set 2 (C3), chained to Write (01)
      And a blank reel is mounted
      When the host issues Write (01)
      Then sense bit 3.5 (1600 in TU) is on
      When the host issues Mode Set 2 (D3), chained to Rewind (07)
      And the host issues Write (01)
      Then sense bit 3.5 (1600 in TU) is off

    @stc.density.at-load-point-only @case:nrzi
    Scenario: A reel begun in NRZI cannot go on in PE
      Given a dual-density subsystem with a blank reel
      And the host has issued Mode Set 2 (CB), chained to Write (01)
      When the host issues Mode Set 2 (C3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is off
      When the host issues Rewind (07), chained to Mode Set 2 (C3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on

    @stc.density.at-load-point-only @stc.density.3600
    Scenario: A reel begun in PE cannot go on in GCR
      Given a 6250-bpi subsystem with a blank reel
      And the host has issued Mode Set 2 (C3), chained to Write (01)
      When the host issues Mode Set 2 (D3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on

    @stc.density.from-the-tape
    Scenario Outline: <reel> is read after the mode set <code>
      Given a <feature> subsystem with <reel> holding A
      When the host issues Mode Set 2 (<code>), chained to Read Forward (02)
      Then the data read is block A
      And sense bit 3.5 (1600 in TU) is <3.5>

      Examples:
        | reel            | feature      | code | 3.5 |
        | a 6250-bpi reel | 6250-bpi     | C3   | off |
        | a 1600-bpi reel | 6250-bpi     | D3   | on  |
        | an 800-bpi reel | dual-density | C3   | off |

    @stc.density.lacking
    Scenario Outline: Mode set <code> asks for what a <feature> subsystem lacks
      Given a <feature> subsystem with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01) with block A
      Then the tape begins with A

      Examples:
        | code | feature      |
        | CB   | 6250-bpi     |
        | D3   | dual-density |

  Rule: Not choosing one

    @stc.density.default
    Scenario Outline: A <model> writes without a mode set
      Given a 3800 Model <model> with a blank reel
      When the host issues Write (01)
      Then sense bit 3.5 (1600 in TU) is <3.5>

      Examples:
        | model | 3.5 |
        | 3650  | off |
        | 3450  | on  |

    @stc.density.default @case:reset @sequencing
    Scenario Outline: After a <kind> reset, a mode set for PE is <fate>
      Given a 3800 Model 3670 with a blank reel
      And the host has issued Mode Set 2 (C3)
      When a <kind> reset occurs
      And the host issues Write (01)
      Then sense bit 3.5 (1600 in TU) is <3.5>

      Examples:
        | kind      | fate      | 3.5 |
        | system    | forgotten | off |
        | selective | kept      | on  |

    @stc.density.lacking @case:keeps-the-mode
    Scenario: A mode set that the control cannot honor leaves the one before it
      Given a 3800 Model 3670 with a blank reel
      When the host issues Mode Set 2 (C3), chained to Mode Set 2 (CB), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on
