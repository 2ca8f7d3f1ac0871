import type { JSX } from 'preact';
import type { RepeatedEntry } from '../../reports/trace-text';
import { deviceNamed } from '../../suite/devices';
import { firstDifference, type Pair, sideBySide } from '../differences';
import { opensOnTheDrive } from '../drive/address';
import { report, type SiteScenario } from '../report';
import { Exchange } from './exchange';
import { Section, Some } from './layout';
import { Mark } from './marks';
import { useAsync } from './use-async';

const SHOWN_REQUESTS = 40;

/** The channel programs of a scenario with the model's answers, which are worked out here; and the target's, if kept. */
export function Traces({ scenario }: { scenario: SiteScenario }): JSX.Element | null {
  const { result: model, error } = useAsync(
    async () =>
      opensOnTheDrive(scenario) ? (await import('../stage/model-trace.js')).modelTrace(scenario) : undefined,
    [scenario.id],
  );
  const { trace: theirs = [] } = scenario;
  const device = deviceNamed(scenario.device).hardware;
  const problem = (model?.problem ?? error)?.message;
  const stumble = problem && <p class="slip theirs">The model does not pass it in this page: {problem}</p>;
  if (model && theirs.length > 0)
    return (
      <Section
        title="Beside the model"
        note="What differs is highlighted, and dotted if it is only the manner of presenting the status. The manual allows some differences: the failed check is what counts."
      >
        <Comparison scenario={scenario} pairs={sideBySide(theirs, model.trace)} device={device} />
        {stumble}
      </Section>
    );
  if (!model && theirs.length === 0) return stumble ? stumble : null;
  return (
    <Section title={model ? "The model's answers" : 'Channel trace'}>
      <Trace trace={model?.trace ?? theirs} device={device} />
      {stumble}
    </Section>
  );
}

function Trace({ trace, device }: { trace: readonly RepeatedEntry[]; device: string }): JSX.Element {
  return (
    <Some items={trace} first={SHOWN_REQUESTS}>
      {(shown) => (
        <ol class="trace">
          {shown.map((entry, index) => (
            <li>
              <span class="step">{entry.step !== shown[index - 1]?.step && entry.step}</span>
              <Exchange entry={entry} device={device} />
            </li>
          ))}
        </ol>
      )}
    </Some>
  );
}

function Comparison({
  scenario,
  pairs,
  device,
}: {
  scenario: SiteScenario;
  pairs: Pair[];
  device: string;
}): JSX.Element {
  const { steps, tags } = scenario;
  const afterSetUp = steps.slice(
    Math.max(
      0,
      steps.findIndex((step) => step.startsWith('When ')),
    ),
  );
  const first = firstDifference(
    pairs,
    tags.includes('@sequencing') ? afterSetUp.map((step) => step.replace(/^\S+ |\n.*/gs, '')) : [],
  );
  const side = (name: string, entry?: RepeatedEntry, against?: RepeatedEntry): JSX.Element => (
    <div>
      <bdi class="side">{name}</bdi>
      {entry ? <Exchange entry={entry} against={against} device={device} /> : <span class="quiet">not issued</span>}
    </div>
  );
  return (
    <Some items={pairs} first={Math.max(SHOWN_REQUESTS, first ? pairs.indexOf(first) + 5 : 0)}>
      {(shown) => (
        <ol class="trace paired">
          <li class="sides" aria-hidden="true">
            <bdi>{report.label}</bdi>
            <span>The model</span>
          </li>
          {shown.map((pair, index) => (
            <li class={pair === first ? 'first-difference' : pair.difference}>
              <span class="step">
                {pair.step !== shown[index - 1]?.step && pair.step}{' '}
                {pair === first && <Mark outcome="fail">first difference</Mark>}
              </span>
              {side(report.label, pair.theirs, pair.model)}
              {side('The model', pair.model, pair.theirs)}
            </li>
          ))}
        </ol>
      )}
    </Some>
  );
}
