/** Code page 037, a row for each high-order digit. */
const PAGE_037 = [
  '\x00\x01\x02\x03\x9c\x09\x86\x7f\x97\x8d\x8e\x0b\x0c\x0d\x0e\x0f',
  '\x10\x11\x12\x13\x9d\x85\x08\x87\x18\x19\x92\x8f\x1c\x1d\x1e\x1f',
  '\x80\x81\x82\x83\x84\x0a\x17\x1b\x88\x89\x8a\x8b\x8c\x05\x06\x07',
  '\x90\x91\x16\x93\x94\x95\x96\x04\x98\x99\x9a\x9b\x14\x15\x9e\x1a',
  ' \xa0âäàáãåçñ¢.<(+|',
  '&éêëèíîïìß!$*);¬',
  '-/ÂÄÀÁÃÅÇÑ¦,%_>?',
  'øÉÊËÈÍÎÏÌ`:#@\'="',
  'Øabcdefghi«»ðýþ±',
  '°jklmnopqrªºæ¸Æ¤',
  'µ~stuvwxyz¡¿ÐÝÞ®',
  '^£¥·©§¶¼½¾[]¯¨´×',
  '{ABCDEFGHI\xadôöòóõ',
  '}JKLMNOPQR¹ûüùúÿ',
  '\\÷STUVWXYZ²ÔÖÒÓÕ',
  '0123456789³ÛÜÙÚ\x9f',
].join('');

/** How each page differs from 037: a byte in hex, then its character. Its euro twin has € in place of ¤. */
const VARIANTS = [
  // United States and Canada
  { name: '037', withEuro: '1140', changes: '' },
  // Germany and Austria
  {
    name: '273',
    withEuro: '1141',
    changes: '43{ 4AÄ 4F! 59~ 5AÜ 5F^ 63[ 6Aö 7C§ A1ß B0¢ B5@ BA¬ BB| C0ä CC¦ D0ü DC} E0Ö EC\\ FC]',
  },
  // Denmark and Norway
  {
    name: '277',
    withEuro: '1142',
    changes: '47} 4A# 4F! 5A¤ 5BÅ 5F^ 67$ 6Aø 70¦ 7BÆ 7CØ 80@ 9C{ 9E[ 9F] A1ü B0¢ BA¬ BB| C0æ D0å DC~',
  },
  // Finland and Sweden
  {
    name: '278',
    withEuro: '1143',
    changes:
      '43{ 47} 4A§ 4F! 51` 5A¤ 5BÅ 5F^ 63# 67$ 6Aö 71\\ 79é 7BÄ 7CÖ 9F] A1ü B0¢ B5[ BA¬ BB| C0ä CC¦ D0å DC~ E0É EC@',
  },
  // Italy
  {
    name: '280',
    withEuro: '1144',
    changes: '44{ 48\\ 4A° 4F! 51] 54} 58~ 5Aé 5F^ 6Aò 79ù 7B£ 7C§ 90[ A1ì B0¢ B1# B5@ BA¬ BB| C0à CD¦ D0è DD` E0ç',
  },
  // Spain and Latin America
  { name: '284', withEuro: '1145', changes: '49¦ 4A[ 5A] 69# 6Añ 7BÑ A1¨ B0¢ BA^ BB! BD~' },
  // United Kingdom
  { name: '285', withEuro: '1146', changes: '4A$ 5B£ A1¯ B0¢ B1[ BA^ BC~' },
  // France
  {
    name: '297',
    withEuro: '1147',
    changes: '44@ 48\\ 4A° 4F! 51{ 54} 5A§ 5F^ 6Aù 79µ 7B£ 7Cà 90[ A0` A1¨ B0¢ B1# B5] BA¬ BB| BD~ C0é D0è DD¦ E0ç',
  },
  // International
  { name: '500', withEuro: '1148', changes: '4A[ 4F! 5A] 5F^ B0¢ BA¬ BB|' },
  // Iceland
  {
    name: '871',
    withEuro: '1149',
    changes: '4AÞ 4F! 5AÆ 5FÖ 79ð 7CÐ 8C` 8E{ 9C} 9E] A1ö AC@ AE[ B0¢ BA¬ BB| BE\\ C0þ CC~ D0æ E0´ EC^',
  },
  // Latin-1 for open systems
  { name: '1047', changes: '5F^ AD[ B0¬ BAÝ BB¨ BD]' },
];

/** A code of one byte for each character. */
export class CodePage {
  private readonly bytes: ReadonlyMap<string, number>;

  constructor(
    readonly name: string,
    /** The character of each byte from 00 to FF. Each is one UTF-16 code unit. */
    readonly characters: string,
  ) {
    this.bytes = new Map([...characters].map((character, byte) => [character, byte]));
  }

  decode(data: Uint8Array): string {
    let text = '';
    for (const byte of data) text += this.characters.charAt(byte);
    return text;
  }

  encode(text: string): Uint8Array {
    // No page has a character that takes two places in a string.
    const data = new Uint8Array(text.length);
    let index = 0;
    for (const character of text) {
      const byte = this.bytes.get(character);
      if (byte === undefined) throw new RangeError(`code page ${this.name} has no "${character}"`);
      data[index++] = byte;
    }
    return data;
  }

  canEncode(text: string): boolean {
    return [...text].every((character) => this.bytes.has(character));
  }
}

export const EBCDIC = new CodePage('037', PAGE_037);

/** With ISO 8859-1 in its upper half, so that it holds the same 256 characters as code page 037. */
export const ASCII = new CodePage('ascii', String.fromCharCode(...Array(256).keys()));

const PAGES: readonly CodePage[] = [
  ...VARIANTS.flatMap(({ name, withEuro, changes }) => {
    const characters = [...PAGE_037];
    for (const change of changes.match(/\S{3}/g) ?? []) characters[parseInt(change.slice(0, 2), 16)] = change.charAt(2);
    const page = new CodePage(name, characters.join(''));
    return withEuro ? [page, new CodePage(withEuro, page.characters.replace('¤', '€'))] : [page];
  }).sort((a, b) => Number(a.name) - Number(b.name)),
  ASCII,
];

export const CODE_PAGE_NAMES: readonly string[] = PAGES.map(({ name }) => name);

/** By any of the usual spellings: `037`, `37`, `cp037`, `IBM-037`, `ASCII`. */
export function codePage(name: string): CodePage {
  const wanted = name
    .trim()
    .toLowerCase()
    .replace(/^(cp|ibm)[-_]?/, '')
    .replace(/^0*/, '')
    .padStart(3, '0');
  const page = PAGES.find((candidate) => candidate.name === wanted);
  if (!page) throw new RangeError(`there is no code page "${name}"; choose from ${CODE_PAGE_NAMES.join(', ')}`);
  return page;
}
