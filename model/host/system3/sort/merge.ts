import type { InputFile } from '../data-management/input-file';

export interface Source {
  readonly file: InputFile;
  /** The length in records of each sorted string that the file holds. */
  readonly strings: readonly number[];
}

/** Merges the next string of each source. Of equal records, the one from the earlier source comes first. */
export async function* mergeStrings(
  sources: readonly Source[],
  index: number,
  compare: (a: Uint8Array, b: Uint8Array) => number,
): AsyncGenerator<Uint8Array> {
  const heads = [];
  for (const { file, strings } of sources) {
    const left = strings[index] ?? 0;
    heads.push({ file, left, record: left > 0 ? await file.get() : undefined });
  }
  for (;;) {
    let least: (typeof heads)[number] | undefined;
    for (const head of heads)
      if (head.record && (!least?.record || compare(head.record, least.record) < 0)) least = head;
    if (!least?.record) return;
    yield least.record;
    least.record = --least.left > 0 ? await least.file.get() : undefined;
  }
}
