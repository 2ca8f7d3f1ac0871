import type { TracedCcw, TraceEntry } from '../suite/conclusion';
import { hexByte } from '../suite/hex';
import { describeStatus } from '../suite/status-names';
import type { Csw } from '../targets/target';

/** A trace as lines of text, under the step that caused each request. Repeats are counted, not shown. */
export function traceLines(trace: readonly TraceEntry[]): string[] {
  const lines: string[] = [];
  let repeats = 0;
  for (const [index, entry] of trace.entries()) {
    if (entry.step !== trace[index - repeats - 1]?.step && repeats === 0) lines.push(entry.step);
    if (isRepeat(entry, trace[index + 1])) {
      repeats++;
      continue;
    }
    const condition = entry.conditionCode === undefined ? '' : `: condition code ${entry.conditionCode}`;
    lines.push(`  ${entry.action}${condition}${repeats ? ` (${repeats + 1} times)` : ''}`);
    lines.push(...(entry.program ?? []).map(ccwLine), ...entry.csws.map(cswLine));
    repeats = 0;
  }
  return lines;
}

function isRepeat(entry: TraceEntry, next: TraceEntry | undefined): boolean {
  const timeless = (key: string, value: unknown): unknown => (key === 'microseconds' ? undefined : value);
  return JSON.stringify(entry, timeless) === JSON.stringify(next, timeless);
}

function ccwLine({ command, name, flags, count, data }: TracedCcw, index: number): string {
  return `    CCW ${index + 1}  ${[`${name} (${hexByte(command)})`, `count ${count}`, ...flags].join(', ')}${data ? `: ${data}` : ''}`;
}

function cswLine(csw: Csw): string {
  const address = csw.path === 'A' && csw.unit === 0 ? '' : ` (path ${csw.path}, unit ${csw.unit})`;
  const progress = csw.ccw === undefined ? '' : `; CCW ${csw.ccw + 1}, residual ${csw.residual}`;
  return `    CSW    ${hexByte(csw.unitStatus)}${hexByte(csw.channelStatus)} ${describeStatus(csw)}${progress}${address}`;
}
