import { checksum } from '../checksum.ts';
import { chosenFiles } from './viewer.ts';

/** Opens a SEG over images that are already loaded, and gives the way to ask for a slice's labels. */
export type OpenSegmentation = (file: File) => Promise<(slice: number) => Promise<ArrayLike<number>>>;

export interface Opening {
  /** The milliseconds from the file to the labels of the middle slice, and to those of every slice. */
  first: number;
  all: number;
  checksums: number[];
}

declare global {
  interface Window {
    /** Takes the last of the chosen files as the SEG of the others. */
    openSegmentation(): Promise<Opening>;
  }
}

export function offerOpener(loadImages: (files: File[]) => Promise<OpenSegmentation>): void {
  window.openSegmentation = async () => {
    const images = chosenFiles();
    const [file] = images.splice(-1);
    const open = await loadImages(images);
    const slices: ArrayLike<number>[] = [];
    const start = performance.now();
    const labelsOf = await open(file);
    slices[images.length >> 1] = await labelsOf(images.length >> 1);
    const first = performance.now() - start;
    for (let slice = 0; slice < images.length; slice++) slices[slice] ??= await labelsOf(slice);
    const all = performance.now() - start;
    return { first, all, checksums: slices.map(checksum) };
  };
}
