/** One request and its answer. */

import type { JSX } from 'preact';
import { describeAction, describeCcw, type RepeatedEntry } from '../../reports/trace-text';
import { hexByte } from '../../suite/hex';
import { describeStatus } from '../../suite/status-names';
import type { Csw as ChannelStatusWord } from '../../targets/target';
import { topic } from '../lookup/topics';
import { href } from '../route';

interface Props {
  readonly entry: RepeatedEntry;
  readonly device: string;
  /** The same request elsewhere. What this one has and that one lacks is marked. */
  readonly against?: RepeatedEntry;
}

export function Exchange({ entry, device, against = entry }: Props): JSX.Element {
  return (
    <div class="exchange">
      <Marked text={describeAction(entry)} against={describeAction(against)} />
      {entry.program?.map((ccw, index) => (
        <p>
          <b>CCW {index + 1}</b>
          <Marked text={describeCcw(ccw)} against={describeCcw(against.program?.[index] ?? ccw)} />
        </p>
      ))}
      {entry.csws.map((csw) => (
        <p>
          <b>CSW</b> <Csw csw={csw} device={device} against={against.csws} />
        </p>
      ))}
    </div>
  );
}

/** Word by word, so that one wrong byte of a sense dump stands out. */
function Marked({ text, against }: { text: string; against: string }): JSX.Element {
  const others = against.split(/\b/);
  const runs: { text: string; same: boolean }[] = [];
  for (const [at, piece] of text.split(/\b/).entries()) {
    const last = runs.at(-1);
    const same = piece === ' ' && last ? last.same : piece === others[at];
    if (last?.same === same) last.text += piece;
    else runs.push({ text: piece, same });
  }
  return <span>{runs.map((run) => (run.same ? run.text : <mark>{run.text}</mark>))}</span>;
}

/** Each status bit leads to its statements. */
export function Csw(props: {
  csw: ChannelStatusWord;
  device: string;
  against?: readonly ChannelStatusWord[];
}): JSX.Element {
  const { csw, device, against = [csw] } = props;
  const { unitStatus, channelStatus, ccw, residual, path, unit } = csw;
  const names = unitStatus || channelStatus ? describeStatus(csw).split(' + ') : [];
  const shared = against.flatMap((other) => describeStatus(other).split(' + '));
  const marked = (same: boolean, content: JSX.Element | string): JSX.Element | string =>
    same ? content : <mark>{content}</mark>;
  return (
    <span>
      <code>{hexByte(unitStatus) + hexByte(channelStatus)}</code> {names.length === 0 && 'no status'}
      {names.map((name, index) => [
        index > 0 && ' + ',
        marked(shared.includes(name), <a href={href('topic', topic.status(name), { device })}>{name}</a>),
      ])}
      {ccw !== undefined && [
        '; ',
        marked(
          against.some((other) => other.ccw === ccw && other.residual === residual),
          `CCW ${ccw + 1}, residual ${residual}`,
        ),
      ]}
      {(path !== 'A' || unit !== 0) && ` (path ${path}, unit ${unit})`}
    </span>
  );
}
