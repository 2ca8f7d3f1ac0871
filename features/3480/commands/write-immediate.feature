@3480
Feature: Tape-write-immediate mode
  Set Tape-Write-Immediate (C3), or bit 2 of Mode Set, has each Write of the channel program wait for the tape.

  Background:
    Given a 3480 with a blank cartridge

  @3480.write-immediate.on-tape @relies-on:second-block-id
  Scenario Outline: After <command>, no written block stays in the buffer
    When the host issues <command>, chained to Write (01) with block A, chained to Write (01) with block B, chained to Read Block ID (22)
    Then the data read has X'000002' at byte 5
    And the tape begins with A, B

    Examples:
      | code | command                       |
      | C3   | Set Tape-Write-Immediate (C3) |
      | DB   | Mode Set (DB) with X'20'      |

  @3480.write-immediate.status @sequencing @plain
  Scenario: A Write in tape-write-immediate mode presents channel end first and device end later
    When the host issues Mode Set (DB) with X'20', chained to Write (01)
    Then the status sequence is channel end, then device end

  @3480.write-immediate.status @case:c3 @sequencing @plain @relies-on:early-channel-end
  Scenario: A Write after Set Tape-Write-Immediate presents channel end first and device end later
    When the host issues Set Tape-Write-Immediate (C3), chained to Write (01)
    Then the status sequence is channel end, then device end

  @3480.write-immediate.ends @case:mode-set @sequencing @plain
  Scenario: A Mode Set with bit 2 off ends tape-write-immediate mode
    When the host issues Set Tape-Write-Immediate (C3), chained to Mode Set (DB) with X'00', chained to Write (01)
    Then the status sequence is channel end with device end

  @3480.write-immediate.ends @case:next-program @sequencing @plain
  Scenario: Tape-write-immediate mode ends with its channel program
    Given the host has issued Set Tape-Write-Immediate (C3)
    When the host issues Write (01)
    Then the status sequence is channel end with device end

  @3480.write-immediate.ends @case:mode-set-next-program @sequencing @plain
  Scenario: Mode Set bit 2 does not hold for the next channel program
    Given the host has issued Mode Set (DB) with X'20'
    When the host issues Write (01)
    Then the status sequence is channel end with device end

  @3480.write-immediate.no-data @vouches-for:C3
  Scenario: Set Tape-Write-Immediate after the last Write transfers nothing and changes nothing
    When the host issues Write (01) with block A, chained to Set Tape-Write-Immediate (C3) for 5 bytes
    Then the program ends normally
    And the residual count is 5
    And the tape begins with A

  @3480.write-immediate.error @faults
  Scenario: In tape-write-immediate mode, a permanent error comes with the Write that met it
    Given the subsystem suffers a dirty write head, after 1 good try
    When the host issues Set Tape-Write-Immediate (C3), chained to Write (01), chained to Write (01), chained to Write (01)
    Then device end and unit check are presented
    And the program ends at CCW 3
    And sense bit 0.6 (unit check timing) is off

  @3480.write-immediate.recovery @faults
  Scenario: In tape-write-immediate mode, a temporary write error is recovered unseen
    Given the subsystem suffers a dirty write head once
    When the host issues Set Tape-Write-Immediate (C3), chained to Write (01) with block A, chained to Write (01) with block B
    Then the program ends normally
    And the tape begins with A, B
