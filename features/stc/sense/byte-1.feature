@stc3800
Feature: Sense byte 1
  Noise, not capable, and six bits of the unit's state.

  @faults
  Rule: Noise

    @stc.sense1.noise-data-check @stc.sense1.noise-is-data-check @3420
    Scenario: Read Forward of a damaged PE block sets noise
      Given a subsystem with a 1600-bpi reel holding A
      And the tape is damaged over block A
      When the host issues Read Forward (02)
      Then unit check is presented
      # @stc.sense1.noise-is-data-check
      And sense bit 0.4 (data check) is on
      And sense bit 1.0 (noise) is on

    @stc.sense1.noise-by-mode @3420
    Scenario Outline: Noise is <state> after a data check in reading <reel>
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

    @stc.sense1.noise-data-check @case:backward @3420
    Scenario: Read Backward of a damaged PE block sets noise
      Given a subsystem with a 1600-bpi reel holding A, B
      And the tape is positioned after B
      And the tape is damaged over block B
      When the host issues Read Backward (0C)
      Then unit check is presented
      And sense bit 1.0 (noise) is on

    @stc.sense1.noise-by-mode @case:backward @3420
    Scenario Outline: Noise is <state> after a data check in reading <reel> backward
      Given a <feature> subsystem with <reel> holding A, B
      And the tape is positioned after B
      And the tape is damaged over block B
      When the host issues Read Backward (0C)
      Then unit check is presented
      And sense bit 0.4 (data check) is on
      And sense bit 1.0 (noise) is <state>

      Examples:
        | reel            | feature      | state |
        | a 6250-bpi reel | 6250-bpi     | on    |
        | an 800-bpi reel | dual-density | off   |

    @stc.sense1.noise-no-data @stc.sense1.no-preamble @case:gcr
    Scenario: Read Forward of a GCR block that yields no data sets noise
      Given a 3800 with a 6250-bpi reel holding A
      And the signal drops out in the preamble over block A
      When the host issues Read Forward (02)
      Then unit check is presented
      # @stc.sense1.no-preamble
      And no data is read
      And sense bit 1.0 (noise) is on

    @stc.sense1.noise-no-data @stc.sense1.no-preamble
    Scenario: Read Forward of a PE block that yields no data sets noise
      Given a 3800 with a 1600-bpi reel holding A
      And the signal drops out in the preamble over block A
      When the host issues Read Forward (02)
      Then unit check is presented
      # @stc.sense1.no-preamble
      And no data is read
      And sense bit 0.6 (word count zero) is off
      And sense bit 1.0 (noise) is on

    @stc.sense1.noise-no-data @stc.sense1.no-preamble @case:backward
    Scenario Outline: Read Backward of a block on <reel> that yields no data sets noise
      Given a 3800 with <reel> holding A, B
      And the tape is positioned after B
      And the signal drops out in the postamble over block B
      When the host issues Read Backward (0C)
      Then unit check is presented
      # @stc.sense1.no-preamble
      And no data is read
      And sense bit 1.0 (noise) is on

      Examples:
        | reel            |
        | a 6250-bpi reel |
        | a 1600-bpi reel |

    @stc.sense1.noise-no-data @stc.sense1.no-characters @stc.sense1.noise-is-data-check @case:nrzi
    Scenario Outline: <command> of an NRZI block that yields no data sets noise
      Given a seven-track 3800 with an 800-bpi seven-track odd-parity reel holding A, B (21 bytes), C
      And the host has issued Mode Set 1 (B3)
      And the tape is positioned after <start>
      And the signal drops out in bytes 1 to 21 over block B
      When the host issues <command>
      Then unit check is presented
      # @stc.sense1.no-characters
      And no data is read
      And sense bit 1.0 (noise) is on
      # @stc.sense1.noise-is-data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | command            | start |
        | Read Forward (02)  | A     |
        | Read Backward (0C) | B     |

    @stc.sense1.noise-erasing @stc.sense1.noise-is-data-check
    Scenario Outline: Erase Gap on <reel> sets noise when <cause>
      Given a <feature> subsystem with <reel> holding A, B, C
      And the tape is positioned after A
      And <cause>
      When the host issues Erase Gap (17)
      Then unit check is presented
      And sense bit 1.0 (noise) is on
      # @stc.sense1.noise-is-data-check
      And sense bit 0.4 (data check) is on

      @3420
      Examples:
        | case          | feature      | reel            | cause                                |
        | A gap in PE   | 6250-bpi     | a 1600-bpi reel | there is noise for the next 2 inches |
        | A gap in NRZI | dual-density | an 800-bpi reel | there is noise for the next 2 inches |

      Examples: Those that the 3410 manual does not give
        | case             | feature      | reel            | cause                                   |
        | A gap in GCR     | 6250-bpi     | a 6250-bpi reel | there is noise for the next 2 inches    |
        | Old data in NRZI | dual-density | an 800-bpi reel | the subsystem suffers a dead erase head |

    @stc.sense1.noise-tape-mark @stc.sense1.noise-is-data-check
    Scenario Outline: Write Tape Mark in <mode> sets noise when <cause>
      Given a <feature> 3800 with <reel> holding A, B, C
      And the tape is positioned after A
      And <cause>
      When the host issues Write Tape Mark (1F)
      Then unit check is presented
      And sense bit 1.0 (noise) is on
      # @stc.sense1.noise-is-data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | mode | feature      | reel            | cause                                   |
        | PE   | 6250-bpi     | a 1600-bpi reel | the subsystem suffers a dead erase head |
        | GCR  | 6250-bpi     | a 6250-bpi reel | there is noise for the next 2 inches    |
        | NRZI | dual-density | an 800-bpi reel | there is noise for the next 2 inches    |

  @3420
  Rule: The state of the unit

    @stc.sense1.unit-status
    Scenario Outline: Tape unit status A is <A> and status B is <B> for a unit that is <case>
      Given a subsystem with <tape>
      When the host issues Rewind (07) to unit <unit>
      Then unit check may be presented
      And sense bit 1.1 (TU status A) is <A>
      And sense bit 1.2 (TU status B) is <B>

      Examples:
        | case        | tape         | unit | A   | B   |
        | ready       | a blank reel | 0    | on  | off |
        | not ready   | no reel      | 0    | off | on  |
        | nonexistent | a blank reel | 1    | off | off |

    @stc.sense1.not-ready @vouches-for:1.2
    Scenario: Status B is on after Read Forward has found a unit with no reel
      Given a subsystem with no reel
      When the host issues Read Forward (02)
      Then unit check may be presented
      And sense bit 1.2 (TU status B) is on

    @stc.sense1.unit-status @case:stopped @operator
    Scenario: Status A is off and status B is on for a loaded unit after RESET
      Given a subsystem with a reel holding A
      When the operator presses RESET
      Then sense bit 1.1 (TU status A) is off
      And sense bit 1.2 (TU status B) is on

    @stc.sense1.seven-track
    Scenario Outline: Sense bit 1.3 (seven-track) is <state> for a <tracks> unit
      Given a <subsystem> with a blank reel
      Then sense bit 1.3 (seven-track) is <state>

      Examples:
        | state | subsystem             | tracks      |
        | on    | seven-track subsystem | seven-track |
        | off   | subsystem             | nine-track  |

    @stc.sense1.load-point @vouches-for:1.4
    Scenario: Load point is on for a new reel, off after Forward Space Block, and on again after Rewind
      Given a subsystem with a reel holding A
      Then sense bit 1.4 (load point) is on
      When the host issues Forward Space Block (37)
      Then sense bit 1.4 (load point) is off
      When the host issues Rewind (07)
      Then sense bit 1.4 (load point) is on

    @stc.sense1.load-point @case:leaving
    Scenario Outline: Load point goes off with <command>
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

      @media @relies-on:erase-gap-moves
      Examples: Erasing that takes room
        | command        |
        | Erase Gap (17) |

    @stc.sense1.load-point @case:unloaded
    Scenario: Load point is off after Rewind Unload
      Given a subsystem with a reel holding A
      When the host issues Rewind Unload (0F)
      Then unit check may be presented
      And sense bit 1.4 (load point) is off

    @stc.sense1.write-status @case:no-data
    Scenario Outline: Write status is on after <command>
      Given a subsystem with a blank reel
      When the host issues <command>
      Then sense bit 1.5 (write status) is on

      Examples:
        | command              |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @stc.sense1.write-status @vouches-for:1.5
    Scenario: Write status is on after Write, and off after Read Backward
      Given a subsystem with a blank reel
      When the host issues Write (01) 2 times
      Then sense bit 1.5 (write status) is on
      When the host issues Read Backward (0C)
      Then sense bit 1.5 (write status) is off

    @stc.sense1.file-protected @vouches-for:1.6
    Scenario Outline: File protected is <state> for <reel>
      Given a subsystem with <reel>
      Then sense bit 1.6 (file protected) is <state>

      Examples:
        | state | reel                   |
        | on    | a protected blank reel |
        | off   | a blank reel           |

    @stc.sense1.file-protected @case:next-reel
    Scenario: File protection comes and goes with the reel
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
    Scenario: Read Forward of an 800-bpi reel on a unit without NRZI sets not capable
      Given a 6250-bpi subsystem with an 800-bpi reel holding A
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.7 (not capable) is on

    @stc.sense1.not-capable-gcr @3420
    Scenario: Read Forward of a 6250-bpi reel on a unit without GCR sets not capable
      Given a dual-density subsystem with a 6250-bpi reel holding A
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.7 (not capable) is on

    @stc.sense1.not-capable @case:capable @3420
    Scenario: Read Forward of a PE block on any nine-track unit leaves not capable off
      Given a subsystem with a blank reel
      When the host issues Mode Set 2 (C3), chained to Write (01) with block A, chained to Rewind (07), chained to Read Forward (02)
      Then sense bit 1.7 (not capable) is off
      And the data read is block A

    @stc.sense1.not-capable-status @3420 @sequencing
    Scenario: Read Forward that is not capable ends with channel end, device end and unit check
      Given a 6250-bpi subsystem with an 800-bpi reel holding A
      When the host issues Read Forward (02)
      Then the status sequence is channel end with device end and unit check

    @stc.sense1.not-capable-status @case:spacing @3420 @sequencing @relies-on:early-channel-end
    Scenario: Forward Space Block that is not capable ends with control unit end, device end and unit check
      Given a 6250-bpi subsystem with an 800-bpi reel holding A
      When the host issues Forward Space Block (37)
      Then the status sequence is channel end, then control unit end, device end and unit check

    @stc.sense1.not-capable-position @3420
    Scenario: Read Forward that is not capable leaves the tape off load point, before the first block
      Given a 6250-bpi subsystem with an 800-bpi reel holding A
      And the host has issued Read Forward (02)
      And unit check is presented
      Then sense bit 1.4 (load point) is off
      When the host issues Backspace Block (27)
      Then unit check is presented
      And sense bit 1.4 (load point) is on

    @stc.sense1.not-capable @case:control
    Scenario: Read Forward of an 800-bpi reel sets not capable if the unit has NRZI and the control has not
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
    Scenario: Read Forward of an 800-bpi reel sets not capable if the control has NRZI and the unit has not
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
    Scenario: A Write sets not capable after a read has left the unit in a density that the control lacks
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
      # @stc.sense1.not-capable-write @stc.sense1.not-capable-leaves-mode
      And sense bit 1.7 (not capable) is on

    @stc.sense1.not-capable-write @case:mode-set
    Scenario: A dual-density unit on a control without NRZI writes PE without not capable
      Given this subsystem:
        """
        features: [6250-bpi]
        units: [{ features: [dual-density] }]
        """
      And a blank reel is mounted
      When the host issues Mode Set 2 (C3), chained to Write (01) with block A
      Then sense bit 1.7 (not capable) is off
      And the tape begins with A
