// One heartbeat in the apical four-chamber view, with colour flow. Millimetres from the probe.
import { bar, clamp, ellipsoid, hash, length, paint, type Triple } from './shapes.ts';

export const CINE = { width: 256, height: 208, frames: 16, pixelSpacing: 0.75, frameTime: 50 } as const;

const HALF_ANGLE = 0.7;
const DEPTH = 148;

/** Speckle is long across the beam and short along it. */
function speckle(angle: number, range: number): number {
  const [u, v] = [angle * 48 + 100, range / 1.1];
  const [i, j] = [Math.floor(u), Math.floor(v)];
  const across = (row: number): number => hash(i, row) + (hash(i + 1, row) - hash(i, row)) * (u - i);
  return 0.35 + 1.2 * (across(j) + (across(j + 1) - across(j)) * (v - j));
}

function echo(x: number, y: number, squeeze: number, opening: number): number {
  const valves = 92 - 7 * squeeze;
  const chambers = Math.min(
    ellipsoid(x - 15, y - 60 + 3 * squeeze, 0, 20 - 6 * squeeze, 38 - 5 * squeeze, 1),
    ellipsoid(x + 25 - (70 - y) * 0.2, y - 70 + 3 * squeeze, 0, 13 - 3 * squeeze, 27 - 4 * squeeze, 1),
    ellipsoid(x - 16, y - valves - 19, 0, 17 + 2 * squeeze, 21 + 3 * squeeze, 1),
    ellipsoid(x + 24, y - valves - 18, 0, 15 + 2 * squeeze, 20 + 3 * squeeze, 1),
  );
  const leaflet = (hinge: number, reach: number): number =>
    bar(x, y, 0, [hinge, valves, 0], [hinge + reach * Math.cos(opening), valves - 13 * Math.sin(opening), 0], 1.2);
  let value = paint(paint(45, 185, chambers - 11, 5), 115, chambers - 8, 3);
  value = paint(value, 10, chambers, 3);
  return paint(value, 200, Math.min(leaflet(2, 14), leaflet(30, -14), leaflet(-36, 11), leaflet(-14, -11)), 2);
}

/** Red flows towards the probe as the ventricle fills, and blue away from it as it empties. */
export function heartPixel(column: number, row: number, frame: number): Triple {
  const [x, y] = [(column - CINE.width / 2) * CINE.pixelSpacing, (row - 4) * CINE.pixelSpacing];
  const [angle, range] = [Math.atan2(x, y), length(x, y)];
  if (Math.abs(angle) > HALF_ANGLE || range > DEPTH || range < 4) return [0, 0, 0];
  const phase = (2 * Math.PI * (frame + 0.5)) / CINE.frames;
  const filling = Math.sin(phase);
  const tissue = echo(x, y, (1 + Math.cos(phase)) / 2, 1.2 * clamp(filling * 1.6));
  const grain = speckle(angle, range);
  const jet = filling > 0 ? length((x - 16) / 12, (y - 76) / 36) : length((x - 11) / 10, (y - 64) / 24);
  const speed = (1 - jet) * Math.sqrt(Math.abs(filling)) * (0.75 + 0.5 * speckle(angle + frame, range / 2));
  if (tissue < 40 && speed > 0.12) {
    const [strong, pale] = [Math.round(255 * clamp(0.4 + speed)), Math.round(230 * clamp(speed * 1.3 - 0.35))];
    return filling > 0 ? [strong, pale, 0] : [0, pale, strong];
  }
  const grey = 4 * Math.round(clamp(tissue * grain * (1 - range / 600), 0, 252) / 4);
  return [grey, grey, grey];
}
