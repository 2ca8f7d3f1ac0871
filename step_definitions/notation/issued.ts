import type { Ccw } from '../../model/channel/ccw';
import { commandName } from '../../suite/command-names';
import { hexByte, hexBytes } from '../../suite/hex';

/** One Start I/O of host software. */
export interface Issued {
  readonly path: string;
  readonly unit: number;
  readonly program: readonly Ccw[];
}

/** `Read Forward, Sense, 4 x [Backspace Block, 2 x Erase Gap + Write]`, over any number of lines, with its repeats written out. */
export function parseIssued(text: string): string[] {
  let flat = text.replace(/#.*/g, '').replace(/\n/g, ',');
  const innermost = /(\d+) x \[([^[\]]*)\]/;
  while (innermost.test(flat)) flat = flat.replace(innermost, (_, times, group) => `${group},`.repeat(Number(times)));
  return flat.split(',').flatMap((item) => {
    const [, times = '1', program = ''] = /^(?:(\d+) x )?(.*)$/.exec(item.trim()) ?? [];
    return program ? Array<string>(Number(times)).fill(program) : [];
  });
}

/**
 * `Mode Set 1 (93) + Read Backward for 80 bytes with SKIP to unit 1`. A code, an argument or a count is given only
 * where `like` gives one, so that a scenario states no more than it is about.
 */
export function describeIssued({ path, unit, program }: Issued, hardware: string, like = ''): string {
  const likes = like.split(' + ');
  const commands = commandsOf(program).map(({ command, count, data, skip }, index) => {
    const detail = (sign: RegExp, text: () => string): string => (sign.test(likes[index] ?? '') ? text() : '');
    return [
      commandName(command, hardware),
      detail(/\(/, () => ` (${hexByte(command)})`),
      detail(/X'/, () => ` X'${hexBytes(data ?? new Uint8Array(count), '')}'`),
      detail(/ for /, () => ` for ${count} bytes`),
      skip ? ' with SKIP' : '',
    ].join('');
  });
  return `${commands.join(' + ')}${unit === 0 ? '' : ` to unit ${unit}`}${path === 'A' ? '' : ` on path ${path}`}`;
}

/** A CCW for each command, with the count of its whole data chain. */
export function commandsOf(program: readonly Ccw[]): Ccw[] {
  const commands: Ccw[] = [];
  for (const [index, ccw] of program.entries()) {
    const begun = program[index - 1]?.chainData ? commands.pop() : undefined;
    commands.push(begun ? { ...begun, count: begun.count + ccw.count } : ccw);
  }
  return commands;
}
