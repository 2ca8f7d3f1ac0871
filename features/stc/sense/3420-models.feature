@3420
Feature: The model codes of the 3420
  The 3630, 3650 and 3670 stand in for Models 4, 6 and 8, and the 3400 units of the same speeds for Models 3, 5 and 7.

  @stc.sense6.model
  Scenario Outline: Sense bits 6.4 to 6.7 of a 3420 Model <model> are <code>
    Given a 3420 Model <model> with a blank reel
    Then sense bits 6.4-7 (TU model) are <code>

    Examples:
      | model | code    |
      | 3     | B'0011' |
      | 4     | B'1011' |
      | 5     | B'0100' |
      | 6     | B'1100' |
      | 7     | B'0101' |
      | 8     | B'1101' |
