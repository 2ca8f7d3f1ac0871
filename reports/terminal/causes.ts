import type { Cause } from '../causes/cause';
import { describeHarm, gradeOf, reachOf, whoIsHurt } from '../causes/cause-text';
import type { ReportedCause } from '../departures';
import { nextCertificates } from '../next-certificate';
import { HOW_KNOWN } from '../programs';
import { rerunCommand } from '../rerun';
import { isUsersOwn } from '../results';
import type { Run } from '../run';
import { counted } from '../summary';
import { failureLines } from './failures';
import { indent, oneLine } from './plain-text';

const MARGIN = 4;

/** Every cause with all its failures, and the channel programs behind them. */
export function causesInFull(causes: readonly ReportedCause[], run: Run): string[] {
  return causes.flatMap((reported) => [
    ...entryLines(reported, run, reported.cause.harms.length > 0 ? reported.cause.harms.map(describeHarm) : undefined),
    ...indent(failureLines(reported.failures, run), MARGIN),
  ]);
}

/**
 * As much as fits in `mostLines`. First the causes that do harm or keep Essential from a device get their few lines,
 * then the others a line each, and then as many of those as there is room for get their few lines too.
 */
export function causesInBrief(causes: readonly ReportedCause[], run: Run, mostLines: number): string[] {
  const beforeEssential = nextCertificates(run.results)
    .filter(({ certificate }) => certificate.level === 'essential')
    .flatMap((next) => next.causes);
  const shown = new Map<ReportedCause, string[]>();
  let room = mostLines - 3;
  const show = (reported: ReportedCause, lines: string[]): void => {
    const more = lines.length - (shown.get(reported)?.length ?? 0);
    if (more <= 0 || more > room) return;
    shown.set(reported, lines);
    room -= more;
  };
  const harmful = ({ impact, decides }: Cause): boolean => impact !== 'detail' && decides;
  for (const each of causes) if (beforeEssential.includes(each.cause)) show(each, entryLines(each, run));
  for (const each of causes) if (harmful(each.cause)) show(each, entryLines(each, run));
  for (const each of causes) show(each, [heading(each)]);
  for (const each of causes) show(each, entryLines(each, run));

  const lines = causes.flatMap((each) => shown.get(each) ?? []);
  const left = shown.size < causes.length ? `${counted(causes.length - shown.size, 'more cause')} did not fit. ` : '';
  return [
    ...lines,
    ...(lines.at(-1) ? [''] : []),
    `${left}--verbose and the site show every cause and failure in full.`,
    '',
  ];
}

function heading({ number, cause }: ReportedCause): string {
  return oneLine(`${`${number}.`.padEnd(MARGIN - 1)} [${gradeOf(cause)}] ${cause.title} (${reachOf(cause)})`);
}

function entryLines(reported: ReportedCause, { results }: Run, hurts = [whoIsHurt(reported.cause)]): string[] {
  const { happens, wanted, source, example, requirements } = reported.cause;
  const scenario = reported.failures.find((failure) => 'verdict' in failure);
  const features = scenario && isUsersOwn(scenario) ? scenario.file : undefined;
  const broken = requirements.length > 1 ? `${requirements[0]} and ${requirements.length - 1} more` : requirements[0];
  const fields = [
    `Happens: ${happens}`,
    ...(broken ? [`Manual:  ${wanted} (${source && `${source}; `}${broken})`] : []),
    ...hurts.map((harm) => `Hurts:   ${harm}`),
    `See:     ${rerunCommand(results.target, scenario?.id ?? example, features)}`,
  ];
  return [heading(reported), ...indent(fields.map(oneLine), MARGIN), ''];
}

/** A line for each program, with the first of its troubles; or if `verbose`, with each of them. */
export function programLines({ results: { programs, causes } }: Run, verbose: boolean): string[] {
  const numberOf = (title: string): number => causes.findIndex((cause) => cause.title === title) + 1;
  return programs.flatMap(({ name, effects }) => {
    const told = verbose ? effects : effects.slice(0, 1);
    const others = new Set(effects.map(({ cause }) => numberOf(cause)));
    for (const { cause } of told) others.delete(numberOf(cause));
    const also = others.size > 0 ? ` See also ${causeNumbers([...others])}.` : '';
    return told.map(
      ({ effect, known, cause }) => `${name}, by cause ${numberOf(cause)} (${HOW_KNOWN[known]}): ${effect}${also}`,
    );
  });
}

/** As in "causes 1, 4-6". */
export function causeNumbers(numbers: readonly number[]): string {
  const sorted = numbers.toSorted((one, other) => one - other);
  const firsts = sorted.filter((number) => !sorted.includes(number - 1));
  const lasts = sorted.filter((number) => !sorted.includes(number + 1));
  const ranges = firsts.map((first, index) => (first === lasts[index] ? `${first}` : `${first}-${lasts[index]}`));
  return `cause${numbers.length > 1 ? 's' : ''} ${ranges.join(', ')}`;
}
