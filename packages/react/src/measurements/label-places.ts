// Finds each measurement's text a place in the viewport, near its shape and clear of the others.
import type { Point } from '@roentgen/image';
import { between, boundsOf, distance } from '@roentgen/measure';
import type { Size } from '@roentgen/render';
import type { ViewportStore } from '../store/types.ts';

type Box = ReturnType<typeof boundsOf>;

/** All in CSS pixels. */
export interface Labelled {
  id: string;
  text: Size;
  bounds: Box;
  anchors: readonly Point[];
  /** Where the middle of the text must be. */
  pinned?: Point;
}

export interface LabelPlace {
  left: number;
  top: number;
  align: 'start' | 'end';
  /** A path from the text to its shape, where they are apart. */
  leader?: string;
}

/** The spot that each text had last, by its measurement's id. It stays there while it can, so that none flickers. */
export type Spots = Map<string, number>;

const spotsByStore = /* @__PURE__ */ new WeakMap<ViewportStore, Spots>();

export function spotsOf(store: ViewportStore): Spots {
  const spots = spotsByStore.get(store) ?? new Map();
  spotsByStore.set(store, spots);
  return spots;
}

const GAP = 12;
const MARGIN = 3;
/** The spots beside a shape, in turns clockwise from its right: right, left, below, above, and then between those. */
const BESIDE = [0, 4, 2, 6, 1, 7, 3, 5].map((eighths) => eighths / 8);
/** Further spots lie in rings around those. */
const RING_SPOTS = 24;
const RINGS = 14;
const RING_STEP = 22;
/** More texts than this cannot all be read, and a search for each would slow every redraw. */
const MAX_SEARCHED = 60;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

function boxAround({ x, y }: Point, { width, height }: Size, size: Size): Box {
  const left = clamp(x - width / 2, MARGIN, size.width - width - MARGIN);
  const top = clamp(y - height / 2, MARGIN, size.height - height - MARGIN);
  return { left, top, right: left + width, bottom: top + height };
}

/** The area that two boxes share, with one grown by a margin. That is wider at the sides, lest two lines read as one. */
const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right + GAP) - Math.max(a.left, b.left - GAP)) *
  Math.max(0, Math.min(a.bottom, b.bottom + MARGIN) - Math.max(a.top, b.top - MARGIN));

const nearestIn = ({ left, top, right, bottom }: Box, { x, y }: Point): Point => ({
  x: clamp(x, left - MARGIN, right + MARGIN),
  y: clamp(y, top - MARGIN, bottom + MARGIN),
});

const ringOf = (spot: number): number => 1 + Math.floor((spot - BESIDE.length) / RING_SPOTS);

/** A spot is reckoned from the anchors that lie furthest its way. */
function boxAt({ anchors, text }: Labelled, spot: number, size: Size): Box {
  const angle = 2 * Math.PI * (BESIDE[spot] ?? (spot - BESIDE.length) / RING_SPOTS);
  const [x, y] = [Math.cos(angle), Math.sin(angle)];
  const [reach, toEdge] = [GAP + RING_STEP * ringOf(spot), 1 / Math.max(Math.abs(x), Math.abs(y))];
  const furthest = Math.max(...anchors.map((point) => point.x * x + point.y * y));
  const from = boundsOf(anchors.filter((point) => point.x * x + point.y * y > furthest - 1));
  const middle = {
    x: (from.left + from.right + x * toEdge * text.width) / 2 + x * reach,
    y: (from.top + from.bottom + y * toEdge * text.height) / 2 + y * reach,
  };
  return boxAround(middle, text, size);
}

/** About where the default overlays write: the corners, the letter at each edge, and the scale. */
function overlayBoxes({ width, height }: Size): Box[] {
  const size = { width, height };
  const corners = [0, width].flatMap((x) =>
    [0, height].map((y) => boxAround({ x, y }, { width: 130, height: 56 }, size)),
  );
  const edges = [0, width].map((x) => boxAround({ x, y: height / 2 }, { width: 34, height: 20 }, size));
  const top = boxAround({ x: width / 2, y: 0 }, { width: 24, height: 24 }, size);
  return [...corners, ...edges, top, boxAround({ x: width / 2, y: height }, { width: 110, height: 52 }, size)];
}

const holds = ({ left, top, right, bottom }: Box, { x, y }: Point): boolean =>
  x > left && x < right && y > top && y < bottom;

