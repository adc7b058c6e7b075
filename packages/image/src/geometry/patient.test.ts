import { expect, it } from 'vitest';
import { edgeLetters, nearestFrame, patientToPixel, pixelToPatient, planeIntersection } from '../index.ts';

const frameAt = (position, rowDirection, columnDirection, frameOfReferenceUid = '1') => ({
  width: 100,
  height: 50,
  spacing: { x: 0.5, y: 2 },
  plane: { position, rowDirection, columnDirection, frameOfReferenceUid },
});
const axial = frameAt([0, 0, 10], [1, 0, 0], [0, 1, 0]);
const sagittal = frameAt([20, 11, 60], [0, 1, 0], [0, 0, -1]);

it('maps pixels to the patient and back, PS3.3 C.7.6.2.1-1', () => {
  expect(pixelToPatient(sagittal, { x: 0.5, y: 0.5 })).toEqual([20, 11, 60]);
  expect(pixelToPatient(sagittal, { x: 10.5, y: 3.5 })).toEqual([20, 16, 54]);
  expect(patientToPixel(sagittal, [99, 16, 54])).toEqual({ x: 10.5, y: 3.5 });
  expect(pixelToPatient({ ...axial, spacing: undefined }, { x: 0, y: 0 })).toBeUndefined();
});

it('undoes itself when the cosines are rounded', () => {
  const skewed = frameAt([1, 2, 3], [0.71, 0.71, 0], [-0.7, 0.714, 0]);
  skewed.plane.rowDirection = [Math.SQRT1_2, Math.SQRT1_2, 0];
  skewed.plane.columnDirection = [-0.7, Math.sqrt(0.51), 0];
  const back = patientToPixel(skewed, pixelToPatient(skewed, { x: 90, y: 40 }));
  expect(back).toEqual({ x: expect.closeTo(90, 9), y: expect.closeTo(40, 9) });
});

it('finds where one frame cuts another', () => {
  // The sagittal frame is at x = 20 mm and spans y = 10.75 to 60.75 mm.
  const ends = planeIntersection(axial, sagittal).sort((a, b) => a.y - b.y);
  expect(ends).toEqual([
    { x: 40.5, y: 5.875 },
    { x: 40.5, y: 30.875 },
  ]);
});

it('finds no line for parallel, distant or unrelated frames', () => {
  expect(planeIntersection(axial, frameAt([0, 0, 12], [1, 0, 0], [0, 1, 0]))).toBeUndefined();
  expect(planeIntersection(axial, frameAt([500, 11, 60], [0, 1, 0], [0, 0, -1]))).toBeUndefined();
  expect(planeIntersection(axial, frameAt([20, 11, 60], [0, 1, 0], [0, 0, -1], '2'))).toBeUndefined();
});

it('letters the edges', () => {
  expect(edgeLetters(axial)).toEqual({ left: 'R', right: 'L', top: 'A', bottom: 'P' });
  expect(edgeLetters(sagittal)).toEqual({ left: 'A', right: 'P', top: 'H', bottom: 'F' });
  expect(edgeLetters(frameAt([0, 0, 0], [0.6, -0.8, 0], [0, 0, -1]))).toMatchObject({ left: 'PR', right: 'AL' });
  expect(edgeLetters({ patientOrientation: ['A', 'FR'] })).toEqual({ left: 'P', right: 'A', top: 'HL', bottom: 'FR' });
  expect(edgeLetters({})).toBeUndefined();
});

it('finds the nearest frame, and of several at one place the one near an index', () => {
  const heights = [0, 0, 5, 5, 10, 10];
  const stack = { frameCount: 6, plane: (i) => ({ ...axial.plane, position: [0, 0, heights[i]] }) };
  expect(nearestFrame(stack, [70, 70, 6])).toBe(2);
  expect(nearestFrame(stack, [70, 70, 6], { near: 5 })).toBe(3);
  expect(nearestFrame({ frameCount: 3 }, [0, 0, 0])).toBeUndefined();
});
