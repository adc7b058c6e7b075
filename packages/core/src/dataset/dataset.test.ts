import { describe, expect, it } from 'vitest';
import { Dataset, dump, fromJSON, parse, tagName, toJSON, write } from '../index.ts';
import {
  BIG,
  EXPLICIT,
  explicit,
  file,
  fragments,
  IMPLICIT,
  implicit,
  item,
  JPEG,
  join,
  layout,
  refusal,
  u16,
  u32,
} from '../testing/craft.ts';

const read = (...parts) => parse(file(EXPLICIT, ...parts));

describe('get', () => {
  it.each([
    ['PixelSpacing', 0x00280030, 'DS', ' 0.5\\1E1 ', [0.5, 10]],
    ['PixelSpacing', 0x00280030, 'DS', '0,5\\0x10', [0.5, Number.NaN]],
    ['WindowCenter', 0x00281050, 'DS', '40', [40]],
    ['ImageType', 0x00080008, 'CS', 'A \\\\B ', ['A', '', 'B']],
    ['PatientID', 0x00100020, 'LO', 'a\\b ', 'a\\b'],
    ['PatientID', 0x00100020, 'LO', '  ', undefined],
    ['SOPInstanceUID', 0x00080018, 'UI', '1.x\0', '1.x'],
    ['FrameIncrementPointer', 0x00280009, 'AT', u16(0x18, 0x1063), [0x00181063]],
    ['Rows', 0x00280010, 'UN', u16(512), 512],
    ['Rows', 0x00280010, 'IS', '64', 64],
    ['LUTDescriptor', 0x00283002, 'SS', u16(40000, -5, 16), [40000, -5, 16]],
    ['LUTData', 0x00283006, 'US', u16(1, 65535), Uint16Array.of(1, 65535)],
    ['SelectorUVValue', 0x00720083, 'UV', u32(1, 0x80000000), [2n ** 63n + 1n]],
  ])('%s (%#)', (keyword, tag, vr, bytes, expected) => {
    expect(read(explicit(tag, vr, bytes)).get(keyword)).toEqual(expected);
  });

  it('resolves "US or SS" by Pixel Representation, in items too', () => {
    const padding = implicit(0x00280120, u16(-2000));
    const dataset = parse(file(IMPLICIT, implicit(0x00280103, u16(1)), padding, implicit(0x00283010, item(padding))));
    expect([dataset.get('PixelPaddingValue'), dataset.get(['VOILUTSequence', 0, 'PixelPaddingValue'])]).toEqual([
      -2000, -2000,
    ]);
    expect(parse(file(IMPLICIT, padding)).get('PixelPaddingValue')).toBe(63536);
  });

  it('finds a private element wherever its block is, and repeating groups', () => {
    const dataset = read(
      explicit(0x00190010, 'LO', 'OTHER '),
      explicit(0x00190042, 'LO', 'ACME'),
      explicit(0x00194207, 'US', u16(9)),
      explicit(0x60020010, 'UN', u16(3)),
    );
    expect([dataset.getPrivate(0x19, 'ACME', 7), dataset.getPrivate(0x19, 'OTHER', 7)]).toEqual([9, undefined]);
    expect(dataset.element(0x60020010)).toMatchObject({ keyword: 'OverlayRows', vr: 'US', value: 3 });
    expect(refusal(() => dataset.get('PatientsName'))).toBe('unknown-tag');
  });

  it('names tags', () => {
    expect([0x00080018, 0x00280008, 0x00101000].map(tagName)).toEqual([
      'SOP Instance UID',
      'Number of Frames',
      'Other Patient IDs',
    ]);
  });
});

describe('set', () => {
  it.each([
    ['Rows', '5', 'type'],
    ['PatientID', 5, 'type'],
    ['Rows', 65536, 'range'],
    ['InstanceNumber', 1.5, 'range'],
    ['PatientID', 'x'.repeat(65), 'length'],
    ['StudyDate', '20241301', 'format'],
    ['SOPInstanceUID', '1.02', 'format'],
    ['Rows', [1, 2], 'format'],
  ])('refuses %s = %j unless the %s check is skipped', (keyword, value, check) => {
    const dataset = new Dataset();
    expect(refusal(() => dataset.set(keyword, value))).toBe('invalid-value');
    expect(dataset.size).toBe(0);
    expect(dataset.set(keyword, value, { skipChecks: [check] }).size).toBe(1);
  });

  it.each([Math.PI, -1 / 3, 1e-300 / 3, -1.2345678901234567e120, 123456789012345680])('fits %d in a DS', (value) => {
    const element = new Dataset({ SliceLocation: value }).element('SliceLocation');
    expect(element.length).toBeLessThanOrEqual(16);
    expect(element.value / value).toBeCloseTo(1, 8);
  });

  it('needs the VR of a new private element, and keeps that of an old one', () => {
    const dataset = new Dataset();
    expect(refusal(() => dataset.set(0x00091001, 1))).toBe('unknown-vr');
    expect(dataset.set(0x00091001, 1, { vr: 'SL' }).set(0x00091001, -2).element(0x00091001).bytes).toEqual(
      join(u32(-2)),
    );
  });

  it('sees an edit inside an item, and keeps a clone apart', () => {
    const dataset = read(explicit(0x00081140, 'SQ', item(explicit(0x00081155, 'UI', '1.23'))));
    const copy = dataset.clone();
    dataset.get('ReferencedImageSequence')[0].set('ReferencedSOPInstanceUID', '1.2.3.4');
    const uids = [dataset, copy].map((one) => parse(write(one), { strict: true }).get([0x00081140, 0, 0x00081155]));
    expect(uids).toEqual(['1.2.3.4', '1.23']);
  });
});

