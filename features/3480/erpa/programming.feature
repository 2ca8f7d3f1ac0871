@3480
Feature: ERPA codes that a channel program can bring about
  Sense byte 3 names the error, and so tells the host what to do.

  @3480.erpa.00-non-error
  Scenario: A Sense that answers no unit check has ERPA 00
    Given a 3480 with a cartridge holding A
    When the host issues Read (02)
    Then sense byte 3 (ERPA code) is X'00'
    And the data read is block A

  @3480.erpa.27-command-reject
  Scenario: An invalid command gives ERPA 27 (command reject)
    Given a 3480 with a blank cartridge
    When the host issues Command (FF)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'27'

  @3480.erpa.27-command-reject @case:other-causes
  Scenario Outline: Command reject for <cause> has ERPA 27
    Given a 3480 with a blank cartridge
    When the host issues <program>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'27'

    Examples:
      | cause                | program                                                             |
      | an unchained erase   | Data Security Erase (97)                                            |
      | an inhibited command | Mode Set (DB) with X'10', chained to Assign (B7) with 11 zero bytes |
      | an invalid sequence  | No-Operation (03), chained to Sense Path Group ID (34)              |
      | an invalid argument  | Assign (B7) with 10 zero bytes                                      |

  @3480.erpa.2b-log-present @case:rewind-unload
  Scenario: The Sense after Rewind Unload has ERPA 2B (buffered log data)
    Given a 3480 with a blank cartridge
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    And sense byte 3 (ERPA code) is X'2B'

  @3480.erpa.2b-log-present @case:read-buffered-log
  Scenario: Read Buffered Log gives ERPA 2B (buffered log data)
    Given a 3480 with a blank cartridge
    When the host issues Read Buffered Log (24)
    Then sense byte 3 (ERPA code) is X'2B'

  @3480.erpa.2e-void-at-beginning
  Scenario: Read on a blank cartridge gives ERPA 2E and not capable
    Given a 3480 with a blank cartridge
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2E'
    And sense bit 1.7 (not capable) is on

  @3480.erpa.30-file-protected
  Scenario: Write on a protected cartridge gives ERPA 30 (file protected)
    Given a 3480 with a protected cartridge
    When the host issues Write (01)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'30'

  @3480.erpa.30-file-protected @case:control
  Scenario Outline: <command> on a protected cartridge gives ERPA 30 (file protected)
    Given a 3480 with a protected cartridge
    When the host issues <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'30'

    Examples:
      | command              |
      | Erase Gap (17)       |
      | Write Tape Mark (1F) |

  @3480.erpa.31-tape-void @3480.sense0.data-check @vouches-for:0.4
  Scenario: Read beyond the last block gives ERPA 31 (tape void) and data check
    Given a 3480 with a cartridge holding A
    And the tape is positioned after A
    When the host issues Read (02)
    Then unit check may be presented
    And sense byte 3 (ERPA code) is X'31'
    # @3480.sense0.data-check
    And sense bit 0.4 (data check) is on

  @3480.erpa.38-physical-end @3480.sense0.equipment-check @vouches-for:0.3
  Scenario: Writing to the physical end of tape gives ERPA 38 and equipment check
    Given a 3480 with a short blank cartridge
    When the host writes blocks until unit check
    Then sense byte 3 (ERPA code) is X'38'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on
    And the tape begins with BULK

  @3480.erpa.38-physical-end @3480.end-of-tape.lengths @case:erase-gap @operator @media
  Scenario: Erase Gap, repeated, reaches the physical end of tape and gives ERPA 38
    Given a 3480 with a short blank cartridge
    And the host writes blocks until unit check
    And the host notes the block ID
    And the host has issued Rewind (07)
    When the host locates the noted block
    Then unit check may be presented
    # @3480.end-of-tape.lengths
    When the host repeats Erase Gap (17) until unit check
    Then sense byte 3 (ERPA code) is X'38'

  # An image file has no blank tape, so an emulator needs a length of tape to tell this from a void.
  @3480.erpa.38-reading @3480.erpa.38-before-void @operator
  Scenario: Reading a tape that is written to its physical end gives ERPA 38
    Given a 3480 with a short blank cartridge
    And the host writes blocks until unit check
    And the host has issued Rewind (07)
    When the host chains 450 of Read (02) for 1 byte
    Then unit check is presented
    # @3480.erpa.38-before-void
    And sense byte 3 (ERPA code) is X'38'

  @3480.erpa.39-backward-at-bot
  Scenario: Backspace File that reaches the beginning of tape gives ERPA 39
    Given a 3480 with a cartridge holding A, B
    And the tape is positioned after B
    When the host issues Backspace File (2F)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'39'
    And sense bit 1.4 (beginning of tape) is on

  @3480.erpa.39-from-the-beginning
  Scenario Outline: <command> at the beginning of tape gives ERPA 39
    Given a 3480 with a cartridge holding A
    When the host issues <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'39'

    Examples:
      | command              |
      | Read Backward (0C)   |
      | Backspace Block (27) |
      | Backspace File (2F)  |

  @3480.erpa.43-intervention-required @vouches-for:3
  Scenario: Read on an empty drive gives ERPA 43 (intervention required)
    Given a 3480 with no cartridge
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'43'

  @3480.erpa.44-locate-unsuccessful
  Scenario: Locate Block beyond the last record gives ERPA 44
    Given a 3480 with a cartridge holding A, B, tape mark
    When the host issues Locate Block (4F) with X'01000004'
    Then unit check may be presented
    And sense byte 3 (ERPA code) is X'44'
