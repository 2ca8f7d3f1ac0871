import { assemble } from './assembler';
import { NUCLEUS } from './nucleus';

/**
 * The Hercules adapter's guest program. The adapter names a routine and a device, and presses restart; the routine does
 * one thing and stops the CPU in a disabled wait. The adapter then reads the results out of low storage.
 */
export const MONITOR = assemble(`${NUCLEUS}
         ORG   X'280'
PAUSEPSW DC    X'010A0000',A(0)         wait, open to the timer only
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
PAUSE    SPT   LIMIT                    let time pass, and take no interruption
         LCTL  0,0,TIMERCR
         LPSW  PAUSEPSW
`);
