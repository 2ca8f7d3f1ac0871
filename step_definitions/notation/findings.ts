import type { Findings } from '../../model/media/findings';
import { describeTracks } from './tracks';

/** All that was found, in a fixed order: `uncorrected errors; a CRC error; track 3 in error`, or `nothing wrong`. */
export function describeFindings(found: Findings): string {
  const tracks = (mask: number, state: string): string | false => mask !== 0 && `${describeTracks(mask)} ${state}`;
  const phrases = [
    found.uncorrected && 'uncorrected errors',
    found.crc && 'a CRC error',
    found.lrc && 'an LRC error',
    tracks(found.tracksInError, 'in error'),
    tracks(found.weakTracks, 'weak'),
    tracks(found.phaseErrorTracks, 'out of phase'),
    tracks(found.correctedTracks, 'corrected'),
    found.multiTrack && 'a multi-track error',
    found.skew && 'skew',
    found.badPreamble && 'no preamble',
    found.missingPostamble && 'no postamble',
    found.gapInData && 'a gap in the data',
    found.noSignal && 'no signal',
    found.noise && 'noise',
    found.badBurst && 'a bad burst',
    found.badTapeMark && 'a bad tape mark',
    found.spareCharacters > 0 && `${found.spareCharacters} spare character${found.spareCharacters > 1 ? 's' : ''}`,
    found.paddedByte && 'a padded byte',
  ];
  return phrases.filter(Boolean).join('; ') || 'nothing wrong';
}
