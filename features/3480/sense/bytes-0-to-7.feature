@3480
Feature: Sense bytes 0 to 7
  They mean the same in every format. The bits that only an error sets are seen on in the scenarios of its ERPA code.

  @3480.sense0.quiet
  Scenario: Sense byte 0 shows no condition after a good Read
    Given a 3480 with a cartridge holding A, B
    When the host issues Read (02)
    Then sense bit 0.0 (command reject) is off
    And sense bit 0.1 (intervention required) is off
    And sense bit 0.2 (bus out check) is off
    And sense bit 0.3 (equipment check) is off
    And sense bit 0.4 (data check) is off
    And sense bit 0.5 (overrun) is off
    And sense bit 0.7 (assigned elsewhere) is off
    And the data read is block A

  @3480.sense0.intervention-required @case:not-ready @vouches-for:0.1
  Scenario: Sense bit 0.1 (intervention required) is on after a Read on an empty drive
    Given a 3480 with no cartridge
    When the host issues Read (02)
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3480.sense0.intervention-required @case:unsolicited
  Scenario: Sense bit 0.1 (intervention required) is on in the first Sense to an empty drive
    Given a 3480 with no cartridge
    Then sense bit 0.1 (intervention required) is on

  @3480.sense0.intervention-required @case:ready-again
  Scenario: Sense bit 0.1 (intervention required) is off if the drive has become ready since its unit check
    Given a 3480 with no cartridge
    When the host issues Read (02)
    Then unit check is presented
    When a blank cartridge is mounted
    Then sense bit 0.1 (intervention required) is off

  @3480.sense0.command-reject @vouches-for:0.0
  Scenario: Sense bit 0.0 (command reject) is on after a Write on a protected cartridge
    Given a 3480 with a protected cartridge
    When the host issues Write (01)
    Then unit check may be presented
    And sense bit 0.0 (command reject) is on

  @3480.deferred.current @vouches-for:0.6
  Scenario: Sense bit 0.6 (unit check timing) is off for a command's own unit check
    Given a 3480 with a blank cartridge
    When the host issues Command (FF)
    Then unit check is presented
    And sense bit 0.6 (unit check timing) is off
    But sense bit 0.0 (command reject) is on

  @3480.sense1.quiet @3480.sense1.reserved
  Scenario: Sense byte 1 shows no error after a good Locate Block and Read
    Given a 3480 with a cartridge holding A, B
    When the host issues Locate Block (4F) with X'01000001', chained to Read (02)
    Then sense bit 1.0 (locate block function failed) is off
    # @3480.sense1.reserved
    And sense bit 1.2 (not used) is off
    And sense bit 1.3 (out of sequence record) is off
    And sense bit 1.7 (not capable) is off
    And the data read is block B

  @3480.sense1.online @vouches-for:1.1
  Scenario Outline: Sense bit 1.1 (drive online) is on for a drive with <content>
    Given a 3480 with <content>
    Then sense bit 1.1 (drive online) is on

    Examples:
      | content           |
      | a blank cartridge |
      | no cartridge      |

  @3480.sense1.beginning-of-tape @vouches-for:1.4
  Scenario: Sense bit 1.4 (beginning of tape) is on after a mount, off after Read and on after Rewind
    Given a 3480 with a cartridge holding A, B
    Then sense bit 1.4 (beginning of tape) is on
    When the host issues Read (02)
    Then sense bit 1.4 (beginning of tape) is off
    When the host issues Rewind (07)
    Then sense bit 1.4 (beginning of tape) is on

  @3480.sense1.beginning-of-tape @case:leaving
  Scenario Outline: Sense bit 1.4 (beginning of tape) goes off with <command>
    Given a 3480 with a cartridge holding A, tape mark
    Then sense bit 1.4 (beginning of tape) is on
    When the host issues <command>
    Then sense bit 1.4 (beginning of tape) is off

    Examples:
      | command                                 |
      | Forward Space Block (37)                |
      | Forward Space File (3F)                 |
      | Locate Block (4F) with X'00000001'      |
      | Write (01), chained to Synchronize (43) |
      | Write Tape Mark (1F)                    |

    @media
    Examples: An erase gap that takes room
      | command        |
      | Erase Gap (17) |

  @3480.sense1.beginning-of-tape @case:empty
  Scenario: Sense bit 1.4 (beginning of tape) is off for an empty drive
    Given a 3480 with no cartridge
    Then sense bit 1.4 (beginning of tape) is off

  @3480.sense1.write-status @vouches-for:1.5
  Scenario Outline: <writer> sets sense bit 1.5 (write status), and Read Backward resets it
    Given a 3480 with a cartridge holding A, B
    And the tape is positioned after A
    When the host issues <writer>
    Then sense bit 1.5 (write status) is on
    When the host issues Read Backward (0C)
    Then unit exception may be presented
    And sense bit 1.5 (write status) is off

    Examples:
      | writer               |
      | Write (01)           |
      | Write Tape Mark (1F) |
      | Erase Gap (17)       |

  @3480.sense1.write-status @case:read
  Scenario: Read resets sense bit 1.5 (write status)
    Given a 3480 with a blank cartridge
    When the host issues Write (01)
    Then sense bit 1.5 (write status) is on
    When the host issues Rewind (07), chained to Read (02)
    Then sense bit 1.5 (write status) is off

  @3480.sense1.write-status-spacing
  Scenario Outline: <command> resets sense bit 1.5 (write status)
    Given a 3480 with a cartridge holding A, tape mark
    And the tape is positioned after the tape mark
    When the host issues Write (01)
    Then sense bit 1.5 (write status) is on
    When the host issues <command>
    Then sense bit 1.5 (write status) is off

    Examples:
      | command              |
      | Backspace Block (27) |
      | Backspace File (2F)  |

  @3480.sense1.write-status-kept
  Scenario: Synchronize neither sets nor resets sense bit 1.5 (write status)
    Given a 3480 with a blank cartridge
    When the host issues Synchronize (43)
    Then sense bit 1.5 (write status) is off
    When the host issues Write (01), chained to Synchronize (43)
    Then sense bit 1.5 (write status) is on

  @3480.sense1.file-protect @vouches-for:1.6
  Scenario Outline: Sense bit 1.6 (file protect) is <state> with a <kind> cartridge
    Given a 3480 with a <kind> cartridge
    Then sense bit 1.6 (file protect) is <state>

    Examples:
      | kind      | state |
      | protected | on    |
      | blank     | off   |

  @3480.sense1.file-protect @case:next-cartridge
  Scenario: File protection and sense bit 1.6 follow each cartridge that is mounted
    Given a 3480 with a blank cartridge
    When a protected blank cartridge is mounted
    Then sense bit 1.6 (file protect) is on
    When a blank cartridge is mounted
    Then sense bit 1.6 (file protect) is off
    When the host issues Erase Gap (17), chained to Write (01) with block X, chained to Write Tape Mark (1F)
    Then the tape begins with X, tape mark

  @3480.sense1.file-protect @case:removed @operator
  Scenario: Sense bit 1.6 (file protect) goes off when the cartridge is taken out
    Given a 3480 with a protected cartridge
    When the operator removes the cartridge
    Then sense bit 1.6 (file protect) is off

  @3480.sense2.adapter @3480.sense2.location @3480.sense2.detecting @multipath
  Scenario Outline: Sense byte 2 shows path <path> as adapter <code>, with bits 2.3 and 2.4 <state>
    Given a dual-control-unit 8-path 3480 with a blank cartridge
    When path <path> issues Command (FF)
    Then unit check is presented
    And sense bits 2.0-2 (channel adapter) are B'<code>'
    # @3480.sense2.location
    And sense bit 2.3 (channel adapter location) is <state>
    # @3480.sense2.detecting
    And sense bit 2.4 (detecting control unit) is <state>

    Examples:
      | path | code | state |
      | A    | 001  | off   |
      | B    | 010  | off   |
      | C    | 011  | off   |
      | D    | 100  | off   |
      | E    | 001  | on    |
      | H    | 100  | on    |

  @3480.sense2.detecting-writer @multipath @faults @sequencing
  Scenario: Sense bit 2.4 names control unit 1 when control unit 0 reports its write error
    Given a dual-control-unit 5-path 3480 with a blank cartridge
    And paths A and E are grouped as C'FIRST GROUP'
    And the subsystem suffers a dirty write head
    And path E has issued Write (01)
    When path A issues Write (01)
    Then unit check is presented
    And sense bit 2.3 (channel adapter location) is off
    And sense bit 2.4 (detecting control unit) is on

  @3480.sense2.not-synchronous @vouches-for:2.6
  Scenario: Sense bit 2.6 (tape synchronous mode) is off before any large block
    Given a 3480 with no cartridge
    Then sense bit 2.6 (synchronous data transfer mode) is off
    When a cartridge holding A is mounted
    And the host issues Read (02)
    Then the data read is block A
    And sense bit 2.6 (synchronous data transfer mode) is off

  @3480.sense4.block-position @3480.sense4.unused @vouches-for:4.4-6.7
  Scenario: Sense bytes 4 to 6 count the blocks and tape marks that the host has passed
    Given a 3480 with a cartridge holding blocks 1 to 300, tape mark, A, B, C
    Then sense bits 4.4-6.7 (logical block position) are 0
    When the host issues Forward Space File (3F), chained to Read (02)
    Then sense bits 4.4-6.7 (logical block position) are 302
    # @3480.sense4.unused
    And sense bits 4.0-3 (not used) are 0

  @3480.sense7.format @3480.sense3.codes @vouches-for:7
  Scenario: The sense data of an ordinary unit check has format 20 and an ERPA code
    Given a 3480 with a blank cartridge
    When the host issues Command (FF)
    Then unit check is presented
    And sense byte 7 (format) is X'20'
    # @3480.sense3.codes
    And sense byte 3 (ERPA code) is not X'00'

  @3480.sense7.common-bytes
  Scenario: The buffered log begins with the same bytes 0 to 6 as other sense data
    Given a 3480 with a protected cartridge holding A, B
    When the host issues Forward Space Block (37), chained to Read Buffered Log (24)
    Then sense bit 1.1 (drive online) is on
    And sense bit 1.6 (file protect) is on
    And sense bits 4.4-6.7 (logical block position) are 1
