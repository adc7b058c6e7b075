import type { Frame } from '@roentgen/image';
import type { FrameLayers } from '@roentgen/render';
import { type OpenLayerOptions, openLayer } from './open-layer.ts';
import type { LayerInput, LayerRequest } from './types.ts';

/**
 * What some layers lay on a frame, for the `layers` option of `renderView` and of a canvas renderer. It fails if any
 * of them cannot be drawn. For more than one frame, open each with `openLayer` first.
 */
export async function layersOnFrame(
  layers: readonly LayerInput[],
  frame: Frame,
  options: OpenLayerOptions & Omit<LayerRequest, 'style'> = {},
): Promise<FrameLayers> {
  const { stack, index, grid, signal } = options;
  const contents = await Promise.all(
    layers.map(async (input) => (await openLayer(input, options)).contentsOn(frame, { stack, index, grid, signal })),
  );
  return (await import('./painters.ts')).frameLayers(contents.flat());
}
