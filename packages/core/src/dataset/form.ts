/** How an element was stored, as bits. */
export const IMPLICIT = 1;
export const BIG_ENDIAN = 2;
export const DELIMITED = 4;
export const ENCAPSULATED = 8;
/** The file ends inside the value. */
export const CUT = 16;
/** A Specific Character Set that nobody asked for: it was added to hold some text. */
export const AUTOMATIC = 32;
