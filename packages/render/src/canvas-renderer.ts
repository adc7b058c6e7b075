import type { Frame } from '@roentgen/image';
import { paintBands } from './draw/bands.ts';
import { type DrawOptions, sceneMaker } from './draw/scene.ts';
import { softwarePainter } from './draw/software.ts';
import type { Redrawer } from './redraw/redrawer.ts';
import { checkView } from './view/transform.ts';
import type { GpuPainter } from './webgl/painter.ts';

/**
 * 'auto' moves large canvases to WebGL2 where a real GPU runs it, 'webgl' takes any WebGL2, and 'canvas' none. Whatever
 * WebGL2 cannot draw, or cannot draw yet, is drawn by the canvas back end.
 */
export type Backend = 'auto' | 'canvas' | 'webgl';

export interface CanvasRenderer {
  /** Draws a frame over the canvas's whole `width` and `height`, and says which back end did it. */
  draw(frame: Frame, options?: DrawOptions): 'canvas' | 'webgl';
  /** Blanks the canvas and lets go of the frame, the buffers and the GPU. It can be drawn on again. */
  clear(): void;
}

/** Up to this many pixels a loop keeps up with the display, and WebGL2 is not worth its download. */
const GPU_FROM_PIXELS = 1024 * 1024;

/** The code that speeds up redraws pays for its download on frames of over this many pixels, and on windowed colour. */
const LARGE_FRAME = 2 ** 21;

/** Draws frames on a canvas, at a cost that follows the canvas's size and not the frame's. */
export function createCanvasRenderer(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  { backend = 'auto' }: { backend?: Backend } = {},
): CanvasRenderer {
  let context: CanvasRenderingContext2D | null = null;
  const start = () => ({
    sceneOf: sceneMaker(),
    paint: softwarePainter(),
    draws: 0,
    asked: false,
    gpu: undefined as GpuPainter | undefined,
    redraw: undefined as Redrawer | undefined,
  });
  let session = start();

  function askForGpu(): void {
    const asker = session;
    asker.asked = true;
    import('./webgl/painter.ts').then(
      ({ gpuPainter }) => {
        if (asker === session) session.gpu = gpuPainter(backend === 'webgl');
      },
      // The canvas back end goes on drawing.
      () => {},
    );
  }

  function askForRedrawer(): void {
    // Until it arrives, and for good if it does not, the other ways draw.
    session.redraw = () => false;
    import('./redraw/redrawer.ts').then(
      ({ redrawer }) => {
        session.redraw = redrawer();
      },
      () => {},
    );
  }

  return {
    draw(frame, options = {}) {
      const { width, height } = canvas;
      checkView(options.view);
      if (width === 0 || height === 0) return 'canvas';
      const scene = session.sceneOf(frame, { width, height }, options);
      const { box } = scene;
      context ??= (canvas as HTMLCanvasElement).getContext('2d');
      const { onlyLayers } = options;
      if (!onlyLayers && (box.width < width || box.height < height)) context?.clearRect(0, 0, width, height);
      if (!context || box.width === 0 || box.height === 0) return 'canvas';

      // A picture that is drawn only once, and the first of any, never waits for the download.
      const again = session.draws++ > 0;
      const worthIt = backend === 'auto' && again && width * height > GPU_FROM_PIXELS;
      if (!session.asked && (worthIt || backend === 'webgl')) askForGpu();
      if (session.gpu?.paint(context, scene)) return 'webgl';
      const put = ({ buffer, byteOffset, byteLength }: ArrayBufferView, columns: number, left = 0, top = 0): void => {
        const bytes = new Uint8ClampedArray(buffer as ArrayBuffer, byteOffset, byteLength);
        context?.putImageData(new ImageData(bytes, columns), box.left + left, box.top + top);
      };
      // With no overlay plane or shutter, a picture goes straight to the canvas and needs no buffer of its size.
      const bare = !scene.overlay && scene.covered.length === 0;
      const windowed = scene.image.raster.channels === 3 && !scene.image.table.identity;
      if (!windowed && frame.width * frame.height <= LARGE_FRAME) session.redraw = undefined;
      else if (again && !session.redraw) askForRedrawer();
      const drawn =
        bare &&
        (scene.layers
          ? scene.layers.paintWith(scene.image, put, onlyLayers)
          : session.redraw?.(context, scene, put, frame, options) || paintBands(scene.image, box, put));
      if (!drawn) put(session.paint(scene), box.width);
      return 'canvas';
    },
    clear() {
      context?.clearRect(0, 0, canvas.width, canvas.height);
      session.gpu?.release();
      session = start();
    },
  };
}
