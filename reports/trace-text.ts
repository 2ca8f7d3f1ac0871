import type { TracedCcw, TraceEntry } from '../suite/conclusion';
import { hexByte } from '../suite/hex';
import { describeStatus } from '../suite/status-names';
import type { Csw } from '../targets/target';

export interface RepeatedEntry extends TraceEntry {
  readonly times: number;
}

/** Requests that repeat one another are counted, not shown. */
export function withoutRepeats(trace: readonly TraceEntry[]): RepeatedEntry[] {
  const entries: RepeatedEntry[] = [];
  let times = 1;
  for (const [index, entry] of trace.entries()) {
    if (isRepeat(entry, trace[index + 1])) {
      times++;
    } else {
      entries.push({ ...entry, times });
      times = 1;
    }
  }
  return entries;
}

/** A trace as lines of text, under the step that caused each request. */
export function traceLines(trace: readonly TraceEntry[]): string[] {
  return withoutRepeats(trace).flatMap((entry, index, entries) => [
    ...(entry.step === entries[index - 1]?.step ? [] : [entry.step]),
    `  ${describeAction(entry)}`,
    ...(entry.program ?? []).map((ccw, number) => `    CCW ${number + 1}  ${describeCcw(ccw)}`),
    ...entry.csws.map((csw) => `    CSW    ${describeCsw(csw)}`),
  ]);
}

export function describeAction({ action, conditionCode, times }: RepeatedEntry): string {
  const condition = conditionCode === undefined ? '' : `: condition code ${conditionCode}`;
  return `${action}${condition}${times > 1 ? ` (${times} times)` : ''}`;
}

function isRepeat(entry: TraceEntry, next: TraceEntry | undefined): boolean {
  const timeless = (key: string, value: unknown): unknown => (key === 'microseconds' ? undefined : value);
  return JSON.stringify(entry, timeless) === JSON.stringify(next, timeless);
}

export function describeCcw({ command, name, flags, count, data }: TracedCcw): string {
  return `${[`${name} (${hexByte(command)})`, `count ${count}`, ...flags].join(', ')}${data ? `: ${data}` : ''}`;
}

export function describeCsw(csw: Csw): string {
  const address = csw.path === 'A' && csw.unit === 0 ? '' : ` (path ${csw.path}, unit ${csw.unit})`;
  const progress = csw.ccw === undefined ? '' : `; CCW ${csw.ccw + 1}, residual ${csw.residual}`;
  return `${hexByte(csw.unitStatus)}${hexByte(csw.channelStatus)} ${describeStatus(csw)}${progress}${address}`;
}
