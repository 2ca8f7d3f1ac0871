import { type Certificate, standingOf } from '../certificate';
import { groupBy } from '../group-by';
import type { Results } from '../results';
import { counted } from '../summary';
import { oneLine } from '../terminal/plain-text';
import { element, xmlText } from './xml';

const LABEL = 'tapecert';
const [HEIGHT_PX, CHARACTER_PX, PADDING_PX] = [20, 6.4, 7];

/** Essential first, and then how many of the levels are granted; in words as well as in colour. */
export function badgeSvg({ target, certificates }: Results): string {
  const essential = certificates.filter(({ level }) => level === 'essential');
  const leading = essential.length > 0 ? essential : certificates;
  const devicesOf = (some: readonly Certificate[]): string => [...new Set(some.map(({ device }) => device))].join(', ');
  const standings = [...groupBy(essential, standingOf)].map(([standing, some]) => `${standing} on ${devicesOf(some)}`);
  const granted = certificates.filter((certificate) => certificate.granted).length;
  const levels = `${granted} of ${counted(certificates.length, 'level')}`;
  const lead = essential.length > 0 ? `Essential ${standings.join(', ')};` : `${devicesOf(certificates)}:`;
  const message = certificates.length > 0 ? `${lead} ${levels}` : 'no certificate';
  const refused = leading.some((certificate) => standingOf(certificate) === 'refused');
  const colour = refused ? '#b3341c' : leading.some((certificate) => certificate.granted) ? '#17694a' : '#63676e';
  const title = oneLine(
    `${LABEL} on ${target.name} ${target.version}: ${message}${certificates.length > 0 ? ' granted' : ''}`,
  );
  return `${element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width: widthOf(LABEL) + widthOf(message),
      height: HEIGHT_PX,
      role: 'img',
      'aria-label': title,
      'font-family': 'Verdana,DejaVu Sans,sans-serif',
      'font-size': 11,
    },
    element('title', {}, xmlText(title)),
    ...panel(LABEL, 0, '#2b2f36'),
    ...panel(message, widthOf(LABEL), colour),
  )}\n`;
}

function widthOf(text: string): number {
  return Math.round(text.length * CHARACTER_PX) + 2 * PADDING_PX;
}

function panel(text: string, x: number, fill: string): string[] {
  const width = widthOf(text);
  return [
    element('rect', { x, width, height: HEIGHT_PX, fill }),
    element('text', { x: x + PADDING_PX, y: 14, fill: '#fff', textLength: width - 2 * PADDING_PX }, xmlText(text)),
  ];
}
