import { assemble } from './assembler';

/**
 * The guest program. The adapter names a routine and a device, and presses restart; the routine does one thing and
 * stops the CPU in a disabled wait. The adapter then reads the results out of low storage.
 */
export const MONITOR = assemble(`
R1       EQU   1
R2       EQU   2
* Assigned storage, in basic-control mode
         DC    X'00000000',A(START)     restart new PSW
         ORG   X'38'
IOOLD    DC    X'0000'                  I/O old PSW, whose interruption
IODEVICE DC    X'0000',A(0)               code is the device address
CSW      DC    X'0000000000000000'
CAW      DC    A(0)                     set by the adapter
         ORG   X'58'
         DC    X'00000000',A(STOP)      external new PSW: the limit ran out
         ORG   X'68'
         DC    X'00020000',X'00000BAD'  program new PSW: a bug in the monitor
         ORG   X'78'
         DC    X'00000000',A(STOP)      I/O new PSW: the machine stored the rest
*
* Set by the adapter
         ORG   X'200'
LIMIT    DC    X'0000000000000000'      for AWAIT and PAUSE, in CPU timer units
ROUTINE  DC    X'0000'
DEVICE   DC    X'0000'
* Set by the monitor
LINK     DC    A(0)                     the condition code is in bits 2 and 3
* Constants
WAITPSW  DC    X'FF020000',A(0)         wait, open to I/O and the timer
PAUSEPSW DC    X'01020000',A(0)         wait, open to the timer only
STOPPSW  DC    X'00020000',A(0)         disabled wait
TIMERCR  DC    X'00000400'              of external causes, only the CPU timer
CHANNELS DC    X'FE'
NOTHING  DC    X'00'
*
START    LH    R1,ROUTINE
         LH    R2,DEVICE
         BR    R1
*
STARTIO  SIO   0(R2)
         B     NOTECC
TESTIO   TIO   0(R2)
         B     NOTECC
TESTCH   TCH   0(R2)
         B     NOTECC
HALTDEV  HDV   0(R2)
         B     NOTECC
HALTIO   HIO   0(R2)
NOTECC   BALR  R1,0
         ST    R1,LINK
         B     STOP
*
AWAIT    SPT   LIMIT                    wait for one interruption
         LCTL  0,0,TIMERCR
         LPSW  WAITPSW
*
PAUSE    SPT   LIMIT                    let time pass, and take none
         LCTL  0,0,TIMERCR
         LPSW  PAUSEPSW
*
POLL     SSM   CHANNELS                 take one only if it is pending now
         SSM   NOTHING
STOP     LPSW  STOPPSW
`);
