// What GA32-0042-4 lets one 3480 have and another lack. A scenario that needs it does not apply to one that lacks it.
import { Given } from '@cucumber/cucumber';
import { hexByte } from '../suite/hex';
import { valueAt } from '../suite/sense-layout';
import { NotApplicable } from '../targets/target';
import { parseProgram } from './notation/program';
import { currentSense } from './sense.steps';
import { step } from './support/step';
import { HOME, type TapeWorld } from './support/world';

const SENSE_ID_BYTES = 7;
const SENSE_ID = [{ command: 0xe4, count: SENSE_ID_BYTES, suppressLength: true }];
const TYPE_3480 = Uint8Array.of(0xff, 0x34, 0x80);
const MODELS_OF_THE_MANUAL = [0x11, 0x22];

// Later models define what the manual reserves. A device that does not name its model is held to the manual.
Given(
  'the 3480 calls itself a Model A11 or A22',
  step(async (world) => {
    const { storage, ending } = await world.probe(SENSE_ID, HOME);
    const identity = storage[0]?.data.subarray(0, SENSE_ID_BYTES - (ending?.residual ?? 0)) ?? [];
    const model = TYPE_3480.every((byte, index) => identity[index] === byte) ? identity[3] : undefined;
    if (model !== undefined && !MODELS_OF_THE_MANUAL.includes(model))
      throw new NotApplicable(`the 3480 calls itself Model ${hexByte(model)}, and the manual is of the A11 and A22`);
  }),
);

// A microprogram before Release 24 refuses a block that does not fit the buffer.
Given('the 3480 has accepted {program}', step(transferLargeBlock));

// Whether sense bit 2.6 shows the mode is the subject of 3480.synchronous.shown.
Given(
  '{program} has begun tape synchronous mode',
  step(async (world, program: string) => {
    await transferLargeBlock(world, program);
    if (!valueAt(await currentSense(world), '2.6'))
      throw new NotApplicable('the 3480 did not go into tape synchronous mode');
  }),
);

async function transferLargeBlock(world: TapeWorld, program: string): Promise<void> {
  const { trouble, conditionCode = 0 } = await world.issue(HOME, parseProgram(program, world));
  if (trouble && conditionCode < 2) throw new NotApplicable(`the 3480 refuses so large a block: ${trouble.message}`);
}
