import { FIRST_AREA, LABEL_BYTES, VetFlag, WaitCode } from './layout';

/** Stops the program before it can write on a unit or a tape that was not meant for it. */
export const VETTING = `
* A vet entry: 4 flags, 6 the unit, 8 the one label that it may hold. Nothing has been written yet.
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
         LA    R1,LABEL
UNLABELD CLC   0(${LABEL_BYTES},R1),8(R10)             the tape that we supplied?
         BE    VETTED
         MVI   WHY,${WaitCode.labelled}
         CLC   0(4,R1),VOL1
         BE    STOP
         CLC   0(4,R1),VOL1+4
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
* A label entry, after the first Read of a changer's tape: 6 the unit's offset in UNITS, 8 as above.
NEWTAPE  CLI   SKIPPING,0               then nothing was read, and nothing will be written
         BNE   NEXT
         LH    R1,6(R10)
         MVC   DEVICE(2),UNITS(R1)
         L     R1,PROGAREA
         LA    R1,${FIRST_AREA}(R1)
         B     UNLABELD
`;
