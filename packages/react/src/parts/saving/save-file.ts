import { download } from '../base/download.ts';

/** The name is never made from tags, which could name the patient. */
export const saveFile = (content: string | Uint8Array, name: string, type: string): void =>
  download(new Blob([content as BlobPart], { type }), name);
