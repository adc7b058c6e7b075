// One slot for each item of the `layers` prop. It lasts for as long as the item names the same data.
import type { OpenOptions } from '@roentgen/image';
import type { Layer, LayerOptions, LayerStyle } from '@roentgen/objects';
import { nameOfSource, restyled, styleIn, watchLayer } from '@roentgen/objects/internal';
import { toError } from '../engine/errors.ts';
import { snapshotOf } from '../hooks/use-stable-input.ts';
import { sameData } from '../store/same-data.ts';
import { type HeldLayer, holdLayer, isSameKey, type LayerKey, type Opening } from './opened.ts';

export interface Slot {
  key: LayerKey;
  /** As the prop has them now. */
  options: LayerOptions;
  held?: HeldLayer;
  opened?: Opening;
  /** `opened` under the prop's name and transform. */
  placed?: Opening & { name?: string; transform?: LayerOptions['transform'] };
  /** Stops following a label map's edits. */
  unwatch?(): void;
  /** The messages that `onError` has had. */
  told: Set<string>;
}

const needsGrid = ({ file }: LayerKey): boolean => !file;

function keyOf(options: LayerOptions, usualGrid: LayerOptions['grid']): LayerKey {
  const { labels, probabilities, boxes, polygons, repeat, readAs } = options;
  const file = (snapshotOf(options.file) ?? undefined) as LayerOptions['file'];
  return {
    file,
    labels,
    probabilities,
    boxes,
    polygons,
    repeat,
    readAs,
    grid: file ? undefined : (options.grid ?? usualGrid),
  };
}

/** `{ file: undefined }` is a layer that the app does not have yet. */
const hasData = ({ file, labels, probabilities, boxes, polygons }: LayerKey): boolean =>
  !!(file || labels || probabilities || boxes || polygons);

/** The slots for a prop, made of those of before where they fit. The others are let go. */
export function slotsFor(
  given: readonly LayerOptions[],
  before: readonly Slot[],
  usualGrid: LayerOptions['grid'],
): Slot[] {
  const spare = new Set(before);
  const slots = given.flatMap((options): Slot[] => {
    const key = keyOf(options, usualGrid);
    if (!hasData(key)) return [];
    const slot = [...spare].find((each) => isSameKey(each.key, key));
    if (!slot) return [{ key, options, told: new Set() }];
    spare.delete(slot);
    return [Object.assign(slot, { options })];
  });
  for (const slot of spare) {
    slot.held?.release();
    slot.unwatch?.();
    slot.held = undefined;
  }
  return slots;
}

/** Starts to open a slot, unless it waits for the stack that it lies on. */
export function openSlot(
  slot: Slot,
  openOptions: OpenOptions,
  onChange: () => void,
  onStroke: (slot: Slot) => void,
): void {
  if (slot.held || (needsGrid(slot.key) && !slot.key.grid)) return;
  slot.held = holdLayer(slot.key, slot.options.openOptions ?? openOptions);
  void slot.held.opening.then((opened) => {
    if (!slot.held) return;
    slot.opened = opened;
    slot.unwatch =
      opened.layer &&
      watchLayer(opened.layer, ({ finished }) => {
        if (!finished) return onStroke(slot);
        // It is another layer now, whose segments and volumes are listed anew.
        slot.placed = undefined;
        onChange();
      });
    onChange();
  });
}

export function openingOf(slot: Slot): Opening | undefined {
  const {
    opened,
    placed,
    options: { name, transform },
  } = slot;
  if (!opened?.layer) return opened;
  if (placed && placed.name === name && sameData(placed.transform, transform)) return placed;
  try {
    slot.placed = { name, transform, layer: restyled(opened.layer, { name, transform }) };
  } catch (thrown) {
    slot.placed = { name, transform, error: toError(thrown) };
  }
  return slot.placed;
}

export const nameOf = ({ options, key }: Slot, layer: Layer | undefined): string =>
  options.name ?? layer?.name ?? nameOfSource(key.file) ?? '';

/** The reader's style, less what the app has since set anew, which would otherwise never show. */
export function withoutOverruled(reader: LayerStyle, before: LayerOptions, now: LayerOptions): LayerStyle {
  const [old, given] = [styleIn(before), styleIn(now)];
  const changed = <Style extends object>(a: Style | undefined, b: Style | undefined, name: string): boolean =>
    !sameData(a?.[name as keyof Style], b?.[name as keyof Style]);
  const kept = <Style extends object>(style: Style, a?: Style, b?: Style): Style =>
    Object.fromEntries(
      Object.entries(style).filter(
        ([name]) => !changed(a, b, name === 'range' && changed(a, b, 'windowLevel') ? 'windowLevel' : name),
      ),
    ) as Style;
  const segments = Object.entries(reader.segments ?? {}).map(([number, style]) => [
    number,
    kept(style, old.segments?.[+number], given.segments?.[+number]),
  ]);
  return { ...kept(reader, old, given), ...(reader.segments && { segments: Object.fromEntries(segments) }) };
}
