import type { JSX } from 'preact';
import { SENSE_DEVICES } from '../../analysis/sense/identify';
import { classOf } from '../../model/channel/ccw';
import { groupBy } from '../../reports/group-by';
import type { SiteRequirement } from '../../reports/site/site-data';
import { commandName, UNNAMED_COMMAND } from '../../suite/command-names';
import { isOwnLevel } from '../../suite/levels';
import { addressTrying } from '../drive/address';
import { answersTo, checksOf } from '../lookup/answers';
import { topic } from '../lookup/topics';
import { NotFound, PageHead, Section, Some, Table, Tabs } from '../parts/layout';
import { Tally } from '../parts/marks';
import { Dependants } from '../parts/programs';
import { Stated } from '../parts/stated';
import { RequirementLink, ScenarioList } from '../parts/statement';
import { report, requirementById, type SiteScenario } from '../report';
import { href } from '../route';
import { inReadingOrder } from '../titles';
import { mentionedTopics, topicOf } from '../topic-index';

/** All that is known of one command of one device. The code `other` stands for those that are no command. */
export function CommandPage({ device, code }: { device: string; code: string }): JSX.Element {
  if (!SENSE_DEVICES.some(({ name }) => name === device) || !/^([0-9A-F]{2}|other)$/.test(code)) return <NotFound />;
  const { requirements, scenarios } = topicOf(topic.command(device, code), device);
  const ofDevice = report.scenarios.filter((each) => each.device === device && !isOwnLevel(each.level));
  const testing = code === 'other' ? [] : ofDevice.filter((scenario) => checksOf(code, scenario));
  const ofGuests = scenarios.filter(({ requirements: [first] }) => first?.startsWith('guests.'));
  const own = new Set(requirements.map(({ id }) => id));
  return (
    <>
      <Head device={device} code={code} />
      <p>
        <Tally outcomes={scenarios.map(({ verdict }) => verdict)} />
      </p>
      <Stated requirements={requirements} lists={(scenario) => scenario.device === device} />
      <Answers device={device} code={code} scenarios={testing} />
      <Dependants requirements={[...new Set([...requirements, ...subjectsOf([...testing, ...ofGuests])])]} />
      <Section title="Other scenarios that issue it">
        <ScenarioList scenarios={scenarios.filter((each) => !each.requirements.some((id) => own.has(id)))} first={10} />
      </Section>
    </>
  );
}

function Head({ device, code }: { device: string; code: string }): JSX.Element {
  const above = <a href={href('lookup', 'commands')}>Commands · {device}</a>;
  if (code === 'other') return <PageHead above={above} title="Codes with no command" />;
  const byte = parseInt(code, 16);
  const name = commandName(byte, device);
  const elsewhere = SENSE_DEVICES.map((each) => [topic.command(each.name, code), each.name] as const).filter(
    ([key, other]) => other === device || mentionedTopics(key).length > 0,
  );
  return (
    <>
      <PageHead above={above} title={`${name} (${code})`}>
        The code is <code>X'{code}'</code>, or <code>B'{byte.toString(2).padStart(8, '0')}'</code>
        {name !== UNNAMED_COMMAND && `, which the channel takes for a ${classOf(byte)} command`}.{' '}
        <a href={addressTrying(device, byte)}>Try it on the drive</a>.
      </PageHead>
      <Tabs
        label="Devices"
        current={href('topic', topic.command(device, code))}
        links={elsewhere.map(([key, other]) => [href('topic', key), other])}
      />
    </>
  );
}

function Answers(props: { device: string; code: string; scenarios: readonly SiteScenario[] }): JSX.Element | null {
  const { device, code, scenarios } = props;
  const answers = scenarios
    .flatMap((scenario) => answersTo(code, scenario))
    .sort((one, other) => one.rank - other.rank);
  if (answers.length === 0) return null;
  return (
    <Section
      title="Its status and sense"
      note="The bits that scenarios expect of it, and the statements that say when."
    >
      <Table label="Status and sense" columns={['Bit', 'When']}>
        {[...groupBy(answers, (answer) => answer.topic)].map(([key, group]) => {
          const all = subjectsOf(group.map(({ scenario }) => scenario));
          const aboutTheBit = all.filter((each) => topicOf(key, device).requirements.includes(each));
          return (
            <tr>
              <th scope="row">
                <a href={href('topic', key, { device })}>{group[0].title}</a>
              </th>
              <td>
                <Some items={[...new Set([...aboutTheBit, ...all])]} first={2}>
                  {(shown) =>
                    shown.map(({ id, statement }) => (
                      <p>
                        {statement} <RequirementLink id={id} />
                      </p>
                    ))
                  }
                </Some>
              </td>
            </tr>
          );
        })}
      </Table>
    </Section>
  );
}

function subjectsOf(scenarios: readonly Pick<SiteScenario, 'requirements'>[]): SiteRequirement[] {
  const ids = new Set(scenarios.flatMap(({ requirements }) => requirements));
  return inReadingOrder([...ids].flatMap((id) => requirementById.get(id) ?? []));
}
