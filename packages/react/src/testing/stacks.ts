import type { Frame, FrameOptions, FrameStack } from '@roentgen/image';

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
