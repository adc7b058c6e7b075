import { readdirSync } from 'node:fs';
import { needs, repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { at, image, piped, roentgen, runTool, save, shell, useProgram } from '../testing/program.ts';

useProgram();

it('prints the tags on both sides of the pixels, from a file or a pipe', () => {
  const bytes = save('a', image({ DataSetTrailingPadding: Uint8Array.of(1, 2) }));
  const { stdout, status } = roentgen('dump', 'a');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^\(0010,0010\) PN PatientName +Phantom\^Square$/m);
  expect(stdout).toMatch(/PixelData +<8 bytes.*\n\(FFFC,FFFC\) OB/);
  expect(piped(bytes, 'dump', '-').stdout).toBe(stdout);
  expect(shell('roentgen dump <(cat a)').stdout).toBe(stdout);
  expect(readdirSync(at())).toEqual(['a']);
});

it('finds --tag at any depth and in the meta', () => {
  save(
    'a',
    image({
      PerFrameFunctionalGroupsSequence: [{}, { PixelMeasuresSequence: [{ SliceThickness: 3, PixelSpacing: [1, 1] }] }],
    }),
  );
  const args = ['dump', 'a', '--tag', 'SliceThickness', '--tag', '(0010,0020)', '--tag', 'TransferSyntaxUID'];
  expect(
    roentgen(...args)
      .stdout.replace(/ +/g, ' ')
      .split('\n'),
  ).toEqual([
    '(0002,0010) UI TransferSyntaxUID 1.2.840.10008.1.2.1 (Explicit VR Little Endian)',
    '(0010,0020) LO PatientID SQUARE',
    'PerFrameFunctionalGroupsSequence[1].PixelMeasuresSequence[0]',
    ' (0018,0050) DS SliceThickness 3',
    '',
  ]);
  expect(JSON.parse(roentgen(...args, '--json').stdout)).toEqual({
    '00020010': { vr: 'UI', Value: ['1.2.840.10008.1.2.1'] },
    '00100020': { vr: 'LO', Value: ['SQUARE'] },
    52009230: {
      vr: 'SQ',
      Value: [{}, { '00289110': { vr: 'SQ', Value: [{ '00180050': { vr: 'DS', Value: [3] } }] } }],
    },
  });
});

it('goes on after a bad file, and keeps its place in JSON', () => {
  save('a');
  const text = roentgen('dump', 'missing', 'a', '--tag', 'Rows');
  expect(text).toMatchObject({ status: 1, stderr: 'roentgen: missing: No such file or directory.\n' });
  expect(text.stdout).toMatch(/^# a\n\(0028,0010\) US Rows +2\n$/);
  const json = JSON.parse(roentgen('dump', 'missing', 'a', '.', '--json', '--tag', 'PixelData').stdout);
  expect(json).toEqual([null, { '7FE00010': { vr: 'OW', BulkDataURI: 'a#7FE00010' } }, null]);
});

it('prints what a truncated file has, and fails', () => {
  save('a', image(), 3);
  expect(roentgen('dump', 'a')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Phantom^Square'),
    stderr: expect.stringContaining('truncated'),
  });
});

needs('dcmtk')('beside DCMTK', () => {
  it('gives the same JSON', () => {
    const file = repoPath('testdata/radiograph.dcm');
    const both = [roentgen('dump', '--json', file), runTool('dcm2json', [file])].map(({ stdout }) => ({
      ...JSON.parse(stdout),
      '00080005': 'DCMTK declares UTF-8',
      '7FE00010': 'DCMTK inlines the pixels',
    }));
    expect(both[0]).toEqual(both[1]);
  });
});
