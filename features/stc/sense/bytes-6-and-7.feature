@stc3800
Feature: Sense bytes 6 and 7
  These come from the tape unit: what it is, and what ails it.

  Rule: What the unit is

    @stc.sense6.seven-track @3420
    Scenario Outline: Sense bit 6.0 (seven-track TU) is <state> for a <tracks> unit
      Given a <subsystem> with a blank reel
      Then sense bit 6.0 (seven-track TU) is <state>

      Examples:
        | state | subsystem             | tracks      |
        | on    | seven-track subsystem | seven-track |
        | off   | subsystem             | nine-track  |

    @stc.sense6.dual-density
    Scenario Outline: Sense bit 6.2 (dual density) is <state> for a <feature> unit
      Given a <feature> subsystem with a blank reel
      Then sense bit 6.2 (dual density) is <state>

      @3420
      Examples:
        | feature  | state |
        | 6250-bpi | on    |

      Examples: The STC does not count 800 and 1600 bpi as dual density here
        | feature      | state |
        | dual-density | off   |

    @stc.sense6.model
    Scenario Outline: Sense bits 6.4 to 6.7 of a Model <model> are <code>
      Given a 3800 Model <model> with a blank reel
      Then sense bits 6.4-7 (TU model) are <code>

      Examples:
        | model | code    |
        | 3430  | B'0011' |
        | 3630  | B'1011' |
        | 3450  | B'0100' |
        | 3650  | B'1100' |
        | 3470  | B'0101' |
        | 3480  | B'0101' |
        | 3670  | B'1101' |

  @faults
  Rule: What has failed

    Background:
      Given a 6250-bpi subsystem with a reel holding A

    @stc.sense7.columns
    Scenario Outline: After <cause>, sense bit 7.0 (column bottom) is <bottom>, 7.1 (left column) <left> and 7.2 (right column) <right>
      Given the subsystem suffers <cause>
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 7.0 (column bottom) is <bottom>
      And sense bit 7.1 (left column) is <left>
      And sense bit 7.2 (right column) is <right>

      Examples:
        | cause                                  | bottom | left | right |
        | lost vacuum in the left column         | off    | on   | off   |
        | lost vacuum in the right column        | off    | off  | on    |
        | tape at the bottom of the left column  | on     | on   | off   |
        | tape at the bottom of the right column | on     | off  | on    |

    @stc.sense6.write-current @3420
    Scenario Outline: Bit 6.1 is <6.1> and bit 7.5 is <7.5> after <command> with <cause>
      Given the subsystem suffers <cause>
      When the host issues <command>
      Then unit check may be presented
      And sense bit 6.1 (write current fail) is <6.1>
      # @stc.sense7.erase-head
      And sense bit 7.5 (erase head failed) is <7.5>

      Examples:
        | current           | cause                        | command           | 6.1 | 7.5 |
        | current in a read | erase current in read status | Read Forward (02) | on  | off |

      @stc.sense7.erase-head
      Examples:
        | current          | cause             | command        | 6.1 | 7.5 |
        | none in a write  | a dead erase head | Write (01)     | off | on  |
        | none in an erase | a dead erase head | Erase Gap (17) | off | on  |

    @stc.sense7.dse-failure @3420
    Scenario: DSE failure is off after a whole Data Security Erase, and on after one that is cut short
      Given the subsystem suffers lost vacuum in the right column, after 4 good tries
      When the host issues Erase Gap (17), chained to Data Security Erase (97), chained to Rewind (07)
      Then sense bit 7.4 (DSE failure) is off
      When the host issues Write (01), chained to Erase Gap (17), chained to Data Security Erase (97)
      Then unit check is presented
      And sense bit 7.4 (DSE failure) is on

    @stc.sense7.load-failure @sequencing @operator
    Scenario: A tape that will not thread sets load failure
      Given the tape has been unloaded
      Then sense bit 7.7 (load failure) is off
      Given the subsystem suffers a leader that will not thread
      When the operator presses LOAD/REWIND
      And the host waits
      Then sense bit 7.7 (load failure) is on

    @stc.sense4.tu-check @3420
    Scenario Outline: Bit 4.6 (TU check) is on after <cause>
      Then sense bit 4.6 (TU check) is off
      Given the subsystem suffers <cause>
      When the host issues Read Forward (02), chained to Write (01)
      Then unit check may be presented
      And sense bit 4.6 (TU check) is on

      Examples:
        | cause                           |
        | erase current in read status    |
        | lost vacuum in the left column  |
        | lost vacuum in the right column |
        | a dead erase head               |

    @stc.sense4.tu-check @case:load-failure @sequencing @operator
    Scenario: Bit 4.6 (TU check) is on after a tape has failed to load
      Given the tape has been unloaded
      And sense bit 4.6 (TU check) is off
      And the subsystem suffers a leader that will not thread
      When the operator presses LOAD/REWIND
      And the host waits
      Then sense bit 4.6 (TU check) is on

    @stc.sense4.tu-check @case:dse-failure @3420
    Scenario: Bit 4.6 (TU check) is on after a Data Security Erase that is cut short
      Given the subsystem suffers lost vacuum in the right column, after 1 good try
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then unit check is presented
      And sense bit 4.6 (TU check) is on

  @faults
  Rule: What has failed, in NRZI

    @stc.sense7.zero-in-nrzi
    Scenario Outline: Bit <bit> stays off in NRZI after <cause>
      Given a <feature> 3800 with <reel> holding X (30 bytes)
      And the subsystem suffers <cause>
      And the host has issued Read Forward (02)
      And unit check is presented
      Then sense bit <bit> is off

      Examples:
        | cause                                 | feature      | reel                                  | bit                 |
        | lost vacuum in the left column        | seven-track  | an 800-bpi seven-track converted reel | 7.1 (left column)   |
        | lost vacuum in the right column       | dual-density | an 800-bpi reel                       | 7.2 (right column)  |
        | tape at the bottom of the left column | dual-density | an 800-bpi reel                       | 7.0 (column bottom) |

    @stc.sense7.zero-in-nrzi
    Scenario Outline: Bit <bit> stays off in NRZI after <cause>, which sets it in PE
      Given a dual-density 3800 with a 1600-bpi reel holding A
      And the subsystem suffers <cause>
      And the host has issued Read Forward (02)
      And unit check may be presented
      And sense bit <bit> is on
      And an 800-bpi reel holding X is mounted
      When the host issues Read Forward (02)
      Then unit check may be presented
      And sense bit <bit> is off

      Examples:
        | cause                        | bit                      |
        | erase current in read status | 6.1 (write current fail) |

    @stc.sense7.zero-in-nrzi @case:erase-head
    Scenario: Bit 7.5 (erase head failed) stays off in NRZI after a failure that sets it in PE
      Given a dual-density 3800 with a blank reel
      And the subsystem suffers a dead erase head
      And the host has issued Mode Set 2 (C3), chained to Write (01)
      And unit check may be presented
      And sense bit 7.5 (erase head failed) is on
      And a blank reel is mounted
      When the host issues Mode Set 2 (CB), chained to Write (01)
      Then unit check may be presented
      And sense bit 7.5 (erase head failed) is off

    @stc.sense7.zero-in-nrzi @case:dse-failure
    Scenario: Bit 7.4 (DSE failure) stays off in NRZI
      Given a dual-density 3800 with a blank reel
      And the subsystem suffers lost vacuum in the right column, after 1 good try
      And the host has issued Mode Set 2 (CB), chained to Erase Gap (17), chained to Data Security Erase (97)
      And unit check is presented
      Then sense bit 7.4 (DSE failure) is off

    # Only a seven-track unit is sure to be in NRZI with no tape loaded.
    @stc.sense7.zero-in-nrzi @case:load-failure @sequencing @operator
    Scenario: Bit 7.7 (load failure) stays off on a seven-track unit
      Given a seven-track 3800 with a blank reel
      And the tape has been unloaded
      And the subsystem suffers a leader that will not thread
      And the operator has pressed LOAD/REWIND
      And the host waits
      And the MACHINE CHECK lamp is on
      Then sense bit 7.7 (load failure) is off

    @stc.sense4.tu-check @case:nrzi
    Scenario: Bit 4.6 (TU check) stays off in NRZI after lost vacuum
      Given a dual-density 3800 with an 800-bpi reel holding A
      And the subsystem suffers lost vacuum in the left column
      And the host has issued Read Forward (02)
      And unit check is presented
      Then sense bit 4.6 (TU check) is off

  @operator
  Rule: The RESET key

    @stc.sense7.zero-in-nrzi @case:reset-key
    Scenario: Bit 7.3 (reset key) stays off in NRZI
      Given a dual-density 3800 with a blank reel
      And the host has issued Mode Set 2 (CB), chained to Write (01)
      When the operator presses RESET
      Then sense bit 7.3 (reset key) is off

    @stc.sense4.tu-check @case:reset-key @3420
    Scenario: Bit 4.6 (TU check) is on after RESET has followed a read
      Given a subsystem with a reel holding A
      And the host has issued Read Forward (02)
      When the operator presses RESET
      Then sense bit 4.6 (TU check) is on

    @stc.sense7.reset-key
    Scenario Outline: Bit 7.3 (reset key) is <state> when RESET follows <command>
      Given a subsystem with a reel holding A
      And the host has issued <command>
      When the operator presses RESET
      Then sense bit 7.3 (reset key) is <state>

      @3420
      Examples:
        | command           | state |
        | Read Forward (02) | on    |
        | Write (01)        | on    |

      Examples:
        | command     | state |
        | Rewind (07) | off   |

    @stc.sense7.reset-key-new-reel
    Scenario: Bit 7.3 (reset key) is off when RESET follows the reading of an earlier reel
      Given a 3800 with a reel holding A
      And the host has issued Read Forward (02)
      And a blank reel is mounted
      When the operator presses RESET
      Then sense bit 7.3 (reset key) is off
