export const MANUALS = {
  3410: { title: 'IBM 3410/3411 Component Description', form: 'GA32-0022-0' },
  stc: { title: 'STC 3600/3800 Product Description', form: 'ET 050-0' },
  // The one page that we have bears no form number.
  3803: { title: 'IBM 3803-2/3420 Subsystem Description', form: '3803-2/3420 Subsystem Description' },
  3480: { title: 'IBM 3480 Reference: Channel Commands, Status and Sense Bytes, and ERPs', form: 'GA32-0042-4' },
  system3: { title: 'IBM System/3 Magnetic Tape Program Planning Manual', form: 'GC21-5040-3' },
  // Not a manual: what programs written for real hardware ask, where no manual of ours says it.
  guests: { title: "IBM's own software", form: "IBM's software" },
} as const;

export type ManualName = `${keyof typeof MANUALS}`;
