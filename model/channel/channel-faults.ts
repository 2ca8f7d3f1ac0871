/** The faults that lie in the channel and its cables, whatever device is attached. */
export const CHANNEL_FAULTS = [
  'a bus-out parity error on a command',
  'a bus-out parity error on data',
  'a slow channel',
  'a channel data check',
  'a chaining check',
  'a protection check',
  'a protection check on the first byte',
] as const;

export type ChannelFault = (typeof CHANNEL_FAULTS)[number];

/** Gives a fault one chance to strike the running program. */
export type Suffers = (cause: ChannelFault) => boolean;
