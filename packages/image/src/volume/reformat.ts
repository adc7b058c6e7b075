import { throwIfAborted } from '@roentgen/core/internal';
import type { Demand } from '@roentgen/sources';
import { addScaled, scale } from '../geometry/vector.ts';
import { pacer, pause } from '../pace.ts';
import { isFloat, type PixelArrayType } from '../pixels/range.ts';
import { cachedFrames, madeBy } from '../stack.ts';
import { compact } from '../tags/lookup.ts';
import type { Cut, Frame, PixelArray, Plane, Vector3 } from '../types.ts';
import { directionInGrid, type Grid, pointInGrid } from './grid.ts';
import { reformatLayoutOf } from './layout.ts';
import type { LineSampler } from './sample.ts';
import { checkSlab, projector, slabSamplesOf } from './slab.ts';
import type { Reformat, ReformatOptions, ReformatOrientation } from './types.ts';

/** What all the planes of one volume share. */
export interface ReformatSource {
  grid: Grid;
  /** One for grey, or three for red, green and blue. */
  samplers: LineSampler[];
  space: Pick<Plane, 'frameOfReferenceUid' | 'axes'>;
  origin: Omit<Cut, 'slab'>;
  /** How the planes' values are shown and measured. */
  display: Partial<Frame>;
  pixelType: PixelArrayType;
  /** The value, below all others, of pixels where nothing was scanned. */
  blank: number;
  /** How many planes are being computed now. */
  busy: number;
}

function storeRow(pixels: PixelArray, offset: number, stride: number, row: Float64Array, blank: number): void {
  const whole = !isFloat(pixels);
  for (let i = 0; i < row.length; i++) {
    const value = row[i];
    pixels[offset + i * stride] = Number.isNaN(value) ? blank : whole ? Math.floor(value + 0.5) : value;
  }
}

/** Planes are computed on the calling thread, so one that is only prefetched waits until no other is under way. */
async function inTurn<T>(source: ReformatSource, { priority, signal }: Demand, work: () => Promise<T>): Promise<T> {
  while (priority() === 'prefetch') {
    await pause();
    throwIfAborted(signal);
    if (source.busy === 0) break;
  }
  source.busy++;
  try {
    return await work();
  } finally {
    source.busy--;
  }
}

export function reformat(source: ReformatSource, orientation: ReformatOrientation, options: ReformatOptions): Reformat {
  const { grid, samplers, blank } = source;
  const slab = options.slab && { ...options.slab };
  if (slab) checkSlab(slab);
  const { columns, rows, planes, depths } = reformatLayoutOf(grid, orientation, options);
  const [width, height, frameCount] = [columns.count, rows.count, planes.count];
  const spacing = { x: columns.step, y: rows.step };
  const corner = addScaled(addScaled(grid.origin, columns.direction, columns.first), rows.direction, rows.first);
  const cornerAt = (depth: number): Vector3 => addScaled(corner, planes.direction, depth);
  const depthOf = (index: number): number => planes.first + index * planes.step;
  const [alongRow, downColumn] = [columns, rows].map(({ direction, step }) =>
    directionInGrid(grid, scale(direction, step)),
  );
  // From any plane, a slab of twice the volume's depth reaches all of it.
  const thickness = Math.min(slab?.thickness ?? 0, 2 * (depths.count + 1) * depths.step);
  const cut: Cut = {
    ...source.origin,
    ...(slab && thickness > depths.step && { slab: { mode: slab.mode, thickness } }),
  };

  function plane(index: number): Plane | undefined {
    if (!(Number.isInteger(index) && index >= 0 && index < frameCount)) return undefined;
    return compact({
      position: cornerAt(depthOf(index)),
      rowDirection: columns.direction,
      columnDirection: rows.direction,
      thickness: Math.min(Math.max(slab?.thickness ?? 0, depths.step), depths.count * depths.step),
      ...source.space,
    });
  }

  async function compute(index: number, signal: AbortSignal): Promise<Frame> {
    const pixels = new source.pixelType(width * height * samplers.length);
    const inSlab = slabSamplesOf(depths, depthOf(index), slab);
    const [line, projected] = [new Float64Array(width), new Float64Array(width)];
    const project = projector(projected, slab?.mode ?? 'mean');
    const pace = pacer(signal);
    for (let y = 0; y < height; y++) {
      for (const [channel, sampleLine] of samplers.entries()) {
        const rowAt = (depth: number): Float64Array => {
          sampleLine(line, addScaled(pointInGrid(grid, cornerAt(depth)), downColumn, y), alongRow);
          return line;
        };
        if (inSlab.length === 1) rowAt(inSlab[0].depth);
        else project(inSlab, rowAt);
        const offset = y * width * samplers.length + channel;
        storeRow(pixels, offset, samplers.length, inSlab.length === 1 ? line : projected, blank);
      }
      if (inSlab.length > 1) await pace();
    }
    return {
      ...source.display,
      width,
      height,
      pixels,
      spacing,
      plane: plane(index),
      cut,
      ...(samplers.length === 1 && { padding: { min: blank, max: blank } }),
    };
  }

  const frame = cachedFrames({
    frameCount,
    computed: true,
    read: madeBy((index, request) => inTurn(source, request, () => compute(index, request.signal))),
  });
  return { frameCount, width, height, spacing, sliceSpacing: planes.step, plane, frame };
}
