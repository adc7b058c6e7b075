// Lines and text that stay legible on any part of an image.
import type { Point } from '@roentgen/image';
import { FONT } from '../measurements/text-box.ts';

export function stroke(context: CanvasRenderingContext2D, path: string, color: string, lineWidth: number): void {
  const drawn = new Path2D(path);
  Object.assign(context, { strokeStyle: '#000', lineWidth: lineWidth + 1.5, lineJoin: 'round' }).stroke(drawn);
  Object.assign(context, { strokeStyle: color, lineWidth }).stroke(drawn);
}

interface Writing {
  color: string;
  align: CanvasTextAlign;
  font?: string;
  /** Longer text is cut short. */
  maxWidth?: number;
}

export function write(context: CanvasRenderingContext2D, text: string, { x, y }: Point, writing: Writing): void {
  const { color: fillStyle, align: textAlign, font = FONT, maxWidth } = writing;
  Object.assign(context, { font, fillStyle, textAlign, strokeStyle: '#000', lineWidth: 3, lineJoin: 'round' });
  let shown = text;
  for (let end = Math.min(text.length, 200); maxWidth && end > 0 && context.measureText(shown).width > maxWidth; ) {
    shown = `${text.slice(0, --end)}…`;
  }
  context.strokeText(shown, x, y);
  context.fillText(shown, x, y);
}
