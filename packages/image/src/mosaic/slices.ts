// Shows a mosaic as the slices that it holds.
import { type Dataset, DicomError, type DicomWarning } from '@roentgen/core';
import type { StrictOption } from '../instance.ts';
import type { PixelArrayType } from '../pixels/range.ts';
import { samplesPerPixel } from '../pixels/values.ts';
import { cachedFrames, madeBy, type ReadFrame } from '../stack.ts';
import { acquisitionsOf } from '../studies/header.ts';
import type { Member, Unfold } from '../studies/series.ts';
import { compact } from '../tags/lookup.ts';
import type { DicomImage, Frame, FrameStack, Overlay } from '../types.ts';
import { type Tiling, tilingOf } from './tiling.ts';

function cutTile(sheet: Frame, { across, width, height, planes, count }: Tiling, index: number): Frame {
  if (sheet.width !== across * width || sheet.height < Math.ceil(count / across) * height) {
    throw new DicomError(
      'invalid-image',
      `A sheet of ${sheet.width} × ${sheet.height} cannot hold ${count} slices of ${width} × ${height}.`,
    );
  }
  const [x, y] = [(index % across) * width, Math.floor(index / across) * height];
  const channels = samplesPerPixel(sheet);
  const pixels = new (sheet.pixels.constructor as PixelArrayType)(width * height * channels);
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * sheet.width + x) * channels;
    pixels.set(sheet.pixels.subarray(start, start + width * channels), row * width * channels);
  }
  const moved = (overlay: Overlay): Overlay => ({ ...overlay, x: overlay.x - x, y: overlay.y - y });
  return compact({
    ...sheet,
    width,
    height,
    pixels,
    plane: planes[index],
    tile: { index, x, y },
    overlays: sheet.overlays?.map(moved),
    shutterMask: sheet.shutterMask && moved(sheet.shutterMask),
    shutters: undefined,
  });
}

/** The sheet goes through the cache, so that it is decoded once for all of its slices. */
const tileReader = (sheet: FrameStack['frame'], tiling: Tiling): ReadFrame =>
  madeBy(async (index, { signal }) => cutTile(await sheet(0, { signal }), tiling, index));

function readTiling(dataset: Dataset, { strict }: StrictOption): { tiling?: Tiling; warnings: DicomWarning[] } {
  const warnings: DicomWarning[] = [];
  const tiling = tilingOf(dataset, (code, message) => {
    if (strict) throw new DicomError(code, message);
    warnings.push({ code, message });
  });
  return { tiling, warnings };
}

/** One mosaic file as a stack. */
export function slicesOfImage(image: DicomImage, options: StrictOption): DicomImage {
  const { dataset } = image;
  const { tiling, warnings } = readTiling(dataset, options);
  return {
    ...image,
    ...(tiling && {
      frameCount: tiling.count,
      frame: cachedFrames({ frameCount: tiling.count, read: tileReader(image.frame, tiling) }),
      plane: (index) => tiling.planes[index],
    }),
    get warnings() {
      return [...image.warnings, ...warnings];
    },
  };
}

function tileOpener(open: Member['open'], tiling: Tiling): Member['open'] {
  const sheet = cachedFrames({ frameCount: 1, read: async (_, demand) => (await open(demand)).read(0, demand) });
  return async (demand) => ({ read: tileReader(sheet, tiling), tags: async () => (await open(demand)).tags() });
}

/** For a mosaic in a series. `dataset` has its private tags, and is not kept. */
export function unfolder(dataset: Dataset, options: StrictOption): Unfold {
  return (sheet) => {
    const { tiling, warnings } = readTiling(dataset, options);
    if (!tiling) return { member: sheet, warnings };
    const member = {
      ...sheet,
      frameCount: tiling.count,
      planes: tiling.planes,
      acquisitions: acquisitionsOf(dataset),
      isVolume: true,
      isMosaic: true,
      open: tileOpener(sheet.open, tiling),
    };
    return { member, warnings };
  };
}
