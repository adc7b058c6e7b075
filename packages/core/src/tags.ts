export const ITEM = 0xfffee000;
export const ITEM_DELIMITER = 0xfffee00d;
export const SEQUENCE_DELIMITER = 0xfffee0dd;
export const UNDEFINED_LENGTH = 0xffffffff;

export const META_GROUP_LENGTH = 0x00020000;
export const TRANSFER_SYNTAX = 0x00020010;
export const CHARACTER_SET = 0x00080005;
export const PIXEL_REPRESENTATION = 0x00280103;
export const PIXEL_DATA = 0x7fe00010;

/** Pixel Data, Float Pixel Data or Double Float Pixel Data. */
export const isPixelTag = (tag: number): boolean => tag === PIXEL_DATA || tag === 0x7fe00008 || tag === 0x7fe00009;

export const isMetaTag = (tag: number): boolean => tag >>> 16 === 2;
export const isPrivateTag = (tag: number): boolean => (tag & 0x10000) !== 0;
export const isCreatorTag = (tag: number): boolean => (tag & 0x1ff00) === 0x10000 && (tag & 0xff) >= 0x10;
export const isGroupLength = (tag: number): boolean => (tag & 0xffff) === 0;

export const hexOf = (tag: number): string => tag.toString(16).toUpperCase().padStart(8, '0');

/** `0x00100010` → `(0010,0010)`. */
export function formatTag(tag: number): string {
  const hex = hexOf(tag);
  return `(${hex.slice(0, 4)},${hex.slice(4)})`;
}
