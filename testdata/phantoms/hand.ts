// A left hand seen from its back, in millimetres from the top left corner of the plate.
import { bar, blend, clamp, ellipsoid, hash, length, ripples, type Triple } from './shapes.ts';

export const RADIOGRAPH = { width: 400, height: 520, pixelSpacing: 0.5 } as const;

type Joint = readonly [x: number, y: number, radius: number];

/** The joints of each digit, from the wrist to the tip. */
// biome-ignore format: one digit a line
const DIGITS: Joint[][] = [
  [[74, 178, 6], [55, 127, 6], [43, 92, 4.8], [37, 71, 3.9], [33, 55, 2.7]],
  [[84, 174, 5.5], [75, 115, 6.3], [67, 71, 5.4], [63, 44, 4.4], [61, 26, 3.1]],
  [[96, 172, 6.3], [97, 107, 7.2], [97, 60, 5.8], [97, 31, 4.6], [97, 12, 3.2]],
  [[109, 174, 7], [120, 108, 7.2], [128, 66, 5.5], [132, 41, 4.3], [134, 23, 3]],
  [[119, 187, 7], [149, 152, 7], [165, 124, 5.6], [175, 103, 3.6]],
];
const FOREARM: [Joint, Joint][] = [
  [
    [107, 213, 13.5],
    [103, 330, 11],
  ],
  [
    [80, 217, 7.5],
    [80, 330, 8],
  ],
];
/** Centre and radii. */
// biome-ignore format: one row of the wrist a line
const CARPALS = [
  [80, 185, 7, 9], [95, 186, 6.5, 11.5], [107, 181, 5, 5.5], [116, 190, 6, 5.5],
  [77, 199, 6.5, 6], [74, 202, 4, 4.5], [92, 205, 8, 6], [108, 201, 8.5, 8],
];

const trabeculae = ripples(2.4, 4, 24);
const at = ([x, y]: Joint): Triple => [x, y, 0];

/** The path of a ray through a round body of this radius, at a signed distance from its outline. */
const chord = (distance: number, radius: number): number =>
  distance >= 0 ? 0 : 2 * Math.sqrt(radius ** 2 - Math.max(0, radius + distance) ** 2);

/** A hollow shaft that flares to a cupped base and a round head. */
function longBone(x: number, y: number, base: Joint, head: Joint, spongy: number): number {
  const span = length(head[0] - base[0], head[1] - base[1]);
  const [ux, uy] = [(head[0] - base[0]) / span, (head[1] - base[1]) / span];
  const along = (x - base[0]) * ux + (y - base[1]) * uy;
  const across = Math.abs((x - base[0]) * uy - (y - base[1]) * ux);
  const t = clamp(along / span);
  const waist = Math.sin(Math.PI * clamp(t * 1.12)) ** 0.8;
  const radius = (base[2] * 1.12 * (1 - t) + head[2] * 0.95 * t) * (1 - 0.4 * waist);
  const ends = Math.max(0.8 - along - across ** 2 / (base[2] * 5), along - span + 0.6 + across ** 2 / (head[2] * 3));
  const outline = -blend(radius - across, -ends, 2.5);
  const cortex = 0.45 + radius * 0.36 * waist;
  const hollow = chord(outline + cortex, radius - cortex);
  return chord(outline, radius) - hollow * (0.56 + 0.2 * waist - spongy);
}

function flesh(x: number, y: number): number {
  let outline = blend(ellipsoid(x - 92, y - 152, 0, 44, 52, 1), bar(x, y, 0, [95, 200, 0], [93, 300, 0], 30, 34), 14);
  outline = blend(outline, bar(x, y, 0, [112, 182, 0], [143, 155, 0], 20, 13), 12);
  for (const joints of DIGITS) {
    const parts = joints.slice(1).map((to, i) => bar(x, y, 0, at(joints[i]), at(to), joints[i][2] + 4, to[2] + 3.8));
    outline = blend(outline, Math.min(...parts), 5);
  }
  return chord(outline, 8 + 10 * clamp((y - 70) / 110));
}

/** An L, as a radiographer lays beside a left hand. */
const sideMarker = (x: number, y: number): number =>
  Math.min(bar(x, y, 0, [20, 222, 0], [20, 238, 0], 1.3), bar(x, y, 0, [20, 238, 0], [30, 238, 0], 1.3));

/** A 12-bit value that falls as more of the beam is stopped: bone is low, and so shows white as MONOCHROME1. */
export function handPixel(column: number, row: number): number {
  const [x, y] = [column * RADIOGRAPH.pixelSpacing, row * RADIOGRAPH.pixelSpacing];
  const spongy = 0.022 * trabeculae(x, y * 0.6);
  const shafts = [...DIGITS.flatMap((joints) => joints.slice(1).map((to, i) => [joints[i], to])), ...FOREARM];
  let bone = shafts.reduce((sum, [base, head]) => sum + longBone(x, y, base, head, spongy), 0);
  for (const [cx, cy, a, b] of CARPALS) {
    const outline = ellipsoid(x - cx, y - cy + (x - cx) * 0.2, 0, a, b, 1);
    bone += chord(outline, 6) - chord(outline + 0.5, 5.5) * (0.58 - spongy);
  }
  const soft = flesh(x, y);
  const stopped = soft * 0.0125 + bone * 0.105 + 4 * clamp(0.5 - sideMarker(x, y) * 2);
  return Math.round(200 + 3600 * Math.exp(-stopped) + (soft > 0 ? (hash(column, row) - 0.5) * 24 : 0));
}
