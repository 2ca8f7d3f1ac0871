import type { RecordFormat } from '../../model/host/records/format';
import { ASCII, codePage, EBCDIC } from '../../model/media/code-pages';
import type { FileReading } from '../../analysis/volumes/checker';
import { DescriptorWriter, PlainWriter, type RecordWriter, type Write } from '../../analysis/volumes/record-writers';
import type { Section } from '../../analysis/volumes/section';
import { StreamTextWriter } from '../../analysis/volumes/stream-text-writer';
import { TextWriter } from '../../analysis/volumes/text-writer';
import type { ExtractOptions } from './definition';
import { tell } from './terminal';

const A_RECORD_A_BLOCK: RecordFormat = {
  type: 'U',
  blocked: false,
  spanned: false,
  blockLength: 0,
  recordLength: 0,
  bufferOffset: 0,
  ascii: false,
};

export type OpenForm = (write: Write, section?: Section) => { writer: RecordWriter; reading: FileReading };

/** The form in which a file is written out. The options are checked at once, and the labels settle the rest later. */
export function outputForm(options: ExtractOptions): OpenForm {
  const { text, stream, rdw, trim } = options;
  if (stream && !text) throw new Error('--stream needs --text');
  if (!text && (trim || options.codePage !== undefined)) throw new Error('--code-page and --trim need --text');
  const page = options.codePage === undefined ? undefined : codePage(options.codePage);
  const stated = statedRecordFormat(options);

  return (write, section) => {
    const ascii = section ? section.header1.standard === 'ANSI' : page === ASCII || stated?.type === 'D';
    const format = stated ? { ...stated, ascii, bufferOffset: section?.format?.bufferOffset ?? 0 } : section?.format;
    if (!text && !rdw) {
      const writer = new PlainWriter(write);
      return { writer, reading: { format, block: ({ data }) => writer.record(data, 0, data.length) } };
    }
    if (stream) {
      const writer = new StreamTextWriter(write, page ?? (section && !ascii ? EBCDIC : ASCII));
      return { writer, reading: { format: format ?? A_RECORD_A_BLOCK, record: writer.record.bind(writer) } };
    }
    if (!format && section?.header2) throw new Error('the record format in HDR2 is malformed; give one with --recfm');
    if (!format)
      tell(
        'no label gives a record format, so each block is one record; --recfm gives another, and --stream reads text that has its own line ends',
      );
    const writer = text
      ? new TextWriter(write, page ?? (ascii ? ASCII : EBCDIC), { trim })
      : new DescriptorWriter(write);
    return { writer, reading: { format: format ?? A_RECORD_A_BLOCK, record: writer.record.bind(writer) } };
  };
}

function statedRecordFormat({ recfm, lrecl }: ExtractOptions): RecordFormat | undefined {
  if (recfm === undefined) {
    if (lrecl) throw new Error('--lrecl needs --recfm');
    return undefined;
  }
  const [, letter, blocked, spanned] = /^([FVDU])(B?)(S?)[AM]?$/.exec(recfm.trim().toUpperCase()) ?? [];
  if (!letter) throw new Error(`there is no record format "${recfm}"; choose from F, FB, V, VB, VS, VBS, D, DB and U`);
  const type = letter as RecordFormat['type'];
  if (type === 'F' && blocked && !lrecl) throw new Error(`--recfm ${recfm} needs --lrecl`);
  return {
    ...A_RECORD_A_BLOCK,
    type,
    blocked: blocked === 'B',
    spanned: spanned === 'S' && type !== 'F',
    recordLength: lrecl ?? 0,
  };
}
