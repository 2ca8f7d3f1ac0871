@3480
Feature: The buffer
  The host reads from the control unit's buffer and writes to it, while the control unit moves the tape on its own. A
  command that finds the buffer not ready is held by channel command retry.

  @3480.buffer.write-ends-early @faults
  Scenario: A buffered Write ends normally even though its block will fail on tape
    Given a 3480 with a blank cartridge
    And the subsystem suffers a dirty write head
    When the host issues Write (01)
    Then the command ends normally
    When the host issues Synchronize (43)
    Then unit check is presented

  @3480.buffer.drains @sequencing
  Scenario: The control unit writes buffered blocks to tape while the host only waits
    Given a 3480 with a blank cartridge
    When the host issues Write (01) 3 times
    And the host waits
    Then the block IDs have the positions 3 and 3

  @3480.buffer.catches-up @sequencing @operator @timing
  Scenario: Blocks buffered while the drive is not ready are written when it is ready again
    Given a 3480 with a blank cartridge
    And the host has left A, B in the buffer
    When the operator sets Ready Switch to Not Ready
    And the host waits
    And the operator sets Ready Switch to Ready
    And the host waits
    Then unit exception may be presented
    And the tape holds A, B

  @3480.buffer.full
  Scenario: No block is lost when more is written than any buffer holds
    Given a 3480 with a blank cartridge
    When the host issues Write (01) with block A (60,000 bytes) 18 times
    Then the second block ID has a position from 1 to 18
    And the first block ID has the position 18
    When the host issues Write (01) with block B, chained to Locate Block (4F) with X'00000011'
    Then the next records are A, B

  @3480.buffer.retry-frees-channel @sequencing @timing
  Scenario: The channel serves another drive while a Read waits for its block
    Given a 2-unit 3480 with a cartridge holding A, B
    When the host starts Read (02)
    Then the condition code is 0
    When the host issues Sense ID (E4) to unit 1
    Then the data read has X'FF' at byte 0
    When the host waits
    Then channel end and device end are presented for unit 0

  @3480.buffer.retry-frees-channel @case:backward @sequencing @timing
  Scenario: The channel serves another drive while a Read Backward waits for its block
    Given a 2-unit 3480 with a cartridge holding A, B
    And the tape is positioned after B
    When the host starts Read Backward (0C)
    Then the condition code is 0
    When the host issues Sense ID (E4) to unit 1
    Then the data read has X'FF' at byte 0
    When the host waits
    Then channel end and device end are presented for unit 0

  @3480.buffer.other-path @multipath
  Scenario: Blocks written over two paths reach the tape in their order
    Given a 3480 with a blank cartridge
    And paths A and B are grouped as C'FIRST GROUP'
    When path A issues Write (01) with block A
    And path B issues Write (01) with block B
    And path A issues Write (01) with block C
    Then the tape begins with A, B, C

  @3480.buffer.other-path @case:reading @multipath
  Scenario: Blocks that were read ahead for one path go to whichever path asks for them
    Given a 3480 with a cartridge holding A, B, C
    And paths A and B are grouped as C'FIRST GROUP'
    And path A has issued Read (02)
    When path B issues Read (02)
    Then the data read is block B
    When path A issues Read (02)
    Then the data read is block C

  @3480.buffer.read-ahead @case:forward @sequencing @vouches-for:read-ahead
  Scenario: After Read, the control unit reads further small blocks ahead
    Given a 3480 with a cartridge holding blocks 1 to 9, tape mark
    When the host issues Read (02) 3 times
    And the host waits
    Then the second block ID has a position from 4 to 10

  @3480.buffer.read-ahead @case:backward @sequencing
  Scenario: After Read Backward, the control unit reads further small blocks ahead
    Given a 3480 with a cartridge holding blocks 1 to 9, tape mark
    And the host has issued Locate Block (4F) with X'00000009'
    When the host issues Read Backward (0C) 3 times
    And the host waits
    Then the second block ID has a position from 0 to 5

  @3480.buffer.read-ahead @case:kept-full @sequencing
  Scenario: Reading ahead keeps the buffer full, and goes no further
    Given a 3480 with a blank cartridge
    And the host has issued Write (01) with block A (40,000 bytes) 40 times
    And the host has issued Rewind (07)
    When the host issues Read (02) 4 times
    And the host waits
    Then the second block ID has a position from 5 to 31

  @3480.buffer.read-ahead @case:kept-full-backward @sequencing @relies-on:read-ahead
  Scenario: Reading ahead backward keeps the buffer full, and goes no further
    Given a 3480 with a blank cartridge
    And the host has issued Write (01) with block A (40,000 bytes) 40 times
    When the host issues Read Backward (0C) 4 times
    And the host waits
    Then the second block ID has a position from 9 to 35

  @3480.buffer.read-ahead @case:served @sequencing @faults @relies-on:read-ahead
  Scenario Outline: A second <command> gets its block from the buffer, though the tape can no longer be read
    Given a 3480 with a cartridge holding tape mark, A, B, tape mark
    And the tape is positioned after <start>
    And the host has issued <command>
    And the host waits
    And the subsystem suffers a dirty read head
    When the host issues <command>
    Then the data read is block <block>
    And the fault need not strike

    Examples:
      | command            | start         | block |
      | Read (02)          | the tape mark | B     |
      | Read Backward (0C) | B             | A     |

  @3480.buffer.read-ahead-stops @case:forward @sequencing @relies-on:read-ahead
  Scenario: Reading ahead stops at a tape mark
    Given a 3480 with a cartridge holding A, tape mark, B, C
    When the host issues Read (02)
    And the host waits
    Then the second block ID has a position from 1 to 2
    When the host issues Read (02)
    Then unit exception is presented
    When the host waits
    Then the block IDs have the positions 2 and 2

  @3480.buffer.read-ahead-stops @case:backward @sequencing @relies-on:read-ahead
  Scenario: Reading ahead backward stops at a tape mark
    Given a 3480 with a cartridge holding A, B, tape mark, C, D
    And the tape is positioned after D
    When the host issues Read Backward (0C)
    And the host waits
    Then the second block ID has a position from 2 to 4