describe('write', () => {
  it('keeps the bytes of untouched elements, and makes group lengths right', () => {
    const untouched = join(
      explicit(0x00110010, 'LO', 'ACME'),
      explicit(0x00111001, 'DS', '+1.50   '),
      explicit(0x00280010, 'UN', u16(4)),
    );
    const dataset = read(explicit(0x00100000, 'UL', u32(10)), explicit(0x00100020, 'LO', 'ID'), untouched);
    const expected = join(explicit(0x00100000, 'UL', u32(14)), explicit(0x00100020, 'LO', 'LONGR '), untouched);
    expect(write(dataset.set('PatientID', 'LONGR')).slice(-expected.length)).toEqual(expected);
  });

  it('swaps by the size of a value, and of a pixel', () => {
    const dataset = new Dataset({ BitsAllocated: 32, PixelData: Uint32Array.of(0x01020304) });
    expect([...write(dataset, { transferSyntax: BIG }).slice(-18)]).toEqual([
      0, 32, 0x7f, 0xe0, 0, 0x10, 79, 87, 0, 0, 0, 0, 0, 4, 1, 2, 3, 4,
    ]);
  });

  it('writes a value too long for its VR as UN', () => {
    const contour = Array.from({ length: 30000 }, (_, i) => i);
    expect(parse(write(new Dataset({ ContourData: contour }))).get('ContourData')).toEqual(contour);
  });

  it('never labels pixels with a syntax that they are not in', () => {
    const compressed = parse(file(JPEG, layout({}), fragments([], [255, 216, 255, 224])));
    const native = read(layout({}), explicit(0x7fe00010, 'OB', [1, 2, 3, 4]));
    expect(refusal(() => write(compressed, { transferSyntax: EXPLICIT }))).toBe('syntax-mismatch');
    expect(refusal(() => write(compressed.clone().set('TransferSyntaxUID', '1.2.840.10008.1.2.5')))).toBe(
      'syntax-mismatch',
    );
    for (const dataset of [native, new Dataset({ FloatPixelData: Float32Array.of(1) })]) {
      expect(refusal(() => write(dataset, { transferSyntax: JPEG }))).toBe('syntax-mismatch');
    }
    expect(parse(write(compressed.set('PixelData', new Uint8Array(4))), { strict: true }).transferSyntax).toBe(
      EXPLICIT,
    );
  });

  it('moves the offsets of a DICOMDIR with its records', () => {
    const record = (next, id) => item(join(explicit(0x00041400, 'UL', u32(next)), explicit(0x00100020, 'LO', id)));
    const first = file(EXPLICIT).length + 12 + 12;
    const dataset = read(
      explicit(0x00041200, 'UL', u32(first)),
      explicit(0x00041220, 'SQ', join(record(first + 30, 'AA'), record(0, 'BB'))),
    );
    const bytes = write(dataset.set([0x00041220, 0, 'PatientID'], 'A LONGER ID'));
    const next = parse(bytes).get([0x00041220, 0, 0x00041400]);
    expect(bytes.slice(next)).toEqual(record(0, 'BB'));
    expect(parse(bytes).get(0x00041200)).toBe(next - 40);
  });
});

describe('JSON', () => {
  const json = {
    '00080005': { vr: 'CS', Value: ['ISO_IR 192'] },
    '00080008': { vr: 'CS', Value: ['A', null, 'B'] },
    '00080050': { vr: 'SH' },
    '00081140': { vr: 'SQ', Value: [{}, { '00091001': { vr: 'OB', BulkDataURI: 'bulk/1' } }] },
    '00100010': { vr: 'PN', Value: [{ Alphabetic: 'Wang^XiaoDong', Phonetic: 'わん' }] },
    '00280009': { vr: 'AT', Value: ['00181063'] },
    '00280030': { vr: 'DS', Value: [0.5, 2] },
    '00720083': { vr: 'UV', Value: [5, '18446744073709551615'] },
    '7FE00010': { vr: 'OW', InlineBinary: 'AQIDBA==' },
  };

  it('goes both ways', () => {
    const dataset = fromJSON(json);
    expect([dataset.get('PatientName'), [...dataset.get('PixelData')]]).toEqual(['Wang^XiaoDong==わん', [1, 2, 3, 4]]);
    expect(toJSON(dataset)).toEqual(json);
    expect(refusal(() => write(dataset))).toBe('value-not-loaded');
    expect(toJSON(dataset, { bulkDataUri: (_, path) => `x/${path}` })['7FE00010']).toEqual({
      vr: 'OW',
      BulkDataURI: `x/${0x7fe00010}`,
    });
  });

  it.each([1, 2, 3, 100])('encodes %i bytes as base64', (length) => {
    const base64 = Buffer.from(Array.from({ length }, (_, i) => 255 - i * 7)).toString('base64');
    const one = { '00091001': { vr: 'OB', InlineBinary: base64 } };
    expect(toJSON(fromJSON(one))).toEqual(one);
  });

  it('refuses other JSON, and survives one bad value', () => {
    expect(refusal(() => fromJSON({ error: 'no' }))).toBe('invalid-json');
    const dataset = fromJSON({ ...json, '00280010': { vr: 'US', Value: ['many'] } });
    expect([dataset.size, dataset.warnings.length]).toEqual([9, 1]);
  });
});

it('dumps text that cannot act on a terminal', () => {
  const text = dump(read(explicit(0x00100020, 'LO', '\x1b[2J\nx')));
  expect(text.split('\n').at(-1)).toMatch(/^\(0010,0020\) LO PatientID +\\u001b\[2J\\u000ax$/);
  expect(text).toContain('(Explicit VR Little Endian)');
});
