import { createVolume, openStack, pixelToPatient } from '@roentgen/image';
import { measure, probe } from '@roentgen/render';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { openLayer } from '../index.ts';
import { AXIAL, CORONAL, frameAt, phantom, SAGITTAL, stackOf } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';

/** Pixels of 2 mm that hold 100 x + 10 y + z. */
const coarse = (depths, rest = {}) =>
  stackOf(
    depths.map((z) =>
      frameAt([0, 0, z], AXIAL, {
        spacing: { x: 2, y: 2 },
        pixels: Int16Array.from({ length: 48 }, (_, i) => 200 * (i % 8) + 20 * Math.floor(i / 8) + z),
        ...rest,
      }),
    ),
  );

it('draws interpolated values, and measures the voxels as they were acquired', async () => {
  const [{ frame, measured }] = await (await openLayer(coarse([8, 4, 0]))).contentsOn(
    frameAt([0.4, 2.5, 5.5], CORONAL),
  );
  const at = (i) => [0.4 + (i % 8), 2.5, 5.5 - Math.floor(i / 8)];
  expect([...frame.pixels]).toEqual(
    Array.from({ length: 48 }, (_, i) => expect.closeTo(100 * at(i)[0] + 25 + at(i)[2], 3)),
  );
  expect([...measured.pixels]).toEqual(
    Array.from({ length: 48 }, (_, i) => 200 * Math.round(at(i)[0] / 2) + 20 + 4 * Math.round(at(i)[2] / 4)),
  );
});

it.each([
  ['maximum', 6],
  ['minimum', 2],
  ['mean', 4],
])('takes the %s through a slab', async (mode, z) => {
  const cut = { volume: '', slab: { mode, thickness: 8 } };
  const [{ frame }] = await (await openLayer(coarse([-4, 0, 4, 8, 12]))).contentsOn(frameAt([0, 0, 4], AXIAL, { cut }));
  // Samples are half a voxel apart, from 1 to 7.
  expect(frame.pixels[0]).toBeCloseTo(z + Math.sign(z - 4), 4);
});

it('lays a single slice within its thickness, and nothing past the last', async () => {
  const layer = await openLayer(coarse([0], { plane: { position: [0, 0, 0], ...AXIAL, thickness: 4 } }));
  const counts = await Promise.all(
    [-2.1, -1.9, 1.9, 2.1].map(async (z) => (await layer.contentsOn(frameAt([0, 0, z]))).length),
  );
  expect(counts).toEqual([0, 1, 1, 0]);
});

it('takes the series’ own window, or the layer’s', async () => {
  const layer = await openLayer(coarse([0, 4], { windows: [{ center: 40, width: 400 }], unit: 'HU' }));
  expect(layer.scale()).toMatchObject({ unit: 'HU', range: [-160, 240] });
  expect(layer.scale({ windowLevel: { center: 0, width: 10 } }).range).toEqual([-5, 5]);
  for (const style of [{ range: [5, 5] }, { windowLevel: { center: 0, width: 0 } }]) {
    await expect(layer.contentsOn(frameAt([0, 0, 0]), { style })).rejects.toMatchObject(refusal('invalid-window'));
  }
  await expect(layer.contentsOn(frameAt([0, 0, 0]), { style: { colorMap: 'plaid' } })).rejects.toMatchObject(
    refusal('invalid-argument'),
  );
});

it('gives the phantom’s lesion its SUV of 12 on the CT, from files, a zip or a volume', async () => {
  const slice = await (await openStack(phantom('head-ct'))).frame(42);
  const files = phantom('head-pet');
  const zip = zipSync(Object.fromEntries(files.map((file, i) => [`${i}.dcm`, file])));
  for (const file of [files, zip, await createVolume(await openStack(files))]) {
    const layer = await openLayer({ file, range: [0, 10] });
    const [{ measured, voi }] = await layer.contentsOn(slice);
    expect(layer.scale()).toMatchObject({ unit: 'SUV', range: [0, 10] });
    expect(voi.width).toBeCloseTo(20_000, -1);
    expect(probe(measured, { x: 84.5, y: 152.5 })).toMatchObject({
      value: { value: expect.closeTo(24_000, -1), unit: 'Bq/ml' },
      suv: { value: expect.closeTo(12, 2) },
    });
    const region = measure(measured, {
      type: 'ellipse',
      points: [
        { x: 70, y: 138 },
        { x: 99, y: 167 },
      ],
    });
    expect(region.suvMax.value).toBeCloseTo(12, 2);
  }
});

it('refuses a colour series', async () => {
  await expect(openLayer(coarse([0, 4], { pixels: new Uint8Array(144) }))).rejects.toMatchObject(
    refusal('not-greyscale'),
  );
});

it.each([
  ['axial', AXIAL, [-1.6, -1.6, 3]],
  ['mirrored', { ...AXIAL, rowDirection: [-1, 0, 0] }, [15.6, -1.6, 3]],
  ['sagittal', SAGITTAL, [3.3, -1.6, 5.9]],
])(
  'has on a finer %s plane the ramp, level in the outer half voxel and clear past it',
  async (_, orientation, position) => {
    const image = frameAt(position, orientation, { width: 36, height: 26, spacing: { x: 0.5, y: 0.5 } });
    const [{ frame }] = await (await openLayer(coarse([0, 4]))).contentsOn(image);
    const expected = Array.from(frame.pixels, (_, i) => {
      const at = pixelToPatient(image, { x: (i % 36) + 0.5, y: Math.floor(i / 36) + 0.5 });
      const [x, y, z] = [14, 10, 4].map((last, axis) => Math.max(0, Math.min(last, at[axis])));
      const isOutside = Math.abs(x - at[0]) > 1 || Math.abs(y - at[1]) > 1 || Math.abs(z - at[2]) > 2;
      return isOutside ? Number.NaN : expect.closeTo(100 * x + 10 * y + z, 3);
    });
    expect([...frame.pixels]).toEqual(expected);
  },
);
