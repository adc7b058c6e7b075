import { type RefObject, useEffect, useState } from 'react';

/** Browsers cap an element's height, Firefox at about 17 million pixels. A longer list scrolls faster instead. */
const MAX_HEIGHT = 8_000_000;
const SPARE_ROWS = 6;

export interface RowsInView {
  first: number;
  end: number;
  /** The height of the whole list, and where in it the first row goes. */
  height: number;
  top: number;
  pageRows: number;
  reveal(index: number): void;
}

/** Which rows of a long list, all of one height, are in or near a scrolling element's view. */
export function useRowsInView(ref: RefObject<HTMLElement | null>, count: number, rowHeight: number): RowsInView {
  const [{ scrolled, size }, setView] = useState({ scrolled: 0, size: 600 });
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => setView({ scrolled: element.scrollTop, size: element.clientHeight || 600 });
    const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure);
    observer?.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer?.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [ref]);

  const height = Math.min(count * rowHeight, MAX_HEIGHT);
  const speed = height < MAX_HEIGHT ? 1 : (count * rowHeight - size) / (height - size);
  const at = Math.max(0, Math.min(scrolled, height - size));
  const offset = at * speed;
  const first = Math.max(0, Math.floor(offset / rowHeight) - SPARE_ROWS);
  return {
    first,
    end: Math.min(count, Math.ceil((offset + size) / rowHeight) + SPARE_ROWS),
    height,
    top: at + first * rowHeight - offset,
    pageRows: Math.max(1, Math.floor(size / rowHeight) - 1),
    reveal(index) {
      const size = ref.current?.clientHeight || 600;
      const wanted = Math.min(index * rowHeight, Math.max(offset, (index + 1) * rowHeight - size)) / speed;
      if (ref.current) ref.current.scrollTop = wanted;
      setView({ scrolled: wanted, size });
    },
  };
}
