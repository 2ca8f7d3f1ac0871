import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { ASCII, CODE_PAGE_NAMES, codePage, EBCDIC } from './code-pages';

const EVERY_BYTE = Uint8Array.from(Array(256).keys());
/** The C library's tables for these differ from their own euro twins in more than the euro; we follow the twins. */
const UNLIKE_ICONV = ['278', '285', '871', 'ascii'];

test('each code page agrees with iconv', (t) => {
  for (const name of CODE_PAGE_NAMES.filter((name) => !UNLIKE_ICONV.includes(name))) {
    const iconv = spawnSync('iconv', ['-f', `IBM${name}`, '-t', 'UTF-8'], { input: EVERY_BYTE });
    if (iconv.status !== 0) return t.skip(`no iconv with IBM${name}`);
    assert.equal(codePage(name).decode(EVERY_BYTE), iconv.stdout.toString(), name);
  }
});

test('no code page loses a byte', () => {
  for (const page of CODE_PAGE_NAMES.map(codePage)) assert.deepEqual(page.encode(page.decode(EVERY_BYTE)), EVERY_BYTE);
  assert.ok(EBCDIC.canEncode(ASCII.characters));
});

test('a code page answers to its usual spellings', () => {
  for (const name of ['037', '37', 'cp037', 'IBM-037', 'ibm37', ' 0037 ']) assert.equal(codePage(name).name, '037');
  assert.equal(codePage('ASCII'), ASCII);
  assert.throws(() => codePage('utf-8'), /no code page "utf-8"; choose from 037, 273/);
});

test('each national code page has a twin with the euro', () => {
  const twins = { '037': 1140, 273: 1141, 277: 1142, 278: 1143, 280: 1144, 284: 1145, 285: 1146, 297: 1147, 500: 1148 };
  for (const [name, twin] of Object.entries({ ...twins, 871: 1149 }))
    assert.equal(codePage(String(twin)).characters, codePage(name).characters.replace('¤', '€'));
  assert.equal(codePage('1047').decode(Uint8Array.of(0xad, 0xbd)), '[]');
});

test('a character outside the code page is refused by name', () => {
  assert.equal(EBCDIC.canEncode('5 €'), false);
  assert.throws(() => EBCDIC.encode('5 €'), /code page 037 has no "€"/);
  assert.deepEqual([...codePage('1140').encode('5 €')], [0xf5, 0x40, 0x9f]);
});
