// Everything here must stay stable, so add little. docs/api.md describes it, and test/api.test.ts holds it.
export { certify, type CertifyOptions } from './certify';
export type { Results } from '../reports/results';

export { NotApplicable, type RequestOf, type ResultOf, type Target, Unsupported } from '../targets/target';
export { ReferenceTarget } from '../targets/reference/reference-target';

export { decodeFrames, encodeFrames } from './codecs';
export type { TapeRecord } from '../model/media/medium';
export type { Recording } from '../model/media/recording';

export { ImageDamage } from '../model/media/images/damage';
export type { ImageItem } from '../model/media/images/item';
export { decodeImage } from '../model/media/images/reader';
export { streamImage } from '../model/media/images/stream';
