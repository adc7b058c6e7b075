// A label for each voxel, the list of segments, and the history of both.
import { DicomError } from '@roentgen/core';
import { Patch } from './patch.ts';

export interface LabelMapChange {
  /** 'cancel' takes back a stroke that was not finished. */
  cause: 'edit' | 'undo' | 'redo' | 'cancel';
  /** Tells the steps of undo apart. All the changes of one stroke have the same. */
  step: number;
  /** Those whose voxels have changed, ascending. It is empty if only the segments have. */
  slices: readonly number[];
  /** False while a stroke goes on. */
  finished: boolean;
}

export interface GridSize {
  width: number;
  height: number;
  depth: number;
}

export interface Step<Segment> {
  id: number;
  patch: Patch | undefined;
  /** What comes back with the patch. */
  segments: readonly Segment[];
  revision: object;
}

/** Sets the voxels from `start` up to `end`, but for those whose present label has a 1 in `spared`. */
export type Write = (start: number, end: number, label: number, spared?: Uint8Array) => void;

export interface EditOptions<Segment> {
  segments?: readonly Segment[];
  /** The step of a stroke that goes on. The edit joins it, unless something else has changed since. */
  joins?: Step<Segment>;
  finished?: boolean;
}

const MAX_VOXELS = 2 ** 31 - 1;
export const UNDO_STEPS = 100;
const UNDO_BYTES = 2 ** 27;

const NONE_SPARED: Uint8Array = /* @__PURE__ */ new Uint8Array(256);

export class LabelStore<Segment> {
  /** Another object after each change, and the same again once that is undone. */
  revision: object = {};
  private past: Step<Segment>[] = [];
  private future: Step<Segment>[] = [];
  private lastId = 0;
  private readonly listeners = new Set<(change: LabelMapChange) => void>();
  /** The first and the last voxel of each slice that has changed since the listeners were told. */
  private readonly touched = new Map<number, [number, number]>();

  constructor(
    readonly size: GridSize,
    public segments: readonly Segment[],
    /** Undefined until something is written. */
    public stored: Uint8Array | undefined,
    /** Is told before the listeners are. */
    private readonly onRows: (slice: number, top: number, bottom: number) => void,
  ) {
    const { width, height, depth } = size;
    if (width * height * depth <= MAX_VOXELS) return;
    const message = `A label map has at most ${MAX_VOXELS} voxels, and this one would have ${width} × ${height} × ${depth}.`;
    throw new DicomError('limit-exceeded', message);
  }

  get voxels(): Uint8Array {
    const { width, height, depth } = this.size;
    try {
      this.stored ??= new Uint8Array(width * height * depth);
    } catch (cause) {
      const message = `There is no memory for a label map of ${width} × ${height} × ${depth}.`;
      throw new DicomError('limit-exceeded', message, { cause });
    }
    return this.stored;
  }

  subscribe(listener: (change: LabelMapChange) => void): () => void {
    const own: typeof listener = (change) => listener(change);
    this.listeners.add(own);
    return () => void this.listeners.delete(own);
  }

  /** Makes one step of undo, and gives it. An edit that changes nothing makes none. */
  edit(work: (write: Write) => void, options: EditOptions<Segment> = {}): Step<Segment> | undefined {
    const { segments = this.segments, joins, finished = true } = options;
    const joined = joins && this.past.at(-1) === joins ? joins : undefined;
    const step = joined ?? {
      id: this.lastId + 1,
      patch: new Patch(),
      segments: this.segments,
      revision: this.revision,
    };
    work((start, end, label, spared) => this.write(step, start, end, label, spared));
    if (this.touched.size === 0 && segments === this.segments) return joined;
    if (!joined) {
      this.lastId = step.id;
      this.past.push(step);
    }
    this.segments = segments;
    this.revision = {};
    this.future = [];
    this.trim();
    this.tell('edit', step, finished);
    return step;
  }

  finish(step: Step<Segment>): void {
    this.tell('edit', step, true);
  }

  cancel(step: Step<Segment>): void {
    if (this.past.at(-1) !== step) return void this.finish(step);
    this.past.pop();
    this.swap(step);
    this.tell('cancel', step, true);
  }

  /** False if there is no step to take. */
  travel(cause: 'undo' | 'redo'): boolean {
    const [from, to] = cause === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const step = from.pop();
    if (!step) return false;
    const inverse = this.swap(step);
    if (inverse.patch) to.push(inverse);
    else to.length = 0;
    this.tell(cause, step, true);
    return true;
  }

  /** For voxels that were changed in place. What they held is not known, so nothing before can be undone. */
  restart(segments: readonly Segment[]): void {
    const { width, height, depth } = this.size;
    if (this.stored) this.touch(0, width * height * depth);
    Object.assign(this, { segments, revision: {}, past: [], future: [] });
    this.tell('edit', { id: ++this.lastId }, true);
  }

  private write(step: Step<Segment>, start: number, end: number, label: number, spared = NONE_SPARED): void {
    if (label === 0 && !this.stored) return;
    const { voxels } = this;
    let [first, last] = [-1, -1];
    for (let at = start; at < end; ) {
      const from = at;
      const held = voxels[at++];
      while (at < end && voxels[at] === held) at++;
      if (held === label || spared[held]) continue;
      step.patch?.add(from, at - from, held);
      voxels.fill(label, from, at);
      if (first < 0) first = from;
      last = at;
    }
    if (first >= 0) this.touch(first, last);
    if (step.patch && step.patch.bytes > UNDO_BYTES) step.patch = undefined;
  }

  private touch(start: number, end: number): void {
    const pixels = this.size.width * this.size.height;
    for (let slice = Math.floor(start / pixels); slice * pixels < end; slice++) {
      const [first, last] = [Math.max(0, start - slice * pixels), Math.min(pixels, end - slice * pixels) - 1];
      const known = this.touched.get(slice);
      if (!known) this.touched.set(slice, [first, last]);
      else [known[0], known[1]] = [Math.min(known[0], first), Math.max(known[1], last)];
    }
  }

  /** Puts back what a step holds, and gives the step that undoes that. */
  private swap(step: Step<Segment>): Step<Segment> {
    const inverse = { id: step.id, patch: new Patch(), segments: this.segments, revision: this.revision };
    step.patch?.forEach((start, length, label) => {
      this.write(inverse, start, start + length, label);
    });
    this.segments = step.segments;
    this.revision = step.revision;
    return inverse;
  }

  /** Keeps the newest steps that fit. One that was too large to keep also cuts off those before it. */
  private trim(): void {
    let [first, bytes] = [this.past.length, 0];
    while (first > 0 && this.past.length - first < UNDO_STEPS) {
      bytes += this.past[first - 1].patch?.bytes ?? Infinity;
      if (bytes > UNDO_BYTES) break;
      first--;
    }
    this.past.splice(0, first);
  }

  private tell(cause: LabelMapChange['cause'], { id }: { id: number }, finished: boolean): void {
    const { width } = this.size;
    for (const [slice, [first, last]] of this.touched) {
      this.onRows(slice, Math.floor(first / width), Math.floor(last / width) + 1);
    }
    const slices = [...this.touched.keys()].sort((a, b) => a - b);
    this.touched.clear();
    for (const listener of [...this.listeners]) listener({ cause, step: id, slices, finished });
  }
}
