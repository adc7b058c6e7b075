import type { DecodedFrame, FrameLayout, Samples } from '@roentgen/codecs';
import type { Frame } from '../types.ts';
import type { FrameTags, Warn } from './lookup.ts';

export interface FrameParts {
  tags: FrameTags;
  layout: FrameLayout;
  decoded: DecodedFrame;
  /** Decodes the frame again with no bits masked. */
  wholeCells(): Promise<Samples>;
  /** Reads what is costly, and alike for all the frames of an instance, only once. Its repairs are told each time. */
  once<T>(name: string, read: (warn: Warn) => T): T;
  warn: Warn;
}

/** Adds what one rare trait says to a frame, or replaces what the common tags said. */
export type Describe = (frame: Frame, parts: FrameParts) => Partial<Frame> | Promise<Partial<Frame>>;
