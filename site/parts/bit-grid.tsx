import type { ComponentChildren, JSX } from 'preact';
import { bitRange, type SenseField, type SenseSchema } from '../../suite/sense-layout';

export interface Cell {
  readonly position: string;
  readonly name: string;
  /** How many bits of this byte it takes. */
  readonly bits: number;
  readonly link?: string;
  readonly tone?: 'on' | 'faint';
  readonly detail?: ComponentChildren;
}

/** One byte, high-order bit first. */
export function ByteRow({
  label,
  detail,
  cells,
}: {
  label: string;
  detail?: string;
  cells: readonly Cell[];
}): JSX.Element {
  return (
    <div class="byte" role="group" aria-label={label}>
      <div class="byte-label">
        {label} {detail && <code>{detail}</code>}
      </div>
      {cells.map(({ position, name, bits, link, tone = '', detail }) => {
        const Tag = link ? 'a' : 'div';
        return (
          <Tag class={`bit ${tone} ${bits > 1 ? 'wide' : ''}`} style={{ '--bits': bits }} href={link}>
            <span class="position">{position}</span>
            <span class="name">{name}</span>
            {detail}
          </Tag>
        );
      })}
    </div>
  );
}

/** The fields that have bits in one sense byte, in order. A gap between them is a nameless cell. */
export function senseCells(
  schema: SenseSchema,
  byte: number,
  decorate: (position: string, field: SenseField) => Partial<Cell>,
): Cell[] {
  const fields = Object.entries(schema.properties.fields.properties).map(([position, field]) => ({
    position,
    field,
    ...bitRange(position),
  }));
  const cells: Cell[] = [];
  for (let bit = byte * 8; bit < byte * 8 + 8; bit += cells.at(-1)?.bits ?? 1) {
    const found = fields.find(({ first, last }) => first <= bit && bit <= last);
    const bits = Math.min(found?.last ?? bit, byte * 8 + 7) - bit + 1;
    if (found)
      cells.push({ position: found.position, name: found.field.title, bits, ...decorate(found.position, found.field) });
    else cells.push({ position: `${byte}.${bit % 8}`, name: '', bits, tone: 'faint' });
  }
  return cells;
}
