import type { Catalogue } from '../../suite/catalogue';
import type { BitComparison, Problem } from '../../suite/conclusion';
import { bytesOfHex, hexByte, hexBytes } from '../../suite/hex';
import { MANUALS } from '../../suite/manuals';
import { namesOfBits } from '../../suite/status-names';
import type { Finding } from '../findings';
import { groupBy } from '../group-by';
import { rerunCommand } from '../rerun';
import { accusedBy, type Failure, isUsersOwn, type ScenarioResult } from '../results';
import type { Run } from '../run';
import { counted } from '../summary';
import { traceLines } from '../trace-text';
import { indent } from './plain-text';

/** Failures under the requirements that they break. The first of each group is shown in full. */
export function failureLines(failures: readonly Failure[], run: Run): string[] {
  return [...groupBy(failures, (failure) => accusedBy(failure).join(' ')).values()].flatMap((group) => [
    ...accusedBy(group[0]).flatMap((id) => requirementLines(id, run.suite.catalogue)),
    ...group.flatMap((failure, index) => {
      if ('dump' in failure) return ['', ...indent(findingLines(failure))];
      return ['', ...indent(index === 0 ? scenarioLines(failure, run) : briefLines(failure))];
    }),
    '',
  ]);
}

/** Errors by their cause, since a broken target tends to break many scenarios in one way. */
export function errorLines(errors: readonly ScenarioResult[], run: Run): string[] {
  return [...groupBy(errors, ({ problem }) => problem?.message ?? '').values()].flatMap(([first, ...others]) => [
    ...scenarioLines(first, run),
    ...(others.length > 0 ? [`  and ${others.length} more with this cause`] : []),
    '',
  ]);
}

function findingLines({ id, rule, dump, scenarios }: Finding): string[] {
  return [
    `FINDING ${rule} [${id}]`,
    ...indent([
      `broken by the sense data of ${counted(scenarios.length, 'scenario')}, first in ${scenarios[0]}:`,
      hexBytes(bytesOfHex(dump)),
    ]),
  ];
}

function requirementLines(id: string, catalogue: Catalogue): string[] {
  const requirement = catalogue.get(id);
  if (!requirement) return [id];
  const { statement, manual, section, evidence, basis } = requirement;
  return [
    id,
    ...indent([statement, `${MANUALS[manual].form}, ${section}`, ...(basis ? [`${evidence}: ${basis}`] : [])]),
  ];
}

function briefLines({ verdict, name, id, problem, objections = [] }: ScenarioResult): string[] {
  const further = objections.slice(1).filter(({ broken }) => broken.length > 0);
  return [
    `${verdict.toUpperCase()} ${name} [${id}]`,
    ...indent([
      ...problemLines(problem ?? { message: '' }),
      ...further.flatMap((objection) => problemLines({ ...objection, message: `and ${objection.message}` })),
    ]),
  ];
}

function problemLines({ message, step, expected, actual }: Problem): string[] {
  const fields = Object.entries({ step, expected, actual });
  return [message, ...fields.flatMap(([label, text]) => (text ? [`${label.padEnd(9)} ${text}`] : []))];
}

function scenarioLines(scenario: ScenarioResult, { results }: Run): string[] {
  const { id, problem, trace = [], file, line } = scenario;
  return [
    ...briefLines(scenario),
    ...indent([
      ...(problem?.bits ? bitLines(problem.bits) : []),
      ...(problem?.lastOutput ? ['last output:', ...indent([problem.lastOutput])] : []),
      `${file}:${line}`,
      ...indent(traceLines(trace)),
      `rerun: ${rerunCommand(results.target, id, isUsersOwn(scenario) ? file : undefined)}`,
    ]),
  ];
}

function bitLines({ label, names, mask, expected, actual }: BitComparison): string[] {
  const binary = (byte: number, shown: number): string =>
    names.map((_, bit) => (shown & (0x80 >> bit) ? (byte >> (7 - bit)) & 1 : '.')).join('');
  const named = [...new Set(namesOfBits(actual, names))].join(', ');
  return [
    `${label}:`,
    `  expected ${binary(expected, mask)}`,
    `  actual   ${binary(actual, 0xff)}  X'${hexByte(actual)}' ${named}`.trimEnd(),
  ];
}
