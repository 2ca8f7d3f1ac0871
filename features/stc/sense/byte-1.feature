@stc3800
Feature: Sense byte 1
  Noise, not capable, and six bits of the unit's state.

  @faults
  Rule: Noise

    @stc.sense1.noise-data-check @stc.sense1.noise-is-data-check @3420
    Scenario: A damaged block is read in PE
      Given a subsystem with a 1600-bpi reel holding A
      And the tape is damaged over block A
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 0.4 (data check) is on
      And sense bit 1.0 (noise) is on

    @stc.sense1.noise-by-mode @3420
    Scenario Outline: A damaged block is read from <reel>
      Given a <feature> subsystem with <reel> holding A
      And the tape is damaged over block A
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 0.4 (data check) is on
      And sense bit 1.0 (noise) is <state>

      Examples:
        | reel            | feature      | state |
        | a 6250-bpi reel | 6250-bpi     | on    |
        | an 800-bpi reel | dual-density | off   |

    @stc.sense1.noise-no-data @stc.sense1.no-preamble
    Scenario: A block yields no data
      Given a 3800 with a 1600-bpi reel holding A
      And the signal drops out in the preamble over block A
      When the host issues Read Forward (02)
      Then unit check is presented
      And no data is read
      And sense bit 0.6 (word count zero) is off
      And sense bit 1.0 (noise) is on

    @stc.sense1.noise-erasing @stc.sense1.noise-is-data-check
    Scenario Outline: <case>
      Given a <feature> subsystem with <reel> holding A, B, C
      And the tape is positioned after A
      And <cause>
      When the host issues Erase Gap (17)
      Then unit check is presented
      And sense bit 1.0 (noise) is on
      And sense bit 0.4 (data check) is on

      @3420
      Examples:
        | case | feature | reel | cause |
        | A gap in PE | 6250-bpi | a 1600-bpi reel | there is noise for the next 2 inches |
        | A gap in NRZI | dual-density | an 800-bpi reel | there is noise for the next 2 inches |

      Examples: Those that the 3410 manual does not give
        | case | feature | reel | cause |
        | A gap in GCR | 6250-bpi | a 6250-bpi reel | there is noise for the next 2 inches |
        | Old data in NRZI | dual-density | an 800-bpi reel | the subsystem suffers a dead erase head |

    @stc.sense1.noise-tape-mark @stc.sense1.noise-is-data-check
    Scenario Outline: A tape mark in <mode>
      Given a <feature> 3800 with <reel> holding A, B, C
      And the tape is positioned after A
      And <cause>
      When the host issues Write Tape Mark (1F)
      Then unit check is presented
      And sense bit 1.0 (noise) is on
      And sense bit 0.4 (data check) is on

      Examples:
        | mode | feature | reel | cause |
        | PE | 6250-bpi | a 1600-bpi reel | the subsystem suffers a dead erase head |
        | NRZI | dual-density | an 800-bpi reel | there is noise for the next 2 inches |

  @3420
  Rule: The state of the unit

    @stc.sense1.unit-status
    Scenario Outline: <case>
      Given a subsystem with <tape>
      When the host issues Rewind (07) to unit <unit>
      Then unit check may be presented
      And sense bit 1.1 (TU status A) is <A>
      And sense bit 1.2 (TU status B) is <B>

      Examples:
        | case        | tape         | unit | A   | B   |
        | Ready       | a blank reel | 0    | on  | off |
        | Not ready   | no reel      | 0    | off | on  |
        | Nonexistent | a blank reel | 1    | off | off |

    @stc.sense1.seven-track
    Scenario Outline: Seven-track is <state>
      Given a <subsystem> with a blank reel
      Then sense bit 1.3 (seven-track) is <state>

      Examples:
        | state | subsystem             |
        | on    | seven-track subsystem |
        | off   | subsystem             |

    @stc.sense1.load-point
    Scenario: Load point
      Given a subsystem with a reel holding A
      When the host issues Forward Space Block (37)
      Then sense bit 1.4 (load point) is off
      When the host issues Rewind (07)
      Then sense bit 1.4 (load point) is on

    @stc.sense1.load-point @case:leaving
    Scenario Outline: It goes off with <command> too
      Given a subsystem with a reel holding A, tape mark
      Then sense bit 1.4 (load point) is on
      When the host issues <command>
      Then sense bit 1.4 (load point) is off

      Examples:
        | command                 |
        | Read Forward (02)       |
        | Forward Space File (3F) |
        | Write (01)              |
        | Write Tape Mark (1F)    |

      @media
      Examples: Erasing that takes room
        | command        |
        | Erase Gap (17) |

    @stc.sense1.write-status
    Scenario: Write status
      Given a subsystem with a blank reel
      When the host issues Write (01) 2 times
      Then sense bit 1.5 (write status) is on
      When the host issues Read Backward (0C)
      Then sense bit 1.5 (write status) is off

    @stc.sense1.file-protected
    Scenario Outline: File protected is <state>
      Given a subsystem with <reel>
      Then sense bit 1.6 (file protected) is <state>

      Examples:
        | state | reel                   |
        | on    | a protected blank reel |
        | off   | a blank reel           |

    @stc.sense1.file-protected @case:next-reel
    Scenario: Protection comes and goes with the reel
      Given a subsystem with a blank reel
      When a protected blank reel is mounted
      Then sense bit 1.6 (file protected) is on
      When a blank reel is mounted
      Then sense bit 1.6 (file protected) is off
      When the host issues Erase Gap (17), chained to Write (01) with block X, chained to Write Tape Mark (1F)
      Then the tape begins with X, tape mark

  @media
  Rule: Not capable

    @stc.sense1.not-capable @3420
    Scenario: A unit without NRZI is given an 800-bpi reel
      Given a 6250-bpi subsystem with an 800-bpi reel holding A
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.7 (not capable) is on

    @stc.sense1.not-capable-gcr @3420
    Scenario: A unit without GCR is given a 6250-bpi reel
      Given a dual-density subsystem with a 6250-bpi reel holding A
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.7 (not capable) is on

    @stc.sense1.not-capable @case:capable @3420
    Scenario: Every nine-track unit can read PE
      Given a subsystem with a blank reel
      When the host issues Mode Set 2 (C3), chained to Write (01) with block A, chained to Rewind (07), chained to Read Forward (02)
      Then sense bit 1.7 (not capable) is off
      And the data read is block A

    @stc.sense1.not-capable-status @sequencing
    Scenario: The read ends like any other with unit check
      Given a 6250-bpi 3800 with an 800-bpi reel holding A
      When the host issues Read Forward (02)
      Then the status sequence is channel end with device end and unit check

    @stc.sense1.not-capable @case:control
    Scenario: The unit has NRZI, and the control has not
      Given this subsystem:
        """
        features: [6250-bpi]
        units: [{ features: [dual-density] }]
        """
      And an 800-bpi reel holding A is mounted
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.7 (not capable) is on

    @stc.sense1.not-capable @case:unit
    Scenario: The control has NRZI, and the 3400 unit has not
      Given this subsystem:
        """
        features: [dual-density]
        units: [{ model: '3450', features: [] }]
        """
      And an 800-bpi reel holding A is mounted
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.7 (not capable) is on

    @stc.sense1.not-capable-write @stc.sense1.not-capable-leaves-mode
    Scenario: That read leaves the unit in a density that cannot be written
      Given this subsystem:
        """
        features: [6250-bpi]
        units: [{ features: [dual-density] }]
        """
      And an 800-bpi reel holding A is mounted
      And the host has issued Read Forward (02)
      And unit check is presented
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 1.7 (not capable) is on

    @stc.sense1.not-capable-write @case:mode-set
    Scenario: Such a unit can still write PE
      Given this subsystem:
        """
        features: [6250-bpi]
        units: [{ features: [dual-density] }]
        """
      And a blank reel is mounted
      When the host issues Mode Set 2 (C3), chained to Write (01) with block A
      Then sense bit 1.7 (not capable) is off
      And the tape begins with A
