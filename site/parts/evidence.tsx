/** What a failure is shown by. */

import type { JSX } from 'preact';
import type { BitComparison } from '../../suite/conclusion';
import type { SiteScenario } from '../report';
import { Table } from './layout';
import { Mark } from './marks';

/** Each step that went wrong is marked, unless the scenario has the same words twice. */
export function Steps({ scenario: { steps, problem, objections, verdict } }: { scenario: SiteScenario }): JSX.Element {
  const parsed = steps.map((step) => {
    const [line = '', ...argument] = step.split('\n');
    const [keyword, ...words] = line.split(' ');
    return { keyword, text: words.join(' '), argument: argument.join('\n') };
  });
  const suspects = parsed.filter(({ text }) => (objections ?? [problem]).some((each) => each?.step === text));
  return (
    <ol class="steps">
      {parsed.map((step) => {
        const stopped = suspects.includes(step) && suspects.filter(({ text }) => text === step.text).length === 1;
        return (
          <li class={stopped ? `stopped ${verdict}` : undefined}>
            <b>{step.keyword}</b>
            <span>
              {step.text} {stopped && <Mark outcome={verdict} />}
              {step.argument && <pre tabIndex={0}>{step.argument}</pre>}
            </span>
          </li>
        );
      })}
    </ol>
  );
}

export function Bits({
  comparison: { label, names, mask, expected, actual },
}: {
  comparison: BitComparison;
}): JSX.Element {
  return (
    <div class="bits">
      <Table label={label} columns={['Bit', label, 'Expected', 'Actual']}>
        {names.map((name, bit) => {
          const of = (byte: number): number => (byte >> (7 - bit)) & 1;
          const wrong = of(mask) === 1 && of(expected) !== of(actual);
          return (
            <tr class={wrong ? 'wrong' : undefined}>
              <td>{bit}</td>
              <th scope="row">{name}</th>
              <td>{of(mask) ? <code>{of(expected)}</code> : <span class="quiet">any</span>}</td>
              <td>
                <code>{of(actual)}</code> {wrong && <Mark outcome="fail">wrong</Mark>}
              </td>
            </tr>
          );
        })}
      </Table>
    </div>
  );
}
