import { BLOCK, WaitCode } from './layout';

/** Reads the script and writes the log, in numbered blocks with checksums. */
export const STREAMS = `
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
`;
