// What the writers make, as other programs read it.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVolume, openStack } from '@roentgen/image';
import { openObject, readMeasurements, writeCsv, writeNifti, writeReport, writeSegmentation } from '@roentgen/objects';
import { kitPath, needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { drawn, everyShape } from '../../packages/objects/src/testing/measurements.ts';
import { ct, echoes, OBLIQUE, OBLIQUE_NORMAL, PIXELS } from '../../packages/objects/src/testing/series.ts';
import { inPython, kitFiles, run, scratch } from './tools.ts';

const { folder, save } = scratch();
const segments = [
  { number: 9, label: 'Empty' },
  { number: 4, label: '肝'.repeat(30), color: [200, 30, 30] },
];
const along = (step) => [0, 1, 2].map((k) => step.map((part) => k * part));
const loop = () =>
  ct([undefined], () => ({
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.3.1',
    NumberOfFrames: 3,
    PixelData: new Uint16Array(3 * PIXELS),
  }));
const coronal = async () => (await createVolume(await ct([0, 2, 4]))).reformat('coronal');

/** Ten pixels of the last frame, from the second of its second row. */
async function marked(stack) {
  const { width, height } = await stack.frame(0);
  const from = (stack.frameCount - 1) * width * height + width + 1;
  return { voxels: new Uint8Array(width * height * stack.frameCount).fill(4, from, from + 10), segments };
}

needs(
  'dicom3tools',
  'dcmtk',
  'pydicom',
)('validators', () => {
  it.each([
    ['slices', () => ct([4, 2, 0])],
    ['uneven slices', () => ct([0, 3, 6, 6.5])],
    ['oblique slices', () => ct(along(OBLIQUE_NORMAL), () => ({ ImageOrientationPatient: OBLIQUE }))],
    ['echoes', echoes],
    ['a loop', loop],
    ['slices with no frame of reference', () => ct([0, 2], () => ({ FrameOfReferenceUID: undefined }))],
    [
      'an image with a frame of reference and no position',
      () => ct([undefined], () => ({ FrameOfReferenceUID: '2.25.5' })),
    ],
    ['reformatted planes', coronal],
  ])('accept a SEG of %s', async (_, open) => {
    const stack = await open();
    const labels = await marked(stack);
    for (const count of [10, 0]) {
      const path = save('seg.dcm', await writeSegmentation(stack, labels));
      expect([...run('dciodvfy', path).errors, ...run('dcmdump', path).errors]).toEqual([]);
      const script = `import sys, numpy, pydicom
print(numpy.unpackbits(numpy.frombuffer(pydicom.dcmread(sys.argv[1]).PixelData, 'u1')).sum())`;
      expect(inPython(script, path)).toBe(count);
      labels.voxels.fill(0);
    }
  });

  it.each([
    ['slices', () => ct([0, 2], () => ({ PatientName: 'Фантом^Куб' }))],
    ['square pixels', () => ct([0, 2], () => ({ PixelSpacing: [1, 1] }))],
    ['a loop', loop],
    ['reformatted planes', coronal],
  ])('accept a report of every shape on %s', async (_, open) => {
    const stack = await open();
    const shapes = { 'acme:a-long-name-for-a-pair': { name: 'Pair', initialPoints: [{}, {}] } };
    const all = [
      ...(await everyShape(stack, 1)),
      await drawn(stack, 1, 'circle', [1, 1, 7, 1], { label: 'Past the\tedge\n結節 \\' }),
      await drawn(stack, 1, 'calibration', [1, 1, 7, 1], { knownLength: 3 }),
      await drawn(stack, 1, 'acme:a-long-name-for-a-pair', [1, 1, 7, 1]),
    ];
    for (const observer of [undefined, 'Reader^One']) {
      const path = save('sr.dcm', await writeReport(stack, all, { shapes, observer }));
      const dump = run('dsrdump', path);
      expect([...run('dciodvfy', path).errors, ...dump.errors]).toEqual([]);
      expect(dump.stdout.match(/Measurement Group/g)).toHaveLength(all.length);
    }
  });

  it("give Python's csv the labels back", async () => {
    const stack = await ct([0]);
    const text = await writeCsv(stack, [await drawn(stack, 0, 'length', [1, 1, 7, 6], { label: 'a,"b"\r\n結節' })]);
    const script = `import csv, json, sys
print(json.dumps(list(csv.DictReader(open(sys.argv[1], encoding='utf-8-sig', newline='')))))`;
    expect(inPython(script, save('table.csv', text))).toMatchObject([{ label: 'a,"b"\r\n結節', length: '5' }]);
  });
});

needs('nifti')('nibabel', () => {
  const places = `import json, sys, numpy, nibabel
image = nibabel.load(sys.argv[1])
at = numpy.argwhere(numpy.asarray(image.dataobj) == 4)[0]
print(json.dumps([nibabel.affines.apply_affine(each, at).tolist() for each in (image.get_sform(), image.get_qform())]))`;

  it.each([
    ['axial', [1, 0, 0, 0, 1, 0], [0, 0, 2]],
    ['descending', [1, 0, 0, 0, 1, 0], [0, 0, -2]],
    ['prone', [-1, 0, 0, 0, -1, 0], [0, 0, 2]],
    ['coronal', [1, 0, 0, 0, 0, -1], [0, 2, 0]],
    ['sagittal', [0, 1, 0, 0, 0, -1], [2, 0, 0]],
    ['feet first', [-1, 0, 0, 0, 1, 0], [0, 0, 2]],
    ['oblique', OBLIQUE, OBLIQUE_NORMAL],
  ])('finds a voxel of %s slices in its place, by sform and by qform', async (_, cosines, step) => {
    const stack = await ct(along(step), () => ({ ImageOrientationPatient: cosines }));
    const voxels = new Uint8Array(3 * PIXELS).fill(4, -1);
    const [x, y, z] = [0, 1, 2].map((i) => 8 * 0.5 * cosines[i] + 6 * 0.8 * cosines[3 + i] + 2 * step[i]);
    const wanted = [-x, -y, z].map((value) => expect.closeTo(value, 2));
    expect(inPython(places, save('labels.nii.gz', await writeNifti(stack, { voxels, segments })))).toEqual([
      wanted,
      wanted,
    ]);
  });

  it('finds a voxel of a tilted gantry in its place, by sform', async () => {
    const stack = await ct(along([0, 0, 2]), () => ({ ImageOrientationPatient: [1, 0, 0, 0, 0.8, -0.6] }));
    const bytes = await writeNifti(stack, { voxels: new Uint8Array(3 * PIXELS).fill(4, -1), segments });
    const wanted = [-4, -4.8 * 0.8, 4 - 4.8 * 0.6].map((value) => expect.closeTo(value, 4));
    expect(inPython(places, save('labels.nii.gz', bytes))[0]).toEqual(wanted);
  });
});

needs('kit', 'nifti')("labels over dcm2niix's conversion", () => {
  // Each labelled voxel is looked up in the other file, by way of both affines.
  const values = `import json, sys, numpy, nibabel
ours, theirs = map(nibabel.load, sys.argv[1:])
at = numpy.argwhere(numpy.asarray(ours.dataobj) == 4)
there = nibabel.affines.apply_affine(numpy.linalg.inv(theirs.affine) @ ours.affine, at)
found = theirs.get_fdata().reshape(*theirs.shape[:3], -1)[(*numpy.rint(there).astype(int).T, 0)]
print(json.dumps([float(abs(there - numpy.rint(there)).max()), sorted(found.tolist())]))`;

  it.each(['dcm_qa/sagittal', 'dcm_qa/coronal', 'dcm_qa_xa30/enhanced', 'dcm_qa_nih/ge-fmri'])(
    'lie on the same values, for %s',
    async (name) => {
      const series = await openStack(kitFiles(`series/${name}`));
      const stack = series.repeats?.[0] ?? series;
      const { width, height } = await stack.frame(0);
      const voxels = new Uint8Array(width * height * stack.frameCount);
      const wanted = [];
      for (let k = 0; k < stack.frameCount; k++) {
        const { pixels, rescale = { slope: 1, intercept: 0 } } = await stack.frame(k);
        const at = ((height >> 1) + (k % 5)) * width + Math.floor(width * 0.4);
        voxels[k * width * height + at] = 4;
        wanted.push(pixels[at] * rescale.slope + rescale.intercept);
      }
      const out = join(folder, name.replace('/', '-'));
      mkdirSync(out);
      run('dcm2niix', '-b', 'n', '-f', 'theirs', '-o', out, kitPath('series', name));
      const theirs = join(out, readdirSync(out).sort()[0]);
      const [off, found] = inPython(values, save('ours.nii.gz', await writeNifti(stack, { voxels, segments })), theirs);
      expect(off).toBeLessThan(0.02);
      expect(found).toEqual(wanted.sort((a, b) => a - b).map((value) => expect.closeTo(value, 2)));
    },
  );
});

needs(
  'kit',
  'dicom3tools',
  'dcmtk',
)('a mosaic', () => {
  it('has its SEG on its slices, and its report in the pixels of its sheet', async () => {
    const stack = await openStack(kitFiles('series/dcm_qa/axial'));
    const last = stack.frameCount - 1;
    const frame = await stack.frame(last);
    const bytes = await writeSegmentation(stack, await marked(stack));
    expect(run('dciodvfy', save('seg.dcm', bytes)).errors).toEqual([]);
    const seg = await openObject(bytes);
    const counts = [frame, await stack.frame(last - 1)].map(async (each) =>
      (await seg.mask(2, each)).reduce((a, b) => a + b),
    );
    expect(await Promise.all(counts)).toEqual([10, 0]);

    // The 35th tile of 64 pixels, in rows of six.
    const all = [await drawn(stack, last, 'length', [1, 2, 3, 4])];
    const report = await writeReport(stack, all);
    expect(run('dsrdump', '+Pl', save('sr.dcm', report)).stdout).toContain('POLYLINE,257/322,259/324');
    expect(await readMeasurements(report, stack)).toEqual({ measurements: all, warnings: [] });
    run('dcmodify', '-nb', '-ep', join(folder, 'sr.dcm'));
    const [again] = (await readMeasurements(readFileSync(join(folder, 'sr.dcm')), stack)).measurements;
    expect(again).toEqual({ ...all[0], id: expect.stringContaining('/') });
  });
});
