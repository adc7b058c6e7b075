import { patientToPixel, pixelToPatient, type Vector3 } from '@roentgen/image';
import type { ReactElement } from 'react';
import { useViewTransform } from '../../hooks/use-store.ts';
import { useViewport } from '../../hooks/use-viewport.ts';
import type { Tool, ToolEvent } from '../../input/tool.ts';
import { cover } from '../../theme.ts';

/** The point itself is left clear, in CSS pixels to each side. */
const GAP = 12;

interface CrosshairProps {
  position: Vector3;
  /** Of the line along the frame's rows, and of the one along its columns. */
  colors: readonly [string, string];
}

export function Crosshair({ position, colors }: CrosshairProps): ReactElement | null {
  const frame = useViewport(({ shown }) => shown?.frame);
  const transform = useViewTransform();
  const point = frame && patientToPixel(frame, position);
  if (!point || !transform) return null;
  const center = transform.toScreen(point);
  // biome-ignore format: the four ends
  const ends = [{ ...point, x: 0 }, { ...point, x: frame.width }, { ...point, y: 0 }, { ...point, y: frame.height }];
  const arms = ends.map(transform.toScreen).map(({ x, y }) => {
    const part = GAP / Math.hypot(x - center.x, y - center.y);
    return part < 1 ? `M${center.x + (x - center.x) * part} ${center.y + (y - center.y) * part}L${x} ${y}` : '';
  });
  return (
    <svg aria-hidden="true" data-crosshair="" style={{ ...cover, pointerEvents: 'none', opacity: 0.8 }}>
      <path d={arms[0] + arms[1]} style={{ stroke: colors[0] }} />
      <path d={arms[2] + arms[3]} style={{ stroke: colors[1] }} />
    </svg>
  );
}

/** Moves the point where the planes cross. */
export function crosshairTool(moveTo: (position: Vector3) => void): Tool {
  function move({ frame, image }: ToolEvent): void {
    const inside = (at: number, size: number): number => Math.max(0.5, Math.min(size - 0.5, at));
    const position = pixelToPatient(frame, { x: inside(image.x, frame.width), y: inside(image.y, frame.height) });
    if (position) moveTo(position);
  }
  return {
    cursor: 'crosshair',
    start(event) {
      // A first finger may be the start of a pinch.
      if (event.nativeEvent.pointerType !== 'touch') move(event);
      return { move, end: move };
    },
  };
}
