import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dataset, editStream, parse, TransferSyntax, write } from '@roentgen/core';
import { needs, python, repoPath } from '@roentgen/testing';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'roentgen-'));
afterAll(() => rmSync(folder, { recursive: true }));

const palette = Uint16Array.from({ length: 256 }, (_, i) => i * 255);
const fresh = () =>
  new Dataset({
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.7',
    SOPInstanceUID: '1.2.3.4',
    PatientName: 'Yamada^Tarou=山田^太郎',
    ReferencedImageSequence: [{ ReferencedFrameNumber: [3, 4] }, {}],
    DiffusionBValue: 0.1,
    SamplesPerPixel: 1,
    PhotometricInterpretation: 'PALETTE COLOR',
    FrameIncrementPointer: 0x00181063,
    Rows: 1,
    Columns: 2,
    PixelSpacing: [0.25, 1 / 3],
    BitsAllocated: 16,
    BitsStored: 16,
    HighBit: 15,
    PixelRepresentation: 0,
    RedPaletteColorLookupTableDescriptor: [256, 0, 16],
    RedPaletteColorLookupTableData: palette,
    PixelData: Uint16Array.of(1, 0x1234),
  });

const script = `
import json, sys, numpy, pydicom
d = pydicom.dcmread(sys.argv[1])
order = '>' if d.file_meta.TransferSyntaxUID == '1.2.840.10008.1.2.2' else '<'
print(json.dumps([d.file_meta.TransferSyntaxUID, d.file_meta.MediaStorageSOPInstanceUID, str(d.PatientName),
  [int(n) for n in d.ReferencedImageSequence[0].ReferencedFrameNumber], len(d.ReferencedImageSequence), d.DiffusionBValue,
  int(d.FrameIncrementPointer), [float(n) for n in d.PixelSpacing],
  numpy.frombuffer(d.RedPaletteColorLookupTableData, order + 'u2').tolist(), d.pixel_array.tolist()]))`;

function save(bytes) {
  writeFileSync(join(folder, 'out.dcm'), bytes);
  return join(folder, 'out.dcm');
}

function dcmdump(path) {
  const { stdout, stderr, status } = spawnSync('dcmdump', ['-Un', '+L', path], { encoding: 'utf8', maxBuffer: 1e9 });
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

const ways = {
  new: async (transferSyntax) => write(fresh(), { transferSyntax }),
  'edited and converted': async (transferSyntax) => {
    const old = fresh().set('SOPInstanceUID', '1.9').set('PatientName', 'Old');
    const dataset = parse(write(old, { transferSyntax: TransferSyntax.ExplicitBigEndian }));
    return write(dataset.set('SOPInstanceUID', '1.2.3.4').set('PatientName', 'Yamada^Tarou=山田^太郎'), {
      transferSyntax,
    });
  },
  streamed: async (transferSyntax) => {
    const old = write(fresh().set('SOPInstanceUID', '1.9'), { transferSyntax: TransferSyntax.ImplicitLittleEndian });
    const parts = [];
    for await (const part of editStream([old], { set: { SOPInstanceUID: '1.2.3.4' }, transferSyntax }))
      parts.push(part);
    return Buffer.concat(parts);
  },
};

needs('pydicom', 'dcmtk')('other readers', () => {
  describe.each(['ImplicitLittleEndian', 'ExplicitLittleEndian', 'ExplicitBigEndian', 'Deflated'])('%s', (name) => {
    it.each(Object.keys(ways))('find the values of a %s file', async (way) => {
      const path = save(await ways[way](TransferSyntax[name]));
      expect(JSON.parse(execFileSync(python(), ['-c', script, path], { encoding: 'utf8' }))).toEqual([
        TransferSyntax[name],
        '1.2.3.4',
        'Yamada^Tarou=山田^太郎',
        [3, 4],
        2,
        0.1,
        0x00181063,
        [0.25, 0.33333333333333],
        [...palette],
        [[1, 0x1234]],
      ]);
      const listing = dcmdump(path);
      expect(listing).toContain('PN [Yamada^Tarou=山田^太郎]');
      expect(listing).toMatch(/OW 0000\\00ff\\01fe.*# 512, 1 RedPalette/);
      expect(listing).toContain('OW 0001\\1234');
    });
  });

  it('see no change in a compressed file but the edit', () => {
    const path = repoPath('testdata/syntaxes/jpeg-lossless.grey16.dcm');
    const lines = (listing) => listing.split('\n').filter((line) => !/PatientID|GroupLength/.test(line));
    const edited = dcmdump(save(write(parse(readFileSync(path)).set('PatientID', 'NEW'))));
    expect(edited).toContain('LO [NEW]');
    expect(lines(edited)).toEqual(lines(dcmdump(path)));
  });
});
