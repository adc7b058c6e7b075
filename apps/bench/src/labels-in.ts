import type { Frame } from '@roentgen/image';
import type { FrameLayers } from '@roentgen/render';

/** The labels that a viewport would draw on a frame. */
export function labelsIn({ contents }: FrameLayers, { width, height }: Frame): ArrayLike<number> {
  return contents.find((content) => content.type === 'labels')?.labels ?? new Uint8Array(width * height);
}
