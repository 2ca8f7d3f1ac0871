/** For each thing that a sequence may assert, the requirement that says it. Without one, it is not asserted. */
export interface Rules {
  readonly write: string;
  readonly writeTapeMark: string;
  readonly eraseGap: string;
  /** It leaves the records behind the head. */
  readonly dataSecurityErase: string;
  readonly read: string;
  readonly readBackward: string;
  /** A read whose count runs out before the block does. */
  readonly shortRead: string;
  readonly shortReadBackward: string;
  /** A block that is spread over several CCWs. */
  readonly chainedWrite?: string;
  readonly chainedRead: string;
  readonly chainedReadBackward: string;
  /** A block too long for one CCW: by one byte, and by more. */
  readonly write65536?: string;
  readonly writeLarge?: string;
  readonly writeAfterLarge?: string;
  readonly readLarge?: string;
  readonly spaceLarge?: string;
  readonly skip?: string;
  /** The residual count of a forward read gives the length of the block. The read's own rule serves, where this is absent. */
  readonly blockLength?: string;
  readonly incorrectLength?: string;
  /** A tape mark is passed, with unit exception. */
  readonly readTapeMark: string;
  readonly spaceTapeMark: string;
  /** Reading a tape mark stores nothing. */
  readonly noDataInTapeMark?: string;
  readonly noDataInTapeMarkBackward?: string;
  readonly forwardSpaceBlock: string;
  readonly backspaceBlock: string;
  readonly forwardSpaceFile: string;
  readonly backspaceFile: string;
  /** Backspace File ends on the load point side of the tape mark, or failing one, at load point. */
  readonly backspaceFileStop: string;
  readonly backspaceFileToLoadPoint: string;
  /** A backward command gets unit check. */
  readonly atLoadPoint: string;
  readonly intoLoadPoint: string;
  readonly rewind: string;
  readonly rewindUnload: string;
  readonly fileProtection: string;
  /** Writing beyond the end-of-tape marker brings unit exception, and writing before it does not. */
  readonly beyondMarker: string;
  readonly eraseBeyondMarker?: string;
  readonly beforeMarker: string;
  /** A command leaves the other unit alone. */
  readonly ownUnit?: string;
  /** A newly mounted tape is at load point, and shows nothing of the one before. */
  readonly newTape?: string;
  /** Sense, a mode set and a rejected command leave the tape where it is. */
  readonly motionless: string;
  readonly requestTrackInError?: string;
  readonly modeSet3480?: string;
  readonly senseId?: string;
  readonly loadDisplay?: string;
  readonly locateBlock?: string;
  readonly readBlockId?: string;
  readonly synchronize?: string;
  readonly synchronizeProtected?: string;
  readonly noOperation?: string;
}

/** What the sequences need to know of a device. All of it is from the manual, and none from the model. */
export interface Rulebook {
  /** As the steps name the device, its medium, and the tape that `Mount.short` stands for. */
  readonly words: { readonly device: string; readonly medium: string; readonly short: string };
  readonly shortTapeInches: number;
  /** Bytes enough to pass the marker of a short tape at the device's highest density. */
  readonly shortTapeBytes: number;
  readonly shortestBlockBytes: number;
  readonly longestBlockBytes: number;
  readonly rules: Rules;
}

export const LARGEST_COUNT = 0xffff;

const OF_THE_CHANNEL = {
  skip: 'guests.skip.stores-nothing',
  blockLength: 'guests.channel.block-length',
  incorrectLength: 'guests.length.indicated',
  chainedRead: 'guests.data-chaining.forward',
  chainedReadBackward: 'guests.data-chaining.backward',
};

const IBM_3410: Rulebook = {
  words: { device: '3410', medium: 'reel', short: 'short' },
  shortTapeInches: 60,
  shortTapeBytes: 60 * 1600,
  // In phase encoding, which needs no mode set.
  shortestBlockBytes: 1,
  // The manual promises nothing longer than one CCW can move.
  longestBlockBytes: LARGEST_COUNT,
  rules: {
    ...OF_THE_CHANNEL,
    write: '3410.write.block',
    writeTapeMark: '3410.write-tape-mark.mark',
    eraseGap: '3410.erase-gap.leaves-no-block',
    dataSecurityErase: '3410.data-security-erase.erases',
    read: '3410.read.block',
    readBackward: '3410.read-backward.block',
    shortRead: '3410.read.to-the-gap',
    shortReadBackward: '3410.read-backward.last-byte-first',
    skip: '3410.channel.skip',
    blockLength: '3410.channel.block-length',
    incorrectLength: '3410.channel.incorrect-length',
    readTapeMark: '3410.unit-exception.tape-mark',
    spaceTapeMark: '3410.unit-exception.tape-mark',
    forwardSpaceBlock: '3410.forward-space-block.one-block',
    backspaceBlock: '3410.backspace-block.one-block',
    forwardSpaceFile: '3410.forward-space-file.past-the-mark',
    backspaceFile: '3410.backspace-file.past-the-mark',
    backspaceFileStop: '3410.backspace-file.past-the-mark',
    backspaceFileToLoadPoint: '3410.backspace-file.stops-at-load-point',
    atLoadPoint: '3410.unit-check.at-load-point',
    intoLoadPoint: '3410.unit-check.into-load-point',
    rewind: '3410.rewind.to-load-point',
    rewindUnload: '3410.rewind-unload.unloads',
    fileProtection: '3410.sense0.reject-protected',
    beyondMarker: '3410.unit-exception.past-end-of-tape',
    eraseBeyondMarker: '3410.unit-exception.past-end-of-tape',
    beforeMarker: '3410.unit-exception.ends-before-the-marker',
    ownUnit: '3410.configuration.units-alike',
    newTape: '3410.programs.new-reel',
    motionless: '3410.programs.no-motion',
    requestTrackInError: '3410.request-tie.no-effect-in-pe',
  },
};

