/** What the scenarios say that a command answers with. */

import { SENSE_FORMATS } from '#sense-formats';
import type { SuiteScenario } from '../../reports/site/site-data';
import { commandName } from '../../suite/command-names';
import { deviceNamed } from '../../suite/devices';
import { bitRange } from '../../suite/sense-layout';
import { CHANNEL_STATUS_NAMES, UNIT_STATUS_NAMES } from '../../suite/status-names';
import { topic } from './topics';

export interface Answer {
  /** The status bit or sense field. */
  readonly topic: string;
  readonly title: string;
  /** Status first, and then sense, each by its bits. */
  readonly rank: number;
  readonly scenario: SuiteScenario;
}

const STATUS_NAMES = [...UNIT_STATUS_NAMES, ...CHANNEL_STATUS_NAMES];

/** The checks that follow a `When` step which issues this command alone. Nothing, if the scenario has no such step. */
export function checksOf(code: string, { device, steps }: SuiteScenario): string[] | undefined {
  const name = commandName(parseInt(code, 16), deviceNamed(device).hardware);
  const actions = steps
    .join('\n')
    .split(/^When /m)
    .slice(1);
  const own = actions.flatMap((text) => {
    const [action = '', checks = ''] = text.split(/^Then /m);
    const last = action.split(/^And /m).at(-1) ?? '';
    const issued = [...last.matchAll(/ \(([0-9A-F]{2})\)/g)].map(([, each]) => each);
    const isOwn = issued.length === 1 && commandName(parseInt(issued[0] ?? '', 16), device) === name;
    return isOwn ? [checks.split(/\nAnd /)] : [];
  });
  return own.length > 0 ? own.flat() : undefined;
}

/** Each status bit that a scenario expects of a command, and each sense bit that it expects to be on. */
export function answersTo(code: string, scenario: SuiteScenario): Answer[] {
  return (checksOf(code, scenario) ?? []).flatMap((check): Answer[] => {
    if (/(is|are) presented|^the status sequence/.test(check))
      return STATUS_NAMES.flatMap((title, rank) =>
        check.includes(title) ? [{ topic: topic.status(title), title, rank, scenario }] : [],
      );
    const [, position, name = ''] = /^sense bit (\d+\.\d) \((.+)\) is on\b/.exec(check) ?? [];
    const schema = deviceNamed(scenario.device).senseSchemas.find((each) =>
      SENSE_FORMATS.get(each)?.schema.properties.fields.properties[position ?? '']?.title.includes(name),
    );
    if (!position || !schema) return [];
    const rank = STATUS_NAMES.length + bitRange(position).first;
    return [{ topic: topic.sense(schema, position), title: `sense ${position} ${name}`, rank, scenario }];
  });
}
