import type { Point } from '@roentgen/image';
import { distance } from '@roentgen/measure';
import type { LabelMap } from '@roentgen/objects';
import { toError } from '../engine/errors.ts';
import type { Tool, ToolEvent } from '../input/tool.ts';
import { restyle, restyleSegments } from '../store/restyle.ts';
import type { SegmentingTool } from '../store/settings.ts';
import { intendedState, sizeOf, transformOf } from '../store/state.ts';
import type { Shown, ViewportState, ViewportStore } from '../store/types.ts';
import { activeSegment, LABEL_MAP_ID, sizeOfBrush, toleranceOf } from './brush.ts';
import { editLabelMap } from './edit.ts';

type Place = Pick<ToolEvent, 'store' | 'frame' | 'index' | 'image' | 'screen'>;
type EditOptions = Parameters<LabelMap['fill']>[2];

/** A pointer that has gone less far than this has clicked. */
const CLICK_PIXELS = 4;
/** A click this near to an outline's first corner closes it. */
const CLOSING_PIXELS = 12;

const report = (store: ViewportStore, segmenting?: ViewportState['segmenting']): void => store.setState({ segmenting });

/** Where Enter uses a tool: under the pointer, or else in the middle. */
export function aimOf(shown: Shown, pointer: Point | null): Point {
  const { width, height } = sizeOf(shown);
  return pointer ?? { x: width / 2, y: height / 2 };
}

const byKey =
  (use: (place: Place) => void): Tool['activate'] =>
  (store) => {
    const { shown, pointer } = store.getState();
    if (!shown) return;
    const screen = aimOf(shown, pointer);
    use({ store, screen, image: transformOf(shown).toImage(screen), frame: shown.frame, index: shown.index });
  };

/** Drawing what cannot be seen would look like a tool that does nothing. */
function reveal(store: ViewportStore, segment: number): void {
  const handle = { store, id: LABEL_MAP_ID };
  const style = intendedState(store).layerStyles?.[LABEL_MAP_ID];
  if (style?.visible === false) restyle(handle, { visible: true });
  if (style?.segments?.[segment]?.visible === false) restyleSegments(handle, [segment], { visible: true });
}

/** Runs a tool's work, and shows why it fails. */
function run(
  { store, index }: Place,
  { erases, signal }: { erases?: boolean; signal?: AbortSignal },
  work: (labelMap: LabelMap, options: EditOptions) => Promise<unknown>,
): Promise<unknown> {
  const { stack, brush, segmenting } = intendedState(store);
  if (segmenting?.error) report(store);
  return editLabelMap(store, (labelMap) => {
    const segment = erases ? 0 : activeSegment(brush, labelMap);
    reveal(store, segment);
    return work(labelMap, { segment, range: brush?.range, stack: stack ?? undefined, index, signal });
  }).catch((thrown) => {
    if (!signal?.aborted && store.getState().stack === stack) report(store, { error: toError(thrown) });
  });
}

interface Painting {
  index: number;
  add(point: Point): void;
  end(): void;
  cancel(): void;
}

/** Points that come before there is a label map wait for it. */
function startPainting(place: Place, erases: boolean): Painting {
  const { brush } = intendedState(place.store);
  const controller = new AbortController();
  const waiting = [place.image];
  let add = (point: Point): void => void waiting.push(point);
  let end = (): void => {};
  const ended = new Promise<void>((resolve) => {
    end = resolve;
  });
  void run(place, { erases, signal: controller.signal }, async (labelMap, options) => {
    const stroke = labelMap.stroke(place.frame, { ...options, size: sizeOfBrush(brush), sphere: brush?.sphere });
    stroke.add(...waiting);
    add = stroke.add;
    await ended;
    await stroke.end();
  });
  return {
    index: place.index,
    add: (point) => add(point),
    end,
    cancel() {
      controller.abort();
      end();
    },
  };
}

const brushTool = (erases: boolean): Tool => ({
  start(event) {
    let painting = startPainting(event, erases);
    function move(moved: ToolEvent): void {
      if (moved.index === painting.index) painting.add(moved.image);
      else {
        // The wheel has brought another slice.
        painting.end();
        painting = startPainting(moved, erases);
      }
    }
    return {
      move,
      end(ended) {
        if (ended.index === painting.index) painting.add(ended.image);
        painting.end();
      },
      cancel: () => painting.cancel(),
    };
  },
  activate: byKey((place) => startPainting(place, erases).end()),
});

const outlineIn = (store: ViewportStore): readonly Point[] => store.getState().segmenting?.outline ?? [];

function fill(place: Place): void {
  const outline = outlineIn(place.store);
  report(place.store);
  if (outline.length > 2) void run(place, {}, (labelMap, options) => labelMap.fill(place.frame, outline, options));
}

/** A corner on the first or the last one closes the outline. */
function addCorner(place: Place): void {
  const { store, screen, image } = place;
  const { shown } = store.getState();
  const outline = outlineIn(store);
  const isNear = (corner: Point | undefined, pixels: number): boolean =>
    !!corner && !!shown && distance(transformOf(shown).toScreen(corner), screen) < pixels;
  const repeats = isNear(outline.at(-1), CLICK_PIXELS);
  if (outline.length > 2 && (repeats || isNear(outline[0], CLOSING_PIXELS))) fill(place);
  else if (!repeats) report(store, { outline: [...outline, image] });
}

/** A drag traces the outline, and fills it when it is let go. Clicks give its corners. */
const fillOutline: Tool = {
  start(event) {
    const { store } = event;
    let isTracing = false;
    return {
      move({ screen, image, index }) {
        if (index !== event.index || (!isTracing && distance(screen, event.screen) < 2 * CLICK_PIXELS)) return;
        report(store, { outline: [...outlineIn(store), ...(isTracing ? [] : [event.image]), image] });
        isTracing = true;
      },
      end({ index }) {
        if (index !== event.index) report(store);
        else if (isTracing) fill(event);
        else addCorner(event);
      },
      cancel: () => report(store),
    };
  },
  activate: byKey(addCorner),
};

async function growAt(place: Place): Promise<void> {
  const { store, frame, image } = place;
  const { brush, shown, segmenting } = intendedState(store);
  if (!shown) return;
  segmenting?.busy?.abort();
  const busy = new AbortController();
  report(store, { busy });
  const stop = store.subscribe((state) => state.segmenting?.busy === busy || busy.abort());
  const tolerance = toleranceOf(brush, shown);
  await run(place, { signal: busy.signal }, (labelMap, options) =>
    labelMap.grow(frame, image, { ...options, tolerance }),
  );
  stop();
  if (store.getState().segmenting?.busy === busy) report(store);
}

export const tools: Record<SegmentingTool, Tool> = {
  brush: /* @__PURE__ */ brushTool(false),
  eraser: /* @__PURE__ */ brushTool(true),
  fillOutline,
  // On release, since a finger that lands may be the first of a pinch.
  grow: { start: () => ({ end: (event) => void growAt(event) }), activate: /* @__PURE__ */ byKey(growAt) },
};