const STC_3800: Rulebook = {
  words: { device: '3800', medium: 'reel', short: 'short' },
  shortTapeInches: 60,
  shortTapeBytes: 60 * 6250,
  // The manual gives no least length, and host software takes a block of under 18 bytes for noise.
  shortestBlockBytes: 18,
  longestBlockBytes: LARGEST_COUNT,
  rules: {
    ...OF_THE_CHANNEL,
    write: 'stc.write.block',
    writeTapeMark: 'stc.write-tape-mark.mark',
    eraseGap: 'stc.erase-gap.leaves-no-block',
    dataSecurityErase: 'stc.data-security-erase.erases',
    read: 'stc.read.block',
    readBackward: 'stc.read-backward.block',
    shortRead: 'stc.read.short-count',
    shortReadBackward: 'stc.read-backward.short-count',
    readTapeMark: 'stc.unit-exception.tape-mark',
    spaceTapeMark: 'stc.unit-exception.tape-mark',
    forwardSpaceBlock: 'stc.space.block',
    backspaceBlock: 'stc.space.block',
    forwardSpaceFile: 'stc.space.file',
    backspaceFile: 'stc.space.file',
    backspaceFileStop: 'stc.space.file',
    backspaceFileToLoadPoint: 'stc.space.file-to-load-point',
    atLoadPoint: 'stc.unit-check.load-point',
    intoLoadPoint: 'stc.unit-check.load-point',
    rewind: 'stc.rewind.to-load-point',
    rewindUnload: 'stc.rewind-unload.unloads',
    fileProtection: 'stc.sense0.reject-protected',
    beyondMarker: 'stc.unit-exception.tape-indicate',
    eraseBeyondMarker: 'stc.unit-exception.tape-indicate',
    beforeMarker: 'stc.unit-exception.tape-indicate-ends',
    ownUnit: 'stc.motion.addressed-unit-only',
    newTape: 'stc.load.at-load-point',
    motionless: 'stc.motion.only-by-command',
    requestTrackInError: 'stc.motion.only-by-command',
  },
};

const IBM_3480: Rulebook = {
  words: { device: '3480', medium: 'cartridge', short: '4-inch' },
  shortTapeInches: 4,
  shortTapeBytes: 4 * 38_000,
  shortestBlockBytes: 1,
  longestBlockBytes: 102_417,
  rules: {
    ...OF_THE_CHANNEL,
    write: '3480.write.block',
    writeTapeMark: '3480.write-tape-mark.separates',
    eraseGap: '3480.erase-gap.skipped',
    dataSecurityErase: '3480.data-security-erase.locate',
    read: '3480.read.block',
    readBackward: '3480.read.backward',
    shortRead: '3480.read.short-count',
    shortReadBackward: '3480.read.backward-short-count',
    chainedWrite: '3480.write.data-chained',
    write65536: '3480.write.65536-bytes',
    writeLarge: '3480.write.large-block',
    writeAfterLarge: '3480.write.after-long-block',
    readLarge: '3480.read.large-block',
    spaceLarge: '3480.space.long-block',
    blockLength: '3480.read.residual-count',
    readTapeMark: '3480.read.tape-mark',
    spaceTapeMark: '3480.space.block-tape-mark',
    noDataInTapeMark: '3480.read.tape-mark',
    noDataInTapeMarkBackward: '3480.read.backward-tape-mark',
    forwardSpaceBlock: '3480.space.forward-block',
    backspaceBlock: '3480.space.back-block',
    forwardSpaceFile: '3480.space.forward-file',
    backspaceFile: '3480.space.back-file',
    backspaceFileStop: '3480.space.back-file-stop',
    backspaceFileToLoadPoint: '3480.space.back-file-to-beginning',
    atLoadPoint: '3480.space.at-beginning',
    intoLoadPoint: '3480.erpa.39-backward-at-bot',
    rewind: '3480.rewind.to-beginning',
    rewindUnload: '3480.rewind-unload.unloaded',
    fileProtection: '3480.command.file-protected',
    beyondMarker: '3480.end-of-tape.beyond',
    beforeMarker: '3480.end-of-tape.before',
    ownUnit: '3480.drives.independent',
    newTape: '3480.cartridge.loaded',
    motionless: '3480.command.leaves-position',
    modeSet3480: '3480.mode-set.default',
    senseId: '3480.command.leaves-position',
    loadDisplay: '3480.command.leaves-position',
    locateBlock: '3480.locate.logical',
    readBlockId: '3480.block-id.logical',
    synchronize: '3480.synchronize.writes',
    synchronizeProtected: '3480.synchronize.protected',
    noOperation: '3480.no-operation.nothing',
  },
};

export const RULEBOOKS: Readonly<Record<string, Rulebook>> = {
  3410: IBM_3410,
  stc3800: { ...STC_3800, rules: { ...STC_3800.rules, noOperation: 'stc.no-operation.nothing' } },
  3420: { ...STC_3800, words: { ...STC_3800.words, device: '3420' } },
  3480: IBM_3480,
};

export function rulebookOf(device: string): Rulebook {
  const rulebook = RULEBOOKS[device];
  if (!rulebook) throw new Error(`there are no sequences for ${device}: use ${Object.keys(RULEBOOKS).join(', ')}`);
  return rulebook;
}
