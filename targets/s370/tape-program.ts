import { assemble } from './assembler';
import { EXECUTE, MOMENTS_PER_SECOND } from './execute';
import { NUCLEUS, timerUnits } from './nucleus';
import {
  BLOCK,
  Entry,
  LABEL_BYTES,
  LOG_VERSION,
  MAGIC,
  MOST_UNITS,
  RunFlag,
  STORAGE,
  STORED_BYTES,
  VetFlag,
  WaitCode,
} from './tape-layout';

/** The test tape's program. It follows a script from its own tape, logs what each channel program brings, and judges nothing. */
const PROGRAM = assemble(`${NUCLEUS}${EXECUTE}
* R9 is the end of the log's entries in storage, and R10 the script's present entry.
START    CLI   IOSOURCE+1,1             did the IPL store a subchannel?
         BE    ONESA
         LCTL  2,2,ALLOPEN
         MVC   UNITS(2),IODEVICE
         B     BEGIN
ONESA    MVI   ESA,1
         LCTL  6,6,ALLISC
         L     R1,IOSOURCE
         STSCH SCHIB
         MVC   UNITS(2),SCHIB+6
BEGIN    L     R9,LOGAREA
         MVC   MOMENTS(4),PATIENCE
*
* Reads the next part of the script.
LOAD     BAL   R7,FLUSH
         L     R10,SCRIPT
         MVC   DEVICE(2),UNITS
         MVI   WHY,${WaitCode.testTapeDamaged}
READ     LA    R3,READCCW
         BAL   R15,MUST
         BAL   R14,SUM
         CLC   SUMS(8),BLOCK
         BNE   STOP
         L     R1,BLOCKIN
         LA    R1,1(R1)
         ST    R1,BLOCKIN
         C     R1,NUMBER
         BNE   STOP
         LR    R2,R10
         LH    R3,USED
         LA    R4,PAYLOAD
         LR    R5,R3
         MVCL  R2,R4
         LR    R10,R2
         CLI   MORE,0
         BNE   READ
         L     R10,SCRIPT
         B     DISPATCH
*
NEXT     L     R1,0(R10)
         AR    R10,R1
         LA    R10,0(R10)               drops the entry's code
DISPATCH CLI   0(R10),${Entry.run}
         BE    RUN
         CLI   0(R10),${Entry.vet}
         BE    VET
         CLI   0(R10),${Entry.load}
         BE    LOAD
*
* A note or the end: either is copied to the log.
         MVI   SKIPPING,0
         BAL   R7,FLUSH
         LR    R4,R10
         L     R5,0(R10)
         LA    R5,0(R5)
         LR    R2,R9
         LR    R3,R5
         MVCL  R2,R4
         LR    R9,R2
         BAL   R7,FLUSH                 so that a log cut short says where
         CLI   0(R10),${Entry.end}
         BNE   NEXT
         LA    R3,MARKCCW
         BAL   R15,MUST
         LA    R3,MARKCCW
         BAL   R15,MUST
         LA    R3,REWCCW
         BAL   R15,TRY
         LPSW  STOPPSW
*
* VET: 4 flags, 6 the unit, 8 the one label that it may hold. Nothing has been written yet.
VET      LH    R1,6(R10)
         TM    4(R10),${VetFlag.relative}
         BZ    NAMED
         AH    R1,UNITS
NAMED    STH   R1,DEVICE
         MVI   WHY,${WaitCode.namedTwice}
         LA    R1,UNITS
TWICE    CLC   DEVICE(2),0(R1)
         BE    STOP
         LA    R1,2(R1)
         C     R1,UNITSEND
         BNE   TWICE
         MVC   0(2,R1),DEVICE
         LA    R1,2(R1)
         ST    R1,UNITSEND
         LA    R3,SENSECCW              takes any status that is waiting
         BAL   R15,TRY
         TM    LINK,X'30'
         BO    MISSING
         TM    ENTRY+2,X'03'            ESA/390 may say so later
         BO    MISSING
         TM    4(R10),${VetFlag.empty}
         BO    EMPTY
         MVI   WHY,${WaitCode.notReady}
         LA    R3,REWCCW
         BAL   R15,MUST
         MVI   WHY,${WaitCode.unreadable}
         XC    LABEL(${LABEL_BYTES}),LABEL
         LA    R3,LABELCCW              a blank tape gives unit check
         BAL   R15,TRY
         CLI   LATE,0
         BNE   STOP
         TM    STATUS,X'10'             busy: nothing was read
         BO    STOP
         LA    R3,SENSECCW
         BAL   R15,TRY
         LA    R3,REWCCW
         BAL   R15,MUST
         CLC   LABEL(${LABEL_BYTES}),8(R10)
         BE    VETTED
         MVI   WHY,${WaitCode.labelled}
         CLC   LABEL(4),VOL1
         BE    STOP
         CLC   LABEL(4),VOL1+4
         BE    STOP
         B     VETTED
MISSING  MVI   WHY,${WaitCode.missing}
         TM    4(R10),${VetFlag.mayBeMissing}
         BZ    STOP
         B     VETTED
EMPTY    MVI   WHY,${WaitCode.notEmpty}
         LA    R3,REWCCW
         BAL   R15,TRY
         TM    STATUS,X'02'
         BZ    STOP
         LA    R3,SENSECCW
         BAL   R15,TRY
VETTED   MVC   KEPT(4),NONEKEPT
         B     NEXT
*
* RUN: 4 flags, 5 the status that ends a repetition, 6 the unit's offset in UNITS, 8 the most repetitions,
* 12 a number for the log, 16 the room needed there, 20 the program's length, 24 the byte that fills
* its end and the length of the rest, 28 the rest.
RUN      TM    4(R10),${RunFlag.always}
         BO    WANTED
         CLI   SKIPPING,0
         BNE   NEXT
WANTED   L     R8,8(R10)
AGAIN    LR    R1,R9
         A     R1,16(R10)
         C     R1,LOGEND
         BNH   ROOMY
         BAL   R7,FLUSH
ROOMY    LH    R1,6(R10)
         MVC   DEVICE(2),UNITS(R1)
         TM    4(R10),${RunFlag.pauses}
         BZ    PLACE
         BAL   R13,PAUSE
PLACE    BAL   R14,OPERANDS
         MVCL  R2,R4
         L     R3,PROGAREA
         BAL   R13,EXECUTE
*
         BAL   R14,OPERANDS             log what has changed in storage
COMPARE  CLCL  R2,R4
         BE    ANSWER
         LA    R1,${STORED_BYTES}
         CR    R1,R3
         BNH   PIECE
         LR    R1,R3
PIECE    LA    R6,11(R1)
         N     R6,WORDS
         ST    R6,0(R9)
         MVI   0(R9),${Entry.stored}
         LR    R0,R2
         S     R0,PROGAREA
         ST    R0,4(R9)
         MVC   8(${STORED_BYTES},R9),0(R2)
         AR    R9,R6
         AR    R2,R1                    go on after the piece
         SR    R3,R1
         LA    R0,0(R5)
         CR    R1,R0
         BNH   ADVANCE
         LR    R1,R0                    only the filling is left
ADVANCE  AR    R4,R1
         SR    R5,R1
         B     COMPARE
*
* The answer: 4 the number, 8 the unit, 10 LINK, 11 ESA, 12 LATE, 13 UNTENDED, 16 the statuses.
ANSWER   LA    R4,STATUSES
         L     R5,KEPT
         SR    R5,R4
         ST    R4,KEPT
         LA    R0,16(R5)
         ST    R0,0(R9)
         MVI   0(R9),${Entry.answer}
         MVC   4(4,R9),12(R10)
         MVC   8(2,R9),DEVICE
         MVC   10(1,R9),LINK
         MVC   11(2,R9),ESA
         MVC   13(1,R9),UNTENDED
         XC    14(2,R9),14(R9)
         LA    R2,16(R9)
         LR    R3,R5
         MVCL  R2,R4
         LR    R9,R2
*
         BAL   R13,OCCUPIED
         BE    AGAIN
         OC    SKIPPING(1),LATE         the rest of the scenario is lost
         CLI   LATE,0
         BNE   NEXT
         NC    STATUS(1),5(R10)
         BNZ   NEXT
         TM    4(R10),${RunFlag.untilReady}
         BZ    REPEAT
         L     R1,PROGAREA
         TM    16(R1),X'40'             sense byte 0: intervention required
         BZ    NEXT
         CLI   UNTENDED,0
         BNE   NEXT
         BCT   R8,AGAIN
         MVI   UNTENDED,1
         B     NEXT
REPEAT   BCT   R8,AGAIN
         B     NEXT
*
OPERANDS L     R2,PROGAREA              the program's storage, and its copy in the script
         L     R3,20(R10)
         LA    R4,28(R10)
         L     R5,24(R10)
         BR    R14
*
* Writes the log's entries, one unchained Write a block. Returns by R7.
FLUSH    L     R6,LOGAREA
         MVC   DEVICE(2),UNITS+2
         MVI   WHY,${WaitCode.logFailed}
FILL     LR    R5,R9
         SR    R5,R6
         BNP   FLUSHED
         LA    R3,${BLOCK.end - BLOCK.payload}
         CR    R5,R3
         BNH   FITS
         LR    R5,R3
FITS     MVC   BLOCK+${BLOCK.magic}(6),LOGMAGIC
         STH   R5,USED
         L     R1,BLOCKOUT
         LA    R1,1(R1)
         ST    R1,BLOCKOUT
         ST    R1,NUMBER
         LA    R2,PAYLOAD
         LR    R4,R6
         MVCL  R2,R4
         LR    R6,R4
         BAL   R14,SUM
         MVC   BLOCK(8),SUMS
         LA    R3,WRITECCW
         BAL   R15,MUST
         B     FILL
FLUSHED  L     R9,LOGAREA
         BR    R7
*
* Fletcher's two sums of the block's words, with end-around carry. Returns by R14.
SUM      LA    R2,BLOCK+${BLOCK.magic}
         LA    R3,${(BLOCK.end - BLOCK.magic) / 4}
         SR    R0,R0
         SR    R1,R1
WORD     AL    R0,0(R2)
         BC    12,OFSUMS                no carry
         AL    R0,ONE
OFSUMS   ALR   R1,R0
         BC    12,SUMMED
         AL    R1,ONE
SUMMED   LA    R2,4(R2)
         BCT   R3,WORD
         STM   R0,R1,SUMS
         BR    R14
*
* Runs the program at R3, once its unit is free. Returns by R15.
TRY      BAL   R13,EXECUTE
         BAL   R13,OCCUPIED
         BE    TRY
         BR    R15
* Likewise, if it ends well. Otherwise stops, with the code in WHY.
MUST     BAL   R13,EXECUTE
         BAL   R13,OCCUPIED
         BE    MUST
         CLI   LATE,0
         BNE   STOP
         TM    STATUS,X'13'             busy, unit check, unit exception
         BNZ   STOP
         TM    STATUS+1,X'3F'           the channel's checks
         BNZ   STOP
         TM    STATUS,X'04'
         BOR   R15
STOP     MVC   STOPPSW+5(1),WHY
         MVC   STOPPSW+6(2),DEVICE
         LPSW  STOPPSW
*
         ORG   X'B00'
READCCW  DC    X'0200',Y(BLOCK),X'2000',Y(${BLOCK.end})
WRITECCW DC    X'0100',Y(BLOCK),X'2000',Y(${BLOCK.end})
LABELCCW DC    X'0200',Y(LABEL),X'2000',Y(${LABEL_BYTES})
SENSECCW DC    X'0400',Y(SENSE),X'2000',Y(32)
MARKCCW  DC    X'1F00',Y(SENSE),X'2000',Y(1)
REWCCW   DC    X'0700',Y(SENSE),X'2000',Y(1)
PROGAREA DC    A(${STORAGE.channelProgram})
SCRIPT   DC    A(${STORAGE.script})
LOGAREA  DC    A(${STORAGE.log})
LOGEND   DC    A(${STORAGE.end})
NONEKEPT DC    A(STATUSES)
UNITSEND DC    A(UNITS+2)
BLOCKIN  DC    A(0)
BLOCKOUT DC    A(0)
WORDS    DC    X'FFFFFFFC'
SUMS     DS    8
VOL1     DC    X'E5D6D3F1',X'564F4C31'  in EBCDIC and in ASCII
LOGMAGIC DC    A(${MAGIC.log}),Y(${LOG_VERSION << 8})
WHY      DS    1
SKIPPING DS    1                        1 from a program that never ended to the next note
UNTENDED DS    1                        1 once a change of tape has been waited for in vain
         DS    1
LABEL    DS    ${LABEL_BYTES}
SENSE    DS    32
UNITS    DS    ${2 * (MOST_UNITS + 1)}                      the test tape, the log, then the others
         ORG   X'F00'
BLOCK    EQU   X'F00'
MORE     EQU   BLOCK+${BLOCK.more}
USED     EQU   BLOCK+${BLOCK.used}
NUMBER   EQU   BLOCK+${BLOCK.number}
PAYLOAD  EQU   BLOCK+${BLOCK.payload}
`);

const [READ, SLI] = [0x02, 0x20];

/** The two blocks that an IPL reads: a PSW and a CCW, and then the program, to address 0. */
export function iplRecords(patienceSeconds: number): Buffer[] {
  const program = Buffer.from(PROGRAM.image);
  program.writeBigUInt64BE(timerUnits(patienceSeconds), PROGRAM.address('LIMIT'));
  program.writeUInt32BE(Math.ceil(patienceSeconds * MOMENTS_PER_SECOND), PROGRAM.address('PATIENCE'));
  const first = Buffer.alloc(24);
  program.copy(first, 0, 0, 8);
  first.set([READ, 0, 0, 0, SLI], 8);
  first.writeUInt16BE(program.length, 14);
  return [first, program];
}
