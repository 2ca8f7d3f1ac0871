import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hexBytes } from '../../suite/hex';
import { parseDumps } from './dump-text';

const dumps = (text) => parseDumps(text).map(({ address = '?', bytes }) => `${address} ${hexBytes(bytes, '')}`);
const [A, B, C, D] = ['08402023', '00000120', '0000ABCD', '00010002'];

const MESSAGES = {
  'a unit check on Hercules 3': [`HHCCP076I 0580:Sense=${A} ${B}\nHHCCP077I 0580:Sense=EC DC`, `0580 ${A}${B}`],
  'a unit check on Hercules 4': [`HHC01313I 0:0a81 CHAN: sense ${A} ${B}`, `0A81 ${A}${B}`],
  'a failed IPL on Hercules 3': [
    `ipl 280\nHHCCP029E S/370 mode IPL failed: CSW status=0E00\n           Sense=${A} ${B}`,
    `0280 ${A}${B}`,
  ],
  'a failed IPL on Hercules 4': [
    `HHC00828E Processor CP00: ipl failed: architecture mode S/370, csw status 0E00, sense ${B} ${A}`,
    `? ${B}${A}`,
  ],
  'a failed IPL with a last word that is not full': [
    `ipl 281\nHHC00828E Processor CP00: ipl failed: architecture mode S/370, csw status 0E00, sense ${A} ${B} 11`,
    `0281 ${A}${B}11`,
  ],
  "a later DDR's": [
    `HCPDDR705E I/O ERROR 0182 IRB 00C04017 00012345 \n${D} ${D}\nSNS ${A} ${B}\nCCW 02001000`,
    `0182 ${A}${B}`,
  ],
  "a later MVS's, wrapped": [
    `IOS000I 0B61,42,IOE,01,0600,,**,A00123,BACKUP\n ${A}${B}\n ${C}${D}\n WRITE ERROR`,
    `0B61 ${A}${B}${C}${D}`,
  ],
  "a later MVS's, before the number of its lines": [
    `IOS000I 0B63,42,IOE,01,0600,,**,A00123,BACKUP, ${A}${B} 662\n  662     2004(${C}1234)`,
    `0B63 ${A}${B}2004${C}1234`,
  ],
  "VM's two lines": [
    `HCPERP500I TAPE 0181 AN OPERATION WAS TERMINATED\nHCPERP6303I SENSE = ${A} ${B}\nHCPERP6303I ${C} ${D}\nHCPERP6304I IRB = 00C24017 0E400000`,
    `0181 ${A}${B}${C}${D}`,
  ],
  "DDR's two lines": [
    `DMKDDR705E IO ERROR 0181 CSW 000012300E000001 SENSE ${A}0040\n0200${B}${C}${D}${D}\nINPUT 000000000000 CCW ${D}${D}`,
    `0181 ${A}00400200${B}${C}${D}${D}`,
  ],
  "VM/370's, after a message about another unit": [
    `DMKTAP500I TAPE 183 COMMAND REJECT\nDMKTAP500I TAPE 184 DATA CHECK\nDMKTAP500I CSW = 0001 2300\nDMKTAP500I SNS = ${B}`,
    `0184 ${B}`,
  ],
  "MVS 3.8's second message, for more than six bytes": [
    `IEA000I 483,DCK,02,0E00,,,WORK01,ABCDEF  ,10.15.30\nIEF403I OTHER - STARTED\nIEA000I 483,,,,${A}${B}${C},0012`,
    `0483 ${A}${B}${C}`,
  ],
  "a later MVS's, in the system log": [
    [
      'M 0080000 SYS1 JOB12345 00000090  IOS000I 0B62,42,IOE,02,0E00,,**,A00123,BACKUP 662',
      `D                   662 00000090   ${A}${B}`,
      `E                   662 00000090   ${C}${D}`,
    ].join('\n'),
    `0B62 ${A}${B}${C}${D}`,
  ],
  "MVS 3.8's": ['IEA000I 482,EQC,01,0E00,104003044040,,WORK01,ABCDEF', '0482 104003044040'],
  "a later MVS's, on two lines": [
    `IOS000I 0B60,42,IOE,01,0600,,**,A00123,BACKUP 662\n  662 00000090  ${A}${B} ${C}(${D})`,
    `0B60 ${A}${B}${C}${D}`,
  ],
  "Linux's on the console": [
    [
      'DSTAT : 0e  CSTAT: 00\tCPA: 1234',
      'DEVICE: 0.0.0a82',
      'OP\t  : RFO',
      `Sense data: ${A} ${B}  ${C} ${D} `,
      `Sense data: ${D} ${C}  ${B} ${A} `,
    ]
      .map((line) => `TAPE_CORE: ${line}`)
      .join('\n'),
    `0A82 ${A}${B}${C}${D}${D}${C}${B}${A}`,
  ],
  "Linux's in the debug trace": [
    ['DSTAT : 0e   CSTAT: 00', 'DEVICE: 00000181 OP\t: RFO', ...Array(4).fill(`${A} ${B}`)]
      .map((line) => `00 01234567890:123456 3 - 00 00123456  ${line}`)
      .join('\n'),
    `0181 ${`${A}${B}`.repeat(4)}`,
  ],
};

