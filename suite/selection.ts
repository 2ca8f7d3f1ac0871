import parseTagExpression from '@cucumber/tag-expressions';
import type { Scenario } from './scenarios';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface Selection {
  readonly devices: readonly string[];
  readonly tags?: string;
  readonly ids?: readonly string[];
  readonly shard?: Shard;
}

/** Never empty: a run of nothing must not look like a success. */
export function select(scenarios: readonly Scenario[], { devices, tags, ids, shard }: Selection): Scenario[] {
  let selected = [...scenarios];
  const narrow = (keep: (scenario: Scenario, index: number) => boolean, criterion: string): void => {
    selected = selected.filter(keep);
    if (selected.length === 0) throw new Error(`nothing to run: ${criterion} selects no scenario`);
  };

  for (const device of devices) {
    if (!scenarios.some((scenario) => scenario.device === device)) throw new Error(`nothing to run for the ${device}`);
  }
  narrow(({ device }) => devices.includes(device), "the target's list of devices");
  if (ids) {
    const unknown = ids.find((id) => !selected.some((scenario) => scenario.id === id));
    if (unknown) {
      const hint = hintFor(unknown, selected, scenarios);
      throw new Error(`nothing to run: no scenario for these devices has the ID "${unknown}"${hint}`);
    }
    narrow(({ id }) => ids.includes(id), 'an empty list of IDs');
  }
  if (tags !== undefined) {
    const expression = parseTagExpression(tags);
    narrow((scenario) => expression.evaluate([...scenario.tags]), `--tags "${tags}"`);
  }
  if (shard) narrow((_, index) => index % shard.count === shard.index - 1, `--shard ${shard.index}/${shard.count}`);
  return selected;
}

const MOST_HINTS = 3;

/** What was probably meant: the ID with its prefix, the cases and rows under it, or another device. */
function hintFor(id: string, selected: readonly Scenario[], all: readonly Scenario[]): string {
  const bare = (text: string): string => text.replace(/^(\w+:)+/, '');
  const prefixed = selected.filter((scenario) => bare(scenario.id) === bare(id));
  const near = prefixed.length > 0 ? prefixed : selected.filter((other) => bare(other.id).startsWith(`${bare(id)}/`));
  const named = near.slice(0, MOST_HINTS).map((scenario) => `"${scenario.id}"`);
  if (named.length > 0) return `; did you mean ${named.join(' or ')}?`;
  const elsewhere = all.find((scenario) => scenario.id === id);
  return elsewhere ? `; it is for --device ${elsewhere.device}` : '';
}
