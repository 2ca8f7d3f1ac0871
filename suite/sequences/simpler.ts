import { boundarySizes } from './blocks';
import { plan, type Planner } from './planner';
import type { Rulebook } from './rules';
import { Code, type Command, Extents, isMount, MARK, type Mount, type Move } from './sequence';
import { type Sequence, type Shape, USUAL_BLOCK, WRITE_TYPE } from './sequence';
import { sum } from './transfers';

/** Above this length only large cuts are tried, since each try costs a power-on. */
const SHORT_MOVES = 12;

/** Sequences that may fail as this one does, the boldest first. Only those of less `weight` are worth a try. */
export function* simplerThan(sequence: Sequence, rulebook: Rulebook): Generator<Sequence> {
  const { length } = sequence;
  for (const kept of [1, 2, 3, 4, 6, 10, 20, 40].filter((moves) => moves < length - 1))
    for (const around of [0, 2, kept, Infinity]) yield* startingAt(length - kept, sequence, rulebook, around);
  const afterWriting = sequence.findLastIndex((move) => !isMount(move) && WRITE_TYPE.includes(move.code)) + 1;
  if (afterWriting > 0) yield* startingAt(afterWriting, sequence, rulebook, Infinity);
  const lastMount = sequence.findLastIndex(isMount);
  if (lastMount > 0) yield sequence.slice(lastMount);
  yield sequence.map((move) => ({ ...move, unit: 0 }));
  yield sequence.map((move) =>
    isMount(move) ? move : { unit: move.unit, code: move.code, block: move.block, position: move.position },
  );
  yield sequence.map(withUsualBlocks);
  yield* cuts(sequence);
  for (const [index, move] of [...sequence.entries()].slice(-SHORT_MOVES).reverse())
    for (const plainer of isMount(move) ? plainerMounts(move, rulebook) : plainerCommands(move, rulebook))
      yield sequence.with(index, plainer);
  if (length <= SHORT_MOVES) yield* pairedCuts(sequence);
}

/** Fewer moves above all; then the commands that do least, fewer records and flags, and the usual block. */
export function weight(sequence: Sequence): number {
  return sum(sequence.map((move) => 1000 + move.unit + (isMount(move) ? mountWeight(move) : commandWeight(move))));
}

function mountWeight({ records, short, writeProtected }: Mount): number {
  return sum(records.map((record) => 20 + shapeWeight(record))) + (short ? 10 : 0) + (writeProtected ? 10 : 0);
}

function commandWeight({ code, block, count, splits = [], skip, withoutSli, chained }: Command): number {
  const kind = code === Code.forwardSpaceBlock ? 0 : code === Code.read ? 30 : WRITE_TYPE.includes(code) ? 90 : 60;
  const flags = [count, skip !== undefined, withoutSli, chained].filter(Boolean).length + 2 * splits.length;
  return kind + 5 * flags + (block ? shapeWeight(block) : 0);
}

function shapeWeight(shape: Shape | typeof MARK): number {
  if (shape === MARK) return 0.001;
  return Math.abs(Math.log(shape.lengthBytes / USUAL_BLOCK.lengthBytes)) + (shape.lookalike ? 5 : 0);
}

/** Mounts tapes that hold what the planner's do, `around` records to each side of the head, and spaces to the place. */
export function shortcutTo({ drives }: Planner, around = Infinity, by: Code = Code.forwardSpaceBlock): Move[] {
  return [...drives].flatMap(([unit, { mount, tape }]) => {
    const first = Math.max(0, tape.head - around);
    const records = tape.records
      .slice(first, tape.head + around)
      .map((record) => (record === MARK ? MARK : { lengthBytes: record.lengthBytes, lookalike: record.lookalike }));
    const spacing = Array.from({ length: tape.head - first }, () => ({ unit, code: by }));
    return [{ ...mount, records, short: false }, ...spacing];
  });
}

function* startingAt(start: number, sequence: Sequence, rulebook: Rulebook, around: number): Generator<Sequence> {
  const rest = sequence.slice(start);
  const shortcut = shortcutTo(plan(sequence.slice(0, start), rulebook), around || 1);
  yield [...shortcut.filter((move) => around > 0 || move.unit === rest.at(-1)?.unit), ...rest];
}

/** The list without a half, a quarter and so on, down to single items. */
function* cuts<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let size = Math.ceil(items.length / 2); size > 0; size = size > 1 ? Math.ceil(size / 2) : 0)
    for (let end = items.length; end > 0; end -= size)
      yield [...items.slice(0, Math.max(0, end - size)), ...items.slice(end)];
}

/** A record goes together with the command that passes it, and a command with the one that undoes it. */
function* pairedCuts(sequence: Sequence): Generator<Sequence> {
  for (const [index, move] of sequence.entries()) {
    const lesser = isMount(move)
      ? move.records.slice(0, SHORT_MOVES).map((_, record) => [{ ...move, records: move.records.toSpliced(record, 1) }])
      : [[]];
    for (const replacement of lesser)
      for (let other = index + 1; other < sequence.length; other++)
        yield sequence.toSpliced(other, 1).toSpliced(index, 1, ...replacement);
  }
}

function withUsualBlocks<Some extends Move>(move: Some): Some {
  if (isMount(move)) return { ...move, records: move.records.map((record) => (record === MARK ? MARK : USUAL_BLOCK)) };
  return { ...move, block: undefined };
}

function* plainerMounts(mount: Mount, rulebook: Rulebook): Generator<Mount> {
  yield { ...mount, short: false };
  yield { ...mount, writeProtected: false };
  yield withUsualBlocks(mount);
  for (const records of cuts(mount.records)) yield { ...mount, records };
  for (const [index, record] of mount.records.slice(0, SHORT_MOVES).entries())
    for (const shape of record === MARK ? [USUAL_BLOCK] : plainerShapes(record, rulebook))
      yield { ...mount, records: mount.records.with(index, shape) };
}

function* plainerCommands(command: Command, rulebook: Rulebook): Generator<Command> {
  const { unit, code, block, splits = [] } = command;
  for (const flag of ['chained', 'withoutSli', 'skip', 'splits', 'count']) yield { ...command, [flag]: undefined };
  // The first area of a chain is by itself a short count.
  if (!block) for (const count of [...splits.slice(0, 3), Extents.half]) yield { ...command, splits: undefined, count };
  if (splits.length > 1) for (const fewer of cuts(splits)) yield { ...command, splits: fewer };
  if (block) for (const shape of plainerShapes(block, rulebook)) yield { ...command, block: shape };
  if (!WRITE_TYPE.includes(code))
    yield* [Code.forwardSpaceBlock, Code.read].map((plainer) => ({ unit, code: plainer }));
}

/** Toward the usual length: all the way, half of the way, and by one boundary. */
function plainerShapes(shape: Shape, rulebook: Rulebook): Shape[] {
  const [usual, own] = [USUAL_BLOCK.lengthBytes, shape.lengthBytes];
  const sizes = boundarySizes(rulebook);
  const between =
    own > usual
      ? sizes.filter((size) => size > usual && size < own)
      : sizes.filter((size) => size < usual && size > own).reverse();
  const lengths = [usual, between[between.length >> 1] ?? usual, between.at(-1) ?? usual];
  return [USUAL_BLOCK, { lengthBytes: own }, ...lengths.map((lengthBytes) => ({ ...shape, lengthBytes }))];
}
