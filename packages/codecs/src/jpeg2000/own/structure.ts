// How a tile is cut into resolutions, sub-bands, precincts and code-blocks. ITU-T T.800 B.5 to B.7.
import { decline } from './decline.ts';
import type { ComponentStyle } from './markers.ts';
import { TagTree } from './tag-tree.ts';

/** The right and bottom edges are outside it. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Its area is in the coordinates of its sub-band. */
export interface CodeBlock extends Area {
  /** The bit-planes that it codes, once a packet has included it. */
  planes: number;
  passes: number;
  /** Lblock. B.10.7.1. */
  lengthBits: number;
  /** Its bytes from each layer. */
  pieces: Uint8Array[];
}

/** The part of a precinct that lies in one sub-band. */
export interface PrecinctBand {
  /** 0 to 3 for LL, HL, LH and HH: bit 0 says that it is high-pass across, and bit 1 down. */
  orientation: number;
  planes: number;
  step: number;
  columns: number;
  blocks: CodeBlock[];
  inclusion: TagTree;
  zeroPlanes: TagTree;
}

export interface Precinct {
  component: number;
  resolution: number;
  /** Where the progressions by position come upon it, on the reference grid. B.12.1.3. */
  x: number;
  y: number;
  bands: PrecinctBand[];
}

/** In one component of a tile. Each takes a few kilobytes, with or without data. */
const MAX_PRECINCTS = 2 ** 14;

/** An area at a lower resolution. B-14. */
export function reduce({ left, top, right, bottom }: Area, halvings: number): Area {
  const scale = 2 ** halvings;
  return {
    left: Math.ceil(left / scale),
    top: Math.ceil(top / scale),
    right: Math.ceil(right / scale),
    bottom: Math.ceil(bottom / scale),
  };
}

/** A sub-band of any resolution but the lowest. B-15. */
export function subBand({ left, top, right, bottom }: Area, orientation: number): Area {
  const [x, y] = [1 - (orientation & 1), 1 - (orientation >> 1)];
  return { left: (left + x) >> 1, top: (top + y) >> 1, right: (right + x) >> 1, bottom: (bottom + y) >> 1 };
}

export const isEmpty = ({ left, top, right, bottom }: Area): boolean => right <= left || bottom <= top;

/** The part of an area in one cell of a grid that starts at the origin, with sides of 2^across and 2^down. */
const cellOf = (area: Area, column: number, row: number, across: number, down: number): Area => ({
  left: Math.max(area.left, column << across),
  top: Math.max(area.top, row << down),
  right: Math.min(area.right, (column + 1) << across),
  bottom: Math.min(area.bottom, (row + 1) << down),
});

function cutBand(area: Area, style: ComponentStyle, resolution: number, orientation: number): PrecinctBand {
  const { blockWidth, blockHeight } = style;
  const blocks: CodeBlock[] = [];
  let rows = 0;
  for (let row = area.top >> blockHeight; row << blockHeight < area.bottom; row++, rows++) {
    for (let column = area.left >> blockWidth; column << blockWidth < area.right; column++) {
      const { left, top, right, bottom } = cellOf(area, column, row, blockWidth, blockHeight);
      blocks.push({ left, top, right, bottom, planes: 0, passes: 0, lengthBits: 3, pieces: [] });
    }
  }
  const columns = blocks.length / rows;
  const { planes, step } = style.bands[Math.max(0, 3 * resolution - 3) + orientation];
  const [inclusion, zeroPlanes] = [new TagTree(columns, rows), new TagTree(columns, rows)];
  return { orientation, planes, step, columns, blocks, inclusion, zeroPlanes };
}

/** The precincts of one component of a tile: by resolution, and then row by row. */
export function cutComponent(tile: Area, style: ComponentStyle, component: number): Precinct[] {
  const precincts: Precinct[] = [];
  for (const [resolution, sizes] of style.precincts.entries()) {
    const halvings = style.levels - resolution;
    const area = reduce(tile, halvings);
    if (isEmpty(area)) continue;
    const [across, down] = [sizes & 15, sizes >> 4];
    for (let row = area.top >> down; row << down < area.bottom; row++) {
      for (let column = area.left >> across; column << across < area.right; column++) {
        if (precincts.length === MAX_PRECINCTS) decline('it has too many precincts');
        const cell = cellOf(area, column, row, across, down);
        const bands: PrecinctBand[] = [];
        for (const orientation of resolution === 0 ? [0] : [1, 2, 3]) {
          const part = resolution === 0 ? cell : subBand(cell, orientation);
          if (!isEmpty(part)) bands.push(cutBand(part, style, resolution, orientation));
        }
        const x = Math.max(tile.left, column * 2 ** (across + halvings));
        const y = Math.max(tile.top, row * 2 ** (down + halvings));
        precincts.push({ component, resolution, x, y, bands });
      }
    }
  }
  return precincts;
}
