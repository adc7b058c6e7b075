/** What each library's page offers. Each call resolves in the animation frame that shows its outcome. */
export interface Viewer {
  show(files: File[]): Promise<void>;
  setWindow(center: number, width: number): Promise<void>;
  /** `zoom` is 1 when the image fits, and `x` is in screen pixels from the centre, along the image's rows. */
  setView(zoom: number, x: number): Promise<void>;
  /** Turns the image a quarter clockwise. */
  turn(): Promise<void>;
  goTo(index: number): Promise<void>;
  /** The bytes in the frame cache, and the most that it may hold. */
  cache(): { bytes: number; budget: number };
}

export type Gesture = 'window' | 'colour window' | 'pan' | 'zoom';

/** What the rows call, as `window.bench`. */
export interface Bench {
  /** Shows the chosen files. Gives the milliseconds that took. */
  open(): Promise<number>;
  /** The milliseconds from the start of navigation until the file that the URL names was shown. */
  loaded?: Promise<number>;
  /** Takes the steps of a drag from `from` up to `to`, one for each redraw. */
  drag(gesture: Gesture, from: number, to: number): Promise<void>;
  turn: Viewer['turn'];
  /** Shows every frame in turn, each as soon as the one before is on screen. */
  scroll(
    count: number,
    backwards?: boolean,
  ): Promise<{ ms: number; longestTask: number; cached: number; budget: number }>;
  /** The mean of one channel, red unless given, in each of 16 × 16 blocks of the canvas. */
  picture(channel?: number): number[];
}

declare global {
  interface Window {
    bench: Bench;
  }
}

export const settings = new URLSearchParams(location.search);
export const host = document.getElementById('host') as HTMLDivElement;
export const chosenFiles = (): File[] => [...(document.querySelector('input')?.files ?? [])];
export const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

const BLOCKS = 16;

function readCanvas(width?: number, height?: number): ImageData {
  const canvas = host.querySelector('canvas') as HTMLCanvasElement;
  return (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(
    0,
    0,
    width ?? canvas.width,
    height ?? canvas.height,
  );
}

/** A browser may put off drawing. Reading a pixel back makes it finish. */
export const finish = (): unknown => readCanvas(1, 1);

export function picture(channel = 0): number[] {
  const { data, width, height } = readCanvas();
  const sums: number[] = Array(BLOCKS * BLOCKS).fill(0);
  for (let y = 0; y < height; y++) {
    const row = Math.floor((y * BLOCKS) / height) * BLOCKS;
    for (let x = 0; x < width; x++) sums[row + Math.floor((x * BLOCKS) / width)] += data[4 * (y * width + x) + channel];
  }
  return sums.map((sum) => (sum * BLOCKS * BLOCKS) / (width * height));
}

export function offer(viewer: Viewer): void {
  async function show(files: File[]): Promise<number> {
    await viewer.show(files);
    finish();
    return performance.now();
  }
  const steps: Record<Gesture, (step: number) => Promise<void>> = {
    window: (step) => viewer.setWindow(100 + 3 * step, 1500 + 5 * step),
    'colour window': (step) => viewer.setWindow(128 - step / 2, 250 - 2 * step),
    pan: (step) => viewer.setView(1.5, 3 * step),
    zoom: (step) => viewer.setView(1.03 ** step, 0),
  };
  const url = settings.get('file');
  window.bench = {
    picture,
    turn: viewer.turn,
    loaded: url ? fetch(url).then(async (reply) => show([new File([await reply.blob()], 'image')])) : undefined,
    async open() {
      const start = performance.now();
      return (await show(chosenFiles())) - start;
    },
    async drag(gesture, from, to) {
      for (let step = from; step < to; step++) {
        await steps[gesture](step);
        finish();
      }
    },
    async scroll(count, backwards) {
      // The browser reports only tasks of over 50 ms.
      const tasks: PerformanceEntry[] = [];
      const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
      await nextFrame();
      observer.observe({ type: 'longtask' });
      let cached = 0;
      const start = performance.now();
      for (let index = 1; index < count; index++) {
        await viewer.goTo(backwards ? count - 1 - index : index);
        if (index % 10 === 0) cached = Math.max(cached, viewer.cache().bytes);
      }
      const ms = performance.now() - start;
      const longestTask = Math.max(0, ...[...tasks, ...observer.takeRecords()].map(({ duration }) => duration));
      return { ms, longestTask, cached, budget: viewer.cache().budget };
    },
  };
}
