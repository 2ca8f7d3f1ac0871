/**
 * What the Hercules adapter's monitor and the test tape's program share: low storage, Start I/O, and the taking of
 * interruptions. Its PSWs are in extended-control mode, which ESA/390 has too. A program goes on from its end, and
 * begins at a label START.
 */
export const NUCLEUS = `
${Array.from({ length: 16 }, (_, register) => `R${register} EQU ${register}`).join('\n')}
* Assigned storage
         DC    X'00080000',A(START)     IPL PSW, and restart new PSW
         ORG   X'40'
CSW      DC    A(0),A(0)
CAW      DC    A(0)
         ORG   X'58'
         DC    X'00080000',A(NOTHING)   external new PSW: the limit ran out
         ORG   X'68'
         DC    X'000A0000',X'000F0000'  program new PSW: a disabled wait
         DC    X'000A0000',X'000E0000'  machine check new PSW: likewise
         DC    X'00080000',A(TAKEN)     I/O new PSW
         ORG   X'B8'
IOSOURCE DC    X'0000'                  who interrupted: 0001 and a subchannel,
IODEVICE DC    X'0000'                    or on System/370, zeros and a device
IOPARM   DC    A(0)                     ESA/390: the subchannel's parameter
*
         ORG   X'200'
LIMIT    DC    A(0),A(0)                for AWAIT, in CPU timer units
WAITPSW  DC    X'030A0000',A(0)         wait, open to I/O and the timer
STOPPSW  DC    X'000A0000',A(0)         disabled wait
TIMERCR  DC    X'00000400'              of external causes, only the CPU timer
LINK     DC    A(0)                     the condition code is in bits 2 and 3
DEVICE   DC    X'0000'
OPEN     DC    X'02'                    system masks: open to I/O,
SHUT     DC    X'00'                      and to nothing
*
* Start I/O to DEVICE, of the program that the CAW names. Returns by R14.
STARTIO  LH    R2,DEVICE
         SIO   0(R2)
NOTECC   BALR  R1,0
         ST    R1,LINK
         BR    R14
*
* Take one I/O interruption. Return by R14, with condition code 0 if none came.
AWAIT    SPT   LIMIT                    one that comes within LIMIT
DOZE     LCTL  0,0,TIMERCR              one that comes before the timer runs out
         LPSW  WAITPSW
POLL     SSM   OPEN                     one that is pending now
         SSM   SHUT
NOTHING  SR    R1,R1
         BR    R14
TAKEN    LTR   R14,R14
         BR    R14
`;

const TIMER_UNITS_PER_MICROSECOND = 4096n;

export function timerUnits(seconds: number): bigint {
  return BigInt(Math.round(seconds * 1e6)) * TIMER_UNITS_PER_MICROSECOND;
}
