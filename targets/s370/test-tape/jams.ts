/** Waits for a busy unit, halts one that never ends, and turns to a standby if the scratch unit stays out of use. */
export const JAMS = `
* After EXECUTE. If the unit was too busy to start, waits a moment, and returns by R13 with "equal": try again.
OCCUPIED TM    LINK,X'30'
         BZ    FREE
         BO    FREE
         TM    LINK,X'20'
         BO    BUSY
         TM    STATUS,X'10'
         BO    BUSY
FREE     CLC   DEVICE(2),JAMMED
         BNE   RESTED
         MVC   JAMMED(2),ALLOPEN
RESTED   MVC   MOMENTS(4),PATIENCE
         LTR   R13,R13
         BR    R13
BUSY     CLC   DEVICE(2),JAMMED         it has been waited for before
         BE    GIVEUP
         L     R1,MOMENTS
         S     R1,ONE
         BH    SPARE
         MVC   JAMMED(2),DEVICE
         ST    R13,CALLER
         BAL   R13,OVERDUE
         L     R13,CALLER
GIVEUP   MVI   LATE,1
         B     RESTED
SPARE    ST    R1,MOMENTS
* Waits a moment, or until an interruption. Returns by R13, with "equal".
PAUSE    LA    R11,2
         SPT   MOMENT
         BAL   R14,DOZE
         BZR   R13
         BAL   R12,TAKE
         SR    R1,R1
         BR    R13
*
* Tries every way of freeing DEVICE, the mildest first. Returns by R13, with LATE set.
OVERDUE  MVI   LATE,1
         LA    R11,MOSTSTAT
         CLI   ESA,1
         BE    CLEARSUB
         LH    R2,DEVICE
         HIO   0(R2)
         BAL   R12,LINGER
         TIO   0(R2)
         BZ    DRAIN                    it is available
         HDV   0(R2)
         BAL   R12,LINGER
         LCTL  0,0,BLOCKMUX             without this, Clear I/O is only Test I/O
         CLRIO 0(R2)
         LCTL  0,0,TIMERCR
         TIO   0(R2)
         B     DRAIN
CLEARSUB L     R1,SUBCHAN
         CSCH  0
         BAL   R12,LINGER
         B     DRAIN
LINGER   SPT   SECOND
         BAL   R14,DOZE
         BZR   R12
         B     TAKE
*
* A standby entry: 6 that unit's offset in UNITS. It changes places with the scratch unit, unless that still rewinds.
STANDBY  MVC   DEVICE(2),UNITS+4
         LA    R3,REWCCW
         BAL   R15,TRY
         CLI   LATE,0
         BNE   RELIEVE
         NI    STATUS,X'06'
         CLI   STATUS,X'04'             device end, without unit check
         BE    VETTED
RELIEVE  LH    R1,6(R10)
         MVC   UNITS+4(2),UNITS(R1)
         MVC   UNITS(2,R1),DEVICE
         B     VETTED
`;
