import { type BandTaker, paintBands } from '../draw/bands.ts';
import type { Scene } from '../draw/scene.ts';
import type { Raster } from '../draw/types.ts';
import { type Packed, pack } from './pack.ts';
import { paintPacked } from './packed-bands.ts';
import { type Paint, panner } from './pan.ts';

/** Draws a scene's image, by `put` or straight on the context, or else gives false. */
export type Redrawer = (context: CanvasRenderingContext2D, scene: Scene, put: BandTaker) => boolean;

/** Packing a raster costs a few draws, which a frame that is scrolled past would not pay back. */
const PACK_AT_DRAW = 3;

/** Draws with what is worth keeping only while one frame is drawn again and again. */
export function redrawer(): Redrawer {
  const known = new WeakMap<Raster, { draws: number; packed?: Packed }>();
  const paint: Paint = (placed, box, take) => {
    const packed = known.get(placed.raster)?.packed;
    return (packed && paintPacked(placed, packed, box, take)) || paintBands(placed, box, take);
  };
  const pan = panner(paint);
  return (context, { image, box }, put) => {
    const { raster, table } = image;
    if (!raster.narrow) return false;
    if (raster.channels === 1 && table.ramp) {
      const entry = known.get(raster) ?? { draws: 0 };
      known.set(raster, entry);
      if (++entry.draws === PACK_AT_DRAW) entry.packed = pack(raster);
    }
    return pan(context, image, box) || paint(image, box, put);
  };
}
