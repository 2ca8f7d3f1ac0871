import { describeSection, VolumeChecker } from '../../analysis/volumes/checker';
import type { VolumeReader } from '../../analysis/volumes/volume-reader';
import type { Section } from '../../analysis/volumes/section';
import { Survey } from '../../analysis/volumes/survey';
import { ExitStatus } from '../exit-status';
import { BreachList } from './breach-list';
import type { ReadOptions } from './definition';
import { describeImage, describeVolume, notesOn } from './describe';
import { statedFormat } from './image-file';
import { counted, print, tell } from './terminal';
import { readVolume } from './volume-file';

export async function check(files: readonly string[], { from }: ReadOptions): Promise<ExitStatus> {
  const stated = statedFormat(from);
  let worst: ExitStatus = ExitStatus.allIsWell;
  let earlier: VolumeChecker | undefined;
  for (const file of files) {
    const breaches = new BreachList();
    const survey = new Survey();
    const checker = new VolumeChecker({ breach: (breach) => breaches.add(breach) }, earlier);
    try {
      const image = await readVolume(file, { stated }, (items) => {
        for (const item of items) {
          survey.read(item);
          checker.read(item);
        }
      });
      // Damage is one fault, and what it hides is not held against the labels.
      if (!image.damage) checker.end();

      const verdict = image.damage
        ? 'damaged'
        : breaches.count > 0
          ? counted(breaches.count, 'breach', 'breaches')
          : 'ok';
      const details = [
        ...(image.damage ? [image.damage.message] : []),
        ...notesOn(image, survey, checker.volume),
        ...notesOnSet(checker.volume, earlier?.volume.lastSection),
      ];
      await print([`${file}: ${verdict} (${describeImage(image, survey)}; ${describeVolume(checker.volume)})`]);
      await print(indented(breaches.lines(), details));
      if (verdict !== 'ok' && worst === ExitStatus.allIsWell) worst = ExitStatus.doesNotConform;
    } catch (error) {
      tell((error as Error).message);
      worst = ExitStatus.couldNotBeDone;
    }
    earlier = checker;
  }
  return worst;
}

function* indented(...parts: readonly Iterable<string>[]): Generator<string> {
  for (const lines of parts) for (const line of lines) yield `  ${line}`;
}

/** A volume may be checked alone, so it is no breach that its neighbours are absent. */
function notesOnSet({ firstSection: first, lastSection: last }: VolumeReader, earlier?: Section): string[] {
  const notes: string[] = [];
  if (first && (first.volumeSequence ?? 1) > 1 && !(earlier && first.continues(earlier))) {
    notes.push(
      `note: ${describeSection(first)} is on its volume ${first.volumeSequence}, and does not follow the volume before`,
    );
  }
  if (last?.state === 'continued') notes.push(`note: ${describeSection(last)} continues on the next volume`);
  return notes;
}
