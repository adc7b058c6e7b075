import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { openStack } from '@roentgen/image';
import { needs, python } from '@roentgen/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openLayer } from '../index.ts';
import { covered, frameAt, phantom, sum } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';

/** From dcm2niix's conversion of the head, which places it with none of our code. The marker and the rod are one-sided. */
const VARIANTS = `
import sys, nibabel as nib, numpy as np
from nibabel.orientations import axcodes2ornt, io_orientation, ornt_transform
ct = nib.load('ct.nii'); hu = ct.get_fdata()
labels = np.where(hu >= 900, 2, np.where(hu >= 250, 1, 0))
def save(name, data, kind=nib.Nifti1Image, axes='LAS', order='<', sform=1, qform=0, stored=None, unit='mm', scale=1):
    image = nib.Nifti1Image(data, ct.affine, dtype=data.dtype).as_reoriented(ornt_transform(io_orientation(ct.affine), axcodes2ornt(axes)))
    affine = np.diag([scale, scale, scale, 1]) @ image.affine
    out = kind(np.asarray(image.dataobj), None, kind.header_class(endianness=order), dtype=stored or data.dtype)
    wrong = affine + np.eye(4, k=3) * 30
    out.set_qform(affine if sform in (0, 4) else wrong, qform); out.set_sform(wrong if qform and sform in (0, 4) else affine, sform)
    out.header.set_xyzt_units(unit); nib.save(out, name)
small = labels.astype('u1')
save('plain.nii', small)
save('ras.nii.gz', small, axes='RAS')
save('permuted.nii.gz', small, axes='IPR')
save('qform.nii.gz', small, axes='LPI', sform=0, qform=1)
save('both.nii.gz', small, sform=1, qform=2)
save('atlas-and-scanner.nii.gz', small, sform=4, qform=1)
save('big-endian.nii.gz', labels.astype('i2'), order='>')
save('version-2.nii.gz', small, kind=nib.Nifti2Image)
save('version-2-qform.nii.gz', small, kind=nib.Nifti2Image, axes='RPS', sform=0, qform=1, order='>')
save('float.nii.gz', labels.astype('f4'))
save('int64.nii.gz', labels.astype('i8'))
save('scaled.nii.gz', labels.astype('f4'), stored='i2')
save('metres.nii.gz', small, unit='meter', scale=0.001)
save('probability.nii.gz', np.clip(hu / 1000, 0, 1).astype('f4'))
save('atlas.nii.gz', small, sform=4)
save('unplaced.nii.gz', small, sform=0)
save('four.nii.gz', np.stack([small, small], -1))
`;

needs('nifti')('NIfTI layers', () => {
  let folder = '';
  let slices = [];
  const fileOf = (name) => new File([readFileSync(join(folder, name))], name);
  const unitsOf = (frame) => Array.from(frame.pixels, (stored) => stored - 1024);
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'nifti-'));
    const inflate = `import glob, os, pydicom
for path in glob.glob('testdata/head-ct/*'):
    ds = pydicom.dcmread(path); ds.file_meta.TransferSyntaxUID = '1.2.840.10008.1.2.1'
    ds.save_as(os.path.join(${JSON.stringify(folder)}, os.path.basename(path)))`;
    execFileSync(python(), ['-c', inflate]);
    execFileSync('dcm2niix', ['-z', 'n', '-f', 'ct', '-o', folder, folder]);
    execFileSync(python(), ['-c', VARIANTS], { cwd: folder });
    const stack = await openStack(phantom('head-ct'));
    slices = await Promise.all([40, 55].map((index) => stack.frame(index)));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  // biome-ignore format: a list of names
  it.each([
    'plain.nii', 'ras.nii.gz', 'permuted.nii.gz', 'qform.nii.gz', 'both.nii.gz', 'atlas-and-scanner.nii.gz', 'big-endian.nii.gz',
    'version-2.nii.gz', 'version-2-qform.nii.gz', 'float.nii.gz', 'int64.nii.gz', 'scaled.nii.gz', 'metres.nii.gz',
  ])('puts the labels of %s on the pixels that they were made from', async (name) => {
    const layer = await openLayer(fileOf(name));
    expect([layer.name, layer.segments.map(({ number }) => number)]).toEqual([name.split('.')[0], [1, 2]]);
    for (const slice of slices) {
      const [{ labels }] = await layer.contentsOn(slice);
      expect(unitsOf(slice).filter((units, i) => labels[i] !== (units >= 900 ? 2 : +(units >= 250)))).toEqual([]);
    }
  });

  it('takes fractions for probabilities, and an image for values', async () => {
    const [probability, image] = [await openLayer(fileOf('probability.nii.gz')), await openLayer(fileOf('ct.nii'))];
    const marker = 88 * 256 + 158;
    expect([probability.kind, (await probability.contentsOn(slices[1]))[0].frame.pixels[marker]]).toEqual([
      'probabilities',
      expect.closeTo(0.3, 3),
    ]);
    expect([image.kind, (await image.contentsOn(slices[1]))[0].measured.pixels[marker]]).toEqual(['image', 300]);
    expect((await openLayer({ file: fileOf('plain.nii'), readAs: 'values' })).kind).toBe('image');
  });

  it('draws one in an atlas’s coordinates only if the app says so, and none that misses the image', async () => {
    const atlas = await openLayer(fileOf('atlas.nii.gz'));
    await expect(atlas.contentsOn(slices[0])).rejects.toMatchObject(refusal('other-frame-of-reference'));
    const registered = await openLayer({ file: atlas, transform: 'identity' });
    expect(sum(covered(await registered.contentsOn(slices[0]), 65_536))).toBe(
      unitsOf(slices[0]).filter((units) => units >= 250).length,
    );
    await expect(registered.contentsOn(frameAt([900, 0, 0]))).rejects.toMatchObject(
      refusal('unplaced-layer', /outside/),
    );
  });

  it('refuses what it cannot place or read', async () => {
    const packed = readFileSync(join(folder, 'ras.nii.gz'));
    const huge = Buffer.from(gunzipSync(packed).subarray(0, 600));
    for (const at of [42, 44, 46]) huge.writeInt16LE(30_000, at);
    for (const [file, code, options] of [
      [fileOf('unplaced.nii.gz'), 'unplaced-layer'],
      [fileOf('four.nii.gz'), 'invalid-nifti'],
      [gzipSync('Just some words'), 'invalid-nifti'],
      [packed.subarray(0, packed.length / 2), 'truncated'],
      [gunzipSync(packed).subarray(0, 99_999), 'truncated'],
      [gzipSync(huge), 'truncated'],
      [packed, 'limit-exceeded', { limits: { inflatedSize: 1000 } }],
    ]) {
      await expect(openLayer(file, options)).rejects.toMatchObject(refusal(code));
    }
  });
});
