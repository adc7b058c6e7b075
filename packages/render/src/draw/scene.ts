import { DicomError } from '@roentgen/core';
import type { Frame } from '@roentgen/image';
import type { FrameLayers, PlacedLayers } from '../layers/types.ts';
import { pack, type Rgb } from '../tone/color-maps.ts';
import { clamp, isColor } from '../tone/modality.ts';
import { type Table, type ToneOptions, tableOf } from '../tone/table.ts';
import { fullSize, type Size, transformOf, type View, type ViewTransform, viewTransform } from '../view/transform.ts';
import { overlayRasterOf, type Pyramid, pyramidOf, rasterOf } from './raster.ts';
import { coveredSpans, type Span } from './shutters.ts';
import { supplemented } from './supplement.ts';
import type { Axis, Box, PlacedRaster } from './types.ts';

export interface DrawOptions extends ToneOptions {
  view?: Partial<View>;
  /** How an enlarged frame is sampled; 'smooth' by default. A shrunk one is always averaged, so it does not shimmer. */
  sampling?: 'smooth' | 'nearest';
  /** `false` hides the file's overlay planes. */
  overlays?: boolean;
  /** White by default. */
  overlayColor?: Rgb;
  /** `false` shows what the file's display shutters cover. */
  shutters?: boolean;
  /** What lies on this frame. It is drawn over the image, and under its shutters and overlay planes. */
  layers?: FrameLayers;
  /** Pixels of the picture for each CSS pixel, which sets the width of the layers' lines and text. 1 by default. */
  pixelRatio?: number;
  /**
   * For a canvas renderer: the canvas holds its last picture, which had layers, and only `layers` differs from that one.
   * Rows in which no label has changed may then be left as they are.
   */
  onlyLayers?: boolean;
}

/** All that a back end needs, from the bottom up. */
export interface Scene {
  box: Box;
  image: PlacedRaster;
  /** @internal */
  layers?: PlacedLayers;
  covered: Span[];
  coverGrey: number;
  overlay?: PlacedRaster;
}

function boxOf(frame: Frame, size: Size, transform: ViewTransform): Box {
  const { width, height } = fullSize(frame);
  const corners = [transform.toScreen({ x: 0, y: 0 }), transform.toScreen({ x: width, y: height })];
  const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) => {
    const [from, to] = corners.map((corner) => Math.round(corner[axis])).sort((a, b) => a - b);
    // A frame of one row is still to be seen, however far it is shrunk.
    return [from, Math.max(to, from + 1)].map((edge) => clamp(edge, 0, axis === 'x' ? size.width : size.height));
  });
  return { left, top, width: right - left, height: bottom - top };
}

export function place(
  pyramid: Pyramid,
  frame: Frame,
  box: Box,
  transform: ViewTransform,
  smooth: boolean,
): Omit<PlacedRaster, 'table'> {
  const [a, b, c, d] = transform.matrix;
  const first = transform.toImage({ x: box.left + 0.5, y: box.top + 0.5 });
  const along = (start: number, scale: number, side: keyof Size): [Axis, number] => {
    const length = pyramid(0, 0)[side];
    const ratio = length / fullSize(frame)[side];
    const shift = clamp(Math.floor(Math.log2(ratio / Math.abs(scale)) + 1e-9), 0, Math.ceil(Math.log2(length)));
    const step = ratio / scale / 2 ** shift;
    const footprint = smooth || Math.abs(step) > 1 + 1e-9 ? clamp(Math.abs(step), 1, 2) : 0;
    return [{ start: (start * ratio) / 2 ** shift, step, footprint }, shift];
  };
  const [columns, shiftX] = along(first.x, a + b, 'width');
  const [rows, shiftY] = along(first.y, c + d, 'height');
  const transposed = b !== 0;
  return {
    raster: pyramid(shiftX, shiftY),
    transposed,
    x: transposed ? rows : columns,
    y: transposed ? columns : rows,
  };
}

/** Partly covered pixels are strengthened, so that a line one pixel wide is still seen on a shrunk frame. */
function overlayTable([red, green, blue]: Rgb): Table {
  const colors = Int32Array.from({ length: 256 }, (_, alpha) => pack(red, green, blue, alpha));
  return { colors, first: 0, scale: 510 };
}

/** Works out scenes, keeping what is costly for as long as the frame stays the same. */
export function sceneMaker(): (frame: Frame, size: Size, options: DrawOptions) => Scene {
  let kept: { frame: Frame; image: Pyramid; overlay?: Pyramid; tone?: unknown[]; table?: Table } | undefined;
  return (frame, size, options) => {
    if (kept?.frame !== frame) kept = { frame, image: pyramidOf(rasterOf(frame)) };
    const tone = [options.voi, options.invert, options.colorMap];
    if (!kept.table || kept.tone?.some((value, i) => value !== tone[i])) {
      kept.table = tableOf(frame, options);
      if (frame.supplementalPalette && !isColor(frame)) {
        const [raster, table] = supplemented(frame, frame.supplementalPalette, kept.table);
        [kept.image, kept.table] = [pyramidOf(raster), table];
      }
    }
    kept.tone = tone;

    // The frame starts on a whole screen pixel: at 1:1 it is then exact, and a pan cannot change its sharpness.
    const [a, b, c, d, e, f] = viewTransform(frame, size, options.view).matrix;
    const transform = transformOf([a, b, c, d, Math.round(e), Math.round(f)]);
    const box = boxOf(frame, size, transform);
    const smooth = options.sampling !== 'nearest';
    const scene: Scene = {
      box,
      image: { ...place(kept.image, frame, box, transform, smooth), table: kept.table },
      covered: options.shutters === false ? [] : coveredSpans(frame, transform, box),
      coverGrey: Math.round(255 * (frame.shutterGrey ?? 0)),
    };
    if (options.layers) {
      if (!options.layers.place) throw new DicomError('invalid-argument', 'Layers must come from layersOnFrame.');
      scene.layers = options.layers.place({ frame, box, transform, smooth, pixelRatio: options.pixelRatio }, kept);
    }
    if (options.overlays !== false && frame.overlays?.length) {
      kept.overlay ??= pyramidOf(overlayRasterOf(frame));
      const table = overlayTable(options.overlayColor ?? [255, 255, 255]);
      scene.overlay = { ...place(kept.overlay, frame, box, transform, smooth), table };
    }
    return scene;
  };
}
