@3480
Feature: The buffered log, sense format 21
  It counts what a drive has read and written, and the errors that the control unit put right by itself.

  Rule: Usage

    Background:
      Given a 2-unit 3480 with a blank cartridge

    @3480.log.read-buffered-log @vouches-for:24
    Scenario: Read Buffered Log transfers 32 bytes in format 21
      When the host issues Read Buffered Log (24)
      Then 32 bytes are transferred
      And sense byte 7 (format) is X'21'

    @3480.log.bytes
    Scenario Outline: The buffered log counts <length> bytes read or written as <count>
      When the host issues Write (01) with block A (<length> bytes), chained to Read Backward (0C), chained to Read Buffered Log (24)
      Then sense bytes 14-15 (bytes read) are <count>
      And sense bytes 16-17 (bytes written) are <count>

      Examples:
        | length | count |
        | 6,100  | 1     |
        | 6,200  | 2     |

    @3480.log.bytes @case:apart
    Scenario: The buffered log counts bytes read and bytes written apart, in two bytes each
      When the host chains 18 of Write (01) with block A (61,440 bytes)
      And the host issues Synchronize (43), chained to Read Buffered Log (24)
      Then sense bytes 14-15 (bytes read) are 0
      And sense bytes 16-17 (bytes written) are 270

    @3480.log.bytes @case:many-read
    Scenario: The buffered log carries its count of bytes read into byte 14
      Given the host chains 18 of Write (01) with block A (61,440 bytes)
      When the host chains 18 of Read Backward (0C)
      And the host issues Read Buffered Log (24)
      Then sense bytes 14-15 (bytes read) are 270

    @3480.log.blocks @case:written
    Scenario Outline: The buffered log counts <blocks> blocks written as <high> in byte 19 and <low> in byte 26
      When the host chains <blocks> of Write (01)
      And the host issues Synchronize (43), chained to Read Buffered Log (24)
      Then sense byte 19 (blocks written, high-order) is <high>
      And sense bits 26.4-7 (blocks written, low-order) are <low>
      And sense bits 26.0-3 (blocks read, low-order) are 0

      Examples:
        | blocks | high | low |
        | 23     | 0    | 1   |
        | 25     | 0    | 2   |
        | 400    | 1    | 9   |

    @3480.log.blocks @case:read
    Scenario: The buffered log counts 400 blocks read as 1 in byte 18 and 9 in byte 26
      Given a cartridge holding blocks 1 to 400, tape mark is mounted
      When the host chains 400 of Read (02)
      And the host issues Read Buffered Log (24)
      Then sense byte 18 (blocks read, high-order) is 1
      And sense bits 26.0-3 (blocks read, low-order) are 9
      And sense bits 26.4-7 (blocks written, low-order) are 0

    @3480.log.blocks @case:read-rounded
    Scenario Outline: The buffered log rounds <blocks> blocks read to <low> in byte 26
      Given a cartridge holding blocks 1 to <blocks>, tape mark is mounted
      When the host chains <blocks> of Read (02)
      And the host issues Read Buffered Log (24)
      Then sense bits 26.0-3 (blocks read, low-order) are <low>

      Examples:
        | blocks | low |
        | 23     | 1   |
        | 25     | 2   |

    @3480.log.per-drive @3480.log.reset
    Scenario: Only Read Buffered Log to the same drive resets its counters
      Given the host has issued Write (01) with block A (8,192 bytes), chained to Synchronize (43), chained to Sense (04)
      When the host issues Read Buffered Log (24) to unit 1
      Then sense bytes 16-17 (bytes written) are 0
      When the host issues Read Buffered Log (24)
      Then sense bytes 16-17 (bytes written) are 2
      When the host issues Read Buffered Log (24)
      # @3480.log.reset
      Then sense bytes 16-17 (bytes written) are 0

    @3480.log.rewind-unload @3480.log.reset
    Scenario: The Sense after Rewind Unload gives the buffered log, and resets it
      # Later models have formats of their own for this sense data.
      Given the 3480 calls itself a Model A11 or A22
      When the host issues Write (01) with block A (8,192 bytes), chained to Rewind Unload (0F)
      Then unit check is presented
      And sense byte 7 (format) is X'21'
      And sense bytes 16-17 (bytes written) are 2
      When the host issues Read Buffered Log (24)
      # @3480.log.reset
      Then sense bytes 16-17 (bytes written) are 0

    @3480.log.block-maximum
    Scenario: The buffered log overflows with ERPA 2A before 66,000 blocks have been read
      Given the device keeps a buffered log
      And a 500-foot cartridge holding blocks 1 to 66000, tape mark is mounted
      When the host issues this channel program:
        | command      | count | flags  |
        | Read (02)    | 80    | CC SLI |
        | TIC to CCW 1 |       |        |
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'2A'
      And the first block ID has a position from 1 to 65536

    @3480.log.block-maximum @case:written
    Scenario: The buffered log overflows with ERPA 2A when its count of blocks written is full
      Given a short blank cartridge is mounted
      And the device keeps a buffered log
      When the host repeats this channel program until unit check:
        | command      | count | flags  |
        | Rewind (07)  |       | CC SLI |
        | Write (01)   | 80    | CC SLI |
        | TIC to CCW 2 |       |        |
      Then sense byte 3 (ERPA code) is X'2A'

    @3480.log.byte-maximum @case:read
    Scenario: The buffered log overflows with ERPA 2A by 256 megabytes read
      Given the device keeps a buffered log
      And the host chains 16 of Write (01) with block A (64,000 bytes)
      And the host has issued Write Tape Mark (1F)
      When the host repeats this channel program until unit check:
        | command      | count  | flags       |
        | Rewind (07)  |        | CC SLI      |
        | Read (02)    | 64,000 | CC SLI SKIP |
        | TIC to CCW 2 |        |             |
      Then sense byte 3 (ERPA code) is X'2A'

    @3480.log.byte-maximum @case:written
    Scenario: The buffered log overflows with ERPA 2A by 256 megabytes written
      Given a short blank cartridge is mounted
      And the device keeps a buffered log
      When the host repeats this channel program until unit check:
        | command      | count  | flags  |
        | Rewind (07)  |        | CC SLI |
        | Write (01)   | 64,000 | CC SLI |
        | TIC to CCW 2 |        |        |
      Then sense byte 3 (ERPA code) is X'2A'

  @faults
  Rule: Temporary errors

    Background:
      Given a 3480 with a cartridge holding A, tape mark

    @3480.log.read-errors @case:forward
    Scenario: Log byte 8 counts a recovered error in reading forward
      Given the tape is damaged over block A for 1 pass
      When the host issues Read (02)
      Then the data read is block A
      When the host issues Read Buffered Log (24)
      Then sense byte 8 (read forward errors recovered) is 1
      And sense byte 9 (read backward errors recovered) is 0
      And sense byte 11 (read blocks corrected) is 0
      And sense byte 23 (read errors without indicator) is 0

    @3480.log.read-errors @case:backward
    Scenario: Log byte 9 counts a recovered error in reading backward
      Given the tape is damaged over block A when reading backward for 1 pass
      When the host issues Read (02), chained to Read Backward (0C)
      Then the data read is block A
      When the host issues Read Buffered Log (24)
      Then sense byte 8 (read forward errors recovered) is 0
      And sense byte 9 (read backward errors recovered) is 1

    @3480.log.read-retries @3480.log.three-rereads
    Scenario: Log byte 30 counts the retries of a block that is read at the fourth try
      Given the tape is damaged over block A for 3 passes
      # @3480.log.three-rereads
      When the host issues Read (02), chained to Read Buffered Log (24)
      Then sense byte 30 (read recovery retries) is not 0
      And sense byte 8 (read forward errors recovered) is 1

    @3480.log.write-errors
    Scenario: Log byte 10 counts a recovered write error
      Given the subsystem suffers a dirty write head once
      When the host issues Write (01) with block X, chained to Write (01) with block Y, chained to Synchronize (43), chained to Read Buffered Log (24)
      Then sense byte 10 (write errors recovered) is 1
      And sense byte 12 (write blocks corrected) is 0
      And sense byte 22 (write errors without indicator) is 0
      And the tape begins with X, Y

    @3480.log.erase-gaps
    Scenario: Log byte 24 counts the erase gap with which a write passes a bad spot
      Given the tape is damaged over block A
      When the host issues Write (01) with block X, chained to Write (01) with block Y, chained to Synchronize (43), chained to Read Buffered Log (24)
      Then sense byte 24 (erase gaps) is not 0
      And sense byte 10 (write errors recovered) is 1
      And the tape begins with X, Y

    @3480.log.corrected @case:read
    Scenario: Log byte 11 counts a block with one dead track that is read without recovery
      Given track 3 is dead over block A
      When the host issues Read (02)
      Then the data read is block A
      When the host issues Read Buffered Log (24)
      Then sense byte 11 (read blocks corrected) is 1
      And sense byte 8 (read forward errors recovered) is 0
      And sense byte 30 (read recovery retries) is 0

    @3480.log.corrected @case:write
    Scenario: Log byte 12 counts a block with one dead track that is written without recovery
      Given track 3 is dead over block A
      When the host issues Write (01), chained to Synchronize (43), chained to Read Buffered Log (24)
      Then sense byte 12 (write blocks corrected) is 1
      And sense byte 10 (write errors recovered) is 0
      And sense byte 24 (erase gaps) is 0

    @3480.log.no-indicator @case:read
    Scenario: Log bytes 8 and 23 both count a read error that had no hardware indicator
      Given the subsystem suffers electrical noise once
      When the host issues Read (02), chained to Read Buffered Log (24)
      Then sense byte 23 (read errors without indicator) is 1
      And sense byte 8 (read forward errors recovered) is 1

    @3480.log.no-indicator @case:backward
    Scenario: Log bytes 9 and 23 both count an error in reading backward that had no hardware indicator
      Given the tape is positioned after A
      And the subsystem suffers electrical noise once
      When the host issues Read Backward (0C), chained to Read Buffered Log (24)
      Then sense byte 23 (read errors without indicator) is 1
      And sense byte 9 (read backward errors recovered) is 1

    @3480.log.no-indicator @case:write
    Scenario: Log bytes 10 and 22 both count a write error that had no hardware indicator
      Given the subsystem suffers electrical noise once
      When the host issues Write (01), chained to Synchronize (43), chained to Read Buffered Log (24)
      Then sense byte 22 (write errors without indicator) is 1
      And sense byte 10 (write errors recovered) is 1

    @3480.log.hardware-errors
    Scenario Outline: The control unit recovers from <fault>, and counts it in the buffered log
      Given the subsystem suffers <fault> once
      When the host issues Read (02)
      Then the data read is block A
      When the host issues Read Buffered Log (24)
      Then sense byte 13 (control unit errors recovered) is <control unit>
      And sense byte 25 (drive errors recovered) is <drive>

      Examples:
        | fault                         | control unit | drive |
        | a control unit hardware error | 1            | 0     |
        | a microprogram error          | 1            | 0     |
        | a data handling error         | 1            | 0     |
        | a buffer error                | 1            | 0     |
        | a drive hardware error        | 0            | 1     |

    @3480.log.spacing-retried
    Scenario: The control unit retries Forward Space Block after a drive error
      Given the subsystem suffers a drive hardware error once
      When the host issues Forward Space Block (37), chained to Read Buffered Log (24)
      Then sense byte 25 (drive errors recovered) is 1
      And the next record is tape mark

    @3480.log.spacing-retried @case:others
    Scenario Outline: The control unit retries <command> after a drive error
      Given a cartridge holding A, tape mark, B, tape mark, C is mounted
      And the tape is positioned after B
      And the subsystem suffers a drive hardware error once
      When the host issues <command>, chained to Read Buffered Log (24)
      Then sense byte 25 (drive errors recovered) is 1
      And the next records are <next>

      Examples:
        | command                 | next         |
        | Backspace Block (27)    | B            |
        | Backspace File (2F)     | tape mark, B |
        | Forward Space File (3F) | C            |

    @3480.log.overflow @case:one-byte
    Scenario: The buffered log overflows with ERPA 2A within 300 corrected blocks
      Given a cartridge holding blocks 1 to 300, tape mark is mounted
      And track 3 is dead everywhere
      When the host chains 300 of Read (02)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'2A'
      And sense byte 11 (read blocks corrected) is not 0

  @faults
  Rule: A counter reaches its limit

    Background:
      Given this subsystem:
        """
        settings: { errorCountThreshold: 2 }
        """
      And a cartridge holding A, tape mark, B, tape mark, C is mounted

    @3480.log.overflow
    Scenario: A full log counter gives the next command a deferred unit check, after which it can be issued again
      Given track 3 is dead everywhere
      When the host issues Read (02), chained to Forward Space File (3F), chained to Read (02), chained to Forward Space File (3F)
      Then unit check is presented
      And the program ends at CCW 4
      And sense bit 0.6 (unit check timing) is on
      And sense byte 3 (ERPA code) is X'2A'
      And sense byte 7 (format) is X'21'
      And sense byte 11 (read blocks corrected) is 2
      When the host issues Read Buffered Log (24)
      Then sense byte 11 (read blocks corrected) is 0
      When the host issues Forward Space File (3F)
      Then the next record is C

    @3480.log.overflow @case:each-counter
    Scenario Outline: A full counter in log byte <byte> gives a deferred unit check with ERPA 2A
      Given this subsystem:
        """
        settings: { errorCountThreshold: 1 }
        """
      And a cartridge holding A, B, tape mark is mounted
      And the tape is positioned after A
      And <cause>
      When the host issues <command>, chained to Synchronize (43), chained to Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'2A'
      And sense byte <byte> (<counter>) is not 0

      Examples:
        | byte | counter                        | cause                                             | command            |
        | 8    | read forward errors recovered  | the subsystem suffers a dirty read head once      | Read (02)          |
        | 9    | read backward errors recovered | the subsystem suffers a dirty read head once      | Read Backward (0C) |
        | 10   | write errors recovered         | the subsystem suffers a dirty write head once     | Write (01)         |
        | 12   | write blocks corrected         | track 3 is dead over block B                      | Write (01)         |
        | 13   | control unit errors recovered  | the subsystem suffers a microprogram error once   | Read (02)          |
        | 22   | write errors without indicator | the subsystem suffers electrical noise once       | Write (01)         |
        | 23   | read errors without indicator  | the subsystem suffers electrical noise once       | Read (02)          |
        | 24   | erase gaps                     | the tape is damaged over block B                  | Write (01)         |
        | 25   | drive errors recovered         | the subsystem suffers a drive hardware error once | Read (02)          |
        | 30   | read recovery retries          | the tape is damaged over block B for 2 passes     | Read (02)          |

    @3480.log.sense-when-full
    Scenario: A Sense issued while a log counter is full gives the buffered log
      Given track 3 is dead everywhere
      When the host issues Read (02), chained to Forward Space File (3F), chained to Read (02), chained to Sense (04)
      Then sense byte 7 (format) is X'21'
      When the host issues Sense (04)
      Then sense byte 7 (format) is X'20'

    @3480.log.errors-first @multipath @sequencing
    Scenario: A write error is reported before a full buffered log, which follows with the next command
      Given paths A and B are grouped as C'FIRST GROUP'
      And track 3 is dead everywhere
      And the subsystem suffers a dirty write head, after 2 good tries
      And path A has left X, Y, Z in the buffer
      When path A issues Synchronize (43)
      Then unit check is presented
      And sense byte 7 (format) is X'20'
      When path B issues Sense (04)
      Then busy is presented
      When path A issues No-Operation (03)
      And path A issues Test I/O
      And path A issues Rewind (07)
      Then unit check is presented
      And sense byte 7 (format) is X'21'

    @3480.log.no-operation
    Scenario: No-Operation does not get the unit check for a full buffered log
      Given track 3 is dead everywhere
      When the host issues Read (02), chained to Forward Space File (3F), chained to Read (02), chained to No-Operation (03)
      Then the program ends normally
