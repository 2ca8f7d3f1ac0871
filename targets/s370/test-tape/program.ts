import { assemble } from '../assembler';
import { NUCLEUS, timerUnits } from '../nucleus';
import { EXECUTE, MOMENTS_PER_SECOND } from './execute';
import { JAMS } from './jams';
import { BLOCK, Entry, LABEL_BYTES, LOG_VERSION, MAGIC, MOST_UNITS, STORAGE } from './layout';
import { RUNNING } from './running';
import { STREAMS } from './streams';
import { VETTING } from './vetting';

const MAIN = `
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
         B     LOAD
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
         CLI   0(R10),${Entry.label}
         BE    NEWTAPE
         CLI   0(R10),${Entry.standby}
         BE    STANDBY
*
* A note or the end: either is copied to the log.
         MVI   SKIPPING,0
         MVC   KEPT(4),NONEKEPT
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
`;

const DATA = `
         ORG   X'C40'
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
SKIPPING DS    1                        1 while the rest of a scenario is lost
UNTENDED DS    1                        1 once a change of tape has been waited for in vain
         DS    1
UNITS    DS    ${2 * (MOST_UNITS + 1)}                      the test tape, the log, the scratch unit, the others
         ORG   X'FE8'                   the last place from which a block's header is in reach
BLOCK    EQU   X'FE8'
MORE     EQU   BLOCK+${BLOCK.more}
USED     EQU   BLOCK+${BLOCK.used}
NUMBER   EQU   BLOCK+${BLOCK.number}
PAYLOAD  EQU   BLOCK+${BLOCK.payload}
LABEL    EQU   PAYLOAD                  these two borrow the block, between its uses
SENSE    EQU   LABEL+${LABEL_BYTES}
`;

/** The test tape's program. It follows a script from its own tape, logs what each channel program brings, and judges nothing. */
const PROGRAM = assemble([NUCLEUS, EXECUTE, JAMS, MAIN, VETTING, RUNNING, STREAMS, DATA].join(''));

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
