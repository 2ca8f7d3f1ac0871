import { openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { fileError } from '../suite/files';

const [PAGE_ITEMS, PAGE_BYTES, PAGES_IN_MEMORY] = [128, 2 ** 20, 4];

interface Page<Item> {
  length: number;
  /** Present while it is in memory. */
  items?: Item[];
  /** Present while the file has it as it is. */
  saved?: { readonly offset: number; readonly bytes: number };
}

/** A list of plain data that may outgrow memory. All but a few pages of it lie in a temporary file. */
export class PagedList<Item> implements Iterable<Item> {
  length = 0;
  private readonly pages: Page<Item>[] = [];
  /** In the order in which they came in. */
  private readonly inMemory = new Set<Page<Item>>();
  /** The page used last, and the index of its first item. */
  private cursor = { page: 0, start: 0 };
  private lastPageBytes = 0;
  private file?: number;
  private fileBytes = 0;

  constructor(private readonly bytesOf: (item: Item) => number = () => 0) {}

  push(item: Item): void {
    let page = this.pages.at(-1);
    if (!page || page.length >= PAGE_ITEMS || this.lastPageBytes >= PAGE_BYTES) {
      this.pages.push((page = { length: 0, items: [] }));
      this.lastPageBytes = 0;
    }
    page.length = this.itemsOf(page).push(item);
    page.saved = undefined;
    this.lastPageBytes += this.bytesOf(item);
    this.length++;
  }

  at(index: number): Item | undefined {
    const page = this.seek(index);
    return page && this.itemsOf(page)[index - this.cursor.start];
  }

  /** Replaces `count` items from `start` on. */
  splice(start: number, count: number, ...items: Item[]): void {
    let [toRemove, toAdd] = [count, items];
    for (let index = start, page = this.seek(index); page; page = toRemove > 0 ? this.seek(index) : undefined) {
      const removed = this.itemsOf(page).splice(index - this.cursor.start, toRemove, ...toAdd).length;
      page.length += toAdd.length - removed;
      page.saved = undefined;
      this.length += toAdd.length - removed;
      [index, toRemove, toAdd] = [index + toAdd.length, toRemove - removed, []];
    }
    for (const item of toAdd) this.push(item);
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (const page of this.pages) yield* this.itemsOf(page);
  }

  private seek(index: number): Page<Item> | undefined {
    if (index < 0 || index >= this.length) return undefined;
    const { cursor, pages } = this;
    while (index < cursor.start) cursor.start -= pages[--cursor.page]?.length ?? 0;
    for (let page = pages[cursor.page]; page; page = pages[++cursor.page]) {
      if (index < cursor.start + page.length) return page;
      cursor.start += page.length;
    }
    return undefined;
  }

  private itemsOf(page: Page<Item>): Item[] {
    if (page.items && this.inMemory.has(page)) return page.items;
    const [oldest] = this.inMemory;
    if (oldest && this.inMemory.size >= PAGES_IN_MEMORY) this.evict(oldest);
    this.inMemory.add(page);
    return (page.items ??= this.load(page));
  }

  private load({ saved: { offset, bytes } = { offset: 0, bytes: 0 } }: Page<Item>): Item[] {
    const buffer = Buffer.allocUnsafe(bytes);
    readSync(this.descriptor, buffer, 0, bytes, offset);
    return deserialize(buffer) as Item[];
  }

  private evict(page: Page<Item>): void {
    if (!page.saved) {
      const buffer = serialize(page.items);
      try {
        for (let done = 0; done < buffer.length;)
          done += writeSync(this.descriptor, buffer, done, undefined, this.fileBytes + done);
      } catch (error) {
        throw fileError('write a temporary file in', tmpdir(), error);
      }
      page.saved = { offset: this.fileBytes, bytes: buffer.length };
      this.fileBytes += buffer.length;
    }
    page.items = undefined;
    this.inMemory.delete(page);
  }

  /** The file loses its name at once, so that it goes with the process however that ends. */
  private get descriptor(): number {
    if (this.file !== undefined) return this.file;
    const name = path.join(tmpdir(), `tapecert-${crypto.randomUUID()}`);
    this.file = openSync(name, 'wx+', 0o600);
    unlinkSync(name);
    return this.file;
  }
}
