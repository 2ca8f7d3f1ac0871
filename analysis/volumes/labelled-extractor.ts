import type { ImageItem } from '../../model/media/images/item';
import { type Breach, describeBreach, describeSection, type FileReading, VolumeChecker } from './checker';
import { type Extraction, type Extractor, FLAGGED } from './extraction';
import { castsDoubtOnData } from './rules';
import type { Section } from './section';

/** HDR1 keeps the last 17 characters of a name. */
const NAME_CHARACTERS = 17;

/** Goes by the labels: a data set that continues on the next volume counts once. */
export class LabelledExtractor implements Extractor {
  state: Extractor['state'] = 'seeking';
  files = 0;
  private checker?: VolumeChecker;
  private reading: FileReading = {};
  private lastSection?: Section;
  private wantedSection?: Section;

  constructor(private readonly extraction: Extraction) {}

  beginVolume(): void {
    this.checker = new VolumeChecker(
      {
        begin: (section) => this.beginSection(section),
        end: (section) => this.endSection(section),
        breach: (breach) => this.breach(breach),
      },
      this.checker,
    );
  }

  read(item: ImageItem): void {
    this.checker?.read(item);
  }

  endVolume(): void {
    this.checker?.end();
  }

  end(): void {
    if (this.state !== 'interrupted' || !this.wantedSection) return;
    this.extraction.doubt(`${describeSection(this.wantedSection)} continues on the next volume, which is missing`);
  }

  private isWanted({ name }: Section): boolean {
    const { wanted } = this.extraction;
    if (typeof wanted === 'number') return wanted === this.files;
    return wanted.trim().slice(-NAME_CHARACTERS).toUpperCase() === name.trim().toUpperCase();
  }

  private beginSection(section: Section): FileReading {
    const { state, lastSection: earlier } = this;
    const { name, volumeSequence = 1 } = section;
    this.lastSection = section;
    if (earlier && section.continues(earlier)) return state === 'interrupted' ? this.enter(section) : {};
    this.files++;
    if (earlier && state === 'interrupted') {
      this.state = 'done';
      const expected = `volume ${(earlier.volumeSequence ?? 1) + 1} of ${earlier.name} in set ${earlier.setIdentifier}`;
      const found = `volume ${volumeSequence} of ${name} in set ${section.setIdentifier}`;
      this.extraction.doubt(`${expected} should come next, not ${found}`);
      return {};
    }
    if (!this.isWanted(section)) return {};
    const beganEarlier = section.number === 1 && volumeSequence > 1;
    if (state === 'done') {
      if (beganEarlier) return {};
      throw new Error(`more than one data set is named ${name}; choose by number`);
    }
    this.reading = this.extraction.open(section);
    if (beganEarlier) {
      this.extraction.doubt(
        `${describeSection(section)} begins on an earlier volume: this is volume ${volumeSequence}`,
      );
    }
    return this.enter(section);
  }

  private enter(section: Section): FileReading {
    [this.state, this.wantedSection] = ['reading', section];
    return {
      ...this.reading,
      block: (block) => {
        if (block.error) this.extraction.doubt(`${describeSection(section)}, data block ${section.blocks}: ${FLAGGED}`);
        this.reading.block?.(block);
      },
    };
  }

  private endSection(section: Section): void {
    if (section === this.wantedSection) this.state = section.state === 'continued' ? 'interrupted' : 'done';
  }

  private breach(breach: Breach): void {
    const { section, rule } = breach;
    // Where a HDR1 has been lost, counting leads to the wrong data set.
    const miscounts = rule === 'label-order' && this.state === 'seeking' && typeof this.extraction.wanted === 'number';
    if (section ? section === this.wantedSection && castsDoubtOnData(rule) : miscounts) {
      this.extraction.doubt(describeBreach(breach));
    }
  }
}
