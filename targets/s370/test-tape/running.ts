import { Entry, FIRST_AREA, RunFlag, STORED_BYTES } from './layout';

/** Runs one of the script's channel programs, and logs what it stored and the status that it brought. */
export const RUNNING = `
* A run entry:  4 flags                            16 the room needed in the log
*               5 the status that ends a loop      20 the program's length
*               6 the unit's offset in UNITS       24 the byte that fills its end, and the length of the rest
*               8 the most repetitions             28 the rest
*              12 a number for the log
RUN      TM    4(R10),${RunFlag.always}
         BO    WANTED
         CLI   SKIPPING,0
         BNE   NEXT
         L     R1,PROGAREA
         TM    ${FIRST_AREA + 1}(R1),X'02'             sense byte 1, after a Sense: file protected
         BO    NORING
         TM    4(R10),${RunFlag.ifProtected}
         BO    NEXT
         B     WANTED
NORING   TM    4(R10),${RunFlag.ifWritable}
         BO    NEXT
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
         CLI   LATE,0
         BNE   LOST
         NC    STATUS(1),5(R10)
         BNZ   NEXT
         TM    4(R10),${RunFlag.untilReady}
         BO    READY
         BCT   R8,AGAIN
         B     NEXT
READY    CLI   UNTENDED,0
         BNE   UNKNOWN
         L     R1,PROGAREA
         TM    ${FIRST_AREA}(R1),X'40'             sense byte 0: intervention required
         BZ    NEXT
         BCT   R8,AGAIN
         MVI   UNTENDED,1
UNKNOWN  MVI   SKIPPING,1               whatever is mounted now has not been vetted
         B     NEXT
*
LOST     LA    R3,SENSECCW              waits for the halt, so that the next scenario meets nothing of it
         BAL   R15,TRY
         MVI   SKIPPING,1
         B     VETTED
*
OPERANDS L     R2,PROGAREA              the program's storage, and its copy in the script
         L     R3,20(R10)
         LA    R4,28(R10)
         L     R5,24(R10)
         BR    R14
`;
