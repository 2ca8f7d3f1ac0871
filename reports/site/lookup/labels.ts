import { LABEL_1, LABEL_2, type Layout, VOLUME_LABEL } from '../../../model/host/labels/layouts';
import type { SiteRequirement } from '../site-data';

export interface LabelKind {
  readonly key: string;
  readonly title: string;
  readonly layout: Layout<string>;
  /** How a requirement's ID or section names it. */
  readonly mention: RegExp;
}

export const LABEL_KINDS: readonly LabelKind[] = [
  { key: 'vol1', title: 'VOL1', layout: VOLUME_LABEL, mention: /vol1|volume.label/i },
  { key: 'hdr1', title: 'HDR1, EOF1 and EOV1', layout: LABEL_1, mention: /(hdr|eof|eov|label.?)1/i },
  { key: 'hdr2', title: 'HDR2, EOF2 and EOV2', layout: LABEL_2, mention: /(hdr|eof|eov|label.?)2/i },
];

export function labelTopic({ key }: LabelKind, field?: string): string {
  return field ? `label/${key}/${fieldWords(field).replaceAll(' ', '-')}` : `label/${key}`;
}

export function fieldWords(field: string): string {
  return field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

export function labelTopics({ id, section, kind }: SiteRequirement): string[] {
  if (kind !== 'label') return [];
  return LABEL_KINDS.filter(({ mention }) => mention.test(`${id} ${section}`)).flatMap((label) => [
    labelTopic(label),
    ...Object.keys({ ...label.layout.IBM, ...label.layout.ANSI })
      .filter((field) => id.replaceAll('-', ' ').includes(fieldWords(field)))
      .map((field) => labelTopic(label, field)),
  ]);
}
