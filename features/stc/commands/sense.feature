@stc3800
Feature: Sense (04), and what resets its data
  The error bits wait for the host to fetch them, for as long as it starts no new operation.

  Background:
    Given a subsystem with a reel holding A

  @stc.sense.24-bytes @3420
  Scenario: There are 24 bytes
    When the host issues Sense (04) for 32 bytes
    Then 24 bytes are transferred

  @stc.sense.short-count @3420
  Scenario: A program for the 2400 series takes six
    When the host issues Sense (04) for 6 bytes
    Then the command ends normally
    And 6 bytes are transferred

  @stc.sense.reset-by-commands @3420
  Scenario Outline: <command> resets a command reject
    Given the host has issued Command (FF)
    And unit check is presented
    When the host issues <command>
    Then sense bit 0.0 (command reject) is off

    Examples:
      | command           |
      | Read Forward (02) |
      | Mode Set 2 (C3)   |

  @stc.sense.kept @3420
  Scenario Outline: <command> does not
    Given the host has issued Command (FF)
    And unit check is presented
    When the host issues <command>
    And the host issues Sense (04)
    Then sense bit 0.0 (command reject) is on

    Examples:
      | command           |
      | Sense (04)        |
      | No-Operation (03) |

  @stc.sense.kept @case:test-io @3420 @sequencing
  Scenario: Nor does Test I/O
    Given the host has issued Command (FF)
    And unit check is presented
    When the host issues Test I/O
    Then sense bit 0.0 (command reject) is on

  @stc.sense.general-reset @3420 @sequencing
  Scenario: A system reset does
    Given the host has issued Command (FF)
    And unit check is presented
    When a system reset occurs
    Then sense bit 0.0 (command reject) is off

  @stc.sense.always-zero
  Scenario: The bits that are not used
    When the host issues Read Forward (02)
    Then sense bit 4.0 (not used) is off
    And sense bit 4.4 (not used) is off
    And sense bit 5.0 (not used) is off
    And sense bit 5.4 (start read check) is off
    And sense bit 7.6 (not used) is off
    And sense bits 8.1-7 (not used) are 0
    And sense bits 9.5-6 (not used) are 0
    And sense bits 10.1-2 (not used) are 0
    And sense bit 10.4 (not used) is off
    And sense bit 10.6 (not used) is off
    And sense byte 12 (not used) is 0
    And sense bit 18.0 (not used) is off
    And sense byte 21 (not used) is 0
    And the data read is block A

  @stc.sense.byte-11 @faults
  Scenario: Byte 11 has one bit after all
    Then sense bit 11.4 (memory parity error) is off
    Given the subsystem suffers a microprogram memory error
    When the host issues Read Forward (02)
    Then unit check is presented
    And sense bit 11.4 (memory parity error) is on
    And sense bit 0.3 (equipment check) is on

  @stc.sense.not-in-nrzi @faults
  Scenario Outline: Bit <bit> stays off in NRZI
    Given a dual-density 3800 with a blank reel
    And <cause>
    When the host issues Mode Set 2 (CB), chained to Write (01)
    Then unit check may be presented
    And sense bit <bit> is off

    Examples:
      | bit                   | cause                                                      |
      | 5.3 (ID burst check)  | the subsystem suffers a badly written identification burst |
      | 5.5 (partial record)  | the signal drops out in bytes 40 to 80 everywhere          |
      | 8.0 (IBG detected)    | the signal drops out in bytes 9 to 40 everywhere           |
      | 9.0 (6250 correction) | track 3 is dead everywhere                                 |
      | 9.3 (CRC III)         | track 3 inverts bits in the CRC everywhere                 |
      | 9.4 (6250)            | track 3 is weak everywhere                                 |