const PREFIXES = [
  '',
  '> ',
  '10:15:30 ',
  '10.15.30 JOB   12  ',
  '2024-03-01T10:15:30.123Z ',
  'Mar  1 10:15:30 ',
  '[  123.456789] ',
  'Fri Mar  1 10:15:30 2024 ',
  '\x1b[32m10:15:30\x1b[0m ',
];

describe('sense bytes in a message', () => {
  for (const [what, [message, expected]] of Object.entries(MESSAGES))
    it(`are found in ${what}, with or without time stamps`, () => {
      for (const prefix of PREFIXES)
        assert.deepEqual(dumps(`${message.replace(/^/gm, prefix)}\n`.replaceAll('\n', '\r\n')), [expected], prefix);
    });

  it('keep their order and their devices in a log of all these', () => {
    const all = Object.values(MESSAGES);
    assert.deepEqual(
      dumps(all.map(([message]) => message).join('\n')),
      all.map(([, expected]) => expected),
    );
  });

  it('go on in a wrapped line, but not in the date of the next message', () => {
    assert.deepEqual(dumps(`HHCCP076I 0580:Sense=${A}\n${B}\n20240301 HHCCP075I`), [`0580 ${A}${B}`]);
  });

  it('are whole wherever a console wraps the line', () => {
    const [start, words] = [`HHC01313I 0:0580 CHAN: sense ${A}`, ` ${B} ${C} ${D} ${D} ${C} ${B} ${A}`];
    for (let column = 0; column < words.length; column++) {
      const wrapped = `${start}${words.slice(0, column)}\n${words.slice(column)}\n${D}`;
      assert.deepEqual(dumps(wrapped), [`0580 ${A}${words.replaceAll(' ', '')}`], wrapped);
    }
  });

  it('of a failed IPL belong to the device whose unit check had them', () => {
    const log = (word) =>
      `HHC01313I 0:0580 CHAN: sense ${A} ${B}\nHHC00828E ipl failed: csw status 0E00, sense ${word}`;
    assert.deepEqual([dumps(log(A))[1], dumps(log(C))[1]], [`0580 ${A}`, `? ${C}`]);
  });

  it("are not taken from MVS's status where it gives no sense", () => {
    assert.throws(() => dumps('IEA000A 480,INT REQ,02,0200,,,,SAMPLE'), /no sense bytes in IEA000A/);
  });

  it('are not taken from the next message where one has none', () => {
    for (const next of ['HHC00809I Processor CP00: disabled wait state', '$HASP088 PSW'])
      assert.throws(() => dumps(`IEA000A 480,INT REQ,02,0200,,,,SAMPLE\n${next} ${D}${C}`), /no sense bytes/);
    const failed = 'HHCCP029E S/370 mode IPL failed: CSW status=0E00\n Sense=';
    assert.deepEqual(dumps(`ipl 280\n${failed}\nipl 148\n${failed}${A}`), [`0148 ${A}`]);
  });
});

describe('bare sense bytes', () => {
  it('may follow a time', () => assert.deepEqual(dumps(`10:15:30 ${A} 00`), [`? ${A}00`]));
  it('may follow a date without dashes', () => assert.deepEqual(dumps(`20240301 10:15:30 ${A}`), [`? ${A}`]));
  it('may follow a year', () => assert.deepEqual(dumps(`[Fri Mar  1 10:15:30 2024] ${A}`), [`? ${A}`]));
  it('may be written in halfwords', () => assert.deepEqual(dumps('0840 2023 11'), ['? 0840202311']));
  it('may be written with colons', () => assert.deepEqual(dumps('10:15:30:04'), ['? 10153004']));

  for (const text of [
    '10:15:30',
    '0E00 08 40',
    '10:15 08 40',
    `101530 ${A}`,
    `10:15 ${A}`,
    `${A} 10:15`,
    `10:15:30:12 ${A}`,
    `20240301 101530 ${A} ${B} 00`,
    `1709288130 ${A} ${B} 00`,
    `${A} ${B} ${C} ${D} ${D} ${D} 0E00`,
    '00000000  08 40 20 23',
    `0180: 08 40`,
    `0180 0E00 ${A}`,
    `10:15:30 ${A}\n10:15:31 ${B}`,
  ])
    it(`are refused as unclear in ${JSON.stringify(text)}`, () => assert.throws(() => dumps(text), /may be/));
});
