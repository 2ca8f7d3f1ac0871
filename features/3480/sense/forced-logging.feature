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

  @3480.forced-logging.reports @case:every-kind
  Scenario Outline: With forced logging on, <error> that is recovered gives ERPA 48 in format 19
    Given the tape is positioned after A
    And the host has issued Control Access (E3) with X'01 02 0200' + 8 zero bytes
    And the subsystem suffers <fault> once
    When the host issues <command>, chained to Synchronize (43), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'48'
    And sense byte 7 (format) is X'19'

    Examples:
      | error                 | fault                  | command              |
      | a backward read error | a dirty read head      | Read Backward (0C)   |
      | a write error         | a dirty write head     | Write (01)           |
      | a drive error         | a drive hardware error | Backspace Block (27) |
      | a control unit error  | a microprogram error   | Backspace Block (27) |

  @3480.forced-logging.reports @3480.sense7.common-bytes @case:layout
  Scenario: Sense format 19 has 32 bytes, laid out like format 20
    Given a protected cartridge holding B, tape mark is mounted on unit 1
    And the host has issued Control Access (E3) with X'01 01 0200' + 8 zero bytes
    And unit 1 suffers a dirty read head once
    When the host issues Read (02), chained to Synchronize (43) to unit 1
    Then unit check is presented
    When the host issues Sense (04) to unit 1
    Then 32 bytes are transferred
    And sense byte 7 (format) is X'19'
    # @3480.sense7.common-bytes
    And sense bit 1.1 (drive online) is on
    # @3480.sense7.common-bytes
    And sense bit 1.6 (file protect) is on
    # @3480.sense7.common-bytes
    And sense bits 2.0-2 (channel adapter) are B'001'
    And sense bit 24.0 (adapter A installed) is on
    And sense bits 30.0-3 (logical drive address) are 1

  @3480.forced-logging.reset @case:lasts
  Scenario: Forced logging goes on after it has reported an error
    Given the host has issued Control Access (E3) with X'01 02 0200' + 8 zero bytes
    And the subsystem suffers a dirty read head once
    When the host issues Read (02), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'48'
    Given the subsystem suffers a dirty read head once
    When the host issues Rewind (07), chained to Read (02), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'48'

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

  @3480.forced-logging.format-20-unaffected @case:permanent
  Scenario: With forced logging on, a permanent read error still gives ERPA 23 in format 20
    Given the host has issued Control Access (E3) with X'01 01 0200' + 8 zero bytes
    And the subsystem suffers a dirty read head
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'23'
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

    @3480.forced-logging.reset @case:recovered-check-1
    Scenario: A check 1 error that the control unit recovers from ends forced logging too
      Given the subsystem suffers a recoverable check 1 error once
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

  Rule: What resets its sense data

    Background:
      Given the host has issued Control Access (E3) with X'01 02 0200' + 8 zero bytes
      And the subsystem suffers a dirty read head once
      And the host has issued Read (02), chained to Synchronize (43)
      And unit check is presented

    @3480.forced-logging.sense-reset
    Scenario Outline: <command> resets sense data in format 19
      When the host issues <command>
      And the host issues Sense (04)
      Then sense byte 7 (format) is X'20'

      Examples:
        | command     |
        | Sense (04)  |
        | Rewind (07) |

    @3480.forced-logging.sense-reset @case:power-on @operator
    Scenario: Power-on reset of the control unit resets sense data in format 19
      When the operator sets CU 0 Power to Off
      And the operator sets CU 0 Power to On
      Then sense byte 7 (format) is X'20'

    @3480.forced-logging.sense-channel-resets @sequencing
    Scenario Outline: A <kind> reset resets sense data in format 19
      When a <kind> reset occurs
      Then sense byte 7 (format) is X'20'

      Examples:
        | kind      |
        | system    |
        | selective |
