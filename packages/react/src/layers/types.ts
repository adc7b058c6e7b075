import type { Frame, FrameStack, Volume } from '@roentgen/image';
import type { LayerInput } from '@roentgen/objects';
import type { FrameLayers } from '@roentgen/render';

export interface LayerProps {
  /** Segmentations, contours, doses, other series and a model's output, over the image and from the bottom up. */
  layers?: readonly (LayerInput | null | undefined | false)[];
  /** @internal What `file` was cut from, on which the layers' arrays lie. */
  layerGrid?: FrameStack | Volume;
}

/** A viewport's layers, as its engine sees them. */
export interface Layering {
  /** Follows the `layers` prop. */
  update(): void;
  /** What lies on a frame. It fails only if it is aborted. */
  on(frame: Frame, index: number, signal: AbortSignal): Promise<FrameLayers | undefined>;
}
