import type { Frame } from '@roentgen/image';
import { type BandTaker, paintBands } from '../draw/bands.ts';
import { RGB_UNIT } from '../draw/lines.ts';
import type { Scene } from '../draw/scene.ts';
import { rgbShader } from '../draw/shade.ts';
import type { PlacedRaster, Raster } from '../draw/types.ts';
import type { ToneOptions } from '../tone/table.ts';
import { fixedRampOf } from './fixed-ramp.ts';
import { type Packed, pack } from './pack.ts';
import { packedReader, packedShader } from './packed-lines.ts';
import { type Paint, panner } from './pan.ts';
import { type Ramp, rampOf } from './ramp.ts';

/** Draws a scene's image, by `put` or straight on the context, or else gives false. */
export type Redrawer = (
  context: CanvasRenderingContext2D,
  scene: Scene,
  put: BandTaker,
  frame: Frame,
  options: ToneOptions,
) => boolean;

/** Packing a raster costs a few draws, which a frame that is scrolled past would not pay back. */
const PACK_AT_DRAW = 3;

const isOneToOne = ({ raster, x, y }: PlacedRaster): boolean =>
  !raster.unit && [x, y].every(({ step }) => Math.abs(Math.abs(step) - 1) < 1e-6);

/** Quicker ways to draw, for a window on colour and for a large frame that is drawn again and again. */
export function redrawer(): Redrawer {
  const known = new WeakMap<Raster, { draws: number; packed?: Packed }>();
  const pan = panner();

  function packedOf(raster: Raster): Packed | undefined {
    const entry = known.get(raster) ?? { draws: 0 };
    known.set(raster, entry);
    if (++entry.draws === PACK_AT_DRAW) entry.packed = pack(raster);
    return entry.packed;
  }

  function paintByRamp(raster: Raster, ramp: Ramp): Paint | undefined {
    if (raster.channels === 3) {
      const fixed = fixedRampOf(ramp, RGB_UNIT, 0);
      return fixed && ((...part) => paintBands(...part, rgbShader(fixed)));
    }
    const packed = packedOf(raster);
    const fixed = packed && fixedRampOf(ramp, packed.unit, packed.min);
    return fixed && ((...part) => paintBands(...part, packedShader(fixed), packedReader(packed)));
  }

  return (context, { image, box }, put, frame, options) => {
    if (!image.raster.narrow) return false;
    // A ramp can round the other way from its table, and 1:1 is to be exact.
    const ramp = !isOneToOne(image) && rampOf(frame, options);
    const paint = (ramp && paintByRamp(image.raster, ramp)) || paintBands;
    return pan(context, image, box, paint) || paint(image, box, put);
  };
}
