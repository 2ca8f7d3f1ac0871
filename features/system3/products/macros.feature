@system3 @host
Feature: The assembler's macros
  Each WAIT adds to the records read: a block, or an asterisk if the operation brought none.

  Background:
    Given a System/3
    And the program is built with Assembler
    And T1 has VOL1 TAPE01, HDR1 DATA, *, A + B, C, D, *, EOF1, *, *
    And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01,END-LEAVE

  @system3.macros.get-put
  Scenario: GET and PUT block and deblock records by the lengths in the DTF
    Given the program describes its file with block length 160, record length 80
    When the program reads its file
    Then the records read are A, B, C, D
    When the program writes E, F
    Then T1 begins with VOL1, HDR1, HDR2, *, E + F, *

  Scenario Outline: The macros <macros> deliver the blocks and tape marks that their reads pass
    When the program opens its file for input and issues <macros>
    Then the records read are <results>

    @system3.macros.read-write
    Examples:
      | case           | macros                                         | results        |
      | To the end     | READ, WAIT, READ, WAIT, READ, WAIT, READ, WAIT | A + B, C, D, * |
      | Two before one | READ, READ, WAIT                               | C              |

    @system3.macros.read-write @case:control
    Examples:
      | case                 | macros                                | results |
      | WAIT after a control | forward space block, WAIT, READ, WAIT | *, C    |

    @system3.macros.read-backward
    Examples:
      | case     | macros                                                                    | results     |
      | Backward | READ, READ, READ backward, WAIT, READ backward, WAIT, READ backward, WAIT | C, A + B, * |

    @system3.macros.block-count
    Examples:
      | case                  | macros                                                                     | results |
      | Spacing forward       | forward space block, READ, READ, READ, WAIT                                | *       |
      | Spacing back          | READ, backspace block, READ, READ, READ, READ, WAIT                        | *       |
      | Reading back          | READ, READ backward, READ, READ, READ, READ, WAIT                          | *       |
      | Over a mark and back  | backspace block, forward space file, READ, READ, READ, READ, WAIT          | *       |
      | Reading to a mark     | READ backward, forward space block, READ, READ, READ, READ, WAIT           | *       |

  @system3.macros.control
  Scenario Outline: After the control macro for <macro>, the tape <state>
    When the program opens its file for input and issues READ, <macro>
    Then T1 <state>

    Examples:
      | macro               | state                   |
      | rewind              | is at load point        |
      | rewind unload       | is unloaded             |
      | forward space block | stands before D         |
      | forward space file  | stands before EOF1      |
      | backspace block     | stands before A + B     |
      | backspace file      | stands before *, A + B  |

  @system3.macros.control @case:tape-mark
  Scenario: The control macro writes a tape mark between two blocks
    When the program opens its file for output and issues WRITE E, write tape mark, WRITE F
    Then T1 begins with VOL1, HDR1, HDR2, *, E, *, F, *

  @system3.macros.read-write @case:write
  Scenario: The WRITE macro writes whole blocks, which the trailer label counts
    When the program opens its file for output and issues WRITE E, WAIT, WRITE F (18 bytes), WAIT
    Then T1 begins with VOL1, HDR1, HDR2, *, E, F, *, EOF1 count=2

  @system3.macros.block-count @case:refused
  Scenario Outline: The macro <macro> on an <access> file halts: <halt>
    When the program opens its file for <access> and issues <macro>
    Then the system halts with "<halt>"

    Examples:
      | case             | access | macro              | halt                             |
      | READ on output   | output | READ               | DATA is not an input file        |
      | WRITE on input   | input  | WRITE E            | DATA is not an output file       |
      | Too short        | output | WRITE E (17 bytes) | BLKL: a block has 18 to 80 bytes |
      | Too long         | output | WRITE E (81 bytes) | BLKL: a block has 18 to 80 bytes |
