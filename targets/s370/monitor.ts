import { assemble } from './assembler';
import { NUCLEUS } from './nucleus';

/**
 * The Hercules adapter's guest program. The adapter names a routine and a device, and presses restart; the routine does
 * its work and stops the CPU in a disabled wait. The adapter then reads the results out of low storage.
 */
export const MONITOR = assemble(`${NUCLEUS}
         ORG   X'280'
PAUSEPSW DC    X'010A0000',A(0)         wait, open to the timer only
FIRSTCSW DC    A(0),A(0)                the first interruption that STARTRUN took,
FIRSTDEV DC    X'0000'                    and its device
ROUTINE  DC    X'0000'                  one of these below, or STARTIO, AWAIT or POLL
*
START    LH    R1,ROUTINE
         LH    R2,DEVICE
         BALR  R14,R1
         LPSW  STOPPSW
*
TESTIO   TIO   0(R2)
         B     NOTECC
TESTCH   TCH   0(R2)
         B     NOTECC
HALTDEV  HDV   0(R2)
         B     NOTECC
HALTIO   HIO   0(R2)
         B     NOTECC
*
* Start I/O and AWAIT in one, and POLL too if that brought device end. If
* nothing else came, it puts the CSW into LIST and goes on to the next entry.
STARTRUN LA    R3,LIST
NEXTRUN  MVC   CAW(4),0(R3)
         MVC   DEVICE(2),4(R3)
         BAL   R14,STARTIO
         TM    LINK,X'30'
         BNZ   DONE                     the condition code was not 0
         BAL   R14,AWAIT
         MVC   FIRSTCSW(8),CSW
         MVC   FIRSTDEV(2),IODEVICE
         XC    IODEVICE(2),IODEVICE
         TM    CSW+4,X'04'
         BZ    DONE
         BAL   R14,POLL
         BNZ   DONE                     more status was pending
         CLC   FIRSTDEV(2),DEVICE
         BNE   DONE                     it was another unit's status
         OC    FIRSTCSW+1(3),FIRSTCSW+1
         BZ    DONE                     it names no CCW, and so ends no program
         OC    16(4,R3),16(R3)
         BZ    DONE                     the list is at its end
         MVC   8(8,R3),FIRSTCSW
         XC    FIRSTCSW(10),FIRSTCSW
         XC    CSW(8),CSW
         LA    R3,16(R3)
         B     NEXTRUN
DONE     LPSW  STOPPSW
*
PAUSE    SPT   LIMIT                    let time pass, and take no interruption
         LCTL  0,0,TIMERCR
         LPSW  PAUSEPSW
*
LIST     EQU   X'800'                   entries of 16 bytes: CAW, device, 2 spare, CSW
`);
