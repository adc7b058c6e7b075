import { chosenFiles, host, nextFrame } from './viewer.ts';

export interface StrokeWork {
  /** The brush's diameter, in millimetres. */
  size: number;
  sphere?: boolean;
  range?: [low: number, high: number];
  /** Which of the page's viewports is drawn in. */
  viewport: number;
  /** Where the stroke crosses the viewport, as a share of its height. */
  level: number;
  moves: number;
}

export interface StrokeTimes {
  /** The milliseconds from the press, and from each move, until it is drawn. */
  each: number[];
  /** The mean from move to move, at no more than one in each animation frame. */
  pace: number;
  voxels: number;
}

/** What each library's page offers. */
export interface Painter {
  show(files: File[]): Promise<void>;
  choose(work: StrokeWork): Promise<void>;
  /** Resolves once every viewport has drawn what the event paints. */
  send(type: 'down' | 'move' | 'up', target: Element, at: MouseEventInit): Promise<void>;
  /** How many voxels are painted. */
  count(): number;
}

declare global {
  interface Window {
    painting: {
      open(): Promise<void>;
      stroke(work: StrokeWork): Promise<StrokeTimes>;
    };
  }
}

export function offerPainter(painter: Painter): void {
  window.painting = {
    open: () => painter.show(chosenFiles()),
    async stroke(work) {
      await painter.choose(work);
      const before = painter.count();
      const canvases = [...host.querySelectorAll('canvas')];
      const target = canvases[work.viewport];
      const { left, top, width, height } = target.getBoundingClientRect();
      const side = Math.min(width, height);
      const at = (move: number): MouseEventInit => ({
        clientX: left + width / 2 + side * (move / work.moves - 0.5) * 0.5,
        clientY: top + height * work.level,
        bubbles: true,
        cancelable: true,
        buttons: 1,
      });
      const each: number[] = [];
      await nextFrame();
      let start = 0;
      for (let move = 0; move <= work.moves; move++) {
        const sent = performance.now();
        if (move === 1) start = sent;
        const frame = nextFrame();
        await painter.send(move === 0 ? 'down' : 'move', target, at(move));
        // A browser may put off drawing. Reading a pixel back makes it finish.
        for (const canvas of canvases) canvas.getContext('2d')?.getImageData(0, 0, 1, 1);
        each.push(performance.now() - sent);
        await frame;
      }
      const pace = (performance.now() - start) / work.moves;
      await painter.send('up', target, { ...at(work.moves), buttons: 0 });
      return { each, pace, voxels: painter.count() - before };
    },
  };
}
