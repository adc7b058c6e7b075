import type { Frame, FrameOptions, FrameStack, Plane } from '@roentgen/image';

/** A CT-like frame whose pixels hold their column. */
export const rampFrame = (index: number, rest: Partial<Frame> = {}): Frame => ({
  width: 100,
  height: 100,
  pixels: Int16Array.from({ length: 10_000 }, (_, i) => i % 100),
  spacing: { x: 0.5, y: 0.5 },
  unit: 'HU',
  windows: [{ center: 40, width: 400 }],
  instance: { uid: '2.25.1', frame: index },
  ...rest,
});

export function stackOf(frameCount: number, rest: (index: number) => Partial<Frame> = () => ({})): FrameStack {
  return { frameCount, frame: async (index) => rampFrame(index, rest(index)) };
}

interface Request extends FrameOptions {
  index: number;
  resolve(rest?: Partial<Frame>): void;
  reject(error: Error): void;
}

/** A stack whose frames come when the test says, and which ignores aborts, as a careless one would. */
export function heldStack(frameCount: number): FrameStack & { visible: Request[]; prefetched: Request[] } {
  const [visible, prefetched]: Request[][] = [[], []];
  const frame = (index: number, options?: FrameOptions): Promise<Frame> =>
    new Promise((resolve, reject) => {
      const request = {
        index,
        ...options,
        resolve: (rest?: Partial<Frame>) => resolve(rampFrame(index, rest)),
        reject,
      };
      (options?.priority === 'prefetch' ? prefetched : visible).push(request);
    });
  return { frameCount, frame, visible, prefetched };
}

/** Echoes of slices 2 mm apart, a position at a time. Frame i is slice ⌊i / echoes⌋, and its pixels hold its echo. */
export function echoStack(slices: number, echoes: number): FrameStack & { prefetched: number[] } {
  const prefetched: number[] = [];
  const plane = (index: number): Plane => ({
    position: [0, 0, 2 * Math.floor(index / echoes)],
    rowDirection: [1, 0, 0],
    columnDirection: [0, 1, 0],
    frameOfReferenceUid: '2.25.5',
  });
  async function frame(index: number, options?: FrameOptions): Promise<Frame> {
    if (options?.priority === 'prefetch') prefetched.push(index);
    return rampFrame(index, { plane: plane(index), pixels: new Int16Array(10_000).fill(index % echoes) });
  }
  const repeats = Array.from({ length: echoes }, (_, echo) => {
    const frameIndices = Array.from({ length: slices }, (_, slice) => slice * echoes + echo);
    return {
      label: `TE ${10 * (echo + 1)} ms`,
      frameIndices,
      frameCount: slices,
      frame: (slice: number) => frame(frameIndices[slice]),
      plane: (slice: number) => plane(frameIndices[slice]),
    };
  });
  return { frameCount: slices * echoes, frame, plane, repeats, prefetched };
}

/** Frames of 100 × 100 pixels of 0.5 mm, from the origin along z, or along x if `sagittal`. */
export function slices(count, gap, { uid = '2.25.5', sagittal = false, first = 0, ...rest } = {}) {
  const plane = (index) => ({
    position: sagittal ? [index * gap, 0, 40] : [0, 0, first + index * gap],
    rowDirection: sagittal ? [0, 1, 0] : [1, 0, 0],
    columnDirection: sagittal ? [0, 0, -1] : [0, 1, 0],
    frameOfReferenceUid: uid || undefined,
  });
  return { ...stackOf(count, (index) => ({ plane: plane(index), ...rest })), plane };
}
