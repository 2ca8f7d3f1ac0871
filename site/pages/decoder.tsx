import { SENSE_FORMATS } from '#sense-formats';
import type { JSX } from 'preact';
import { hexByte, hexBytes } from '../../suite/hex';
import {
  bitsOn,
  explain,
  type Explanation,
  lengthNote,
  type Reading,
  writtenValue,
} from '../../analysis/sense/explain';
import { SENSE_DEVICES } from '../../analysis/sense/identify';
import { topic } from '../lookup/topics';
import { ByteRow, senseCells } from '../parts/bit-grid';
import { PageHead, Select, Some } from '../parts/layout';
import { Mark } from '../parts/marks';
import { href, type Route } from '../route';

const EXAMPLES = {
  'a data check on a 3410': '08 C0 10 84 00 40 02 00 00',
  'a line from a Hercules log': 'HHCCP076I 0180:Sense=804A2030 00000020 00000000 00000000 00000000 00000000',
};

export function DecoderPage({ query: { dump = '', device }, refine }: Route): JSX.Element {
  return (
    <>
      <PageHead above={<code>tapecert sense</code>} title="Sense decoder">
        Paste sense bytes in hexadecimal, or messages of Hercules, VM, MVS or Linux. They stay in this page. Try{' '}
        {Object.entries(EXAMPLES).map(([title, example], index) => [
          index > 0 && ' or ',
          <a href={href('decoder', '', { dump: example })}>{title}</a>,
        ])}
        .
      </PageHead>
      <form class="filters" onSubmit={(event) => event.preventDefault()}>
        <label class="grow">
          <span>Sense bytes</span>
          <textarea
            rows={3}
            spellcheck={false}
            value={dump}
            onInput={(event) => refine({ dump: event.currentTarget.value })}
          />
        </label>
        <Select
          label="Device"
          value={device}
          options={[['', 'work it out'], ...SENSE_DEVICES.map(({ name }) => [name, name] as const)]}
          onChange={(value) => refine({ device: value })}
        />
      </form>
      {dump.trim() && <Decoded text={dump} device={device} />}
    </>
  );
}

function Decoded({ text, device }: { text: string; device?: string }): JSX.Element {
  let explanations: Explanation[];
  try {
    explanations = explain(text, SENSE_FORMATS, device);
  } catch (error) {
    return (
      <p class="verdict" role="status">
        <Mark outcome="error">no dump</Mark> <span class="theirs">{(error as Error).message}</span>
      </p>
    );
  }
  return (
    <Some items={explanations} first={5}>
      {(shown) =>
        shown.map((explanation) => (
          <>
            <p class="note" role="status">
              {explanation.address && `Device number ${explanation.address}: `}
              <code>{hexBytes(Uint8Array.from(explanation.bytes))}</code>
              {explanation.readings.length === 0 &&
                ` This fits no tape device. The bits that are on: ${bitsOn(explanation.bytes).join(', ') || 'none'}.`}
              {explanation.readings.length > 1 &&
                ` The bytes do not settle the device. Candidates: ${explanation.readings.map((reading) => reading.device).join(', ')}.`}
            </p>
            {explanation.readings.map((reading) => (
              <ReadingView reading={reading} note={lengthNote(explanation, reading)} />
            ))}
          </>
        ))
      }
    </Some>
  );
}

function ReadingView({ reading, note }: { reading: Reading; note?: string }): JSX.Element {
  const { device, title, named, broken, recovery } = reading;
  return (
    <section>
      <h2>
        Device {device} <small>{title}</small>
      </h2>
      {note && <p class="note">{note}</p>}
      <div class="columns">
        <div>
          <h3>What is set</h3>
          {named.length === 0 && <p>No bit is on.</p>}
          <dl class="facts">
            {named.map(({ position, name, value, description }) => [
              <dt class="id">{position}</dt>,
              <dd>
                <a href={href('topic', topic.sense(reading.schema, position))}>{name}</a>{' '}
                {value && <code>{value}</code>}
                {description && <span class="why">{description}</span>}
              </dd>,
            ])}
          </dl>
        </div>
        <div>
          <h3>Rules</h3>
          <ul class="scenarios">
            {broken.map(({ requirement, rule, found }) => (
              <li>
                <Mark outcome="fail">broken</Mark>{' '}
                <span>
                  <a href={href('requirement', requirement)}>{rule}</a>
                  <span class="why">Found: {found}</span>
                </span>
              </li>
            ))}
          </ul>
          {broken.length === 0 && <Mark outcome="pass">No rule is broken.</Mark>}
          <h3>Recovery</h3>
          {recovery.map(({ action, heading, steps }) => (
            <div class="prescription">
              <p>{action ? <a href={href('topic', topic.recovery(action))}>{heading}</a> : heading}</p>
              <ul>
                {steps.map((step) => (
                  <li>{step}</li>
                ))}
              </ul>
            </div>
          ))}
        </div>
      </div>
      <h3>The bytes that are not zero</h3>
      <Bytes reading={reading} />
    </section>
  );
}

function Bytes({ reading: { schema: name, bytes, fields, length } }: { reading: Reading }): JSX.Element {
  const schema = SENSE_FORMATS.get(name)?.schema;
  const row = (value: number, byte: number): JSX.Element | undefined =>
    schema && (
      <ByteRow
        label={`Byte ${byte}`}
        detail={hexByte(value)}
        cells={senseCells(schema, byte, (position) => {
          const field = fields[position];
          const shown = typeof field === 'number' ? writtenValue(position, field) : field ? 'on' : '';
          return { tone: field ? 'on' : 'faint', detail: <code>{shown}</code> };
        })}
      />
    );
  return <div class="grid">{bytes.slice(0, length).map((value, byte) => value > 0 && row(value, byte))}</div>;
}
