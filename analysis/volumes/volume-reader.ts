import { DUMMY_HEADER, type Label, readLabel } from '../../model/host/labels/label';
import type { Block, ImageItem } from '../../model/media/images/item';
import type { Rule } from './rules';
import { Section } from './section';

export interface VolumeObserver {
  /** Its header labels have been read. */
  begin?(section: Section): void;
  block?(block: Block, section: Section): void;
  /** Its trailer labels have been read, or are missing. */
  end?(section: Section): void;
  breach?(rule: Rule, detail: string, section?: Section): void;
  /** A block of a labelled volume that is neither a label nor part of a data set. */
  stray?(block: Block): void;
}

/** Where on the volume the reading is. After a breach of order it is `lost`, until the next HDR1. */
type Place =
  | { readonly at: 'loadPoint' | 'unlabelled' | 'volumeLabels' | 'markAfterVolumeLabels' }
  | { readonly at: 'afterBootBlock' | 'betweenFiles' | 'afterEndOfVolume' | 'lost' | 'beyondTheEnd' }
  | { readonly at: 'headers' | 'data' | 'trailers'; readonly section: Section };

/** DEC's systems put a bootstrap of this length, or a multiple of it, between VOL1 and HDR1. */
const BOOT_BLOCK_BYTES = 512;

/** A volume that begins with HDR1 is taken for one that has lost its VOL1. */
export function beginsLabelledVolume(first: ImageItem): boolean {
  return first.kind === 'block' && /^(VOL|HDR)1/.test(readLabel(first.data)?.id ?? '');
}

/** Follows the labels and tape marks of one volume as its items go by. It keeps the first and latest labels, and no data. */
export class VolumeReader {
  volumeLabel?: Label;
  firstSection?: Section;
  lastSection?: Section;
  hasBootBlock = false;
  /** From load point, labels included. */
  blocks = 0;
  /** What an earlier use of the tape left beyond the end of the volume. */
  leftoverBlocks = 0;
  private marksInARow = 0;
  private place: Place = { at: 'loadPoint' };

  constructor(private readonly observer: VolumeObserver = {}) {}

  /** Known once the first block or tape mark has been read. */
  get labelled(): boolean {
    return this.place.at !== 'loadPoint' && this.place.at !== 'unlabelled';
  }

  get sections(): number {
    return this.lastSection?.number ?? 0;
  }

  /** Whether the volume has ended, so that whatever follows is no part of it. */
  get closed(): boolean {
    if (!this.labelled) return this.blocks > 0 && this.marksInARow >= 2;
    const { at } = this.place;
    // Trailer labels say where the volume ends, whatever old records happen to be whole after that.
    if (at === 'beyondTheEnd' && this.sections > 0) return true;
    if (at === 'lost' || this.leftoverBlocks > 0) return this.marksInARow >= 2;
    return at === 'beyondTheEnd' && this.marksInARow > 0;
  }

  read(item: ImageItem): void {
    if (item.kind === 'tapeMark') {
      this.marksInARow++;
      this.tapeMark();
    } else if (item.kind === 'block') {
      this.marksInARow = 0;
      this.block(item);
    }
  }

  /** The image has no more. */
  end(): void {
    const { place } = this;
    if (place.at === 'betweenFiles' || place.at === 'afterEndOfVolume')
      this.breach('closing-mark', 'the image ends after only one tape mark behind the last trailer labels');
    if (!('section' in place)) return;
    const { section } = place;
    if (place.at === 'trailers' && section.trailers.length > 0) {
      this.breach('closing-mark', 'the image ends with no tape mark after the trailer labels', section);
    } else {
      if (place.at === 'headers') this.observer.begin?.(section);
      const where = place.at === 'headers' ? 'in its header labels' : `after ${section.blocks} of its blocks`;
      this.breach('unfinished-file', `the image stops inside the file, ${where}, with no trailer labels`, section);
    }
    this.observer.end?.(section);
  }

  private block(block: Block): void {
    const { place } = this;
    this.blocks++;
    if (place.at === 'data') {
      place.section.blocks++;
      place.section.dataBytes += block.data.length;
      this.observer.block?.(block, place.section);
    } else if (place.at === 'beyondTheEnd' || place.at === 'afterEndOfVolume') this.leftover(block);
    else if (place.at === 'headers') this.header(block, place.section);
    else if (place.at === 'trailers') this.trailer(block, place.section);
    else if (place.at !== 'unlabelled') this.outsideFiles(block);
  }

  private leftover(block: Block): void {
    if (this.place.at === 'afterEndOfVolume') this.breach('closing-mark', 'only one tape mark follows the EOV labels');
    this.leftoverBlocks++;
    this.observer.stray?.(block);
    this.goTo('beyondTheEnd');
  }

