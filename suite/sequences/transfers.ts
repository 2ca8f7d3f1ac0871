import { type Block, type BlockNames, slice } from './blocks';
import { LARGEST_COUNT, type Rules } from './rules';
import { Code, type Command, type Extent, Extents, MARK, USUAL_BLOCK } from './sequence';
import type { Area, Check, Expectation } from './step';

/** What a Write sends, and the block that this makes. */
export function writing(command: Command, rules: Rules, names: BlockNames): Expectation & { readonly record: Block } {
  const shape = command.block ?? USUAL_BLOCK;
  const counts = countsOf(shape.lengthBytes, shape.lengthBytes, command);
  const parts = names.fill(shape, counts);
  const excess = shape.lengthBytes - LARGEST_COUNT;
  const large = excess > 1 ? rules.writeLarge : excess > 0 ? rules.write65536 : undefined;
  return {
    requirement: large ?? (counts.length > 1 ? rules.chainedWrite : undefined) ?? rules.write,
    areas: counts.map((count, index) => ({ count, data: parts[index] })),
    checks: [],
    // A control asks for bytes until the channel has none, which a channel may report.
    open: command.withoutSli ? ['incorrect length'] : [],
    record: { ...shape, data: parts.flat() },
    traits: flagTraits(command, counts),
  };
}

/** The areas of a read that meets no block. They are as large as for the usual one. */
export function idleAreas(command: Command): Area[] {
  return readAreas(command, USUAL_BLOCK.lengthBytes);
}

export function readingMark(command: Command, rules: Rules): Expectation {
  const { readTapeMark } = rules;
  const noDataInTapeMark = command.code === Code.read ? rules.noDataInTapeMark : rules.noDataInTapeMarkBackward;
  const areas = idleAreas(command);
  const checks: Check[] = [{ of: 'status', condition: 'unit exception', presented: true, requirement: readTapeMark }];
  if (noDataInTapeMark) {
    checks.push(...areas.map((_, area): Check => ({ of: 'data', area, data: [], requirement: noDataInTapeMark })));
    checks.push({ of: 'count', bytes: 0, requirement: noDataInTapeMark });
  }
  return { requirement: readTapeMark, areas, checks, open: ['incorrect length'], record: MARK, traits: [MARK] };
}

export function readingBlock(command: Command, block: Block, rules: Rules): Expectation {
  const { lengthBytes } = block;
  const backward = command.code === Code.readBackward;
  const areas = readAreas(command, lengthBytes);
  const counts = areas.map(({ count }) => count);
  const room = sum(counts);
  const [whole, short, chained] = backward
    ? [rules.readBackward, rules.shortReadBackward, rules.chainedReadBackward]
    : [rules.read, rules.shortRead, rules.chainedRead];
  const requirement =
    (lengthBytes > LARGEST_COUNT && rules.readLarge) ||
    (areas.length > 1 ? chained : room < lengthBytes ? short : whole);

  // Backward, the first area gets the last bytes.
  const stored = areas.flatMap(({ count, skip }, area): Check[] => {
    if (skip) return rules.skip ? [{ of: 'data', area, data: [], requirement: rules.skip }] : [];
    const before = sum(counts.slice(0, area));
    const from = backward ? lengthBytes - before - count : before;
    return [{ of: 'data', area, data: slice(block.data, from, from + count), requirement }];
  });
  const bytes = Math.min(room, lengthBytes);
  const counted = (requirement === rules.read && rules.blockLength) || requirement;
  const checks: Check[] = [...stored, { of: 'count', bytes, requirement: counted }];

  // SLI has no effect in a CCW that chains data.
  const endsEarly = lengthBytes <= sum(counts.slice(0, -1));
  const unsuppressed = Boolean(command.withoutSli) && room !== lengthBytes;
  const told = unsuppressed && !endsEarly && rules.incorrectLength;
  if (told) checks.push({ of: 'status', condition: 'incorrect length', presented: true, requirement: told });
  return {
    requirement,
    areas,
    checks,
    open: (unsuppressed || endsEarly) && !told ? ['incorrect length'] : [],
    record: block,
    traits: [
      ...flagTraits(command, counts),
      ...((counts[0] ?? 0) < lengthBytes ? ['first area too short'] : []),
      ...(command.skip === undefined ? [] : ['skip']),
    ],
  };
}

function readAreas(command: Command, blockBytes: number): Area[] {
  const wanted = Math.max(1, bytesIn(command.count ?? Extents.spare, blockBytes));
  const counts = countsOf(blockBytes > LARGEST_COUNT ? wanted : Math.min(wanted, LARGEST_COUNT), blockBytes, command);
  const skipped = command.skip === undefined ? -1 : command.skip % counts.length;
  return counts.map((count, index) => ({ count, skip: index === skipped }));
}

/** Cuts so many bytes where the command asks, and wherever else one CCW would not hold them. */
function countsOf(bytes: number, blockBytes: number, { splits = [] }: Command): number[] {
  const cuts = splits.map((split) => bytesIn(split, blockBytes)).filter((cut) => cut > 0 && cut < bytes);
  const ends = [...new Set([...cuts, bytes])].sort((one, other) => one - other);
  return ends.flatMap((end, index) => {
    const count = end - (ends[index - 1] ?? 0);
    return count > LARGEST_COUNT ? [LARGEST_COUNT, count - LARGEST_COUNT] : [count];
  });
}

function flagTraits({ withoutSli }: Command, counts: readonly number[]): string[] {
  return [...(counts.length > 1 ? ['data chaining'] : []), ...(withoutSli ? ['no SLI'] : [])];
}

function bytesIn({ share, plus }: Extent, blockBytes: number): number {
  return Math.floor(share * blockBytes) + plus;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
