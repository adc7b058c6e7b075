// The block decoder's own part of memory, which ends at `BLOCK_BYTES` in src/jpeg2000/own/memory-map.ts.

/** The arithmetic decoder's registers between passes, and its place in the code words. */
export const REGISTER_C = 0;
export const REGISTER_A = 8;
export const NEXT_WORD = 12;
export const LAST_WORD = 16;

/** The present state of each context, and the state in which it starts. */
export const CONTEXTS = 0x20;
export const FIRST_CONTEXTS = 0x80;
export const TRANSITIONS = 0x100;

/** Tables of 512 bytes, from a neighbourhood to its context: for signs, for this sub-band, and for each of the four. */
export const SIGN_CONTEXTS = 0x400;
export const ZERO_CONTEXTS = 0x600;
export const BAND_CONTEXTS = 0x800;

/** A code-block of 4 × 1024 has the most groups: 517, with those around it. */
export const GROUPS = 0x1000;
/** A group's coefficients are at four times its address, which is past the last group. */
export const COEFFICIENTS = 0x4000;
