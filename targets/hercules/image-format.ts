/** The kinds of file that Hercules can be given as a tape. It has separate code for each. */
export const IMAGE_FORMATS = ['aws', 'het'] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];
