import { existsSync } from 'node:fs';
import { type Baseline, EMPTY_BASELINE, parseBaseline } from '../../reports/baseline';
import { readText } from '../../suite/files';
import type { RunOptions } from './definition';

export function readBaseline({
  baseline: file,
  updateBaseline,
}: Pick<RunOptions, 'baseline' | 'updateBaseline'>): Baseline | undefined {
  if (file === undefined) {
    if (updateBaseline) throw new Error('--update-baseline needs --baseline FILE');
    return undefined;
  }
  if (!existsSync(file)) {
    if (updateBaseline) return EMPTY_BASELINE;
    throw new Error(`the baseline ${file} does not exist; --update-baseline makes it`);
  }
  const text = readText(file);
  // An empty file is how people often begin one.
  if (updateBaseline && !text.trim()) return EMPTY_BASELINE;
  try {
    return parseBaseline(text);
  } catch (error) {
    throw new Error(`the baseline ${file} is malformed: ${(error as Error).message}`, { cause: error });
  }
}