  private tapeMark(): void {
    const { place } = this;
    switch (place.at) {
      case 'loadPoint':
        return this.goTo('unlabelled');
      case 'volumeLabels':
      case 'afterBootBlock':
        return this.goTo('markAfterVolumeLabels');
      case 'markAfterVolumeLabels':
      case 'betweenFiles':
      case 'afterEndOfVolume':
        return this.goTo('beyondTheEnd');
      case 'headers':
        return this.beginData(place.section);
      case 'data':
        this.place = { at: 'trailers', section: place.section };
        return;
      case 'trailers':
        return this.endSection(place.section, 'a tape mark');
      default:
    }
  }

  private outsideFiles(block: Block): void {
    const { data } = block;
    const { at } = this.place;
    const label = readLabel(data);
    if (at === 'loadPoint' && label?.id === 'VOL1') {
      this.volumeLabel = label;
      return this.goTo('volumeLabels');
    }
    if (at === 'loadPoint' && !beginsLabelledVolume(block)) return this.goTo('unlabelled');
    if (at === 'volumeLabels' && /^(VOL[2-9]|UVL)/.test(label?.id ?? '')) return;
    if (
      at === 'volumeLabels' &&
      !label &&
      this.volumeLabel?.standard === 'ANSI' &&
      data.length % BOOT_BLOCK_BYTES === 0
    ) {
      this.hasBootBlock = true;
      this.observer.stray?.(block);
      return this.goTo('afterBootBlock');
    }
    if (at === 'loadPoint') this.breach('label-order', 'the volume begins with HDR1, and has no VOL1');
    if (at === 'markAfterVolumeLabels') this.breach('label-order', 'a tape mark stands where HDR1 should be');
    if (label?.id === 'HDR1') return this.beginSection(label);
    if (at === 'volumeLabels' || at === 'afterBootBlock' || at === 'betweenFiles') {
      this.breach('label-order', `${this.describe(data)} stands where HDR1 should be`);
    }
    this.lose(block);
  }

  private lose(block: Block): void {
    this.observer.stray?.(block);
    this.goTo('lost');
  }

  private beginSection(header1: Label): void {
    // An initialised volume holds no file yet.
    if (header1.text === DUMMY_HEADER && this.sections === 0) {
      this.goTo('beyondTheEnd');
      return;
    }
    const section = new Section(this.sections + 1, header1);
    this.firstSection ??= section;
    this.lastSection = section;
    this.place = { at: 'headers', section };
  }

  private header(block: Block, section: Section): void {
    const label = readLabel(block.data);
    if (label) return this.addTo(section.headers, label, 'UHL', section);
    this.beginData(section);
    this.breach('label-order', `${this.describe(block.data)} follows the header labels with no tape mark`, section);
    this.blocks--;
    this.block(block);
  }

  private beginData(section: Section): void {
    this.place = { at: 'data', section };
    this.observer.begin?.(section);
  }

  private trailer(block: Block, section: Section): void {
    const { data } = block;
    const label = readLabel(data);
    const { trailers } = section;
    if (trailers.length === 0 && (label?.id === 'EOF1' || label?.id === 'EOV1')) trailers.push(label);
    else if (trailers.length > 0 && label && label.id !== 'HDR1') this.addTo(trailers, label, 'UTL', section);
    else {
      const intruder = this.describe(data);
      if (trailers.length > 0)
        this.breach('label-order', `${intruder} follows the trailer labels with no tape mark`, section);
      this.endSection(section, intruder);
      if (label?.id === 'HDR1') this.beginSection(label);
      else this.lose(block);
    }
  }

  private endSection(section: Section, next: string): void {
    const { state } = section;
    if (state === 'unfinished') this.breach('unfinished-file', `${next} stands where EOF1 or EOV1 should be`, section);
    this.observer.end?.(section);
    // IBM's systems end a volume with one tape mark after the EOV labels, and ANSI X3.27 with two.
    const afterEndOfVolume = section.header1.standard === 'ANSI' ? 'afterEndOfVolume' : 'beyondTheEnd';
    this.goTo(state === 'complete' ? 'betweenFiles' : state === 'continued' ? afterEndOfVolume : 'lost');
  }

  /** A group has labels of one kind, numbered upward, and then any of the user's. */
  private addTo(group: Label[], label: Label, userKind: string, section: Section): void {
    const last = group.at(-1)?.id ?? '';
    const inOrder = label.id.startsWith(userKind) || (label.id.startsWith(last.slice(0, 3)) && label.id > last);
    if (!inOrder) this.breach('label-order', `${label.id} (block ${this.blocks}) follows ${last}`, section);
    else if (!label.id.startsWith(userKind) || !last.startsWith(userKind)) group.push(label);
  }

  private describe(data: Uint8Array): string {
    return `${readLabel(data)?.id ?? `a block of ${data.length} bytes`} (block ${this.blocks})`;
  }

  private goTo(at: Exclude<Place, { section: Section }>['at']): void {
    this.place = { at };
  }

  private breach(rule: Rule, detail: string, section?: Section): void {
    this.observer.breach?.(rule, detail, section);
  }
}
