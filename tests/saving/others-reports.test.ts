// Reports that other programs wrote.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from '@roentgen/core';
import { openStack } from '@roentgen/image';
import { readMeasurements } from '@roentgen/objects';
import { kitPath, needs, repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { pointsOf } from '../../packages/objects/src/testing/measurements.ts';
import { ct } from '../../packages/objects/src/testing/series.ts';

const { data, utilities } = createRequire(repoPath('apps/bench/package.json'))('dcmjs');

const SR = '1.2.840.10008.5.1.4.1.1.88.22';
const ReferencedSOPSequence = {
  ReferencedSOPClassUID: '1.2.840.10008.5.1.4.1.1.2',
  ReferencedSOPInstanceUID: '2.25.101',
};

/** One of Cornerstone's annotations, as its adapter has dcmjs write it. */
function byDcmjs(tool, template, values) {
  const trackingIdentifierTextValue = `Cornerstone3DTools@^0.1.0:${tool}`;
  const measurement = new utilities.TID300[template]({ ReferencedSOPSequence, trackingIdentifierTextValue, ...values });
  const ContentSequence = new utilities.TID1500.TID1501MeasurementGroup([measurement]).contentItem();
  const file = new data.DicomDict({ '00020010': { vr: 'UI', Value: ['1.2.840.10008.1.2.1'] } });
  const root = { SOPClassUID: SR, SOPInstanceUID: '2.25.77', ValueType: 'CONTAINER', ContentSequence };
  file.dict = data.DicomMetaDictionary.denaturalizeDataset(root);
  return new Uint8Array(file.write());
}

const numbered = (xy) => Object.fromEntries(pointsOf(xy).map((point, i) => [`point${i + 1}`, point]));
const hu = { areaUnit: 'mm2', modalityUnit: 'HU' };
const inPatient = { use3DSpatialCoordinates: true, ReferencedFrameOfReferenceUID: '2.25.5' };

// Pixels are 0.5 mm by 0.8 mm, and column x of the second slice is 100 + 10 x HU.
// biome-ignore format: a table
it.each([
  ['Length', 'Length', { ...numbered([1, 1, 7, 6]), distance: 5 }, 'length', [1, 1, 7, 6]],
  ['Length', 'Length', { point1: { x: 10, y: -20, z: 2 }, point2: { x: 13, y: -20, z: 2 }, distance: 3, ...inPatient }, 'length', [0.5, 0.5, 6.5, 0.5]],
  ['Probe', 'Point', { points: pointsOf([2, 3]) }, 'probe', [2, 3]],
  ['ArrowAnnotate', 'ArrowAnnotate', { points: pointsOf([2, 3, 5, 6]) }, 'arrow', [2, 3, 5, 6]],
  ['Angle', 'CobbAngle', { ...numbered([7, 1, 1, 1, 1, 1, 5, 3.5]), rAngle: 45 }, 'angle', [7, 1, 1, 1, 5, 3.5]],
  ['CobbAngle', 'CobbAngle', { ...numbered([1, 1, 5, 1, 1, 3, 5, 5.5]), rAngle: 45 }, 'cobb', [1, 1, 5, 1, 1, 3, 5, 5.5]],
  ['Bidirectional', 'Bidirectional', { longAxis: numbered([0, 3, 8, 3]), shortAxis: numbered([4, 2, 4, 4.5]), longAxisLength: 4, shortAxisLength: 2 }, 'bidirectional', [0, 3, 8, 3, 4, 2, 4, 4.5]],
  ['EllipticalROI', 'Ellipse', { points: pointsOf([4, 1, 4, 6, 1, 3.5, 7, 3.5]), area: 3 * Math.PI, mean: 135, ...hu }, 'ellipse', [1, 1, 7, 6]],
  ['CircleROI', 'Circle', { points: pointsOf([4, 3, 8, 3]), area: 4 * Math.PI, ...hu }, 'circle', [4, 3, 8, 3]],
  ['RectangleROI', 'Polyline', { points: pointsOf([2, 1, 6, 1, 6, 4, 2, 4, 2, 1]), area: 4.8, max: 150, ...hu }, 'rectangle', [2, 1, 6, 4]],
  ['PlanarFreehandROI', 'Polyline', { points: pointsOf([1, 1, 7, 1, 7, 6, 1, 1]), area: 6, perimeter: 12, ...hu }, 'polygon', [1, 1, 7, 1, 7, 6]],
])("reads dcmjs's %s", async (tool, template, values, type, xy) => {
  const { measurements, warnings } = await readMeasurements(byDcmjs(tool, template, values), await ct([0, 2]));
  expect(measurements).toMatchObject([{ type, points: pointsOf(xy), instanceUid: '2.25.101' }]);
  expect(warnings).toEqual([]);
});

needs('kit')("the kit's reports", () => {
  const fileOf = (name) => new Uint8Array(readFileSync(kitPath(name)));
  const read = async (name) => readMeasurements(fileOf(name), await openStack(fileOf('public/pydicom/CT_small.dcm')));

  it("give highdicom's shapes, and tell where their numbers are not the shapes'", async () => {
    const { measurements, warnings } = await read('objects/highdicom/sr_document_with_multiple_groups.dcm');
    expect(measurements).toMatchObject([
      { type: 'circle', label: 'LungNodule0001', points: pointsOf([45, 55, 45, 65]) },
      { type: 'polyline', label: 'Aorta0001' },
    ]);
    // Twenty pixels of 0.661468 mm.
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/"Image0001" is left out: it has no coordinates/),
      expect.stringMatching(/"Vertebra0001" is left out: it lies in the plane of no open image/),
      '"LungNodule0001": Diameter is 10 mm in the report, and 13.229 mm here.',
      expect.stringMatching(/not measured here: Diameter/),
    ]);
  });

  it("tell that dcmqi's, which is of a segment, has no outline", async () => {
    expect(await read('objects/dcmqi/sr.dcm')).toMatchObject({
      measurements: [],
      warnings: [{ code: 'unsupported-measurement' }],
    });
  });

  it("give OHIF's two axes, in pixels", async () => {
    const report = parse(fileOf('objects/dcmjs/sample-sr.dcm'));
    const SOPInstanceUID = '1.3.6.1.4.1.14519.5.2.1.3098.5025.258689768683178195119522016250';
    const tags = { SOPInstanceUID, PatientID: report.get('PatientID'), PatientName: report.get('PatientName') };
    const stack = await ct([undefined], () => ({ ...tags, Rows: 1100, Columns: 610, PixelSpacing: undefined }));
    const { measurements, warnings } = await readMeasurements(report, stack);
    expect(measurements).toMatchObject([{ type: 'bidirectional' }]);
    expect(warnings).toMatchObject([
      { code: 'other-result', message: expect.stringMatching(/Long Axis is 64.451 in the report, and 109.0/) },
    ]);
  });
});
