import { Given } from '@cucumber/cucumber';
import { type DefectDetails, placeDefect } from '../model/media/defect-order';
import type { Fault } from '../targets/target';
import { parseDefect } from './notation/defect';
import { HOME } from './support/world';
import { BareTape } from './support/bare-tape';
import { Injections } from './support/injections';
import { step } from './support/step';

Given(
  '{defect}{part} {place}{onUnit}{whenMoving}{forPasses}{afterPasses}',
  step(
    async (
      world,
      kind: string,
      part: string | null,
      place: string,
      unit: number | null,
      when: NonNullable<DefectDetails['when']> | null,
      times: number | null,
      after: number | null,
    ) => {
      const { cause, details } = parseDefect(kind, part, place, world.blocks);
      const order = {
        cause,
        times: times ?? undefined,
        after: after ?? undefined,
        details: { ...details, ...(when && { when }) },
      };
      const { head } = world.note(BareTape);
      if (head) return world.note(Injections).add(world.trace.step, placeDefect(head, order));
      const fault: Fault = { ...order, unit: unit ?? HOME.unit };
      await world.note(Injections).inject(world, fault, `inject: ${[kind, part, place].filter(Boolean).join(' ')}`);
    },
  ),
);
