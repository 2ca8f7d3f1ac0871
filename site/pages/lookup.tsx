import { SENSE_FORMATS } from '#sense-formats';
import type { ComponentChildren, FunctionComponent, JSX } from 'preact';
import { LABEL_BYTES } from '../../model/host/labels/layouts';
import { commandName } from '../../suite/command-names';
import { hexByte } from '../../suite/hex';
import { isUnused } from '../../analysis/sense/explain';
import { lengthBytes } from '../../analysis/sense/formats';
import { SENSE_DEVICES } from '../../analysis/sense/identify';
import { ERPA_NAMES, stepsForErpa } from '../../analysis/sense/recovery/cartridge';
import { REEL_ACTIONS } from '../../analysis/sense/recovery/reel';
import { CHANNEL_STATUS_NAMES, UNIT_STATUS_NAMES } from '../../suite/status-names';
import { groupBy } from '../../reports/group-by';
import { counted } from '../../reports/summary';
import { fieldName, LABEL_KINDS, labelTopic } from '../lookup/labels';
import { topic } from '../lookup/topics';
import { ByteRow, type Cell, senseCells } from '../parts/bit-grid';
import { NotFound, PageHead, Section, Table, Tabs } from '../parts/layout';
import { Legend, Tally } from '../parts/marks';
import { href, type Route } from '../route';
import { mentionedTopics, topicOf } from '../topic-index';

const TABLES = new Map<string, readonly [string, FunctionComponent<{ choice?: string }>]>([
  ['commands', ['Commands', Commands]],
  ['status', ['Status bytes', Status]],
  ['sense', ['Sense bytes', Sense]],
  ['labels', ['Label layouts', Labels]],
  ['recovery', ['Error recovery', Recovery]],
]);

/** Tables whose entries lead to their scenarios. */
export function LookupPage({ subject }: Route): JSX.Element {
  const [name = '', choice] = (subject || 'commands').split('/');
  const [title, Content] = TABLES.get(name) ?? [];
  if (!title || !Content) return <NotFound />;
  return (
    <>
      <PageHead above="Look up" title={title} />
      <Tabs
        label="Tables"
        current={href('lookup', name)}
        links={[...TABLES].map(([key, [label]]) => [href('lookup', key), label])}
      />
      <Legend />
      <Content choice={choice} />
    </>
  );
}

function Commands(): JSX.Element {
  const entries = mentionedTopics('command/').map((key) => {
    const [, device = '', code = ''] = key.split('/');
    return {
      key,
      device,
      code,
      name: code === 'other' ? 'A code with no command' : commandName(parseInt(code, 16), device),
    };
  });
  const rows = [...groupBy(entries, ({ code, name }) => `${code} ${name}`)].sort(([one], [other]) =>
    one < other ? -1 : 1,
  );
  return (
    <Table label="Commands" columns={['Code', 'Command', ...SENSE_DEVICES.map(({ name }) => name)]}>
      {rows.map(([, row]) => (
        <tr>
          <td class="id">{row[0].code}</td>
          <th scope="row">{row[0].name}</th>
          {SENSE_DEVICES.map(({ name }) => (
            <td>{row.map(({ key, device }) => device === name && <TopicLink topicKey={key} />)}</td>
          ))}
        </tr>
      ))}
    </Table>
  );
}

function Status(): JSX.Element {
  const cells = (names: readonly string[], firstBit: number): Cell[] =>
    names.map((name, bit) => ({
      position: `${firstBit + bit} · X'${hexByte(0x80 >> bit)}'`,
      name,
      bits: 1,
      ...leadingTo(topic.status(name)),
    }));
  return (
    <div class="grid">
      <ByteRow label="Unit status" cells={cells(UNIT_STATUS_NAMES, 32)} />
      <ByteRow label="Channel status" cells={cells(CHANNEL_STATUS_NAMES, 40)} />
    </div>
  );
}

