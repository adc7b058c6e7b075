import type { Size } from '@roentgen/render';

/** A canvas that is larger than this is refused by browsers, which then show nothing. */
const MAX_SIDE = 8192;

/** Reports a canvas's size in CSS pixels and in device pixels, now and whenever either changes. */
export function watchSize(canvas: HTMLCanvasElement, report: (size: Size, pixels: Size) => void): () => void {
  const view = canvas.ownerDocument.defaultView;
  let size: Size = { width: canvas.clientWidth, height: canvas.clientHeight };
  let exact: ResizeObserverSize | undefined;
  let query: MediaQueryList | undefined;

  function measure(): void {
    const ratio = Math.min(view?.devicePixelRatio || 1, MAX_SIDE / Math.max(size.width, size.height));
    // Under device emulation the browser's own count ignores the ratio.
    const count = (length: number, counted = 0): number =>
      counted && Math.abs(counted - length * ratio) <= 1 ? counted : Math.round(length * ratio);
    report(size, { width: count(size.width, exact?.inlineSize), height: count(size.height, exact?.blockSize) });
  }

  function watchRatio(): void {
    query = view?.matchMedia?.(`(resolution: ${view.devicePixelRatio}dppx)`);
    query?.addEventListener?.('change', watchRatio, { once: true });
    measure();
  }

  const observer =
    view?.ResizeObserver &&
    new view.ResizeObserver(([entry]) => {
      const { width, height } = entry.contentRect;
      if (width !== size.width || height !== size.height) size = { width, height };
      exact = entry.devicePixelContentBoxSize?.[0];
      measure();
    });
  try {
    observer?.observe(canvas, { box: 'device-pixel-content-box' });
  } catch {
    // Safari does not know that box.
    observer?.observe(canvas);
  }
  watchRatio();
  return () => {
    observer?.disconnect();
    query?.removeEventListener?.('change', watchRatio);
  };
}
