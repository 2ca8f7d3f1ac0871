@3480 @faults
Feature: Forced error logging, sense format 19
  Control Access modes 01 and 02 turn it on and off, for all drives (01) or the addressed one (02). While it is on, the
  control unit reports the errors that it has recovered from.

  Background:
    Given a 2-unit 3480 with a cartridge holding A, tape mark
    And the 3480 calls itself a Model A11 or A22
    And a cartridge holding B, tape mark is mounted on unit 1

  @3480.forced-logging.reports @3480.forced-logging.log-unaffected
  Scenario: With forced logging on, a recovered error is reported with ERPA 48 and counted as well
    Given the host has issued Control Access (E3) with X'01 02 0200' + 8 zero bytes
    And the subsystem suffers a dirty read head once
    When the host issues Read (02), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'48'
    And sense byte 7 (format) is X'19'
    And sense byte 19 (drive model) is not 0
    When the host issues Read Buffered Log (24)
    # @3480.forced-logging.log-unaffected
    Then sense byte 8 (read forward errors recovered) is 1

  @3480.forced-logging.scope @3480.forced-logging.deactivate
  Scenario Outline: With forced logging <in words>, unit check <outcome> for a recovered error on unit 0
    Given the host has issued Control Access (E3) with X'<first> 0200' + 8 zero bytes to unit <first to>
    And the host has issued Control Access (E3) with X'<second> 0200' + 8 zero bytes to unit <second to>
    And the subsystem suffers a dirty write head once
    When the host issues Write (01), chained to Synchronize (43), chained to Synchronize (43)
    # @3480.forced-logging.scope @3480.forced-logging.deactivate
    Then unit check <outcome>

    Examples:
      | history                   | first | first to | second | second to | outcome          | in words                                  |
      | all on, the other off     | 01 01 | 1        | 02 02  | 1         | is presented     | on for all drives and then off for unit 1 |
      | the other on              | 01 02 | 1        | 01 02  | 1         | is not presented | on for unit 1 alone                       |
      | all on, all off           | 01 01 | 0        | 02 01  | 1         | is not presented | on and then off for all drives            |
      | this one on, all off      | 01 02 | 0        | 02 01  | 0         | is presented     | on for unit 0 and then off for all drives |
      | this one on, this one off | 01 02 | 0        | 02 02  | 0         | is not presented | on and then off for unit 0                |
      | all on, this one off      | 01 01 | 0        | 02 02  | 0         | is not presented | on for all drives and then off for unit 0 |

  @3480.forced-logging.both-control-units @multipath
  Scenario: Forced logging turned on at one control unit holds at the other
    Given a dual-control-unit 5-path 3480 with a cartridge holding A, tape mark
    And path A has issued Control Access (E3) with X'01 01 0200' + 8 zero bytes
    And the subsystem suffers a dirty read head once
    When path E issues Read (02), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 7 (format) is X'19'

  @3480.forced-logging.format-20-unaffected
  Scenario: With forced logging on, a command reject still has sense format 20
    Given the host has issued Control Access (E3) with X'01 01 0200' + 8 zero bytes
    When the host issues Command (FF)
    Then unit check is presented
    And sense byte 7 (format) is X'20'

  Rule: What ends it

    Background:
      Given the host has issued Control Access (E3) with X'01 01 0200' + 8 zero bytes
      And unit 0 suffers a dirty read head once

    @3480.forced-logging.reset @operator
    Scenario Outline: Setting <switch> to <off> ends forced logging
      When the operator sets <switch> to <off>
      And the operator sets <switch> to <on>
      And the host issues Read (02), chained to Synchronize (43)
      Then the program ends normally

      Examples:
        | switch      | off     | on     |
        | CU 0 Power  | Off     | On     |
        | CU 0 Switch | Offline | Online |

    @3480.forced-logging.reset @case:iml @operator
    Scenario: IML ends forced logging
      When the operator presses CU 0 IML
      And the host issues Read (02), chained to Synchronize (43)
      Then the program ends normally

    @3480.forced-logging.reset @case:check-1
    Scenario: A check 1 error ends forced logging
      Given the subsystem suffers an unrecoverable check 1 error once
      When the host issues Read (02), chained to Synchronize (43) to unit 1
      Then unit check is presented
      When the host issues Read (02), chained to Synchronize (43)
      Then the program ends normally

    @3480.forced-logging.reset @case:system-reset @sequencing
    Scenario: System reset does not end forced logging
      When a system reset occurs
      And the host issues Read (02), chained to Synchronize (43)
      Then unit check is presented
      And sense byte 7 (format) is X'19'
