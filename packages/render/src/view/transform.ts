import { DicomError } from '@roentgen/core';
import type { Frame, Point } from '@roentgen/image';
import { aspectOf } from '@roentgen/image/internal';

export interface Size {
  width: number;
  height: number;
}

/** How a frame is placed. It holds no screen units, so it survives a resize and suits frames of any size. */
export interface View {
  /** 1 fits the whole frame. */
  zoom: number;
  /** How far the frame is moved off centre along its own axes, in parts of its width and height. */
  pan: Point;
  /** Degrees clockwise, a multiple of 90. */
  rotation: number;
  /** Mirrors the screen's left and right, after `rotation`. */
  flipHorizontal: boolean;
  flipVertical: boolean;
}

export const fittedView: View = {
  zoom: 1,
  pan: { x: 0, y: 0 },
  rotation: 0,
  flipHorizontal: false,
  flipVertical: false,
};

/** The part of a frame that says what shape it is. */
export type FrameShape = Pick<Frame, 'width' | 'height' | 'spacing' | 'pixelAspect' | 'previewOf'>;

export interface ViewTransform {
  /** From image to screen, in the order of SVG's `matrix()`. */
  matrix: readonly [a: number, b: number, c: number, d: number, e: number, f: number];
  toScreen(point: Point): Point;
  toImage(point: Point): Point;
}

/** The size that image coordinates count in, which for a preview is the full frame's. */
export const fullSize = (frame: FrameShape): Size => frame.previewOf ?? frame;

/** The frame's size after turning, in units of a pixel's width. */
export function shownSize(frame: FrameShape, rotation = 0): Size {
  const { width, height } = fullSize(frame);
  const tall = height * aspectOf(frame);
  return rotation % 180 ? { width: tall, height: width } : { width, height: tall };
}

export function transformOf(matrix: ViewTransform['matrix']): ViewTransform {
  const [a, b, c, d, e, f] = matrix;
  const area = a * d - b * c;
  return {
    matrix,
    toScreen: ({ x, y }) => ({ x: a * x + c * y + e, y: b * x + d * y + f }),
    toImage: ({ x, y }) => ({ x: (d * (x - e) - c * (y - f)) / area, y: (a * (y - f) - b * (x - e)) / area }),
  };
}

export function checkView(view: Partial<View> = {}): void {
  const { zoom = 1, pan = fittedView.pan, rotation = 0 } = view;
  if (!(zoom > 0 && Number.isFinite(zoom + pan.x + pan.y) && rotation % 90 === 0)) {
    const message = `A view needs a zoom above 0, a finite pan and a rotation in steps of 90, not ${JSON.stringify(view)}.`;
    throw new DicomError('invalid-argument', message);
  }
}

/** Maps between image coordinates and those of a screen area of `size`. */
export function viewTransform(frame: FrameShape, size: Size, view: Partial<View> = {}): ViewTransform {
  const { zoom = 1, pan = fittedView.pan, rotation = 0, flipHorizontal, flipVertical } = view;
  checkView(view);
  const shown = shownSize(frame, rotation);
  const scaleX = zoom * Math.min(size.width / shown.width, size.height / shown.height);
  const scaleY = scaleX * aspectOf(frame);
  const cos = Math.round(Math.cos((rotation * Math.PI) / 180));
  const sin = Math.round(Math.sin((rotation * Math.PI) / 180));
  const [across, down] = [flipHorizontal ? -1 : 1, flipVertical ? -1 : 1];
  const [a, b, c, d] = [across * cos * scaleX, down * sin * scaleX, -across * sin * scaleY, down * cos * scaleY];
  const { width, height } = fullSize(frame);
  const [x, y] = [(0.5 - pan.x) * width, (0.5 - pan.y) * height];
  return transformOf([a, b, c, d, size.width / 2 - a * x - c * y, size.height / 2 - b * x - d * y]);
}
