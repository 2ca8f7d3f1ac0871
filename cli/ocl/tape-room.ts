import fs from 'node:fs';
import path from 'node:path';
import type { ChannelPort } from '../../model/channel/port';
import { type Answer, type Halt, NotReady } from '../../model/host/system3/halt';
import { MOST_UNITS } from '../../model/host/system3/installation';
import type { JobStep } from '../../model/host/system3/ocl/job';
import { oneLine } from '../../reports/terminal/plain-text';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import type { Mount } from './definition';
import { Reel } from './reel';

/** The model's 3410, the user's images, and an operator who does nothing but mount them. */
export class TapeRoom {
  private readonly target = new ReferenceTarget();
  private readonly waiting: { readonly unit: number; readonly reel: Reel }[] = [];
  private readonly mounted = new Map<number, Reel>();

  readonly port: ChannelPort = {
    start: (unit, program) => this.target.start({ path: 'A', unit, program }),
    wait: async () => (await this.target.wait({})).csws,
  };

  /** Reads every image before the job begins, so that a bad one is found at once. */
  async fill(mounts: readonly Mount[], steps: readonly JobStep[]): Promise<void> {
    const cleared = steps.flatMap(({ volumes }) => volumes).filter(({ TYPE }) => TYPE === 'CLEAR');
    for (const { unit, file } of mounts) {
      if (this.waiting.some(({ reel }) => identity(reel.file) === identity(file))) {
        throw new Error(`${file} is mounted twice`);
      }
      const reel = await Reel.load(
        file,
        cleared.some(({ UNIT }) => UNIT === unit),
      );
      const flagged = reel.flaggedBlocks;
      if (flagged > 0)
        console.error(oneLine(`tapecert: ${file}: blocks flagged as misread are taken as they are: ${flagged}`));
      this.waiting.push({ unit, reel });
    }
    const units = Array.from({ length: MOST_UNITS }, () => ({}));
    await this.target.configure({ device: '3410', features: ['dual-density'], units, paths: ['A'] });
    for (const unit of units.keys()) await this.mountNext(unit);
  }

  reelOn(unit: number): Reel | undefined {
    return this.mounted.get(unit);
  }

  async answer(halt: Halt): Promise<Answer> {
    return { option: halt instanceof NotReady && (await this.mountNext(halt.unit)) ? 'retry' : 'cancel' };
  }

  private async mountNext(unit: number): Promise<boolean> {
    const next = this.waiting.find((candidate) => candidate.unit === unit);
    if (!next) return false;
    this.waiting.splice(this.waiting.indexOf(next), 1);
    this.mounted.set(unit, next.reel);
    await this.target.mount({ unit, medium: next.reel.medium });
    return true;
  }
}

function identity(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
}
