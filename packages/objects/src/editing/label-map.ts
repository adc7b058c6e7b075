import { DicomError } from '@roentgen/core';
import { kindOf, throwIfAborted } from '@roentgen/core/internal';
import type { FrameStack, Volume } from '@roentgen/image';
import { LabelStore } from '@roentgen/measure';
import { checkSegment, dataOf } from '../layers/layer-data.ts';
import { forEachRun } from '../masks/runs.ts';
import { arrayGridOver } from '../model/array-grid.ts';
import { gridOf } from '../model/grid.ts';
import { labelsData } from '../model/label-map.ts';
import { addLayer } from './add-layer.ts';
import { fillOutline, startStroke } from './draw.ts';
import { growFromSeed } from './grow.ts';
import type { Labels } from './ink.ts';
import { interpolateSegment } from './interpolate.ts';
import { liveRuns } from './live-runs.ts';
import { segmentList } from './segment-list.ts';
import type { LabelMap, LabelMapOptions, LabelMapSegment, SegmentInput } from './types.ts';

function labelsIn(voxels: Uint8Array): number[] {
  const seen = new Uint8Array(256);
  for (let at = 0; at < voxels.length; at++) seen[voxels[at]] = 1;
  return [...seen.keys()].filter((label) => seen[label]);
}

export async function labelMapOn(source: FrameStack | Volume, options: LabelMapOptions): Promise<LabelMap> {
  throwIfAborted(options.signal);
  const grid = { ...arrayGridOver(await gridOf(source, options.signal), source), source };
  const { width, height } = grid;
  const depth = grid.places.length;
  const pixels = width * height;

  function segmentsFor(voxels: Uint8Array, given: readonly SegmentInput[]): LabelMapSegment[] {
    if (kindOf(voxels) === 'Uint8Array' && voxels.length === pixels * depth)
      return segmentList(given, labelsIn(voxels));
    const message = `A label map of ${width} × ${height} × ${depth} takes a Uint8Array of ${pixels * depth}, not a ${kindOf(voxels)} of ${voxels?.length}.`;
    throw new DicomError('invalid-argument', message);
  }

  const { voxels: initial, segments = [] } = options;
  const runs = liveRuns(() => store);
  const listed = initial ? segmentsFor(initial, segments) : segmentList(segments);
  const store: Labels['store'] = new LabelStore({ width, height, depth }, listed, initial, runs.touch);
  for (let slice = 0; initial && slice < depth; slice++) runs.touch(slice, 0, height);
  const labels: Labels = { grid, store, mask: { width, height, store: runs } };
  const data = labelsData(labels.mask, grid, 'Segments', () => store.segments);
  data.watch = (listener) => store.subscribe(listener);

  const labelMap: LabelMap = {
    ...{ grid: source, width, height, depth },
    get voxels() {
      return store.voxels;
    },
    get segments() {
      return store.segments;
    },
    get revision() {
      return store.revision;
    },
    subscribe: (listener) => store.subscribe(listener),
    setVoxels(voxels, given = store.segments) {
      const all = segmentsFor(voxels, given);
      const { stored } = store;
      if (stored?.buffer === voxels.buffer && stored.byteOffset === voxels.byteOffset) return store.restart(all);
      const isSameList = given === store.segments && all.length === given.length;
      store.edit(
        (write) => {
          for (let at = 0; at < voxels.length; ) {
            const from = at;
            const label = voxels[at++];
            while (at < voxels.length && voxels[at] === label) at++;
            write(from, at, label);
          }
        },
        { segments: isSameList ? undefined : all },
      );
    },
    setSegments(given) {
      const all = segmentList(given);
      const kept = new Set(all.map(({ number }) => number));
      const isAnyGone = store.segments.some(({ number }) => !kept.has(number));
      store.edit(
        (write) => {
          for (let slice = 0; isAnyGone && slice < depth; slice++) {
            forEachRun(runs.of(slice), (y, from, to, label) => {
              const row = slice * pixels + y * width;
              if (!kept.has(label)) write(row + from, row + to, 0);
            });
          }
        },
        { segments: all },
      );
    },
    addLayer: (layer, own = {}) => addLayer(labels, layer, own),
    stroke: (frame, own) => startStroke(labels, frame, own),
    fill: (frame, outline, own) => fillOutline(labels, frame, outline, own),
    grow: (frame, seed, own) => growFromSeed(labels, frame, seed, own),
    interpolate: (frame, own) => interpolateSegment(labels, frame, own),
    async segmentVolume(segment, own = {}) {
      checkSegment(store.segments, segment);
      return data.segmentVolume?.(segment, own);
    },
    undo: () => store.travel('undo'),
    redo: () => store.travel('redo'),
  };
  // Tools that list an object's members, as React's do, would otherwise allocate the voxels and walk through them.
  Object.defineProperty(labelMap, 'voxels', { enumerable: false });
  dataOf.set(labelMap, { data });
  return labelMap;
}
