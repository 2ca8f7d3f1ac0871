import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DEVICES } from '../../suite/devices';
import { bitRange } from '../../suite/sense-layout';
import { senseFormat } from '../../test/support/sense-formats';
import { parseDumps } from './dump-text';
import { conforms, explain } from './explain';

const FORMATS = new Map(DEVICES.flatMap(({ senseSchemas }) => senseSchemas).map((name) => [name, senseFormat(name)]));
const readings = (text, device) => explain(text, FORMATS, device)[0].readings;
const zeros = (bytes) => ' 00'.repeat(bytes);

const HERCULES_3 = 'HHCCP076I 0180:Sense=804A2030 00000020 00000000 00000000 00000000 00000000';
const HERCULES_4 =
  'HHC01313I 0:0180 CHAN: sense 804A2030 00000020 00000000 00000000 00000000 00000000 000600FC 00180000';

describe('a dump as people have it', () => {
  for (const text of [
    '804a0c00',
    ' 80 4A\r\n0C\t00\r\n',
    '80, 4a, 0c, 00,',
    '[0x80, 0X4A, 0xc, 0x0]',
    "X'804A' x'0C 00'",
    'X‘804A0C00’',
    'X804A0C00',
    String.raw`\x80\x4a\x0c\x00`,
    '\ufeffSense: 80\u00a04A:0C:00',
  ]) {
    it(`may be ${JSON.stringify(text)}`, () => assert.deepEqual([...parseDumps(text)[0].bytes], [0x80, 0x4a, 0x0c, 0]));
  }

  it('may be a log, with time stamps, other messages and several dumps', () => {
    const log = `12:00:01 HHCCP075I 0180:Stat=0E00 Count=0050\n12:00:01 ${HERCULES_3}\n12:00:01 HHCCP077I 0180:Sense=EC DC\n${HERCULES_4}\n`;
    assert.deepEqual(
      parseDumps(log).map(({ bytes }) => [bytes[3], bytes.length]),
      [
        [0x30, 24],
        [0x30, 32],
      ],
    );
  });

  for (const [text, complaint] of [
    [' \n', /no sense bytes/],
    ['80 4G', /"4G" is not hexadecimal/],
    ['80 4 00', /"4" has an odd number of digits/],
    ['HHCCP075I 0180:Stat=0E00', /log has no sense bytes/],
    [zeros(33), /33 bytes are more than any device sends/],
  ]) {
    it(`is refused with ${complaint}`, () => assert.throws(() => readings(text), complaint));
  }
});

describe('the device', () => {
  for (const [text, devices] of [
    ['00 48 03 04 00 40 02 00 00', ['3410']],
    [zeros(9), ['3410']],
    [HERCULES_3, ['3480']],
    [HERCULES_4, ['3480']],
    [`00 48 03 00 00 40 3D 00 00 08${zeros(14)}`, ['3420']],
    [`00 48 03 00 00 40 3D 00 00 08${zeros(13)} 80`, ['stc3800']],
    [zeros(24), []],
    [`HHC01313I 0:00C5 CHAN: sense 40000000${' 00000000'.repeat(7)}`, []],
    ['80 48', ['3410', 'stc3800', '3420', '3480']],
    ['80 48 03 04 00 40 02 00', ['3410', 'stc3800', '3420']],
  ]) {
    it(`of ${text.slice(0, 36)} is ${devices.join(' or ') || 'no tape device'}`, () => {
      assert.deepEqual(
        readings(text).map(({ device }) => device),
        devices,
      );
    });
  }

  it('has the format that byte 7 names', () => {
    const schemas = ['19', '20', '21'].map(
      (format) => readings(`00 40 20 00 00 00 00 ${format}${zeros(24)}`)[0].schema,
    );
    assert.deepEqual(
      schemas.map((name) => name.slice(-2)),
      ['19', '20', '21'],
    );
  });
});

describe('a reading', () => {
  it('names what is set, and the rules that are broken', () => {
    const [explanation] = explain('80 48 03 00 00 00 01 00 00', FORMATS, '3410');
    const [{ named, broken }] = explanation.readings;
    assert.deepEqual(
      named.map(({ position, name, value }) => [position, name, value].join(' ').trim()),
      [
        '0.0 command reject',
        '1.1 tape unit status A',
        '1.4 load point',
        "2 track in error X'03'",
        "6.4-7 tape unit model B'0001'",
      ],
    );
    assert.deepEqual(
      [broken.map(({ requirement }) => requirement), conforms(explanation)],
      [['3410.sense5.new-subsystem'], false],
    );
  });

  it('says what a broken rule found', () => {
    assert.equal(
      readings('40 00 00 00 00 80 00 00 00', '3410')[0].broken[0].found.replace(/ \(.*?\)/g, ''),
      '5.0 is on, 5.1 is off',
    );
  });

  for (const device of ['3410', 'stc3800', '3420', '3480'])
    it(`leaves no set bit of a ${device} unmentioned, however short or long the dump`, () => {
      for (let length = 1; length <= 32; length++) {
        const ranges = readings('FF'.repeat(length), device)[0].named.map(({ position }) => bitRange(position));
        const bits = new Set(
          ranges.flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, bit) => first + bit)),
        );
        assert.equal(bits.size, length * 8);
      }
    });

  it('holds a typed dump to the greatest length, but neither a short one nor a log', () => {
    const verdict = (text) => readings(text, '3410').map(({ short, broken }) => [short, broken.length])[0];
    const logged = 'HHCCP076I 0180:Sense=00480304 00400200 00000000 00000000 00000000 00000000';
    assert.deepEqual(['00 48', '00 48 03 04 00 40 02 00 00 00', logged].map(verdict), [
      [true, 0],
      [false, 1],
      [false, 0],
    ]);
  });

  for (const [text, device, headings] of [
    ['90 40 03 04 40 40 02 00 00', '3410', [/^Action X, .* any command \(equipment check\)$/]],
    ['08 40 03 84 00 40 02 00 00', '3410', [/^Action V, .* a read /, /^Action VI, .* a write /, /^Action VIII, /]],
    [
      '00 48 03 04 00 40 02 00 00',
      '3410',
      [/^Action XII, .* read or control/, /^Action X, .* write \(no bit explains it\)/],
    ],
    ['80', '3410', [/^Action XIII, .*\(command reject\)$/]],
    ['08', '3410', [/^Action V, .*unless the missing bytes/, /^Action VI, .*\)$/, /^Action VIII, .*unless/]],
    ['40 20', '3420', [/^Action III/, /procedures of the 3410/]],
    [HERCULES_3, '3480', [/^ERPA 30: File protected$/]],
    ['00 00 00 29', '3480', [/reserved/]],
    ['80 4A', '3480', [/short of byte 3/]],
  ]) {
    it(`prescribes ${headings[0]} for ${text.slice(0, 30)}`, () => {
      const [{ recovery }] = readings(text, device);
      assert.equal(recovery.length, headings.length);
      headings.forEach((heading, index) => assert.match(recovery[index].heading, heading));
    });
  }

  it('puts the action for an ERPA code in words', () => {
    assert.deepEqual(readings('10 40 20 2C', '3480')[0].recovery[0].steps, [
      'Write the console message EQUIPMENT CHECK.',
      'Log a permanent OBR record.',
      'Post a permanent error.',
    ]);
  });
});