function Sense({ choice = '3410' }: { choice?: string }): JSX.Element {
  const format = SENSE_FORMATS.get(`sense/${choice}`);
  const links = [...SENSE_FORMATS.keys()].map(
    (name) => [href('lookup', name), name.replace('sense/', '').replaceAll('-', ' ')] as const,
  );
  return (
    <>
      <Tabs label="Devices" current={href('lookup', `sense/${choice}`)} links={links} />
      {format && (
        <Section title={format.schema.title}>
          <div class="grid">
            {Array.from({ length: lengthBytes(format.schema) }, (_, byte) => (
              <ByteRow
                label={`Byte ${byte}`}
                cells={senseCells(format.schema, byte, (position, field) => ({
                  tone: isUnused(field) ? 'faint' : undefined,
                  ...leadingTo(topic.sense(format.name, position)),
                }))}
              />
            ))}
          </div>
        </Section>
      )}
    </>
  );
}

function Labels(): JSX.Element {
  const bytes = (field?: readonly [number, number]): string =>
    field ? `${counted(field[1], 'byte')} at X'${hexByte(field[0])}'` : 'none';
  return (
    <>
      {LABEL_KINDS.map((label) => {
        const { IBM, ANSI } = label.layout;
        const fields = Object.entries({ ...ANSI, ...IBM }).sort(
          ([, one], [, other]) => (one?.[0] ?? 0) - (other?.[0] ?? 0),
        );
        return (
          <Section title={label.title}>
            <Table label={label.title} columns={['Field', 'IBM', 'ANSI', 'Scenarios']}>
              <Entry
                title="the whole label"
                topicKey={labelTopic(label)}
                cells={[bytes([0, LABEL_BYTES]), bytes([0, LABEL_BYTES])]}
              />
              {fields.map(([field]) => (
                <Entry
                  title={fieldName(field)}
                  topicKey={labelTopic(label, field)}
                  cells={[bytes(IBM[field]), bytes(ANSI[field])]}
                />
              ))}
            </Table>
          </Section>
        );
      })}
    </>
  );
}

function Recovery(): JSX.Element {
  return (
    <div class="wordy">
      <Section title="IBM 3410 and 3803">
        <Table label="Actions for reels" columns={['Action', 'Condition', 'The host', 'Scenarios']}>
          {Object.entries(REEL_ACTIONS).map(([numeral, { name, steps }]) => (
            <Entry title={numeral} topicKey={topic.recovery(`Action ${numeral}`)} cells={[name, steps.join(' ')]} />
          ))}
        </Table>
      </Section>
      <Section title="IBM 3480">
        <Table label="ERPA codes" columns={['ERPA', 'Condition', 'The host', 'Scenarios']}>
          {[...ERPA_NAMES].map(([code, name]) => (
            <Entry
              title={hexByte(code)}
              topicKey={topic.recovery(`ERPA ${hexByte(code)}`)}
              cells={[name, stepsForErpa(code).join(' ')]}
            />
          ))}
        </Table>
      </Section>
    </div>
  );
}

function Entry({
  title,
  topicKey,
  cells,
}: {
  title: string;
  topicKey: string;
  cells: readonly ComponentChildren[];
}): JSX.Element {
  const { link, detail } = leadingTo(topicKey);
  return (
    <tr>
      <th scope="row">{link ? <a href={link}>{title}</a> : title}</th>
      {cells.map((cell) => (
        <td>{cell}</td>
      ))}
      <td>{detail}</td>
    </tr>
  );
}

function TopicLink({ topicKey }: { topicKey: string }): JSX.Element {
  const { link, detail } = leadingTo(topicKey);
  return (
    <a class="cell" href={link}>
      {detail}
    </a>
  );
}

/** No link where there is nothing to see. */
function leadingTo(key: string): Pick<Cell, 'link' | 'detail'> {
  const { requirements, scenarios } = topicOf(key);
  if (requirements.length + scenarios.length === 0) return {};
  return { link: href('topic', key), detail: <Tally brief outcomes={scenarios.map(({ verdict }) => verdict)} /> };
}
