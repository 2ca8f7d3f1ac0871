/** The rules that every system shares. The limits of any one, System/3 among them, are not here. */
export const RULES = {
  'label-order': 'labels and tape marks stand in the order VOL1, headers, mark, data, mark, trailers, mark',
  'unfinished-file': 'a file ends with a tape mark and trailer labels',
  'closing-mark': 'two tape marks follow the trailer labels of the last file, and the EOV labels of an ANSI volume',
  'label-field': 'each field of a label has its form',
  'file-sequence': 'the files of a volume are numbered consecutively',
  'trailer-mismatch': 'trailer labels describe the same file as its header labels',
  'block-count': 'trailer label 1 counts the data blocks',
  'longest-block': 'no block is longer than label 2 allows',
  'longest-record': 'no record is longer than label 2 allows',
  blocking: 'a block of an unblocked file holds one record or segment',
  'block-length': 'a block holds whole records',
  'block-descriptor': 'a block descriptor gives the length of its block',
  'record-descriptor': 'record descriptors divide their block exactly',
  'segment-order': 'a spanned record runs from a first segment to a last',
} as const;

export type Rule = keyof typeof RULES;

/** Whether, after a breach of this rule, the records read may not be the records written. */
export function castsDoubtOnData(rule: Rule): boolean {
  return !['closing-mark', 'label-field', 'file-sequence', 'longest-block', 'longest-record', 'blocking'].includes(
    rule,
  );
}

export type Complain = (rule: Rule, detail: string) => void;
