import fs from 'node:fs';
import path from 'node:path';
import type { ChannelPort } from '../../model/channel/port';
import { type Answer, type Halt, NotReady } from '../../model/host/system3/halt';
import type { Installation } from '../../model/host/system3/installation';
import type { JobStep } from '../../model/host/system3/ocl/job';
import type { Medium } from '../../model/media/medium';
import { oneLine } from '../../reports/terminal/plain-text';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import type { Mount } from './definition';
import { Reel } from './reel';
import { densityOn } from './seven-track';

/** The model's 3410, the user's images, and an operator who does nothing but mount them. */
export class TapeRoom {
  private readonly target = new ReferenceTarget();
  private readonly waiting: { readonly unit: number; readonly reel: Reel; readonly medium: Medium }[] = [];
  private readonly mounted = new Map<number, Reel>();

  readonly port: ChannelPort = {
    start: (unit, program) => this.target.start({ path: 'A', unit, program }),
    wait: async () => (await this.target.wait({})).csws,
  };

  constructor(private readonly tracks: Installation['tracks']) {}

  /** Reads every image before the job begins, so that a bad one is found at once. */
  async fill(mounts: readonly Mount[], steps: readonly JobStep[]): Promise<void> {
    const cleared = steps.flatMap(({ volumes }) => volumes).filter(({ TYPE }) => TYPE === 'CLEAR');
    for (const { unit, file } of mounts) {
      if (this.waiting.some(({ reel }) => identity(reel.file) === identity(file))) {
        throw new Error(`${file} is mounted twice`);
      }
      const mayBeNew = cleared.some(({ UNIT }) => UNIT === unit);
      const reel = await Reel.load(file, this.tracks[unit] ?? 9, mayBeNew);
      const flagged = reel.flaggedBlocks;
      if (flagged > 0)
        console.error(oneLine(`tapecert: ${file}: blocks flagged as misread are taken as they are: ${flagged}`));
      this.waiting.push({ unit, reel, medium: reel.medium(densityOn(unit, steps)) });
    }
    // A seven-track control has no dual-density units.
    const [feature, nineTrack] = this.tracks.includes(7)
      ? ['seven-track', 'single-density']
      : ['dual-density', 'dual-density'];
    const units = this.tracks.map((tracks) => ({ features: [tracks === 7 ? feature : nineTrack] }));
    await this.target.configure({ device: '3410', features: [feature], units, paths: ['A'] });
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
    await this.target.mount({ unit, medium: next.medium });
    return true;
  }
}

function identity(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
}
