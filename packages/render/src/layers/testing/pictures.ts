import type { Frame } from '@roentgen/image';
import { type RenderViewOptions, type RgbaImage, renderView } from '../../render-frame.ts';
import type { View } from '../../view/transform.ts';
import { frameLayers } from '../frame-layers.ts';
import type { LayerContent } from '../types.ts';

export const flat = (width: number, height: number, grey = 0, rest: Partial<Frame> = {}): Frame => ({
  width,
  height,
  pixels: new Uint8Array(width * height).fill(grey),
  ...rest,
});

export const draw = (frame: Frame, contents: LayerContent[], options: RenderViewOptions = {}): RgbaImage =>
  renderView(frame, { ...options, layers: frameLayers(contents) });

export const rgbAt = ({ data, width }: RgbaImage, x: number, y: number): number[] => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3),
];

/** One channel of every pixel. */
export const channelOf = ({ data }: RgbaImage, channel = 0): number[] => [...data].filter((_, i) => i % 4 === channel);

/** A picture as rows of letters, for red, green, blue and black. Anything else is '?'. */
export function lettersOf(picture: RgbaImage): string[] {
  const letters: Record<string, string> = { '255,0,0': 'R', '0,255,0': 'G', '0,0,255': 'B', '0,0,0': '.' };
  return Array.from({ length: picture.height }, (_, y) =>
    Array.from({ length: picture.width }, (_, x) => letters[rgbAt(picture, x, y).join()] ?? '?').join(''),
  );
}

/** Every turn and flip, fitted, enlarged and moved. */
export const VIEWS: Partial<View>[] = [0, 90, 180, 270].flatMap((rotation) => [
  { rotation },
  { rotation, flipHorizontal: true, zoom: 2.3, pan: { x: 0.13, y: -0.21 } },
  { rotation, flipVertical: true, zoom: 0.9, pan: { x: -0.3, y: 0.1 } },
]);
