// One viewport as an app has it, for the rows that count what a reader waits for.
import { DicomViewport } from '@roentgen/react';
import { createRoot } from 'react-dom/client';
import { chosenFiles, finish, host, nextFrame, picture } from './viewer.ts';

interface Waiting {
  /** Shows these URLs, or else the chosen files. Gives the milliseconds to the first picture, and until it was ready. */
  open(urls?: string[]): Promise<{ first: number; ready: number }>;
  /** Resolves once that frame is on screen. */
  goTo(frame: number): Promise<void>;
  picture(): number[];
}

declare global {
  interface Window {
    waiting: Waiting;
  }
}

const root = createRoot(host);
let file: (File | string)[] | undefined;
const render = (frame: number): void => root.render(<DicomViewport {...{ file, frame }} style={{ height: '100%' }} />);

const firstPaint = new Promise<void>((resolve) => {
  const { prototype } = CanvasRenderingContext2D;
  const { putImageData } = prototype;
  prototype.putImageData = function (...parts: unknown[]) {
    prototype.putImageData = putImageData;
    Reflect.apply(putImageData, this, parts);
    resolve();
  };
});

function shown(frame: number): Promise<void> {
  return new Promise((resolve, reject) => {
    function check(): void {
      const { dataset, textContent } = host.firstElementChild as HTMLElement;
      if (dataset.state === 'error') reject(new Error(textContent));
      else if (dataset.frame !== `${frame}`) return;
      observer.disconnect();
      resolve();
    }
    const observer = new MutationObserver(check);
    observer.observe(host, { subtree: true, attributeFilter: ['data-state', 'data-frame'] });
  });
}

render(0);
window.waiting = {
  picture,
  async open(urls) {
    const start = performance.now();
    file = urls ?? chosenFiles();
    const ready = shown(0).then(() => performance.now() - start);
    render(0);
    await Promise.race([firstPaint, ready]);
    await nextFrame();
    finish();
    return { first: performance.now() - start, ready: await ready };
  },
  goTo(frame) {
    render(frame);
    return shown(frame);
  },
};
