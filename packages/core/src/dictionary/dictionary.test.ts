import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { needs, python } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { keywordOf, tagOf } from './all-keywords.ts';
import { definitionOf } from './registry.ts';

it('knows every keyword that the types promise', () => {
  const keywords = readFileSync(new URL('keywords.generated.ts', import.meta.url), 'utf8').match(/(?<=^ {2})\w+/gm);
  expect(keywords.length).toBeGreaterThan(5000);
  expect(keywords.filter((keyword) => keywordOf(tagOf(keyword)) !== keyword)).toEqual([]);
});

it('knows attributes that repeat', () => {
  const tags = [0x601e3000, 0x60013000, 0x00203107, 0x7fe00010];
  expect(tags.map(keywordOf)).toEqual(['OverlayData', undefined, 'SourceImageIDs', 'PixelData']);
});

it.each([
  // PS3.6 table 6-1.
  [0x00080008, 'ImageType', 'CS', true, false],
  [0x00081140, 'ReferencedImageSequence', 'SQ', false, false],
  [0x00100010, 'PatientName', 'PN', false, false],
  [0x00189087, 'DiffusionBValue', 'FD', false, false],
  [0x00180020, 'ScanningSequence', 'CS', true, false],
  [0x00280009, 'FrameIncrementPointer', 'AT', true, false],
  [0x00280030, 'PixelSpacing', 'DS', true, false],
  [0x00280120, 'PixelPaddingValue', 'US', false, true],
  [0x00283002, 'LUTDescriptor', 'US', true, true],
  [0x60020050, 'OverlayOrigin', 'SS', true, false],
  [0x7fe00001, 'ExtendedOffsetTable', 'OV', false, false],
  [0x7fe00010, 'PixelData', 'OW', false, true],
])('defines %i, %s, as the standard does', (tag, keyword, vr, multiple, ambiguous) => {
  expect([keywordOf(tag), definitionOf(tag)]).toEqual([keyword, { vr, multiple, ambiguous }]);
});

needs('pydicom')('the dictionary', () => {
  it('has the tags of pydicom', () => {
    const script = 'import json, pydicom; print(json.dumps(pydicom.datadict.keyword_dict))';
    const theirs = Object.entries(JSON.parse(execFileSync(python(), ['-c', script], { encoding: 'utf8' })));
    const attributes = theirs.filter(([keyword, tag]) => keyword && tag >>> 16 !== 0xfffe);
    expect(attributes.filter(([, tag]) => !keywordOf(tag))).toEqual([]);
    expect(attributes.filter(([keyword, tag]) => (tagOf(keyword) ?? tag) !== tag)).toEqual([]);
  });

  it('has the VR and the multiplicity that pydicom gives each', () => {
    const script = `import json; from pydicom.datadict import DicomDictionary as plain, RepeatersDictionary as repeating
print(json.dumps([[tag, *entry] for tag, entry in plain.items()] +
  [[int(mask.replace('x', '2'), 16), *entry] for mask, entry in repeating.items()]))`;
    const entries = JSON.parse(execFileSync(python(), ['-c', script], { encoding: 'utf8' }));
    const attributes = entries.filter(([tag, , , , , keyword]) => keyword && tag >>> 16 !== 0xfffe);
    expect(attributes.length).toBeGreaterThan(4500);
    const differing = attributes.filter(([tag, vrs, vm]) => {
      const { vr, multiple, ambiguous } = definitionOf(tag);
      // Words are read as one array, whatever else the standard lets them be, and however many there are.
      const expected = vrs.endsWith('OW') ? 'OW' : vrs.slice(0, 2);
      const isList = vm !== '1' && !/^(O|SQ|UN)/.test(expected);
      return vr !== expected || multiple !== isList || ambiguous !== ['US or SS', 'OB or OW'].includes(vrs);
    });
    expect(differing).toEqual([]);
  });
});
