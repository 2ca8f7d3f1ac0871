/** What a failure is shown by. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { BitComparison } from '../../../../suite/conclusion';
import { describeAction, describeCcw, describeCsw, type RepeatedEntry } from '../../../trace-text';
import type { SiteScenario } from '../../site-data';
import { Some, Table } from './layout';
import { Mark } from './marks';

/** The step that went wrong is marked, unless the scenario has the same words twice. */
export function Steps({ scenario: { steps, problem, verdict } }: { scenario: SiteScenario }): JSX.Element {
  const parsed = steps.map((step) => {
    const [line = '', ...argument] = step.split('\n');
    const [keyword, ...words] = line.split(' ');
    return { keyword, text: words.join(' '), argument: argument.join('\n') };
  });
  const suspects = parsed.filter(({ text }) => text === problem?.step);
  return (
    <ol class="steps">
      {parsed.map((step) => {
        const stopped = suspects.length === 1 && step === suspects[0];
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

export function Trace({ trace }: { trace: readonly RepeatedEntry[] }): JSX.Element {
  return (
    <Some items={trace} first={40}>
      {(shown) => (
        <ol class="trace">
          {shown.map((entry, index) => (
            <li>
              <span class="step">{entry.step !== shown[index - 1]?.step && entry.step}</span>
              <div class="exchange">
                {describeAction(entry)}
                {entry.program?.map((ccw, number) => (
                  <p>
                    <b>CCW {number + 1}</b> <span>{describeCcw(ccw)}</span>
                  </p>
                ))}
                {entry.csws.map((csw) => (
                  <p>
                    <b>CSW</b> <span>{describeCsw(csw)}</span>
                  </p>
                ))}
              </div>
            </li>
          ))}
        </ol>
      )}
    </Some>
  );
}

export function Command({ text }: { text: string }): JSX.Element {
  const [label, setLabel] = useState('Copy');
  // There is no clipboard on a page served without TLS.
  const copy = (): void =>
    void Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => setLabel('Copied'),
        () => setLabel('Select it to copy'),
      );
  return (
    <div class="command">
      <code>{text}</code>
      <button onClick={copy} aria-live="polite">
        {label}
      </button>
    </div>
  );
}
