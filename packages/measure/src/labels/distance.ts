import type { Point } from '@roentgen/image';

const FAR = 1e20;

/** Along one line of the grid: the lower envelope of parabolas, as Felzenszwalb and Huttenlocher find it. */
function spreadAlong(squares: Float64Array, start: number, stride: number, count: number, step: number): void {
  const [vertices, heights, edges] = [new Int32Array(count), new Float64Array(count), new Float64Array(count)];
  const area = step * step;
  let last = -1;
  for (let i = 0; i < count; i++) {
    const height = squares[start + i * stride];
    if (height >= FAR) continue;
    let edge = -Infinity;
    for (; last >= 0; last--) {
      const vertex = vertices[last];
      edge = ((height - heights[last]) / area + i * i - vertex * vertex) / (2 * (i - vertex));
      if (edge > edges[last]) break;
    }
    last++;
    [vertices[last], heights[last], edges[last]] = [i, height, edge];
  }
  for (let i = 0, at = 0; i < count && last >= 0; i++) {
    while (at < last && edges[at + 1] < i) at++;
    squares[start + i * stride] = heights[at] + area * (i - vertices[at]) ** 2;
  }
}

function squaresTo(value: number, mask: Uint8Array, width: number, spacing: Point): Float64Array {
  const height = mask.length / width;
  const squares = new Float64Array(mask.length);
  for (let at = 0; at < mask.length; at++) squares[at] = mask[at] === value ? 0 : FAR;
  for (let y = 0; y < height; y++) spreadAlong(squares, y * width, 1, width, spacing.x);
  for (let x = 0; x < width; x++) spreadAlong(squares, x, width, height, spacing.y);
  return squares;
}

/** How far each pixel is from the edge of a mask that has both 0s and 1s. It is negative inside. */
export function signedDistances(mask: Uint8Array, width: number, spacing: Point): Float64Array {
  const [toInside, toOutside] = [1, 0].map((value) => squaresTo(value, mask, width, spacing));
  // The edge lies between the centres of two pixels.
  const half = Math.min(spacing.x, spacing.y) / 2;
  return toInside.map((square, at) => (mask[at] ? half - Math.sqrt(toOutside[at]) : Math.sqrt(square) - half));
}
