// Bounds on inflating, for a deflated dataset and for an entry of a zip archive.

/** The most bytes that may give nothing. The inflater keeps what follows its data, and copies it all at each push. */
export const MOST_IDLE = 1_048_576;

/** Blank pixels deflate a thousand times. A header, however many frames it repeats itself for, stays under this. */
export const inflatedHeaderLimit = (deflatedSize: number): number => Math.max(2 ** 24, 200 * deflatedSize);
