import { nearestFrame, type Vector3 } from '@roentgen/image';
import { canFollow, centerOf } from '@roentgen/image/internal';
import { isColor } from '@roentgen/render';
import { link, pausingForDrafts, type Rule } from '../../store/link.ts';
import type { ViewportSettings } from '../../store/settings.ts';
import { clampFrame, intendedState } from '../../store/state.ts';
import { tracksOf } from '../../store/tracks.ts';
import type { ViewportState, ViewportStore } from '../../store/types.ts';

export interface LinkOptions {
  /** Shows the slice at the same patient position, among near-parallel stacks of one frame of reference. */
  scroll?: boolean;
  /** Shares the window, among images of one modality and unit. */
  window?: boolean;
  /** Shares zoom and pan, as parts of each image's own size. */
  zoom?: boolean;
}

const indexOf = ({ frame, stack }: ViewportState): number => clampFrame(frame, stack);

/** The middle of the frame that is asked for. Its corner would be off by centimetres in a tilted stack. */
function middleOf(state: ViewportState): Vector3 | undefined {
  const plane = state.stack?.plane?.(indexOf(state));
  if (!plane || !state.shown) return undefined;
  return centerOf({ ...state.shown.frame, plane }) ?? plane.position;
}

/** The frame of `follower` that is level with the frame of `leader`. */
function levelWith(leader: ViewportState, follower: ViewportState): number | undefined {
  const { stack } = follower;
  const { slices, loop, repeat } = tracksOf(follower);
  // Each viewport stays on its own repeat, so that two can be compared.
  const ownRepeat = slices === loop ? undefined : repeat;
  if (stack === leader.stack && !ownRepeat) return indexOf(leader);
  const [led, own] = [leader, follower].map((state) => state.stack?.plane?.(indexOf(state)));
  const middle = led && own && (stack === leader.stack || canFollow(led, own)) && middleOf(leader);
  const place = stack && middle ? nearestFrame(ownRepeat ?? stack, middle, { near: indexOf(follower) }) : undefined;
  return ownRepeat && place !== undefined ? slices.frameAt(place) : place;
}

/** A window in Hounsfield units means nothing on an MR image. */
const valuesOf = ({ shown }: ViewportState): string | undefined =>
  shown ? [isColor(shown.frame), shown.frame.unit, shown.frame.dataset?.get('Modality')].join() : undefined;

function wanted(leader: ViewportState, follower: ViewportState, what: LinkOptions): Partial<ViewportSettings> {
  const { zoom, pan } = leader.view;
  // A coarse stack that has just followed a fine one must not pull it on to its own slice.
  const scrolls = what.scroll && levelWith(follower, leader) !== indexOf(leader);
  return {
    frame: scrolls ? levelWith(leader, follower) : undefined,
    windowLevel: what.window && valuesOf(leader) === valuesOf(follower) ? windowOf(leader) : undefined,
    view: what.zoom ? { ...follower.view, zoom, pan } : undefined,
  };
}

/** A second or later window of the leader's file goes over as numbers, since the follower's file may not have it. */
function windowOf({ windowLevel, fileVoiIndex, shown }: ViewportState): ViewportSettings['windowLevel'] {
  const index = fileVoiIndex - (shown?.frame.voiLuts?.length ?? 0);
  return windowLevel ?? (fileVoiIndex > 0 ? shown?.frame.windows?.[index] : null) ?? null;
}

/**
 * Makes viewports follow whichever of them is changed, until the returned function is called. The first leads at the
 * start, and one that opens a new stack falls in with the others.
 */
export function linkViewports(stores: readonly ViewportStore[], options: LinkOptions = {}): () => void {
  const { scroll = true, window = true, zoom = true } = options;
  const joined = new WeakMap<ViewportStore, unknown>();
  let firstHasLed = false;

  const rule: Rule = (leader, follower, changed) => {
    const [led, own] = [leader.getState(), intendedState(follower)];
    if (!led.shown || !own.shown) return {};
    return wanted(led, own, {
      scroll: scroll && changed('frame'),
      window: window && (changed('windowLevel') || changed('fileVoiIndex')),
      zoom: zoom && changed('view'),
    });
  };

  const hasJoined = (store: ViewportStore): boolean =>
    !!store.getState().shown && joined.get(store) === store.getState().stack;

  function join(store: ViewportStore): void {
    const { shown, stack } = store.getState();
    if (!stack) joined.delete(store);
    if (!shown || hasJoined(store)) return;
    const leaders = stores.filter(hasJoined).reverse();
    joined.set(store, stack);
    // The first may not be the first to load.
    if (store === stores[0] && !firstHasLed) {
      firstHasLed = true;
      lead(store, stores);
    } else for (const leader of leaders) lead(leader, [store]);
  }

  const { lead, stop } = link(stores, scroll ? pausingForDrafts(rule) : rule);
  const stops = [stop, ...stores.map((store) => store.subscribe(() => join(store)))];
  for (const store of stores) join(store);
  return () => {
    for (const each of stops) each();
  };
}
