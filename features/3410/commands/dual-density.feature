@3410 @media @relies-on:3.5
Feature: Dual density
  A whole reel has one density. Writing, it is chosen by Mode Set 2 and fixed at load point. Reading, the unit finds
  it out at load point, from the identification burst that only a PE tape has. Sense bit 3.5 shows the density, so
  where that bit is never set, these scenarios show nothing either way.

  Rule: Writing

    Background:
      Given a dual-density 3410 with a blank reel

    @3410.dual-density.write
    Scenario Outline: Sense bit 3.5 (1600 bpi) is <1600 bpi> after <commands> at load point
      When the host issues <commands>
      Then sense bit 3.5 (1600 bpi) is <1600 bpi>

      Examples:
        | commands                                         | 1600 bpi |
        | Mode Set 2 (CB), chained to Write Tape Mark (1F) | off      |
        | Mode Set 2 (CB), chained to Erase Gap (17)       | off      |
        | Mode Set 2 (C3), chained to Write (01)           | on       |

      @vouches-for:800-bpi
      Examples:
        | commands                               | 1600 bpi |
        | Mode Set 2 (CB), chained to Write (01) | off      |

    @3410.dual-density.kept-in-control @relies-on:800-bpi
    Scenario: Write takes its density from the last Mode Set 2, though that was in another channel program
      Given the host has issued Mode Set 2 (CB)
      When the host issues Write (01)
      Then sense bit 3.5 (1600 bpi) is off
      When the host issues Mode Set 2 (C3), chained to Rewind (07)
      And the host issues Write (01)
      Then sense bit 3.5 (1600 bpi) is on

    @3410.dual-density.kept-in-control @case:other-unit @relies-on:800-bpi
    Scenario: Write takes its density from the last Mode Set 2, though that was addressed to another unit
      Given a dual-density 2-unit 3410 with a blank reel
      And a blank reel is mounted on unit 1
      And the host has issued Mode Set 2 (C3)
      And the host has issued Mode Set 2 (CB) to unit 1
      When the host issues Write (01)
      Then sense bit 3.5 (1600 bpi) is off

    @3410.dual-density.at-load-point-only @relies-on:800-bpi
    Scenario Outline: A reel begun after Mode Set 2 (<first>) keeps its density through Mode Set 2 (<second>)
      Given the host has issued Mode Set 2 (<first>), chained to Write (01) with block A
      When the host issues Mode Set 2 (<second>), chained to Write (01) with block B
      Then sense bit 3.5 (1600 bpi) is <1600 bpi>
      And the tape begins with A, B

      Examples:
        | first | second | 1600 bpi |
        | C3    | CB     | on       |
        | CB    | C3     | off      |

    @3410.dual-density.at-load-point-only @case:spacing
    Scenario: Mode Set 2 (CB) at load point has no effect on a tape that Forward Space Block takes off it
      Given a 1600-bpi reel holding A is mounted
      When the host issues Mode Set 2 (CB), chained to Forward Space Block (37), chained to Write (01) with block B
      Then sense bit 3.5 (1600 bpi) is on
      And the tape begins with A, B

    @3410.dual-density.default
    Scenario: With no mode set, a dual-density unit writes at 1600 bpi
      When the host issues Write (01)
      Then sense bit 3.5 (1600 bpi) is on

    @3410.dual-density.default @case:reset @sequencing @relies-on:800-bpi
    Scenario: After a system reset, Write no longer heeds Mode Set 2 (CB)
      Given the host has issued Mode Set 2 (CB)
      When a system reset occurs
      And the host issues Write (01)
      Then sense bit 3.5 (1600 bpi) is on

  Rule: Reading

    @3410.dual-density.read
    Scenario Outline: Read Forward takes <tape> at its own density, in spite of Mode Set 2 (<mode>)
      Given a dual-density 3410 with <tape> holding A
      When the host issues Mode Set 2 (<mode>), chained to Read Forward (02)
      Then the data read is block A
      And sense bit 3.5 (1600 bpi) is <1600 bpi>

      Examples:
        | tape         | mode | 1600 bpi |
        | an 800-bpi reel | C3   | off      |
        | a 1600-bpi reel    | CB   | on       |

    @3410.dual-density.kept-in-unit
    Scenario: An NRZI tape is extended in NRZI, and begun anew in PE
      Given a dual-density 3410 with an 800-bpi reel holding A
      And the tape is positioned after A
      When the host issues Mode Set 2 (C3), chained to Write (01) with block B
      Then sense bit 3.5 (1600 bpi) is off
      And the tape begins with A, B
      When the host issues Rewind (07), chained to Write (01) with block C
      Then sense bit 3.5 (1600 bpi) is on
      And the tape begins with C
