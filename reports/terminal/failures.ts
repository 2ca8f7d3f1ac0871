import type { Catalogue } from '../../suite/catalogue';
import type { BitComparison } from '../../suite/conclusion';
import { hexByte } from '../../suite/hex';
import { MANUALS } from '../../suite/manuals';
import { namesOfBits } from '../../suite/status-names';
import type { ScenarioResult } from '../results';
import { traceLines } from '../trace-text';
import { indent } from './plain-text';

/** Failures under the requirements that they break. The first of each group is shown in full. */
export function failureLines(failures: readonly ScenarioResult[], catalogue: Catalogue): string[] {
  return grouped(failures, ({ requirements }) => requirements.join(' ')).flatMap(([first, ...others]) => [
    ...first.requirements.flatMap((id) => requirementLines(id, catalogue)),
    '',
    ...indent([...scenarioLines(first), ...others.flatMap((other) => ['', ...briefLines(other)])]),
    '',
  ]);
}

/** Errors by their cause, since a broken target tends to break many scenarios in one way. */
export function errorLines(errors: readonly ScenarioResult[]): string[] {
  return grouped(errors, ({ problem }) => problem?.message ?? '').flatMap(([first, ...others]) => [
    ...scenarioLines(first),
    ...(others.length > 0 ? [`  and ${others.length} more with this cause`] : []),
    '',
  ]);
}

type Group = [ScenarioResult, ...ScenarioResult[]];

function grouped(scenarios: readonly ScenarioResult[], keyOf: (scenario: ScenarioResult) => string): Group[] {
  const groups = new Map<string, Group>();
  for (const scenario of scenarios) {
    const group = groups.get(keyOf(scenario));
    if (group) group.push(scenario);
    else groups.set(keyOf(scenario), [scenario]);
  }
  return [...groups.values()];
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

function briefLines({ verdict, name, id, problem }: ScenarioResult): string[] {
  const { message = '', step, expected, actual } = problem ?? {};
  const fields = { step, expected, actual };
  return [
    `${verdict.toUpperCase()} ${name} [${id}]`,
    ...indent([
      message,
      ...Object.entries(fields).flatMap(([label, text]) => (text ? [`${label.padEnd(9)} ${text}`] : [])),
    ]),
  ];
}

function scenarioLines(scenario: ScenarioResult): string[] {
  const { problem, trace = [], file, line } = scenario;
  return [
    ...briefLines(scenario),
    ...indent([
      ...(problem?.bits ? bitLines(problem.bits) : []),
      ...(problem?.lastOutput ? ['last output:', ...indent([problem.lastOutput])] : []),
      `${file}:${line}`,
      ...indent(traceLines(trace)),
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
