import { type Breach, describeBreach, describeSection, VolumeChecker } from '../../analysis/volumes/checker';
import { RULES } from '../../analysis/volumes/rules';
import type { Section } from '../../analysis/volumes/section';
import { Survey } from '../../analysis/volumes/survey';
import { ExitStatus } from '../exit-status';
import type { ReadOptions } from './definition';
import { describeImage, describeVolume, notesOn } from './describe';
import { readImage, statedFormat } from './image-file';
import { counted, print, tell } from './terminal';

/** One wrong field in HDR2 can put every block of a file in breach. */
const SHOWN_OF_A_KIND = 10;

/** The breaches of one rule in one file. */
interface Kind {
  readonly shown: Breach[];
  more: number;
}

export async function check(files: readonly string[], { from }: ReadOptions): Promise<ExitStatus> {
  const stated = statedFormat(from);
  let worst: ExitStatus = ExitStatus.allIsWell;
  let earlier: VolumeChecker | undefined;
  for (const file of files) {
    const kinds = new Map<string, Kind>();
    const survey = new Survey();
    const checker = new VolumeChecker({ breach: (breach) => note(kinds, breach) }, earlier);
    try {
      const image = await readImage(file, stated, (items) => {
        for (const item of items) {
          survey.read(item);
          checker.read(item);
        }
      });
      // Damage is one fault, and what it hides is not held against the labels.
      if (!image.damage) checker.end();

      const breaches = [...kinds.values()].reduce((sum, { shown, more }) => sum + shown.length + more, 0);
      const verdict = image.damage ? 'damaged' : breaches > 0 ? counted(breaches, 'breach', 'breaches') : 'ok';
      const details = [
        ...[...kinds.values()].flatMap(describeKind),
        ...(image.damage ? [image.damage.message] : []),
        ...notesOn(survey, checker.volume),
        ...notesOnSet(checker.volume.sections, earlier?.volume.sections.at(-1)),
      ];
      const summary = `${describeImage(image, survey)}; ${describeVolume(checker.volume)}`;
      print([`${file}: ${verdict} (${summary})`, ...details.map((line) => `  ${line}`)]);
      if (verdict !== 'ok' && worst === ExitStatus.allIsWell) worst = ExitStatus.doesNotConform;
    } catch (error) {
      tell((error as Error).message);
      worst = ExitStatus.couldNotBeDone;
    }
    earlier = checker;
  }
  return worst;
}

function note(kinds: Map<string, Kind>, breach: Breach): void {
  const key = `${breach.section?.number} ${breach.rule}`;
  const kind = kinds.get(key) ?? { shown: [], more: 0 };
  kinds.set(key, kind);
  if (kind.shown.length < SHOWN_OF_A_KIND) kind.shown.push(breach);
  else kind.more++;
}

function describeKind({ shown, more }: Kind): string[] {
  const rules = shown.slice(0, 1).map(({ rule }) => `  rule ${rule}: ${RULES[rule]}`);
  return [...shown.map(describeBreach), ...(more > 0 ? [`and ${more} more like these`] : []), ...rules];
}

/** A volume may be checked alone, so it is no breach that its neighbours are absent. */
function notesOnSet(sections: readonly Section[], earlier?: Section): string[] {
  const [first, last] = [sections[0], sections.at(-1)];
  const notes: string[] = [];
  if (first && (first.volumeSequence ?? 1) > 1 && !(earlier && first.continues(earlier))) {
    notes.push(
      `note: ${describeSection(first)} is on its volume ${first.volumeSequence}, and does not follow the volume before`,
    );
  }
  if (last?.state === 'continued') notes.push(`note: ${describeSection(last)} continues on the next volume`);
  return notes;
}
