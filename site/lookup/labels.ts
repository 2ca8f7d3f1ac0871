import { LABEL_1, LABEL_2, type Layout, VOLUME_LABEL } from '../../model/host/labels/layouts';
import type { SiteRequirement } from '../../reports/site/site-data';

export interface LabelKind {
  readonly key: string;
  readonly title: string;
  readonly layout: Layout<string>;
  /** How a requirement's ID or a step names it. */
  readonly mention: RegExp;
}

export const LABEL_KINDS: readonly LabelKind[] = [
  { key: 'vol1', title: 'VOL1', layout: VOLUME_LABEL, mention: /\bvol1\b/i },
  { key: 'hdr1', title: 'HDR1, EOF1 and EOV1', layout: LABEL_1, mention: /\b(hdr|eof|eov|label)1\b/i },
  { key: 'hdr2', title: 'HDR2, EOF2 and EOV2', layout: LABEL_2, mention: /\b(hdr|eof|eov|label)2\b/i },
];

/** Where the manual's name for a field is not the model's, or a statement about its label may shorten it. */
const WORDINGS: Readonly<Partial<Record<string, readonly [name: string, shortened: RegExp]>>> = {
  serial: ['volume identifier', /identifier/],
  labelVersion: ['label standard version', /version/],
  aggregateIdentifier: ['aggregate identifier', /volume's identifier/],
  volumeSequence: ['volume sequence number', /sequence number/],
  fileSequence: ['file sequence number', /sequence number/],
  created: ['creation date', /\bdates?\b|century/],
  expires: ['expiration date', /\bdates?\b|century/],
  systemCode: ['system code', /IBM SYSTEM/],
  format: ['record format', /format/],
  blockLength: ['block length', /lengths/],
  recordLength: ['record length', /lengths/],
  technique: ['recording technique', /technique/],
  attribute: ['record attribute', /attribute/],
};

export function fieldName(field: string): string {
  return WORDINGS[field]?.[0] ?? field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

export function labelTopic({ key }: LabelKind, field?: string): string {
  return field ? `label/${key}/${fieldName(field).replaceAll(' ', '-')}` : `label/${key}`;
}

export function labelsIn(text: string): string[] {
  return LABEL_KINDS.filter(({ mention }) => mention.test(text)).map((label) => labelTopic(label));
}

/** A statement about something else leads to a field only by a name of several words, which leaves no doubt. */
export function labelTopics({ id, manual, statement }: SiteRequirement): string[] {
  if (manual !== 'system3') return [];
  const fields = LABEL_KINDS.flatMap((label) => {
    const aboutIt = label.mention.test(id);
    const isMentioned = (field: string): boolean => {
      const name = fieldName(field);
      const named = statement.toLowerCase().includes(name);
      return aboutIt ? named || Boolean(WORDINGS[field]?.[1].test(statement)) : named && name.includes(' ');
    };
    return Object.keys({ ...label.layout.IBM, ...label.layout.ANSI })
      .filter(isMentioned)
      .map((field) => labelTopic(label, field));
  });
  return [...labelsIn(id), ...fields];
}
