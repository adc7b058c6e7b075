import { gunzipSync } from 'node:zlib';
import { createVolume } from '@roentgen/image';
import { expect, it } from 'vitest';
import { openLayer, writeNifti } from '../index.ts';
import { refusal } from '../testing/refusal.ts';
import { ct, echoes, OBLIQUE, OBLIQUE_NORMAL, PIXELS, voxelsOf } from '../testing/series.ts';

const segments = [2, 200].map((number) => ({ number, label: `S${number}` }));
const drawn = (count) => voxelsOf(count, (x, y, k) => (x < 2 + k && y < 3 ? 2 : x + y === 14 && k === 0 ? 200 : 0));
const along = (step) => [0, 1, 2].map((k) => step.map((part) => k * part));

function read(bytes) {
  const file = gunzipSync(bytes);
  const list = (at, count, size, name) => Array.from({ length: count }, (_, i) => file[name](at + size * i) + 0);
  return {
    dim: list(40, 5, 2, 'readInt16LE'),
    codes: list(252, 2, 2, 'readInt16LE'),
    sform: list(280, 12, 4, 'readFloatLE').map((value) => +value.toFixed(4)),
    voxels: new Uint8Array(file.subarray(352)),
  };
}

async function onFrames(bytes, stack) {
  const layer = await openLayer(bytes);
  const voxels = [];
  for (let k = 0; k < stack.frameCount; k++) {
    const [content] = await layer.contentsOn(await stack.frame(k));
    voxels.push(...Array.from(content.labels, (label) => layer.segments[label - 1]?.number ?? 0));
  }
  return Uint8Array.from(voxels);
}

it('has the voxels in their order, with x to the right and y to the front', async () => {
  expect(read(await writeNifti(await ct([6, 4, 2]), { voxels: drawn(3), segments }))).toEqual({
    dim: [3, 9, 7, 3, 1],
    codes: [1, 1],
    sform: [-0.5, 0, 0, -10, 0, -0.8, 0, 20, 0, 0, -2, 6],
    voxels: drawn(3),
  });
});

it.each([
  ['ascending slices', [0, 2, 4], 1],
  ['descending slices', [4, 2, 0], 1],
  ['rounded positions', [0, 0.33, 0.67, 1], 1],
  ['one slice', [4], 1],
  ['oblique slices', along(OBLIQUE_NORMAL), 1, { ImageOrientationPatient: OBLIQUE }],
  ['a tilted gantry, with no qform', along([0, 1, 2]), 0],
])('lies on the same pixels again for %s', async (_, places, qform, tags = {}) => {
  const stack = await ct(places, () => tags);
  const bytes = await writeNifti(stack, { voxels: drawn(places.length), segments });
  expect(await onFrames(bytes, stack)).toEqual(drawn(places.length));
  expect(read(bytes).codes).toEqual([qform, 1]);
});

it("takes a volume's labels in the volume's order", async () => {
  const volume = await createVolume(await ct([6, 4, 2]));
  const bytes = await writeNifti(volume, { voxels: drawn(3), segments });
  expect(await onFrames(bytes, await ct([2, 4, 6]))).toEqual(drawn(3));
});

it('makes one volume of the labels on one repeat, and several of those on several', async () => {
  const stack = await echoes();
  const voxels = new Uint8Array(6 * PIXELS);
  for (const [k, index] of stack.repeats[1].frameIndices.entries())
    voxels.set(drawn(3).subarray(k * PIXELS, (k + 1) * PIXELS), index * PIXELS);
  for (const given of [voxels, drawn(3)])
    expect(read(await writeNifti(stack, { voxels: given, segments }))).toMatchObject({
      dim: [3, 9, 7, 3, 1],
      voxels: drawn(3),
    });
  voxels[stack.repeats[0].frameIndices[0] * PIXELS] = 2;
  expect(read(await writeNifti(stack, { voxels, segments }))).toMatchObject({
    dim: [4, 9, 7, 3, 2],
    voxels: Uint8Array.from([2, ...new Uint8Array(3 * PIXELS - 1), ...drawn(3)]),
  });
});

it('claims no place for images that have none', async () => {
  const bytes = await writeNifti(await ct([undefined, undefined]), { voxels: drawn(2), segments });
  expect(read(bytes)).toMatchObject({ dim: [3, 9, 7, 2, 1], codes: [0, 0], voxels: drawn(2) });
});

it.each([
  [[0, 1, 2, 5], /uneven, from 1 to 3 mm/],
  [[0, [11, -20, 2], 4], /frame 1 lies 1.00 mm out of line/],
  [[0, 2, 4], /frame 2 differs.*pixel spacing/, (k) => ({ PixelSpacing: [0.8, k < 2 ? 0.5 : 0.52] })],
  [[0, 0, 2], /at one position/],
])('refuses what one affine cannot hold: %j', async (places, message, tags) => {
  const writing = writeNifti(await ct(places, tags), { voxels: drawn(places.length), segments });
  await expect(writing).rejects.toMatchObject(refusal('irregular-grid', message));
});

it('refuses labels of another length, and stops when aborted', async () => {
  const [stack, stop] = [await ct([0, 2]), new AbortController()];
  await expect(writeNifti(stack, { voxels: drawn(3), segments })).rejects.toMatchObject(refusal('invalid-argument'));
  const options = { signal: stop.signal, onProgress: () => stop.abort() };
  await expect(writeNifti(stack, { voxels: drawn(2), segments }, options)).rejects.toMatchObject({
    name: 'AbortError',
  });
});
