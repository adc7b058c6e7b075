// The codecs set memory aside for every tile, precinct and code-block that a header calls for, with or without data.
import { DicomError } from '@roentgen/core';
import { dataViewOf } from '@roentgen/core/internal';
import { COC, COD, type J2kHeader, SOD, SOT } from './header.ts';

/** Ordinary frames have a code-block for every 1,000 to 4,000 samples. */
const SAMPLES_PER_PART = 256;
const LEAST_PART_LIMIT = 2 ** 19;
/** The tables of a tile take as much memory as this many precincts. */
const TILE_COST = 32;
const MAX_PACKETS = 2 ** 24;

/** The coding styles of the main header and of every tile-part, each from its number of levels on. T.800 A.6.1. */
function* stylesOf(codestream: Uint8Array): Generator<{ style: Uint8Array; hasPrecincts: boolean; layers: number }> {
  const view = dataViewOf(codestream);
  let tileEnd = codestream.length;
  for (let at = 2; at + 4 <= codestream.length; ) {
    const marker = view.getUint16(at);
    const end = at + 2 + view.getUint16(at + 2);
    const body = codestream.subarray(at + 4, end);
    if (marker === SOT && body.length >= 6) tileEnd = at + (view.getUint32(at + 6) || codestream.length);
    if (marker === COD)
      yield { style: body.subarray(5), hasPrecincts: !!(body[0] & 1), layers: 256 * body[2] + body[3] };
    if (marker === COC) yield { style: body.subarray(2), hasPrecincts: !!(body[1] & 1), layers: 1 };
    at = marker === SOD ? Math.max(tileEnd, at + 2) : end;
  }
}

/** Refuses a frame that is cut far finer than any encoder cuts one. Its finest style is taken to hold throughout. */
export function checkPartition({ codestream, width, height, samplesPerPixel, tileCount }: J2kHeader): void {
  const cells = (across: number, down: number): number =>
    Math.max(tileCount, Math.ceil(width / 2 ** across) * Math.ceil(height / 2 ** down));
  const most = { precincts: 0, blocks: 0, layers: 1 };
  for (const { style, hasPrecincts, layers } of stylesOf(codestream)) {
    const [levels = 0, blockWidth = 0, blockHeight = 0] = style;
    let [precincts, blocks] = [0, 0];
    // T.800 B.6 and B.7: a precinct's size counts the samples of its resolution, and bounds that of its code-blocks.
    for (let resolution = 0; resolution <= Math.min(levels, 32); resolution++) {
      const sizes = hasPrecincts ? (style[5 + resolution] ?? 0xff) : 0xff;
      const [across, down, halvings] = [sizes & 15, sizes >> 4, levels - resolution];
      const inBand = Math.min(resolution, 1);
      const side = (block: number, precinct: number): number => Math.min(block + 2 + inBand, precinct) + halvings;
      precincts += cells(across + halvings, down + halvings);
      blocks += (1 + 2 * inBand) * cells(side(blockWidth, across), side(blockHeight, down));
    }
    most.precincts = Math.max(most.precincts, precincts);
    most.blocks = Math.max(most.blocks, blocks);
    most.layers = Math.max(most.layers, layers);
  }
  const parts = samplesPerPixel * (most.blocks + TILE_COST * tileCount);
  const partLimit = Math.max(LEAST_PART_LIMIT, Math.ceil((width * height * samplesPerPixel) / SAMPLES_PER_PART));
  const packets = samplesPerPixel * most.precincts * most.layers;
  const refuse = (what: string, limit: number): never => {
    throw new DicomError('limit-exceeded', `The JPEG 2000 frame is cut into ${what}; the limit is ${limit}.`);
  };
  if (parts > partLimit) refuse(`${parts} code-blocks' worth of tiles and precincts`, partLimit);
  if (packets > MAX_PACKETS) refuse(`${packets} packets`, MAX_PACKETS);
}
