@3410
Feature: Request Track-in-Error (1B)
  After a data check the host hands sense byte 2 back, so that the control can correct that track on the next read.
  Only nine-track NRZI needs it, but recovery programs issue it in every mode.

  Background:
    Given a 3410 with a reel holding A

  @3410.request-tie.takes-a-byte
  Scenario: The command takes the track-in-error byte
    When the host issues Request Track-in-Error (1B) with X'03'
    Then the command ends normally
    And 1 byte is transferred

  @3410.request-tie.no-effect-in-pe
  Scenario: Naming a track does not alter a phase-encoded block
    When the host issues Request Track-in-Error (1B) with X'10', chained to Read Forward (02)
    Then the program ends normally
    And the data read is block A
