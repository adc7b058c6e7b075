// Where things lie in the kernel's memory, in bytes. scripts/jpeg2000/ builds these addresses into its code.

/** The longest side of a tile. DICOM allows no longer one. */
export const MAX_SIDE = 0xffff;
/** Four times what the largest code-block holds, uncompressed. */
export const MAX_BLOCK_BYTES = 0x10000;

/** Below this are the block decoder's tables and state. */
export const BLOCK_BYTES = 0x30000;
/** The same bytes as the arithmetic decoder takes them, which is in twice the room. */
export const CODE_WORDS: number = BLOCK_BYTES + MAX_BLOCK_BYTES;
/** Half a row each, with a margin on both sides. */
export const LOW_LINE: number = CODE_WORDS + 2 * MAX_BLOCK_BYTES + 0x100;
export const HIGH_LINE: number = LOW_LINE + 0x20800;
/** One row of finished samples. */
export const PACKED_LINE: number = HIGH_LINE + 0x20800;
/** The coefficients of a tile, four bytes each, from here to the end. */
export const PLANES: number = PACKED_LINE + 0x60100;