/** The shortest line from a shape to its text. */
function leaderOf({ anchors }: Labelled, box: Box): [Point, Point] | undefined {
  const all = anchors.map((anchor): [Point, Point] => [anchor, nearestIn(box, anchor)]);
  return all.sort((a, b) => distance(...a) - distance(...b))[0];
}

/** Text beside its shape needs no leader, unless another shape is about as near. */
function placeOf(item: Labelled, box: Box, others: readonly Labelled[]): LabelPlace {
  const [from, to] = leaderOf(item, box) ?? [];
  const isNear = (point: Point): boolean => distance(point, nearestIn(box, point)) < 2 * GAP;
  const needed =
    from &&
    to &&
    (distance(from, to) > GAP + MARGIN || others.some((each) => each !== item && each.anchors.some(isNear)));
  return {
    left: box.left,
    top: box.top,
    align: from && box.right < item.bounds.left ? 'end' : 'start',
    leader: needed ? `M${from.x} ${from.y}L${to.x} ${to.y}` : undefined,
  };
}

/** The places of those whose shape is on the screen. The one that is `moving` gives way to all the others. */
export function placeLabels(
  all: readonly Labelled[],
  size: Size,
  spots: Spots,
  moving?: string,
): Map<string, LabelPlace> {
  const seen = all.filter(({ text, bounds: { left, top, right, bottom } }) => {
    return text.height > 0 && right >= 0 && bottom >= 0 && left <= size.width && top <= size.height;
  });
  const ordered = [...seen.filter(({ id }) => id !== moving), ...seen.filter(({ id }) => id === moving)];
  const searched = ordered.slice(-MAX_SEARCHED);
  const still = all.filter(({ id }) => id !== moving).slice(-MAX_SEARCHED);
  const avoided = [...still.map(({ bounds }) => bounds), ...overlayBoxes(size)];
  const anchors = still.flatMap((each) => each.anchors);
  const boxes = new Map<Labelled, Box>();
  const taken: Box[] = [];

  /** 0 if it hides no text and no point of a shape. */
  function clash(item: Labelled, box: Box): number {
    const hides = (point: Point): boolean => holds(box, point);
    const shared = taken.reduce((sum, other) => sum + overlap(box, other), 0);
    return shared ? 100 + shared : anchors.some(hides) || item.anchors.some(hides) ? 6 : 0;
  }

  function take(item: Labelled, box: Box): void {
    boxes.set(item, box);
    if (searched.includes(item) && item.id !== moving) taken.push(box);
  }

  function search(item: Labelled): void {
    const area = item.text.width * item.text.height || 1;
    const near = item.id === moving ? [...avoided, item.bounds] : avoided;
    let [best, least] = [0, Number.POSITIVE_INFINITY];
    for (let spot = 0; ringOf(spot) <= RINGS; spot++) {
      const far = ringOf(spot) + spot / 1000;
      if (far >= least) break;
      const box = boxAt(item, spot, size);
      let cost = far + clash(item, box);
      if (cost >= least) continue;
      // Better clear of other shapes and of the overlays, and with a leader that runs through no text.
      const leader = leaderOf(item, box);
      const passes = leader ? [0.2, 0.4, 0.6, 0.8].map((part) => between(...leader, part)) : [];
      cost += (3 * near.reduce((sum, other) => sum + overlap(box, other), 0)) / area;
      cost += passes.filter((point) => taken.some((other) => holds(other, point))).length;
      if (cost < least) [best, least] = [spot, cost];
    }
    spots.set(item.id, best);
    take(item, boxAt(item, best, size));
  }

  /** A spot beside the shape is kept while it is clear. One further out is given up for a nearer one. */
  function keep(item: Labelled): void {
    const spot = spots.get(item.id) ?? BESIDE.length;
    const box = spot < BESIDE.length && boxAt(item, spot, size);
    if (box && !clash(item, box)) take(item, box);
  }

  for (const item of ordered) {
    if (item.pinned) take(item, boxAround(item.pinned, item.text, size));
    else if (!searched.includes(item)) take(item, boxAt(item, 0, size));
  }
  for (const late of [false, true]) {
    for (const step of [keep, search]) {
      for (const item of searched) if ((item.id === moving) === late && !boxes.has(item)) step(item);
    }
  }
  return new Map([...boxes].map(([item, box]) => [item.id, placeOf(item, box, still)]));
}
