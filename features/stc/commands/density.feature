@stc3800
Feature: Mode Set 2 and the nine-track densities
  A 3600 unit has GCR and PE. A 3400 has PE, and may have NRZI. Bit 3.5 is on in PE, and bit 6.3 in the other mode.

  @3420
  Rule: The command itself

    @stc.density.accepted
    Scenario Outline: A <subsystem> accepts Mode Set 2 (<code>), and records the data after it unchanged
      Given a <subsystem> with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01) with block A
      And the host issues Mode Set 2 (<code>), chained to Write (01) with block B
      Then the tape begins with A, B

      @vouches-for:C3
      Examples:
        | code | subsystem |
        | C3   | subsystem |

      @vouches-for:D3
      Examples:
        | code | subsystem          |
        | D3   | 6250-bpi subsystem |

      @vouches-for:CB
      Examples:
        | code | subsystem              |
        | CB   | dual-density subsystem |

    @stc.density.lacking
    Scenario Outline: Mode Set 2 (<code>) is accepted by a <feature> subsystem, which lacks that density
      Given a <feature> subsystem with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01) with block A
      Then the tape begins with A

      Examples:
        | code | feature      |
        | CB   | 6250-bpi     |
        | D3   | dual-density |

  @3420 @media
  Rule: Choosing a density

    @stc.density.3600 @stc.sense6.not-1600
    Scenario Outline: Mode Set 2 (<code>) has a <feature> unit write at <bpi> bpi
      Given a <feature> subsystem with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Write (01) with block A
      # @stc.density.nrzi
      Then sense bit 3.5 (1600 in TU) is <3.5>
      # @stc.sense6.not-1600
      And sense bit 6.3 (TU not set 1600) is <6.3>
      And the tape begins with A

      Examples:
        | case         | feature  | code | bpi  | 3.5 | 6.3 |
        | GCR          | 6250-bpi | D3   | 6250 | off | on  |
        | PE on a 3600 | 6250-bpi | C3   | 1600 | on  | off |

      @stc.density.nrzi
      Examples:
        | case         | feature      | code | bpi  | 3.5 | 6.3 |
        | PE on a 3400 | dual-density | C3   | 1600 | on  | off |
        | NRZI         | dual-density | CB   | 800  | off | on  |

    @stc.density.nrzi
    Scenario: Mode Set 2 sets a dual-density unit to NRZI, and back to PE
      Given a dual-density subsystem with a blank reel
      When the host issues Mode Set 2 (CB), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is off
      When the host issues Rewind (07), chained to Mode Set 2 (C3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on

    @stc.density.kept
    Scenario: The density of a Mode Set 2 serves one reel after another, until the next Mode Set 2
      Given a 6250-bpi subsystem with a blank reel
      And the host has issued Mode Set 2 (C3), chained to Write (01)
      And a blank reel is mounted
      When the host issues Write (01)
      Then sense bit 3.5 (1600 in TU) is on
      When the host issues Mode Set 2 (D3), chained to Rewind (07)
      And the host issues Write (01)
      Then sense bit 3.5 (1600 in TU) is off

    @stc.density.at-load-point-only @case:nrzi
    Scenario: Mode Set 2 (C3) away from load point leaves an NRZI reel in NRZI
      Given a dual-density subsystem with a blank reel
      And the host has issued Mode Set 2 (CB), chained to Write (01)
      When the host issues Mode Set 2 (C3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is off
      When the host issues Rewind (07), chained to Mode Set 2 (C3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on

    @stc.density.at-load-point-only
    Scenario: Mode Set 2 (D3) away from load point leaves a PE reel in PE
      Given a 6250-bpi subsystem with a blank reel
      And the host has issued Mode Set 2 (C3), chained to Write (01)
      When the host issues Mode Set 2 (D3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on

    @stc.density.at-load-point-only @case:gcr
    Scenario: Mode Set 2 (C3) away from load point leaves a GCR reel in GCR
      Given a 6250-bpi subsystem with a blank reel
      And the host has issued Mode Set 2 (D3), chained to Write (01)
      When the host issues Mode Set 2 (C3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is off
      When the host issues Rewind (07), chained to Mode Set 2 (C3), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on

    @stc.density.from-the-tape
    Scenario Outline: Read Forward reads <reel> in its own density after Mode Set 2 (<code>)
      Given a <feature> subsystem with <reel> holding A
      When the host issues Mode Set 2 (<code>), chained to Read Forward (02)
      Then the data read is block A
      And sense bit 3.5 (1600 in TU) is <3.5>

      Examples:
        | reel            | feature      | code | 3.5 |
        | a 6250-bpi reel | 6250-bpi     | C3   | off |
        | a 1600-bpi reel | 6250-bpi     | D3   | on  |
        | an 800-bpi reel | dual-density | C3   | off |

    @stc.density.from-the-tape @case:extended
    Scenario: A Write after reading an NRZI reel goes on in NRZI, whatever mode is set
      Given a dual-density subsystem with an 800-bpi reel holding A
      And the tape is positioned after A
      When the host issues Mode Set 2 (C3), chained to Write (01) with block B
      Then sense bit 3.5 (1600 in TU) is off
      And the tape begins with A, B

  @media
  Rule: Not choosing one

    @stc.density.default
    Scenario Outline: With no mode set, a Model <model> writes with bit 3.5 (1600 in TU) <3.5>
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
        | kind   | fate      | 3.5 |
        | system | forgotten | off |

      @faults
      Examples: No instruction gives this reset, so the target must be able to inject it
        | kind      | fate | 3.5 |
        | selective | kept | on  |

    @stc.density.lacking @case:keeps-the-mode
    Scenario: Mode Set 2 for a density that the control lacks leaves the earlier density in force
      Given a 3800 Model 3670 with a blank reel
      When the host issues Mode Set 2 (C3), chained to Mode Set 2 (CB), chained to Write (01)
      Then sense bit 3.5 (1600 in TU) is on
