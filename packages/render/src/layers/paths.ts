import type { Point } from '@roentgen/image';
import { alphaOf, packRgb } from './blend.ts';
import type { Caption } from './captions.ts';
import { type Filler, filler } from './fill.ts';
import { Patches } from './patches.ts';
import { clip, type Piece, type Stroker, stroker } from './stroke.ts';
import type { LayerPath, PathsContent, Placement } from './types.ts';

/** A point this near to the one before, in screen pixels, makes no difference to the picture. */
const NEAR = 0.2;

/** The arms of the cross that marks a point, in widths of its lines. */
const ARM = 3.5;

/** A path's lines in the box's pixels. A point that is not finite is left out of a polygon, and breaks an open line. */
function linesOnScreen({ lines, closed }: LayerPath, { box, transform }: Placement): number[][] {
  const [a, b, c, d, e, f] = transform.matrix;
  const placed: number[][] = [];
  for (const line of lines) {
    let points: number[] = [];
    placed.push(points);
    for (let i = 0; i + 1 < line.length; i += 2) {
      const x = a * line[i] + c * line[i + 1] + e - box.left;
      const y = b * line[i] + d * line[i + 1] + f - box.top;
      const count = points.length;
      // The second point is always kept, since a line of one would be a mark.
      const idle = count > 2 && Math.abs(x - points[count - 2]) < NEAR && Math.abs(y - points[count - 1]) < NEAR;
      if (Number.isFinite(x + y)) {
        if (!idle) points.push(x, y);
      } else if (!closed && count > 0) {
        points = [];
        placed.push(points);
      }
    }
  }
  return placed;
}

function forEachPiece(points: number[], closed: boolean, arm: number, take: (piece: Piece) => void): void {
  const { length } = points;
  const [x, y] = points;
  if (length === 2) {
    take([x - arm, y, x + arm, y]);
    take([x, y - arm, x, y + arm]);
  }
  for (let i = 2; i < length; i += 2) take([points[i - 2], points[i - 1], points[i], points[i + 1]]);
  if (closed && length > 4) take([points[length - 2], points[length - 1], x, y]);
}

/** The points of what is in view that lie farthest up, down, right and left. A level side counts by its middle. */
function extremesOf(pieces: Piece[]): Point[] {
  return [
    [1, -1],
    [1, 1],
    [0, 1],
    [0, -1],
  ].map(([axis, way]) => {
    let best = [0, 0, 0, 0];
    let most = -Infinity;
    for (const piece of pieces) {
      const far = (way * (piece[axis] + piece[axis + 2])) / 2;
      const end = way * piece[axis] > way * piece[axis + 2] ? 0 : 2;
      const level = Math.abs(piece[axis] - piece[axis + 2]) < 0.5;
      const reach = level ? far + 0.5 : way * piece[axis + end];
      if (reach <= most) continue;
      most = reach;
      best = level ? piece : [piece[end], piece[end + 1], piece[end], piece[end + 1]];
    }
    return { x: (best[0] + best[2]) / 2, y: (best[1] + best[3]) / 2 };
  });
}

/** The fills, over them the lines, and the captions of the paths that are in view. */
export function pathPatches(
  content: PathsContent,
  placement: Placement,
  lineWidth: number,
): { patches: Patches; captions: Caption[] } {
  const { box } = placement;
  const patches = new Patches();
  const captions: Caption[] = [];
  const [fill, outline] = [alphaOf(content.fill), alphaOf(content.outline)];
  const placed = content.paths.map((path) => ({ ...path, lines: linesOnScreen(path, placement) }));

  let fillPolygons: Filler | undefined;
  for (const { lines, closed, color } of placed) {
    if (!closed || !fill) continue;
    fillPolygons ??= filler(box, patches);
    fillPolygons(lines, packRgb(color), fill);
  }

  let pen: Stroker | undefined;
  for (const { lines, closed, color, text } of placed) {
    const seen: Piece[] = [];
    // Marks, and polygons of two points, have no inside even in a closed path.
    for (const hollow of [false, true]) {
      const alpha = hollow ? Math.max(fill, outline) : outline;
      for (const points of lines) {
        if (hollow !== (!closed || points.length < 6) || !(alpha || text)) continue;
        forEachPiece(points, closed, ARM * lineWidth, (piece) => {
          if (!clip(piece, box, lineWidth)) return;
          if (text) seen.push(piece);
          if (!alpha) return;
          pen ??= stroker(box, lineWidth, patches);
          pen.add(piece);
        });
      }
      pen?.finish(packRgb(color), alpha);
    }
    if (text && seen.length > 0) captions.push({ text, color, anchors: extremesOf(seen) });
  }
  return { patches, captions };
}
