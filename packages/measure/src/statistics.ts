import type { Frame } from '@roentgen/image';

export interface Statistics {
  count: number;
  mean: number;
  deviation: number;
  min: number;
  max: number;
}

/** An area in image coordinates. */
export interface Region {
  top: number;
  bottom: number;
  /** Where the level line at `y` enters and leaves it, in turn from the left. */
  crossingsAt(y: number): number[];
}

/** Of the values of the pixels whose centres are in a region, less padding and non-numbers. */
export function statisticsOf(
  frame: Frame,
  region: Region,
  toValue: (stored: number) => number,
): Statistics | undefined {
  const { pixels, width, height, padding = { min: 1, max: 0 } } = frame;
  const firstAfter = (edge: number): number => Math.max(0, Math.ceil(edge - 0.5));
  let [count, origin, sum, squares] = [0, 0, 0, 0];
  let [min, max] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];

  const bottom = Math.min(height, firstAfter(region.bottom));
  for (let y = firstAfter(region.top); y < bottom; y++) {
    const crossings = region.crossingsAt(y + 0.5).map(firstAfter);
    for (let i = 0; i < crossings.length; i += 2) {
      for (let x = crossings[i], end = Math.min(width, crossings[i + 1]); x < end; x++) {
        const stored = pixels[y * width + x];
        const value = toValue(stored);
        if (!Number.isFinite(value + stored) || (stored >= padding.min && stored <= padding.max)) continue;
        // Sums are taken about the first value, so that a large mean does not swamp a small spread.
        if (count++ === 0) origin = value;
        sum += value - origin;
        squares += (value - origin) ** 2;
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
  }
  if (count === 0) return undefined;
  const deviation = Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2));
  return { count, mean: origin + sum / count, deviation, min, max };
}
