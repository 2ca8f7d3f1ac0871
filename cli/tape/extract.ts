import type { ImageDamage } from '../../model/media/images/damage';
import type { ImageItem } from '../../model/media/images/item';
import type { Extraction, Extractor } from '../../analysis/volumes/extraction';
import { LabelledExtractor } from '../../analysis/volumes/labelled-extractor';
import type { RecordWriter } from '../../analysis/volumes/record-writers';
import { UnlabelledExtractor } from '../../analysis/volumes/unlabelled-extractor';
import { beginsLabelledVolume } from '../../analysis/volumes/volume-reader';
import { ExitStatus } from '../exit-status';
import type { ExtractOptions } from './definition';
import { outputForm } from './extract-form';
import { statedFormat } from './image-file';
import { writeWhole } from './output-file';
import { counted, tell } from './terminal';
import { readVolume } from './volume-file';

const DOUBTS_SHOWN = 10;

class NotWhole extends Error {}

export async function extract(files: readonly string[], options: ExtractOptions): Promise<ExitStatus> {
  const { file: wanted, out, partial, force } = options;
  const openForm = outputForm(options);
  let doubts = 0;
  try {
    await writeWhole(out, { replace: force, inputs: files }, async (write) => {
      let writer: RecordWriter | undefined;
      const search = new Search(options, {
        wanted,
        open(section) {
          const form = openForm(write, section);
          writer = form.writer;
          return form.reading;
        },
        doubt(reason) {
          if (++doubts <= DOUBTS_SHOWN) tell(`${search.file}: ${reason}`);
          if (!partial) throw new NotWhole();
        },
      });
      await search.through(files);
      if (!writer) throw doubts > 0 ? new NotWhole() : new Error(search.whyNotFound());
      writer.flush();
    });
  } catch (error) {
    if (!(error instanceof NotWhole)) throw error;
    tell(`nothing was written${partial ? '' : '; add --partial to keep what can be read'}`);
    return ExitStatus.doesNotConform;
  }
  if (doubts === 0) return ExitStatus.allIsWell;
  tell(`${out} may be incomplete or wrong (${counted(doubts, 'fault')})`);
  return ExitStatus.doesNotConform;
}

/** Leads an extractor through the images. The first of them decides whether labels or tape marks divide the files. */
class Search {
  file = '';
  private extractor?: Extractor;
  private labelled = false;
  private atLoadPoint = true;

  constructor(
    private readonly options: ExtractOptions,
    private readonly extraction: Extraction,
  ) {}

  async through(files: readonly string[]): Promise<void> {
    const stated = statedFormat(this.options.from);
    // Reading forward needs no back link, but a wrong one may be all that shows of a block that was lost.
    const doubt = (flaw: ImageDamage): void => this.extraction.doubt(`damaged at ${flaw.message}`);
    const onFlaw = this.options.partial ? doubt : undefined;
    for (const file of files) {
      [this.file, this.atLoadPoint] = [file, true];
      const { damage, gzipped } = await readVolume(file, { stated, onFlaw }, (items, image) => {
        for (const item of items) this.read(item);
        // The checksum of a gzip file is at its end.
        return image.gzipped || !this.satisfied;
      });
      if (damage) {
        if (gzipped || this.extractor?.state !== 'done') this.extraction.doubt(`damaged at ${damage.message}`);
        return;
      }
      if (this.satisfied) return;
      if (this.atLoadPoint && this.extractor?.state === 'interrupted') this.extraction.doubt('the volume is blank');
      if (!this.atLoadPoint) this.extractor?.endVolume();
    }
    this.extractor?.end();
  }

  whyNotFound(): string {
    const { wanted } = this.extraction;
    if (!this.labelled && typeof wanted === 'string')
      return `${this.options.ignoreLabels ? 'only labels give names' : 'the tape has no labels'}; choose a file by its number`;
    const thing = this.labelled ? 'data set' : 'file';
    const which = typeof wanted === 'string' ? `named ${wanted}` : wanted;
    return `there is no ${thing} ${which} among the ${this.extractor?.files ?? 0} found; "tapecert tape map" lists them`;
  }

  /** A name may be on the tape twice, so the search for one goes on to the end. */
  private get satisfied(): boolean {
    return this.extractor?.state === 'done' && typeof this.extraction.wanted === 'number';
  }

  private read(item: ImageItem): void {
    if (this.atLoadPoint && (item.kind === 'block' || item.kind === 'tapeMark')) this.beginVolume(item);
    this.extractor?.read(item);
  }

  private beginVolume(first: ImageItem): void {
    const labelled = !this.options.ignoreLabels && beginsLabelledVolume(first);
    if (this.extractor && labelled !== this.labelled) {
      throw new Error(`${this.file} is ${labelled ? '' : 'not '}labelled, unlike the volume before it`);
    }
    [this.labelled, this.atLoadPoint] = [labelled, false];
    this.extractor ??= new (labelled ? LabelledExtractor : UnlabelledExtractor)(this.extraction);
    this.extractor.beginVolume();
  }
}
