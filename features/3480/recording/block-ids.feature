@3480 @recording
Feature: Records on a cartridge
  The 18-track code is in no source that we have, and is not modelled. A record is its bytes, its place and its block ID.

  @3480.recording.block-id
  Scenario: Blocks and tape marks on a cartridge are numbered together, from zero
    Given a cartridge holding A, a tape mark, B under a bare head
    Then block A has the block ID X'01000000'
    And the tape mark has the block ID X'01000001'
    And block B has the block ID X'01000002'

  @3480.recording.block-id @case:rewritten
  Scenario: A record written over another on a cartridge takes its block ID
    Given a cartridge holding A, B, C under a bare head
    And the head is moved past record 1
    When the head writes D
    Then block D has the block ID X'01000001'

  @3480.recording.remnant @3480.recording.reference-scale
  Scenario: The remnant of a longer file keeps its block IDs
    Given a cartridge holding A (2,100,000 bytes), B under a bare head
    When the head writes C, D
    Then block D has the block ID X'01000001'
    # @3480.recording.remnant @3480.recording.reference-scale
    And block B has the block ID X'02000001'

  @3480.recording.spacing
  Scenario: On a cartridge, a gap is 2 mm long and a tape mark 1 mm
    Given a cartridge holding A, a tape mark under a bare head
    Then the gap before the tape mark is 0.0787 inches
    And the tape mark is 0.0394 inches long
