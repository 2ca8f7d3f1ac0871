@3410
Feature: Sense byte 2, track in error
  Each bit of byte 2 stands for a track. Bits 6 and 7 together mean that no track is to blame.

  @3410.sense2.pe-no-track
  Scenario Outline: A clean <command> at 1600 bpi blames no track
    Given a 3410 with a reel holding A
    When the host issues Mode Set 2 (C3), chained to <command>
    Then sense byte 2 (track in error) is X'03'

    Examples:
      | command           |
      | Read Forward (02) |
      | Write (01)        |
