@3480 @faults
Feature: What resets the buffered log
  Every counter is first given something to count, so that one that is left out of a reset would show.

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark
    And the 3480 calls itself a Model A11 or A22
    And track 3 is dead over block A
    And the tape is damaged over block B
    And the host has issued Write (01), chained to Write (01), chained to Synchronize (43)
    And the subsystem suffers electrical noise once
    And the host chains 280 of Write (01)
    And the host has issued Write Tape Mark (1F), chained to Rewind (07)
    And the subsystem suffers electrical noise once
    And the subsystem suffers a microprogram error once
    And the subsystem suffers a drive hardware error once
    And the host chains 282 of Read (02)
    And the subsystem suffers a dirty read head once
    And the host has issued Read Backward (0C)

  @3480.log.reset @case:every-counter-given
  Scenario Outline: After <event>, <command> gives 32 bytes with every counter of the log
    When <step>
    Then unit check may be presented
    When the host issues <command>
    Then 32 bytes are transferred
    And sense byte 8 (read forward errors recovered) is not 0
    And sense byte 9 (read backward errors recovered) is not 0
    And sense byte 10 (write errors recovered) is not 0
    And sense byte 11 (read blocks corrected) is not 0
    And sense byte 12 (write blocks corrected) is not 0
    And sense byte 13 (control unit errors recovered) is not 0
    And sense bytes 14-15 (bytes read) are not 0
    And sense bytes 16-17 (bytes written) are not 0
    And sense byte 18 (blocks read, high-order) is not 0
    And sense byte 19 (blocks written, high-order) is not 0
    And sense byte 22 (write errors without indicator) is not 0
    And sense byte 23 (read errors without indicator) is not 0
    And sense byte 24 (erase gaps) is not 0
    And sense byte 25 (drive errors recovered) is not 0
    And sense bits 26.0-3 (blocks read, low-order) are not 0
    And sense bits 26.4-7 (blocks written, low-order) are not 0
    And sense byte 30 (read recovery retries) is not 0

    Examples:
      | event                | step                                                                | command                |
      | a Sense in format 20 | the host issues Sense (04)                                          | Read Buffered Log (24) |
      | Rewind Unload        | the host issues Rewind Unload (0F)                                  | Sense (04)             |
      | an overflow          | the host repeats Rewind (07), chained to Read (02) until unit check | Sense (04)             |

  @3480.selective-reset.keeps @case:error-counters @sequencing
  Scenario: Selective reset keeps the error counters of the log, as well as those of usage
    When a selective reset occurs
    And the host issues Read Buffered Log (24)
    Then sense byte 8 (read forward errors recovered) is not 0
    And sense byte 10 (write errors recovered) is not 0
    And sense byte 25 (drive errors recovered) is not 0
    And sense bytes 16-17 (bytes written) are not 0

  @3480.log.reset @case:every-counter
  Scenario Outline: Every counter of the log is zero once <reader> has given it
    When <step>
    Then unit check may be presented
    When the host issues <command>
    And the host issues Read Buffered Log (24)
    Then the data read has 12 zero bytes at byte 8
    And the data read has 5 zero bytes at byte 22
    And sense byte 30 (read recovery retries) is 0

    Examples:
      | reader                        | step                                                                | command                |
      | Read Buffered Log             | the host issues Synchronize (43)                                    | Read Buffered Log (24) |
      | the Sense after Rewind Unload | the host issues Rewind Unload (0F)                                  | Sense (04)             |
      | the Sense after an overflow   | the host repeats Rewind (07), chained to Read (02) until unit check | Sense (04)             |

  @3480.system-reset.log @case:every-counter @sequencing
  Scenario: System reset clears every counter of the log
    When a system reset occurs
    And the host issues Read Buffered Log (24)
    Then the data read has 12 zero bytes at byte 8
    And the data read has 5 zero bytes at byte 22
    And sense byte 30 (read recovery retries) is 0

  @3480.power-on.sense @case:every-counter @operator
  Scenario: Power-on reset of the control unit clears every counter of the log
    When the operator sets CU 0 Power to Off
    And the operator sets CU 0 Power to On
    And the host issues Read Buffered Log (24)
    Then the data read has 12 zero bytes at byte 8
    And the data read has 5 zero bytes at byte 22
    And sense byte 30 (read recovery retries) is 0
