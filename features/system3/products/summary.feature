@system3 @host
Feature: What each program product supports
  The compilers are not modelled. Open holds a program to the limits of the product that it was built with.

  @system3.support.models
  Scenario Outline: <case>
    Given a System/3 Model <model>
    And the program is built with <product>
    And // FILE NAME-DATA,UNIT-T1,DEFER-YES
    When the job runs
    Then the system <outcome>

    Examples:
      | case                    | product      | model          | outcome                                                            |
      | COBOL on the 8          | COBOL        | 8              | does not halt                                                      |
      | FORTRAN on the 10       | FORTRAN      | 10 Disk System | does not halt                                                      |
      | Disk RPG II on the 12   | Disk RPG II  | 12             | does not halt                                                      |
      | Assembler on the 15D    | Assembler    | 15D            | does not halt                                                      |
      | 1255 on the 8           | 1255 Utility | 8              | does not halt                                                      |
      | 1255 on the 10          | 1255 Utility | 10 Disk System | does not halt                                                      |
      | 1255 on the 15          | 1255 Utility | 15             | halts with "there is no 1255 Utility for the Model 15"             |
      | COBOL with cards        | COBOL        | 10 Card System | halts with "there is no COBOL for the Model 10 Card System"        |
      | FORTRAN with cards      | FORTRAN      | 10 Card System | halts with "there is no FORTRAN"                                   |
      | Assembler with cards    | Assembler    | 10 Card System | halts with "there is no Assembler"                                 |
      | Disk Sort with cards    | Disk Sort    | 10 Card System | halts with "there is no Disk Sort"                                 |
      | Card RPG II with a disk | Card RPG II  | 10 Disk System | halts with "there is no Card RPG II for the Model 10 Disk System"  |

  @system3.support.drives
  Scenario Outline: <case>
    Given a System/3 Model <model> with a <drives>-unit 3410
    And the program is built with <product>
    And // FILE NAME-DATA,UNIT-T<drives>,DEFER-YES
    When the job runs
    Then the system <outcome>

    Examples:
      | case            | product   | model          | drives | outcome                                   |
      | COBOL, one      | COBOL     | 12             | 1      | does not halt                             |
      | FORTRAN, four   | FORTRAN   | 12             | 4      | does not halt                             |
      | Tape Sort, two  | Tape Sort | 12             | 2      | halts with "Tape Sort needs 3 tape units" |
      | Card Sort, two  | Card Sort | 10 Card System | 2      | halts with "Card Sort needs 3 tape units" |
      | Card Sort, three | Card Sort | 10 Card System | 3     | does not halt                             |

  @system3.support.common
  Scenario Outline: <product> writes labeled and unlabeled tape
    Given a System/3 Model <model>
    And the program is built with <product>
    And T1 has VOL1 TAPE01, *
    And T2 has *, *
    And // FILE NAME-ONE,UNIT-T1,RECL-55
    And // FILE NAME-TWO,UNIT-T2,RECL-55,REEL-NL
    When the program writes A (55 bytes) to ONE
    And the program writes A to TWO
    Then T1 begins with VOL1, HDR1 ONE, HDR2 F, *, A, *
    And T2 begins with A, *

    Examples:
      | product      | model          |
      | Disk RPG II  | 12             |
      | COBOL        | 12             |
      | FORTRAN      | 12             |
      | Disk Sort    | 12             |
      | Tape Sort    | 12             |
      | Assembler    | 12             |
      | 1255 Utility | 12             |
      | Card RPG II  | 10 Card System |
      | Card Sort    | 10 Card System |

  Scenario Outline: <case>
    Given a System/3 Model <model>
    And the program is built with <product>
    And T1 has <tape>, *, A, *, *
    And // FILE NAME-DATA,UNIT-T1,<parameters>
    When the program reads its file
    Then the <outcome>

    @system3.support.nonstandard
    Examples:
      | case            | product      | model          | tape | parameters | outcome                                                             |
      | FORTRAN, NS     | FORTRAN      | 12             | L    | REEL-NS    | record read is A                                                    |
      | Card RPG II, NS | Card RPG II  | 10 Card System | L    | REEL-NS    | record read is A                                                    |
      | 1255, NS        | 1255 Utility | 12             | L    | REEL-NS    | system halts with "the 1255 Utility limit on input volumes is 0"    |

    @system3.support.bypass
    Examples:
      | case       | product | model | tape               | parameters | outcome          |
      | COBOL, BLP | COBOL   | 12    | VOL1 V, HDR1 OTHER | REEL-BLP   | record read is A |

    @system3.support.multifile
    Examples:
      | case            | product | model | tape | parameters       | outcome          |
      | FORTRAN, file 2 | FORTRAN | 15    | B    | REEL-NL,SEQNUM-2 | record read is A |

  Rule: Limits that open enforces

    Scenario Outline: <case>
      Given a System/3 Model <model>
      And the program is built with <product>
      And the program describes its file with <description>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program opens its file for <access>
      Then the system <outcome>

      @system3.support.formats
      Examples:
        | case            | product     | model          | access | description | parameters | outcome                                                   |
        | RPG II, V       | Disk RPG II | 12             | output | format V    | REEL-NL    | does not halt                                             |
        | COBOL, VB       | COBOL       | 12             | output | format VB   | REEL-NL    | does not halt                                             |
        | Assembler, VB   | Assembler   | 12             | output | format VB   | REEL-NL    | does not halt                                             |
        | Disk Sort, FB   | Disk Sort   | 12             | output | format FB   | REEL-NL    | does not halt                                             |
        | Card RPG II, FB | Card RPG II | 10 Card System | output | format FB   | REEL-NL    | does not halt                                             |
        | FORTRAN, FB     | FORTRAN     | 12             | output | format FB   | REEL-NL    | halts with "RECFM: FORTRAN does not support FB records"   |
        | FORTRAN, V      | FORTRAN     | 12             | output | format V    | REEL-NL    | halts with "RECFM: FORTRAN does not support V records"    |
        | COBOL, VS       | COBOL       | 12             | output | format VS   | REEL-NL    | halts with "RECFM: COBOL does not support VS records"     |
        | Disk Sort, V    | Disk Sort   | 12             | input  | format V    | REEL-NL    | halts with "RECFM: Disk Sort does not support V records"  |
        | Tape Sort, VB   | Tape Sort   | 12             | input  | format VB   | REEL-NL    | halts with "RECFM: Tape Sort does not support VB records" |
        | 1255, V         | 1255 Utility | 12            | output | format V    | REEL-NL    | halts with "1255 Utility does not support V records"      |
        | Card RPG II, V  | Card RPG II | 10 Card System | input  | format V    | REEL-NL    | halts with "Card RPG II does not support V records"       |

      @system3.support.lengths
      Examples:
        | case                  | product      | model          | access | description         | parameters         | outcome                                                        |
        | COBOL, 32767          | COBOL        | 12             | output | record length 32767 | REEL-NL            | does not halt                                                  |
        | FORTRAN, 32767        | FORTRAN      | 12             | output | record length 32767 | REEL-NL            | does not halt                                                  |
        | RPG II, 9999          | Disk RPG II  | 12             | output | record length 9999  | REEL-NL            | does not halt                                                  |
        | RPG II, record 10000  | Disk RPG II  | 12             | input  | record length 10000 | REEL-NL            | halts with "RECL: Disk RPG II takes 18 to 9999 bytes, not 10000" |
        | RPG II, block 10000   | Disk RPG II  | 12             | output | record length 100   | REEL-NL,BLKL-10000 | halts with "BLKL: Disk RPG II takes 18 to 9999 bytes"          |
        | Tape Sort, record     | Tape Sort    | 12             | input  | record length 10000 | REEL-NL            | halts with "RECL: Tape Sort takes 18 to 9999 bytes"            |
        | Card Sort, block      | Card Sort    | 10 Card System | input  | block length 10000  | REEL-NL            | halts with "BLKL: Card Sort takes 18 to 9999 bytes"            |
        | Disk Sort reads 9999  | Disk Sort    | 12             | input  | record length 9999  | REEL-NL,BLKL-29997 | does not halt                                                  |
        | Disk Sort reads 10000 | Disk Sort    | 12             | input  | record length 10000 | REEL-NL            | halts with "RECL: Disk Sort takes 18 to 9999 bytes"            |
        | Disk Sort writes 4097 | Disk Sort    | 12             | output | record length 4097  | REEL-NL            | halts with "RECL: Disk Sort takes 18 to 4096 bytes"            |
        | Card RPG II, record   | Card RPG II  | 10 Card System | input  | record length 4097  | REEL-NL            | halts with "RECL: Card RPG II takes 18 to 4096 bytes"          |
        | Card RPG II, block    | Card RPG II  | 10 Card System | input  | block length 4097   | REEL-NL            | halts with "BLKL: Card RPG II takes 18 to 4096 bytes"          |
        | 1255, blocked         | 1255 Utility | 12             | output | record length 55    | REEL-NL,BLKL-32725 | does not halt                                                  |
        | 1255, 56              | 1255 Utility | 12             | output | record length 56    | REEL-NL            | halts with "RECL: 1255 Utility takes 55 to 55 bytes"           |
        | 1255, 54              | 1255 Utility | 12             | output | record length 54    | REEL-NL            | halts with "BLKL: 1255 Utility takes 55 to 32767 bytes"        |

      @system3.support.ascii
      Examples:
        | case                   | product     | model          | access | description | parameters        | outcome                                                        |
        | COBOL                  | COBOL       | 12             | output | format F    | REEL-NL,ASCII-YES | does not halt                                                  |
        | FORTRAN                | FORTRAN     | 12             | output | ASCII       | REEL-NL,ASCII-YES | halts with "ASCII: this FORTRAN program has no ASCII routines" |
        | RPG II, described      | Disk RPG II | 12             | output | ASCII       | REEL-NL,ASCII-YES | does not halt                                                  |
        | RPG II, EBCDIC anyway  | Disk RPG II | 12             | output | ASCII       | REEL-NL,RECFM-V   | does not halt                                                  |
        | RPG II, not described  | Disk RPG II | 12             | output | format F    | REEL-NL,ASCII-YES | halts with "this Disk RPG II program has no ASCII routines"    |
        | Card RPG II, described | Card RPG II | 10 Card System | output | ASCII       | REEL-NL,ASCII-YES | does not halt                                                  |
        | Card RPG II, not       | Card RPG II | 10 Card System | output | format F    | REEL-NL,ASCII-YES | halts with "this Card RPG II program has no ASCII routines"    |

      @system3.support.buffers
      Examples:
        | case               | product      | model          | access | description | parameters      | outcome                                       |
        | Assembler, 9       | Assembler    | 12             | input  | buffers 9   | REEL-NL         | does not halt                                 |
        | RPG II, 2          | Disk RPG II  | 12             | input  | buffers 2   | REEL-NL         | does not halt                                 |
        | RPG II, 3          | Disk RPG II  | 12             | input  | buffers 3   | REEL-NL         | halts with "too many buffers for Disk RPG II" |
        | Card RPG II, 2     | Card RPG II  | 10 Card System | input  | buffers 2   | REEL-NL         | does not halt                                 |
        | COBOL, 2           | COBOL        | 12             | input  | buffers 2   | REEL-NL         | does not halt                                 |
        | COBOL, 3           | COBOL        | 12             | input  | buffers 3   | REEL-NL         | halts with "too many buffers for COBOL"       |
        | 1255, 2            | 1255 Utility | 12             | output | buffers 2   | REEL-NL,RECL-55 | does not halt                                 |
        | 1255, 3            | 1255 Utility | 12             | output | buffers 3   | REEL-NL,RECL-55 | halts with "too many buffers for 1255"        |

      @system3.support.volumes
      Examples:
        | case            | product      | model          | access | description      | parameters   | outcome                                                     |
        | COBOL, 99       | COBOL        | 12             | input  | format F         | REEL-'NL,99' | does not halt                                               |
        | FORTRAN, 2 in   | FORTRAN      | 12             | input  | format F         | REEL-'NL,2'  | halts with "REEL: the FORTRAN limit on input volumes is 1"  |
        | FORTRAN, 2 out  | FORTRAN      | 12             | output | format F         | REEL-'A,B'   | halts with "REEL: the FORTRAN limit on output volumes is 1" |
        | 1255, 2         | 1255 Utility | 12             | output | record length 55 | REEL-'A,B'   | halts with "the 1255 Utility limit on output volumes is 1"  |
        | Card RPG II, 31 | Card RPG II  | 10 Card System | input  | format F         | REEL-'NL,31' | does not halt                                               |
        | Card RPG II, 32 | Card RPG II  | 10 Card System | input  | format F         | REEL-'NL,32' | halts with "the Card RPG II limit on input volumes is 31"   |
        | Card Sort, 32   | Card Sort    | 10 Card System | output | format F         | REEL-'NL,32' | halts with "the Card Sort limit on output volumes is 31"    |

      @system3.support.rewind @case:at-close
      Examples:
        | case             | product     | model          | access | description | parameters | outcome                                             |
        | FORTRAN, rewind  | FORTRAN     | 12             | input  | end REWIND  | REEL-NL    | does not halt                                       |
        | FORTRAN, unload  | FORTRAN     | 12             | input  | end UNLOAD  | REEL-NL    | halts with "a FORTRAN program cannot rewind unload" |
        | COBOL, rewind    | COBOL       | 12             | input  | end REWIND  | REEL-NL    | halts with "a COBOL program cannot rewind"          |
        | Disk Sort, rewind | Disk Sort  | 12             | input  | end REWIND  | REEL-NL    | halts with "a Disk Sort program cannot rewind"      |
        | Card RPG II, unload | Card RPG II | 10 Card System | input | end UNLOAD | REEL-NL    | does not halt                                       |

      @system3.support.rpg-lengths
      Examples:
        | case       | product     | model | access | description                        | parameters                        | outcome                                       |
        | 132 and 60 | Disk RPG II | 12    | output | block length 132, record length 60 | REEL-NL,RECFM-VB,BLKL-132,RECL-64 | does not halt                                 |
        | 132 and 64 | Disk RPG II | 12    | output | block length 132, record length 64 | REEL-NL,RECFM-VB,BLKL-132,RECL-64 | halts with "RECL: the program needs RECL-68"  |
        | 128 and 60 | Disk RPG II | 12    | output | block length 128, record length 60 | REEL-NL,RECFM-VB,BLKL-132,RECL-64 | halts with "BLKL: the program needs BLKL-128" |

    @system3.support.seven-track
    Scenario Outline: <product> on seven tracks
      Given a System/3 Model 12 with seven tracks on T1
      And the program is built with <product>
      And T1 has *, * on an 800-bpi seven-track reel
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-55
      When the program opens its file for output
      Then the system <outcome>

      Examples:
        | product      | outcome                                                           |
        | Disk RPG II  | does not halt                                                     |
        | FORTRAN      | does not halt                                                     |
        | Tape Sort    | does not halt                                                     |
        | 1255 Utility | halts with "UNIT: 1255 Utility does not support seven-track tape" |

  Rule: What a program can ask for

    Background:
      Given a System/3 Model 12

    @system3.support.rewind
    Scenario Outline: RPG II asks for <choice>
      Given the program is built with Disk RPG II
      And the program describes its file with end <choice>
      And T1 has A, B, *, *
      And // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program reads 1 record
      Then T1 <state>

      Examples:
        | choice | parameters        | state           |
        | UNLOAD | REEL-NL           | is unloaded     |
        | REWIND | REEL-NL,END-LEAVE | stands before B |

    Scenario Outline: <case>
      Given the program is built with <product>
      And T1 has A, *, B, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program opens its file for input and issues READ, READ, <operation>
      Then the system <outcome>

      @system3.support.spacing
      Examples:
        | case                    | product     | operation           | outcome                                                   |
        | FORTRAN, back a block   | FORTRAN     | backspace block     | does not halt                                             |
        | FORTRAN, back a file    | FORTRAN     | backspace file      | does not halt                                             |
        | FORTRAN, a tape mark    | FORTRAN     | write tape mark     | does not halt                                             |
        | FORTRAN, on a block     | FORTRAN     | forward space block | halts with "a FORTRAN program cannot forward space block" |
        | FORTRAN, on a file      | FORTRAN     | forward space file  | halts with "a FORTRAN program cannot forward space file"  |
        | COBOL, back a block     | COBOL       | backspace block     | halts with "a COBOL program cannot backspace block"       |
        | RPG II, a tape mark     | Disk RPG II | write tape mark     | halts with "a Disk RPG II program cannot write tape mark" |

      @system3.support.read-backward
      Examples:
        | case                | product   | operation     | outcome                                               |
        | Assembler, backward | Assembler | READ backward | does not halt                                         |
        | Tape Sort, backward | Tape Sort | READ backward | does not halt                                         |
        | Disk Sort, backward | Disk Sort | READ backward | halts with "a Disk Sort program cannot read backward" |
        | FORTRAN, backward   | FORTRAN   | READ backward | halts with "a FORTRAN program cannot read backward"   |

  Rule: Spanned records

    Background:
      Given a System/3
      And the program is built with FORTRAN
      And the program describes its file with format VS
      And T1 has VOL1 TAPE01, *
      And // FILE NAME-ARRAY,UNIT-T1,REEL-TAPE01,RECFM-V,BLKL-28,RECL-204

    @system3.support.spanned @system3.label2.format
    Scenario: A record of ten blocks
      When the program writes A (200 bytes), B (20 bytes), C''
      Then T1 begins with VOL1, HDR1, HDR2 V block=28 record=204 attribute=S, *
      Given the program describes its file with buffers 1
      When the program reads its file
      Then the records read are A, B, C''

    @system3.support.segments
    Scenario: First, middle and last
      Given blocks A, B, D have 20 bytes each
      When the program writes A + B + C (10 bytes), D
      Then T1 begins with VOL1, HDR1, HDR2, *, X'001C 0000 0018 0100' + A, X'001C 0000 0018 0300' + B
      And T1 stands before X'0012 0000 000E 0200' + C, X'001C 0000 0018 0000' + D, *

    @system3.support.spanned @case:cut-short
    Scenario: A file that ends inside a record
      Given T1 has VOL1 TAPE01, HDR1 ARRAY, *, X'001C 0000 0018 0100' + A (20 bytes), *, EOF1, *, *
      When the program reads its file
      Then the system halts with "block 1 on T1: the file ends inside a spanned record"
