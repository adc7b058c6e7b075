import { pack } from '../tone/color-maps.ts';
import type { Size } from '../view/transform.ts';
import { type BandTaker, paintBands } from './bands.ts';
import { blend, colorize } from './colorize.ts';
import { floatsFor } from './raster.ts';
import { resample } from './resample.ts';
import type { Scene } from './scene.ts';
import type { Floats, PlacedRaster, Raster } from './types.ts';

/** Keeps a raster's resampled values, so that a change of window costs one look-up a pixel. */
function resampler(): (placed: PlacedRaster, size: Size) => Floats {
  let values: Floats | undefined;
  let source: Raster | undefined;
  let placement = '';
  return (placed, size) => {
    const { raster, transposed, x, y } = placed;
    const next = JSON.stringify([transposed, x, y, size]);
    if (values && raster === source && next === placement) return values;
    const length = size.width * size.height * raster.channels;
    const Floats = floatsFor(raster);
    if (!(values instanceof Floats && values.length >= length)) values = new Floats(length);
    resample(values, placed, size);
    [source, placement] = [raster, next];
    return values;
  };
}

/** Paints scenes to the RGBA of their box. Each call reuses the array that the last one gave. */
export function softwarePainter(): (scene: Scene) => Uint8ClampedArray<ArrayBuffer> {
  const [imageValues, overlayValues] = [resampler(), resampler()];
  let buffer = new ArrayBuffer(0);
  return ({ box, image, layers, covered, coverGrey, overlay }) => {
    const count = box.width * box.height;
    if (buffer.byteLength < 4 * count) buffer = new ArrayBuffer(4 * count);
    const out = new Int32Array(buffer, 0, count);
    const take: BandTaker = (colors, width, left, top) => {
      for (let at = 0; at < colors.length; at += width)
        out.set(colors.subarray(at, at + width), top++ * box.width + left);
    };
    if (!paintBands(image, box, take)) colorize(out, imageValues(image, box), image.raster.channels, image.table);
    layers?.paint(out);
    const cover = pack(coverGrey, coverGrey, coverGrey);
    for (const [y, from, to] of covered) out.fill(cover, y * box.width + from, y * box.width + to);
    if (overlay) blend(out, overlayValues(overlay, box), overlay.table);
    return new Uint8ClampedArray(buffer, 0, 4 * count);
  };
}
