import { ASCII, type CodePage, EBCDIC } from '../../model/media/code-pages';
import type { Medium, TapeRecord } from '../../model/media/medium';
import { BARE_BLOCK, parseCount, parseData } from '../notation/data';
import { parseMedium } from '../notation/medium';
import type { Blocks } from '../support/blocks';
import { Mismatch } from '../support/mismatch';
import { LABEL, type LabelItem, LabelMaker, overlay, parseLabel } from './label-notation';

const SHORTEST_RECORD_BYTES = 18;

type Item = TapeRecord | LabelItem;

/** What is on a tape, in order: `VOL1 TAPE01, HDR1 PAYROLL, *, A + B, "PEAR", *`; after `ASCII`, in that code. */
export class Layout {
  private readonly items: readonly Item[];
  private readonly code: CodePage;

  constructor(
    text: string,
    private readonly blocks: Blocks,
  ) {
    this.code = text.startsWith('ASCII ') ? ASCII : EBCDIC;
    const items = text === 'nothing' ? [] : text.replace(/^ASCII /, '').split(', ');
    this.items = items.flatMap((item) => this.parse(item));
  }

  get length(): number {
    return this.items.length;
  }

  get records(): TapeRecord[] {
    const maker = new LabelMaker();
    let [blocks, blocksInLastFile] = [0, 0];
    return this.items.map((item) => {
      if ('id' in item) return { data: this.code.encode(maker.textOf(item, blocksInLastFile)) };
      if ('tapeMark' in item) [blocks, blocksInLastFile] = [0, blocks];
      else blocks++;
      return item;
    });
  }

  get data(): Uint8Array[] {
    return this.records.flatMap((record) => ('data' in record ? [record.data] : []));
  }

  /** Of a label, only the fields that the scenario gives are compared. */
  expect(actual: readonly TapeRecord[], subject: string): void {
    for (let index = 0; index < Math.max(this.length, actual.length); index++) {
      const [item, found] = [this.items[index], actual[index]];
      const text = found && 'data' in found && found.data.length === 80 ? this.code.decode(found.data) : ' '.repeat(80);
      const wanted = item && 'id' in item ? { data: this.code.encode(overlay(text, item)) } : item;
      if (wanted && found && same(wanted, found)) continue;
      const detail = { expected: this.describe(wanted), actual: this.describe(found) };
      throw new Mismatch(`record ${index + 1} ${subject} is wrong`, detail);
    }
  }

  private parse(item: string): Item[] {
    if (item === '*') return [{ tapeMark: true }];
    if (item === 'dummy HDR1') return [{ data: this.code.encode(`HDR1${'0'.repeat(76)}`) }];
    if (LABEL.test(item)) return [parseLabel(item)];
    const [, count, bytes] = /^([\d,]+) records of (\d+) bytes$/.exec(item) ?? [];
    if (count) {
      return Array.from({ length: parseCount(count) }, (_, n) => ({
        data: this.blocks.named(`${n + 1}`, Number(bytes)),
      }));
    }
    return [{ data: Buffer.concat(item.split(' + ').map((part) => this.bytesOf(part))) }];
  }

  private bytesOf(part: string): Uint8Array {
    const [, text] = /^"(.*)"$/.exec(part) ?? [];
    if (text !== undefined) return this.code.encode(text.padEnd(SHORTEST_RECORD_BYTES));
    const [, blanks] = /^(\d+) blanks$/.exec(part) ?? [];
    if (blanks) return this.code.encode(' '.repeat(Number(blanks)));
    return parseData(BARE_BLOCK.test(part) ? `block ${part}` : part, this.blocks);
  }

  private describe(record: TapeRecord | undefined): string {
    if (!record) return 'nothing';
    const text = 'data' in record ? this.code.decode(record.data) : '';
    return /^[ -~]{1,80}$/.test(text) ? `"${text}"` : this.blocks.describeRecord(record);
  }
}

/** `a blank reel`, `LAYOUT`, or `LAYOUT on a short reel`. */
export function parseReel(text: string, blocks: Blocks): Medium {
  const [, layout, medium = 'a reel'] = /^(?:(?!an? )(.+?)(?: on |$))?(an? .*reel)?$/.exec(text) ?? [];
  return { ...parseMedium(medium, blocks), records: layout ? new Layout(layout, blocks).records : [] };
}

function same(a: TapeRecord, b: TapeRecord): boolean {
  return 'data' in a ? 'data' in b && Buffer.compare(a.data, b.data) === 0 : 'tapeMark' in b;
}
