import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Blocks } from '../../../step_definitions/support/blocks';
import { Select } from '../../parts/layout';
import { blockName, hexNotation } from '../data-notation';
import { DEFECTS, LASTING } from '../menu';
import type { Scene } from '../scene';
import { useAttempt } from './attempt';
import { recordTitle } from './tape';

const MOST_EACH_SIDE = 20;

export function Damage({
  scene,
  blocks,
  chosen,
}: {
  scene: Scene;
  blocks: Blocks;
  chosen: number;
}): JSX.Element | null {
  const [form, setForm] = useState({ block: '', defect: DEFECTS[0], lasting: LASTING[0]?.[0] });
  const [submit, slip] = useAttempt();
  const near = scene.tape?.records.slice(Math.max(0, chosen - MOST_EACH_SIDE), chosen + MOST_EACH_SIDE) ?? [];
  // A defect is placed over a block by its name or by its bytes.
  const places = new Map(
    near.flatMap(({ recorded: { record } }) => {
      const name = 'data' in record && blockName(record.data, blocks);
      const place = name ? `block ${name}` : 'data' in record && hexNotation(record.data);
      return place ? [[place, recordTitle(record, blocks)]] : [];
    }),
  );
  if (places.size === 0) return null;
  const block = places.has(form.block) ? form.block : [...places.keys()][0];
  const field = (key: keyof typeof form) => (value: string) => setForm({ ...form, [key]: value });
  const onUnit = scene.unit === 0 ? '' : ` on unit ${scene.unit}`;
  return (
    <section>
      <h2>Damage a block</h2>
      <div class="filters">
        <Select label="Block" value={block} options={[...places]} onChange={field('block')} />
        <Select
          label="Defect"
          grow
          value={form.defect}
          options={DEFECTS.map((each) => [each, each])}
          onChange={field('defect')}
        />
        <Select label="Lasting" value={form.lasting} options={LASTING} onChange={field('lasting')} />
        <button type="button" onClick={() => void submit(`${form.defect} over ${block}${onUnit}${form.lasting}`)}>
          Damage it
        </button>
      </div>
      {slip}
    </section>
  );
}
