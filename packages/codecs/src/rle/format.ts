// RLE Lossless. PS3.5 annex G.
export const HEADER_LENGTH = 64;

/** Which byte of a little-endian pixel a segment holds: each sample's most significant byte comes first. */
export const byteOfSegment = (segment: number, depth: number): number => segment + depth - 1 - 2 * (segment % depth);
