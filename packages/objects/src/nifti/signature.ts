import { latin1 } from '@roentgen/core/internal';

/** Enough for the header of either version. */
export const NIFTI_HEADER_BYTES = 540;

export const isGzip = (head: Uint8Array): boolean => head[0] === 0x1f && head[1] === 0x8b && head[2] === 8;

const has = (head: Uint8Array, at: number, text: string): boolean =>
  latin1(head, at, Math.min(head.length, at + text.length)) === text;

export const isNifti = (head: Uint8Array): boolean => has(head, 344, 'n+1\0') || has(head, 4, 'n+2\0');

/** A DICOM file's preamble may hold anything. */
export const mayBeNifti = (head: Uint8Array): boolean => !has(head, 128, 'DICM') && (isGzip(head) || isNifti(head));
