// One component of a tile in the kernel's memory, where its wavelet transform is undone in place.
//
// Each row of each resolution lies in the row of the finished plane that it becomes: rows of the next to last are two
// apart, and so on. In a row, the low-pass half is at the start, and the high-pass half a little after it.
import { type Area, reduce } from './structure.ts';

export interface Plane {
  address: number;
  stride: number;
  /** What it covers, at the resolution that is wanted. */
  area: Area;
  /** How many resolutions lie below that one. */
  levels: number;
}

/** The kernel's loops write up to this far past their end, so each level adds a gap of this many bytes to a row. */
const GAP = 32;

const roomFor = (count: number, gaps: number): number => 16 * Math.ceil(count / 4) + GAP * gaps;

export const strideFor = ({ left, right }: Area, levels: number): number => roomFor(right - left, levels + 1);

/** Where a row starts, of the resolution that is `halvings` below the plane's. */
export const rowAddress = ({ address, stride, area }: Plane, halvings: number, y: number): number =>
  address + (y * 2 ** halvings - area.top) * stride;

/** How many samples in a row of this resolution are low-pass. */
export const lowCount = ({ left, right }: Area): number => ((right + 1) >> 1) - ((left + 1) >> 1);

/** Where the high-pass half starts in a row of that resolution, clear of all that the lower ones put there. */
export const highOffset = ({ area, levels }: Plane, halvings: number): number =>
  roomFor(lowCount(reduce(area, halvings)), levels - halvings);
