/** More than any channel program brings. The limit is for a device that never stops interrupting. */
export const MOST_STATUSES = 24;

/** A device number, byte 0 and byte 3 of an SCSW (zeros on System/370), and a CSW or the SCSW's like of one. */
export const STATUS_BYTES = 12;

/** The program waits for a busy unit, or for a tape, in moments. */
export const MOMENTS_PER_SECOND = 50;

/**
 * Runs a channel program to its end, by Start I/O or by Start Subchannel. It follows the nucleus, and the program around
 * it supplies OVERDUE, and UNITS, whose first two entries are its own tapes.
 */
export const EXECUTE = `
MOSTSTAT EQU   ${MOST_STATUSES}
         ORG   X'280'
MOMENT   DC    X'00000000',X'04E20000'  a moment: 20 ms, in CPU timer units
SECOND   DC    X'00000000',X'F4240000'
ALLOPEN  DC    X'FFFFFFFF'              CR2: every channel
ALLISC   DC    X'FF000000'              CR6: every interruption subclass
BLOCKMUX DC    X'80000400'              CR0: block multiplexing, and the CPU timer
CALLER   DC    A(0)
FIRSTSUB DC    X'00010000'
LASTSUB  DC    X'0001FFFF'
SUBCHAN  DC    A(0)                     the subchannel of FOUND
ONE      DC    A(1)
PATIENCE DC    A(0)                     LIMIT, in moments
MOMENTS  DC    A(0)                     what is left of it for a busy unit
ORB      DC    A(0),X'0000FF00',A(0)    key 0, format-0 CCWs, any path
         DS    20
SCHIB    DS    52
IRB      DS    96
KEPT     DC    A(STATUSES)              the end of what STATUSES holds
ENTRY    DS    ${STATUS_BYTES}                       the latest status
STATUSES DS    ${MOST_STATUSES * STATUS_BYTES}                      those that the log has yet to get
FULL     DC    A(FULL)
STATUS   DC    X'0000'                  all the unit and channel status of DEVICE
FOUND    DC    X'0000'
JAMMED   DC    X'FFFF'                  the unit that last stayed busy beyond LIMIT
READIED  DC    X'000000000400'          the CSW of a unit that has become ready
ESA      DC    X'00'                    1 on ESA/390
LATE     DC    X'00'                    1 if the program did not end within LIMIT
*
* Runs the program at R3 on DEVICE. Returns by R13, with LINK, STATUS and LATE set.
EXECUTE  LA    R11,MOSTSTAT
         XC    STATUS(2),STATUS
         MVI   LATE,0
         CLI   ESA,1
         BE    STARTSUB
         ST    R3,CAW
         XC    CSW(8),CSW
         BAL   R14,STARTIO
         TM    LINK,X'20'               busy, or not operational?
         BO    DRAIN
         TM    LINK,X'10'               CSW stored?
         BZ    FIRST
         MVC   IODEVICE(2),DEVICE
         BAL   R12,TAKE
         B     OWED
*
STARTSUB ST    R3,ORB+8
         MVC   ORB+2(2),DEVICE          interruptions will bring it back
         MVI   LINK,X'30'
         BAL   R14,FIND
         BNE   DRAIN
         SSCH  ORB
         BAL   R14,NOTECC
         TM    LINK,X'30'
         BNZ   DRAIN
*
FIRST    BAL   R14,AWAIT                the program's first status
         BZ    OVERDUE
         BAL   R12,TAKE
         BNE   FIRST
         CLC   ENTRY+4(6),READIED       that is left over from before it
         BNE   OWED
         XC    STATUS(2),STATUS
         B     FIRST
OWED     TM    STATUS,X'08'             channel end,
         BZ    DRAIN
         TM    STATUS,X'04'               with device end to come?
         BO    DRAIN
         BAL   R14,AWAIT
         BZ    OVERDUE
         BAL   R12,TAKE
         B     OWED
*
DRAIN    BAL   R14,POLL                 whatever else is pending
         BZR   R13
         BAL   R12,TAKE
         B     DRAIN
*
* Notes the status just presented. Returns by R12, with "equal" if it is DEVICE's.
TAKE     XC    ENTRY(4),ENTRY
         MVC   ENTRY(2),IODEVICE
         MVC   ENTRY+4(8),CSW
         XC    CSW(8),CSW
         CLI   ESA,1
         BNE   KEEP
         L     R1,IOSOURCE
         TSCH  IRB
         MVC   ENTRY(2),IOPARM+2
         MVC   ENTRY+2(1),IRB           the deferred condition code
         MVC   ENTRY+3(1),IRB+3         the kind of status
         MVC   ENTRY+4(8),IRB+4
KEEP     CLC   ENTRY(2),UNITS           the test tape and the log are not on trial
         BE    COUNT
         CLC   ENTRY(2),UNITS+2
         BE    COUNT
         L     R1,KEPT
         C     R1,FULL
         BNL   COUNT
         MVC   0(${STATUS_BYTES},R1),ENTRY
         LA    R1,${STATUS_BYTES}(R1)
         ST    R1,KEPT
COUNT    BCT   R11,WHOSE
         MVI   LATE,1                   there is no end to them
         BR    R13
WHOSE    CLC   ENTRY(2),DEVICE
         BNER  R12
         OC    STATUS(2),ENTRY+8
         SR    R1,R1
         BR    R12
*
* Enables the subchannel of DEVICE, and puts it in R1. Returns by R14, with "equal" if there is one.
FIND     ICM   R1,15,SUBCHAN
         BZ    SEARCH
         CLC   FOUND(2),DEVICE
         BER   R14
SEARCH   L     R1,FIRSTSUB
EXAMINE  STSCH SCHIB
         BOR   R14                      past the last subchannel
         TM    SCHIB+5,X'01'            is its device number valid?
         BZ    ONWARD
         CLC   SCHIB+6(2),DEVICE
         BE    ENABLE
ONWARD   A     R1,ONE
         C     R1,LASTSUB
         BNH   EXAMINE
         BR    R14
ENABLE   MVC   SCHIB(4),ORB
         OI    SCHIB+5,X'80'
         MSCH  SCHIB
         ST    R1,SUBCHAN
         MVC   FOUND(2),DEVICE
         SR    R0,R0
         BR    R14
`;
