// Finds the pointer in an element, however CSS has scaled, turned or skewed what is around it.
import type { Point } from '@roentgen/image';
import type { Size } from '@roentgen/render';
import type { ReactElement } from 'react';

/** Marks three corners of the positioned element that it is in. A bounding box does not tell how that is turned. */
export function CornerMarks(): ReactElement {
  return (
    <div>
      {['0 auto auto 0', '0 0 auto auto', 'auto auto 0 0'].map((inset) => (
        <div key={inset} style={{ position: 'absolute', inset }} />
      ))}
    </div>
  );
}

/** An event's place in the CSS pixels of an element of `size`. `marks` is the element of its `CornerMarks`. */
export function localPoint(marks: Element, size: Size | undefined, { clientX = 0, clientY = 0 }: MouseEvent): Point {
  const [origin, right, down] = Array.from(marks.children, (mark) => mark.getBoundingClientRect());
  const [a, b] = [right.left - origin.left, right.top - origin.top];
  const [c, d] = [down.left - origin.left, down.top - origin.top];
  const [x, y, area] = [clientX - origin.left, clientY - origin.top, a * d - b * c];
  // With no layout, as in jsdom, the marks coincide.
  if (!area || !size) return { x, y };
  return { x: (size.width * (d * x - c * y)) / area, y: (size.height * (a * y - b * x)) / area };
}
