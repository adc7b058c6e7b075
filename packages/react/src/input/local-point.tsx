// Finds the pointer in a viewport, however CSS has scaled, turned or skewed what is around it.
import type { Point } from '@roentgen/image';
import type { Size } from '@roentgen/render';
import type { ReactElement } from 'react';

/** Marks three corners of the canvas before it. A bounding box alone does not tell how its element is turned. */
export function CornerMarks(): ReactElement {
  return (
    <div>
      {['0 auto auto 0', '0 0 auto auto', 'auto auto 0 0'].map((inset) => (
        <div key={inset} style={{ position: 'absolute', inset }} />
      ))}
    </div>
  );
}

/** An event's place in the CSS pixels of a canvas of `size`. */
export function localPoint(
  canvas: HTMLCanvasElement,
  size: Size | undefined,
  { clientX = 0, clientY = 0 }: MouseEvent,
): Point {
  const marks = Array.from(canvas.nextElementSibling?.children ?? [], (mark) => mark.getBoundingClientRect());
  const [origin, right, down] = marks;
  const [a, b, c, d] = [
    right.left - origin.left,
    right.top - origin.top,
    down.left - origin.left,
    down.top - origin.top,
  ];
  const [x, y, area] = [clientX - origin.left, clientY - origin.top, a * d - b * c];
  // With no layout, as in jsdom, the marks coincide.
  if (!area || !size) return { x, y };
  return { x: (size.width * (d * x - c * y)) / area, y: (size.height * (a * y - b * x)) / area };
}
