// Roentgen's own decoder, for the ordinary kinds of JPEG 2000 Part 1. It declines the rest, and whatever is damaged.
import { asBytes, dataViewOf } from '@roentgen/core/internal';
import { integerArray } from '../../samples.ts';
import type { DecodeJob, RawFrame, Samples } from '../../types.ts';
import { decodeJpeg2000 } from '../frame.ts';
import type { J2kHeader } from '../header.ts';
import { channelOrder } from '../jp2.ts';
import { decodeBlocks } from './blocks.ts';
import { decline } from './decline.ts';
import { type Kernel, openKernel, reserve } from './kernel.ts';
import { readTiles, type Tile, type TileStyle } from './markers.ts';
import { MAX_SIDE, PACKED_LINE, PLANES } from './memory-map.ts';
import { readPackets } from './packets.ts';
import { type Plane, strideFor } from './plane.ts';
import { type Area, cutComponent, isEmpty, reduce } from './structure.ts';
import { synthesise } from './wavelet.ts';

/** Coordinates up to this can be shifted as 32-bit integers. */
const MAX_COORDINATE = 2 ** 30;

/** ITU-T T.800 B.3. */
function tileArea({ codestream, left, top, right, bottom }: J2kHeader, index: number): Area {
  const view = dataViewOf(codestream);
  const [width, height, x0, y0] = [24, 28, 32, 36].map((at) => view.getUint32(at));
  if (x0 > left || y0 > top || x0 + width <= left || y0 + height <= top) decline('its first tile is misplaced');
  const columns = Math.ceil((right - x0) / width);
  const [x, y] = [x0 + (index % columns) * width, y0 + Math.floor(index / columns) * height];
  return {
    left: Math.max(left, x),
    top: Math.max(top, y),
    right: Math.min(right, x + width),
    bottom: Math.min(bottom, y + height),
  };
}

/** Decodes each component of a tile, halved `level` times, into a plane. */
function decodeTile(kernel: Kernel, header: J2kHeader, tile: Tile, whole: Area, level: number): Plane[] {
  const { components } = tile.style;
  if (components.some(({ levels }) => levels < level)) decline('a tile has too few levels');
  const precincts = components.map((style, component) => cutComponent(whole, style, component));
  readPackets(tile, precincts.flat());
  const area = reduce(whole, level);
  const stride = strideFor(area, Math.max(...components.map(({ levels }) => levels)) - level);
  const size = stride * (area.bottom - area.top);
  const end = PLANES + components.length * size;
  reserve(kernel, end).fill(0, PLANES, end);
  return components.map(({ levels, reversible }, component) => {
    const highest = levels - level;
    const plane = { address: PLANES + component * size, stride, area, levels: highest };
    const range = reversible ? undefined : 2 ** header.components[component].precision;
    for (const precinct of precincts[component]) {
      if (precinct.resolution <= highest) decodeBlocks(kernel, plane, precinct, highest - precinct.resolution, range);
    }
    for (let halvings = highest - 1; halvings >= 0; halvings--) synthesise(kernel, plane, halvings, reversible);
    return plane;
  });
}

/** Turns a tile's planes into its part of the samples, which cover `image`. T.800 annex G. */
function writeTile(
  kernel: Kernel,
  header: J2kHeader,
  style: TileStyle,
  planes: Plane[],
  image: Area,
  to: Samples,
): void {
  const [{ address, stride, area }] = planes;
  if (isEmpty(area)) return;
  const [{ precision, signed }] = header.components;
  const [{ reversible }] = style.components;
  const [width, height, half] = [area.right - area.left, area.bottom - area.top, 2 ** (precision - 1)];
  const pack = kernel[`pack${planes.length === 1 ? 'Grey' : 'Colour'}${precision <= 8 ? 8 : 16}`];
  const invert = reversible ? kernel.invertRct : kernel.invertIct;
  const pixelSize = planes.length * to.BYTES_PER_ELEMENT;
  const packed = new Uint8Array(kernel.memory.buffer, PACKED_LINE, width * pixelSize);
  const bytes = asBytes(to);
  const apart = stride * height;
  for (let y = 0; y < height; y++) {
    const row = address + y * stride;
    if (style.colourTransform) invert(row, 4 * width, apart);
    if (!reversible) for (let i = 0; i < planes.length; i++) kernel.round(row + i * apart, 4 * width);
    pack(row, 4 * width, apart, -half, half - 1, signed ? 0 : half);
    bytes.set(packed, ((area.top + y - image.top) * (image.right - image.left) + area.left - image.left) * pixelSize);
  }
}

function decodeSamples(kernel: Kernel, header: J2kHeader, level: number): Samples {
  const { width, height, right, bottom, components } = header;
  if (Math.max(width, height) > MAX_SIDE || Math.max(right, bottom) > MAX_COORDINATE) decline('it is too large');
  if (channelOrder(header).some((component, index) => component !== index)) decline('its channels are reordered');
  const image = reduce(header, level);
  const Type = integerArray(components[0].precision, components[0].signed);
  const samples = new Type((image.right - image.left) * (image.bottom - image.top) * components.length);
  let index = 0;
  for (const tile of readTiles(header)) {
    const planes = decodeTile(kernel, header, tile, tileArea(header, index++), level);
    writeTile(kernel, header, tile.style, planes, image, samples);
  }
  return samples;
}

/** For a frame of one or three components, none of them subsampled. */
export const decodeOwnJpeg2000 = (job: DecodeJob): Promise<RawFrame> =>
  decodeJpeg2000(job, async (header, level) => decodeSamples(await openKernel(job.wasm), header, level));
