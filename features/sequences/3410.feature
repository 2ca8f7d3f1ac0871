@3410
Feature: Sequences of commands on a 3410
  A drive may do each command rightly by itself, and wrongly after some other, or at some size. Each scenario here
  issues hundreds of commands, and holds every answer to what the manual says of a tape. A failure is shrunk to the
  shortest sequence that shows it, and accuses the requirement of the command that was at fault.

  @3410.write.block @case:sequence-triples
  Scenario: Each data and motion command works after any two others
    Then the rules of the tape hold through every ordered triple of the data and motion commands

  @3410.unit-exception.tape-mark @case:sequence-places
  Scenario: Each data and motion command works beside tape marks, at load point and at the end of the data
    Then the rules of the tape hold through every data and motion command, from every gap of a tape

  @3410.write.block @case:sequence-programs
  Scenario: Files can be appended to and rewritten, with Sense in between or in command chains
    Then the rules of the tape hold through appending, rewriting and turning round

  @3410.write.block @case:sequence-sizes
  Scenario: Blocks of 1 to 65,535 bytes, and hundreds of blocks, come back as they were written
    Then the rules of the tape hold through blocks of the boundary sizes

  @3410.read-backward.last-byte-first @case:sequence-counts
  Scenario: Read Forward and Read Backward store the right bytes with any count and flags
    Then the rules of the tape hold through short and long counts, data chaining and skip

  @3410.write.block @case:sequence-lookalikes
  Scenario: No data is taken for a tape mark, a header or the end of the tape
    Then the rules of the tape hold through data that looks like an image's own structure

  @3410.read.block @case:sequence-two-units
  Scenario: A command to one unit leaves the other unit's tape and place alone
    Then the rules of the tape hold through two units in turn

  @3410.programs.new-reel @case:sequence-remounts
  Scenario: A newly mounted reel shows nothing of the reel before it
    Then the rules of the tape hold through one tape after another

  @3410.sense0.reject-protected @case:sequence-protection
  Scenario: A protected reel refuses writing after any command, and keeps its data and its place
    Then the rules of the tape hold through attempts to write on a protected tape

  @3410.unit-exception.past-end-of-tape @case:sequence-marker @relies-on:end-of-tape
  Scenario: The end-of-tape warning comes each time that the marker is crossed, and no block is lost to it
    Then the rules of the tape hold through crossing the end-of-tape marker and coming back
