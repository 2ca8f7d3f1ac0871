import { type Ccw, classOf } from './ccw';

/** The index of the CCW at `first`, and of each that data chaining leads to from there, also through a TIC. */
export function dataChain(ccws: readonly Ccw[], first: number): number[] {
  const chain = new Set<number>();
  let index: number | undefined = first;
  while (index !== undefined && !chain.has(index)) {
    chain.add(index);
    index = continuationOf(ccws, index);
  }
  return [...chain];
}

/** The indices of the CCWs that hold a command, or a TIC. The others only carry on the command of one of these. */
export function commandIndices(ccws: readonly Ccw[]): number[] {
  const continuations = new Set(ccws.map((_, index) => continuationOf(ccws, index)));
  return [...ccws.keys()].filter((index) => index === 0 || !continuations.has(index));
}

/** The command that each CCW serves. The channel ignores the code in a CCW that it reaches by data chaining. */
export function commandsServed(ccws: readonly Ccw[]): number[] {
  const commands = ccws.map(({ command }) => command);
  for (const first of commandIndices(ccws)) {
    for (const index of dataChain(ccws, first)) commands[index] = ccws[first]?.command ?? 0;
  }
  return commands;
}

function continuationOf(ccws: readonly Ccw[], index: number): number | undefined {
  if (!ccws[index]?.chainData || isTransfer(ccws[index])) return undefined;
  const next = isTransfer(ccws[index + 1]) ? (ccws[index + 1]?.to ?? ccws.length) : index + 1;
  return next < ccws.length && !isTransfer(ccws[next]) ? next : undefined;
}

function isTransfer(ccw: Ccw | undefined): boolean {
  return classOf(ccw?.command ?? 0) === 'transfer in channel';
}
