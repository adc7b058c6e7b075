// Shapes are signed distances in millimetres: negative inside, positive outside.
export type Triple = readonly [number, number, number];

export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

export const length = (x: number, y: number, z = 0): number => Math.sqrt(x * x + y * y + z * z);

/** Close to the true distance near the surface, which is where it matters. */
export function ellipsoid(x: number, y: number, z: number, a: number, b: number, c: number): number {
  const radius = length(x / a, y / b, z / c);
  return radius < 1e-6 ? -Math.min(a, b, c) : (radius * (radius - 1)) / length(x / a / a, y / b / b, z / c / c);
}

/** A round bar from one point to another, whose radius may change along it. */
export function bar(x: number, y: number, z: number, from: Triple, to: Triple, start: number, end = start): number {
  const [dx, dy, dz] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  const t = clamp(((x - from[0]) * dx + (y - from[1]) * dy + (z - from[2]) * dz) / (dx * dx + dy * dy + dz * dz));
  return length(x - from[0] - t * dx, y - from[1] - t * dy, z - from[2] - t * dz) - (start + t * (end - start));
}

/** The union of two shapes, with the seam rounded over `reach`. */
export const blend = (a: number, b: number, reach: number): number =>
  Math.min(a, b) - clamp(1 - Math.abs(a - b) / reach) ** 2 * (reach / 4);

/** `value` inside a shape and `under` outside it, fading over `edge`. */
export const paint = (under: number, value: number, distance: number, edge = 1.4): number =>
  under + (value - under) * clamp(0.5 - distance / edge);

/** From 0 to 1, and always the same for the same whole numbers. */
export function hash(i: number, j: number, k = 0): number {
  let bits = Math.imul(i, 0x27d4eb2d) ^ Math.imul(j, 0x165667b1) ^ Math.imul(k + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** A smooth pattern of winding bands, with mean 0 and standard deviation 1. */
export function ripples(wavelength: number, seed: number, count = 14): (x: number, y: number, z?: number) => number {
  const waves = Array.from({ length: count }, (_, i) => {
    const up = (2 * i + 1) / count - 1;
    const around = i * 2.4 + seed;
    const rate = ((2 * Math.PI) / wavelength) * (0.8 + 0.4 * hash(i, seed));
    const level = rate * Math.sqrt(1 - up * up);
    return { x: level * Math.cos(around), y: level * Math.sin(around), z: rate * up, phase: 7 * hash(seed, i, 1) };
  });
  return (x, y, z = 0) =>
    waves.reduce((sum, wave) => sum + Math.sin(wave.x * x + wave.y * y + wave.z * z + wave.phase), 0) /
    Math.sqrt(count / 2);
}
