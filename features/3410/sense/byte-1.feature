@3410
Feature: Sense byte 1
  Most of byte 1 is the state of the addressed unit, and is there whether or not anything went wrong.

  @faults
  Rule: Bit 0, noise

    @3410.sense1.noise-pe
    Scenario Outline: A data check in <command> of a PE block sets noise
      Given a 3410 with a 1600-bpi reel holding A, B
      And the tape is positioned after A
      And the tape is damaged everywhere
      When the host issues <command>
      Then unit check is presented
      And sense bit 1.0 (noise) is on

      Examples:
        | command            |
        | Read Forward (02)  |
        | Read Backward (0C) |

    @3410.sense1.noise-pe @case:any-cause
    Scenario Outline: A data check in a PE read sets noise when <cause>
      Given a 3410 with a 1600-bpi reel holding A
      And <cause>
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.0 (noise) is on

      Examples:
        | cause                                            |
        | track 3 inverts bits in byte 10 everywhere       |
        | tracks 2 and 4 are weak everywhere               |
        | track 3 is skewed everywhere                     |
        | the signal drops out in the postamble everywhere |
        | the postamble has 14 frames everywhere           |
        | the subsystem suffers an internal parity error   |

    @3410.sense1.noise-pe @case:write
    Scenario: A data check in a PE Write does not set noise
      Given a 3410 with a 1600-bpi reel holding A
      And the tape is positioned after A
      And track 3 is dead everywhere
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 1.0 (noise) is off

    @3410.sense1.noise-nrzi @3410.sense0.data-check
    Scenario Outline: Noise is <noise> after an NRZI read in which <defect>
      Given a dual-density 3410 with an 800-bpi reel holding A, B
      And <defect>
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.0 (noise) is <noise>
      # @3410.sense0.data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | defect                                       | noise |
        | there is noise in the gap after block A      | on    |
        | track 3 inverts bits in byte 10 over block A | off   |

    @3410.sense1.noise-nrzi @case:seven-track
    Scenario: A parity error in a seven-track read does not set noise
      Given a seven-track 3410 with an 800-bpi seven-track reel holding A
      And track 3 inverts bits in byte 10 over block A
      When the host issues Mode Set 1 (B3), chained to Read Forward (02)
      Then unit check is presented
      And sense bit 1.0 (noise) is off

    @3410.sense1.noise-erasing @3410.sense0.data-check
    Scenario Outline: Erase Gap on <reel> sets noise when <cause>
      Given a dual-density 3410 with <reel> holding A, B, C
      And the tape is positioned after A
      And <cause>
      When the host issues Erase Gap (17)
      Then unit check is presented
      And sense bit 1.0 (noise) is on
      # @3410.sense0.data-check
      And sense bit 0.4 (data check) is on

      Examples:
        | reel | cause                                   |
        | a 1600-bpi reel | the subsystem suffers a dead erase head |
        | an 800-bpi reel | there is noise for the next 3 inches    |

  Rule: Bits 1 and 2, tape unit status A and B

    @3410.sense1.ready @vouches-for:1.1 @vouches-for:1.2
    Scenario: A ready unit has status A on and status B off
      Given a 3410 with a reel holding A
      When the host issues Sense (04)
      Then sense bit 1.1 (tape unit status A) is on
      And sense bit 1.2 (tape unit status B) is off

    @3410.sense1.not-ready @vouches-for:1.1 @vouches-for:1.2 @relies-on:refusal-when-not-ready
    Scenario: A unit with no reel has status A off and status B on after a refused command
      Given a 3410 with no reel
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.1 (tape unit status A) is off
      And sense bit 1.2 (tape unit status B) is on

    @3410.sense1.not-ready @case:before-any-command
    Scenario: A unit with no reel has status A off and status B on before any other command
      Given a 3410 with no reel
      Then sense bit 1.1 (tape unit status A) is off
      And sense bit 1.2 (tape unit status B) is on

    @3410.sense1.nonexistent
    Scenario: An address with no unit has status A and status B off
      Given a 3410 with a blank reel
      When the host issues Read Forward (02) to unit 1
      Then unit check is presented
      And sense bit 1.1 (tape unit status A) is off
      And sense bit 1.2 (tape unit status B) is off

    @3410.sense1.not-started @operator
    Scenario: A loaded unit has status A off and status B on after RESET
      Given a 3410 with a reel holding A
      When the operator presses RESET
      Then sense bit 1.1 (tape unit status A) is off
      And sense bit 1.2 (tape unit status B) is on

  Rule: Bit 3, seven-track tape unit

    @3410.sense1.seven-track
    Scenario: Sense bit 1.3 is on for a seven-track unit
      Given a seven-track 3410 with a blank reel
      Then sense bit 1.3 (seven-track tape unit) is on

    @3410.sense1.seven-track @case:nine-track
    Scenario: Sense bit 1.3 is off for a nine-track unit
      Given a 3410 with a blank reel
      Then sense bit 1.3 (seven-track tape unit) is off

  Rule: Bit 4, load point

    @3410.sense1.load-point @case:simplest @vouches-for:1.4
    Scenario: Load point is on for a newly mounted reel, and off once a block has been read
      Given a 3410 with a reel holding A, B
      Then sense bit 1.4 (load point) is on
      When the host issues Read Forward (02)
      Then sense bit 1.4 (load point) is off

    @3410.sense1.load-point
    Scenario Outline: Load point goes off with <command>, and on again with Rewind
      Given a 3410 with a reel holding A, tape mark, B
      Then sense bit 1.4 (load point) is on
      When the host issues <command>
      Then sense bit 1.4 (load point) is off
      When the host issues Rewind (07)
      Then sense bit 1.4 (load point) is on

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Write (01)               |
        | Write Tape Mark (1F)     |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

      # Where erasing takes no room, the tape is truly still at load point.
      @media @relies-on:erasing @relies-on:erasing-takes-room
      Examples:
        | command        |
        | Erase Gap (17) |

    @3410.sense1.load-point @case:unloaded @relies-on:0F
    Scenario: Load point goes off when Rewind Unload unloads the tape
      Given a 3410 with a reel holding A
      Then sense bit 1.4 (load point) is on
      When the host issues Rewind Unload (0F)
      Then unit check may be presented
      And sense bit 1.4 (load point) is off

    @3410.sense1.load-point @case:not-ready @operator
    Scenario: Load point is off for a unit that is loaded but not ready
      Given a 3410 with a reel holding A
      When the operator presses RESET
      Then sense bit 1.4 (load point) is off

  Rule: Bit 5, write status

    @3410.sense1.write-status @case:on
    Scenario Outline: <command> sets write status
      Given a 3410 with a blank reel
      When the host issues <command>
      Then sense bit 1.5 (write status) is on

      @vouches-for:1.5
      Examples:
        | command    |
        | Write (01) |

      Examples:
        | command              |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @3410.sense1.write-status @case:off
    Scenario Outline: Write status goes off with <command>
      Given a 3410 with a blank reel
      And the host has issued Write (01) 2 times
      And sense bit 1.5 (write status) is on
      When the host issues <command>
      Then sense bit 1.5 (write status) is off

      Examples:
        | command                                   |
        | Read Backward (0C)                        |
        | Backspace Block (27)                      |
        | Rewind (07), chained to Read Forward (02) |

    @3410.sense1.write-status-not-ready @relies-on:refusal-when-not-ready
    Scenario: A unit that is not ready shows write status
      Given a 3410 with no reel
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.5 (write status) is on

    @3410.sense1.write-status-not-ready @case:loaded @operator
    Scenario: A unit in read status shows write status after RESET
      Given a 3410 with a reel holding A
      And the host has issued Read Forward (02)
      When the operator presses RESET
      Then sense bit 1.5 (write status) is on

  Rule: Bit 6, file protected

    @3410.sense1.file-protected @vouches-for:1.6
    Scenario: File protected is on for a reel without a ring, and off for the next reel, which can be written
      Given a 3410 with a blank reel
      When a protected reel holding A is mounted
      Then sense bit 1.6 (file protected) is on
      When a reel holding B is mounted
      Then sense bit 1.6 (file protected) is off
      When the host issues Erase Gap (17), chained to Write (01) with block X, chained to Write Tape Mark (1F)
      Then the program ends normally

    @3410.sense1.file-protected-not-ready @relies-on:refusal-when-not-ready
    Scenario: A unit that is not ready shows file protected
      Given a 3410 with no reel
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.6 (file protected) is on

    @3410.sense1.file-protected-not-ready @case:loaded @operator
    Scenario: A unit whose reel has its ring shows file protected after RESET
      Given a 3410 with a blank reel
      When the operator presses RESET
      Then sense bit 1.6 (file protected) is on

  @media
  Rule: Bit 7, not capable

    @3410.sense1.not-capable @vouches-for:not-capable
    Scenario: Read Forward of an NRZI tape on a single-density subsystem sets not capable
      Given a single-density 3410 with an 800-bpi reel holding A
      When the host issues Read Forward (02)
      Then unit check is presented
      And no data is read
      And sense bit 1.7 (not capable) is on

    @3410.sense1.not-capable @case:capable
    Scenario: Read Forward of a PE tape on a single-density subsystem does not set not capable
      Given a single-density 3410 with a 1600-bpi reel holding A
      When the host issues Read Forward (02)
      Then sense bit 1.7 (not capable) is off
      And the data read is block A

    @3410.sense1.not-capable-position @relies-on:not-capable
    Scenario: After not capable, the tape has left load point and passed no block
      Given a single-density 3410 with an 800-bpi reel holding A
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 1.4 (load point) is off
      When the host issues Backspace Block (27)
      Then unit check is presented
      And sense bit 1.4 (load point) is on
