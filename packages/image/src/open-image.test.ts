import { registerDecoder } from '@roentgen/codecs';
import { TransferSyntax, write } from '@roentgen/core';
import { describe, expect, it } from 'vitest';
import { openImage, openStack } from './index.ts';
import { as, bytesOf, codesOf, fileNamed, firstSamples, frameWith, imageOf, item, sliceOf } from './testing/files.ts';

const samples = async (tags, pixels, index = 0) => [...(await frameWith(tags, pixels, index)).pixels];
const RGB = { SamplesPerPixel: 3, PhotometricInterpretation: 'RGB', PlanarConfiguration: 0, Columns: 2 };

describe('sources', () => {
  const bytes = bytesOf(imageOf(Uint16Array.of(7, 300)));
  const shifted = Uint8Array.of(0, ...bytes).subarray(1);

  it.each([
    ['bytes', bytes],
    ['bytes at an odd offset', shifted],
    ['an ArrayBuffer', bytes.slice().buffer],
    ['a Blob', new Blob([bytes])],
    ['a ByteSource of unknown size', { read: async (offset, length) => bytes.subarray(offset, offset + length) }],
    ['a dataset', imageOf(Uint16Array.of(7, 300))],
  ])('opens %s', async (_, source) => {
    expect([...(await (await openImage(source)).frame(0)).pixels]).toEqual([7, 300]);
  });

  it.each([[null], [undefined], [42], [{}]])('refuses %s as a source', async (source) => {
    await expect(openImage(source)).rejects.toMatchObject({ code: 'invalid-source' });
  });

  it('refuses a PNG', async () => {
    const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, ...new Uint8Array(300));
    await expect(openImage(png)).rejects.toMatchObject({ code: 'not-dicom' });
  });

  it('reads the header and only the frame asked for', async () => {
    const pixels = new Uint16Array(256 * 256 * 40).fill(9, 256 * 256 * 39);
    const large = bytesOf(imageOf(pixels, { Rows: 256, Columns: 256, NumberOfFrames: 40 }));
    let read = 0;
    const image = await openImage({
      size: large.length,
      async read(offset, length) {
        read += length;
        return large.subarray(offset, offset + length);
      },
    });
    expect((await image.frame(39)).pixels[0]).toBe(9);
    expect(read).toBeLessThan(large.length / 10);
  });

  it('stops when aborted', async () => {
    const signal = AbortSignal.abort();
    await expect(openImage(bytes, { signal })).rejects.toMatchObject({ name: 'AbortError' });
    await expect((await openImage(bytes)).frame(0, { signal })).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('native layouts', () => {
  it.each(['ImplicitLittleEndian', 'ExplicitBigEndian', 'Deflated'])('reads %s', async (name) => {
    const image = await openImage(bytesOf(imageOf(Int16Array.of(-2, 258)), TransferSyntax[name]));
    expect((await image.frame(0)).pixels).toEqual(Int16Array.of(-2, 258));
  });

  it('extends the sign of 12-bit samples', async () => {
    const tags = { BitsStored: 12, PixelRepresentation: 1 };
    expect(await samples(tags, Uint16Array.of(0x0fff, 0x0800, 0x07ff))).toEqual([-1, -2048, 2047]);
  });

  it('masks noise above Bits Stored, and follows High Bit', async () => {
    expect(await samples({ BitsStored: 10 }, Uint16Array.of(0xfc05, 0x43ff))).toEqual([5, 1023]);
    expect(await samples({ BitsStored: 12, HighBit: 15 }, Uint16Array.of(0xabcf))).toEqual([0xabc]);
  });

  it('reads 32-bit and floating-point samples', async () => {
    expect(await samples({}, Int32Array.of(-(2 ** 31), 70_000))).toEqual([-(2 ** 31), 70_000]);
    expect(await samples({}, Uint32Array.of(2 ** 32 - 1))).toEqual([2 ** 32 - 1]);
    const float = { PixelData: undefined, BitsStored: undefined, HighBit: undefined, PixelRepresentation: undefined };
    const [single, double] = [Float32Array.of(-0.5, 3.25), Float64Array.of(0.1, 1e300)];
    expect(await samples({ ...float, FloatPixelData: single }, single)).toEqual([-0.5, 3.25]);
    expect(await samples({ ...float, DoubleFloatPixelData: double }, double)).toEqual([0.1, 1e300]);
  });

  it('reads 1-bit frames that start inside a byte', async () => {
    const tags = { BitsAllocated: 1, BitsStored: 1, Columns: 5, NumberOfFrames: 2 };
    expect(await samples(tags, Uint8Array.of(0b011_00001, 0b10), 1)).toEqual([1, 1, 0, 0, 1]);
  });

  it('interleaves colour planes frame by frame', async () => {
    const planes = Uint8Array.of(1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16);
    const tags = { ...RGB, PlanarConfiguration: 1, NumberOfFrames: 2 };
    expect(await samples(tags, planes, 1)).toEqual([11, 13, 15, 12, 14, 16]);
  });

  it('turns YBR into RGB', async () => {
    const full = { ...RGB, PhotometricInterpretation: 'YBR_FULL' };
    expect(await samples(full, Uint8Array.of(76, 85, 255, 90, 128, 128))).toEqual([254, 0, 0, 90, 90, 90]);
    const halved = { ...RGB, PhotometricInterpretation: 'YBR_FULL_422', NumberOfFrames: 2 };
    const pairs = Uint8Array.of(1, 2, 128, 128, 30, 40, 128, 128);
    expect(await samples(halved, pairs, 1)).toEqual([30, 30, 30, 40, 40, 40]);
  });
});

describe('faulty files', () => {
  it('ignores surplus pixel data, with a warning that strict makes an error', async () => {
    const bytes = bytesOf(imageOf(Uint16Array.of(1, 2, 3, 4, 5, 6, 7), { Columns: 5 }));
    const image = await openImage(bytes);
    expect([...(await image.frame(0)).pixels]).toEqual([1, 2, 3, 4, 5]);
    expect(image.warnings).toHaveLength(1);
    const strictly = openImage(bytes, { strict: true }).then((strict) => strict.frame(0));
    await expect(strictly).rejects.toMatchObject({ code: image.warnings[0].code });
  });

  it('refuses short pixel data with both numbers, and keeps the tags', async () => {
    const image = await openImage(bytesOf(imageOf(new Uint16Array(30), { Columns: 77 })));
    expect(image.dataset.get('Columns')).toBe(77);
    await expect(image.frame(0)).rejects.toThrow(/154.*60|60.*154/);
  });

  it('keeps the whole frames of a file that is cut short', async () => {
    const bytes = bytesOf(imageOf(Uint16Array.of(1, 2, 3, 4), { Columns: 2, NumberOfFrames: 2 }));
    const image = await openImage(bytes.subarray(0, -2));
    expect([...(await image.frame(0)).pixels]).toEqual([1, 2]);
    await expect(image.frame(1)).rejects.toMatchObject({ name: 'DicomError' });
  });

  it('is not misled by an icon, even a broken one', async () => {
    const icon = imageOf(new Uint8Array(10), { Rows: 64, Columns: 64 });
    expect(await samples({ IconImageSequence: [icon] }, Uint16Array.of(5, 6))).toEqual([5, 6]);
  });

  it('repairs impossible bit counts and a misspelt colour model', async () => {
    const frame = await frameWith({ BitsStored: 20, HighBit: 3, PhotometricInterpretation: 'MONOCHROME' });
    expect(frame).toMatchObject({ bitsStored: 16, photometric: 'MONOCHROME2', pixels: Uint16Array.of(1, 2) });
    expect(new Set(codesOf(frame))).toEqual(new Set(['invalid-bits', 'invalid-photometric']));
    expect(codesOf(await frameWith({ PhotometricInterpretation: 'XYZ' }))).toEqual(['invalid-photometric']);
  });

  it('names a transfer syntax that it cannot decode, and takes a decoder for it', async () => {
    const dataset = imageOf(Uint8Array.of(0, 0));
    dataset.setFrames([Uint8Array.of(8, 9)], '1.2.3.999');
    const image = await openImage(write(dataset));
    await expect(image.frame(0)).rejects.toThrow('1.2.3.999');
    const undo = registerDecoder('1.2.3.999', (bytes, layout) => ({ ...layout, samples: bytes.toReversed() }));
    expect([...(await image.frame(0).finally(undo)).pixels]).toEqual([9, 8]);
  });

  it('refuses a codestream with no image, and still decodes the next frame', async () => {
    const dataset = imageOf(Uint8Array.of(0, 0), { NumberOfFrames: 2 });
    const rle = new Uint8Array(68);
    rle.set([1, 0, 0, 0, 64]);
    rle.set([1, 7, 9], 64);
    dataset.setFrames([new Uint8Array(64), rle], TransferSyntax.RLE);
    const image = await openImage(write(dataset));
    await expect(image.frame(0)).rejects.toMatchObject({ name: 'DicomError' });
    expect([...(await image.frame(1)).pixels]).toEqual([7, 9]);
  });

  it('reads encapsulated uncompressed frames', async () => {
    const dataset = imageOf(Uint16Array.of(0), { NumberOfFrames: 2 });
    dataset.setFrames([Uint8Array.of(1, 0), Uint8Array.of(2, 1)], '1.2.840.10008.1.2.1.98');
    expect(await firstSamples(await openImage(write(dataset)))).toEqual([1, 258]);
  });

  it('refuses absurd dimensions and indices', async () => {
    await expect(frameWith({ Rows: 65_535, Columns: 65_535 })).rejects.toMatchObject({ name: 'DicomError' });
    await expect(frameWith({ Rows: 0 })).rejects.toMatchObject({ name: 'DicomError' });
    for (const index of [-1, 1, 0.5, Number.NaN]) {
      await expect(frameWith({}, undefined, index)).rejects.toMatchObject({ code: 'frame-out-of-range' });
    }
  });

  it('opens an object with no image for its tags', async () => {
    const report = item({
      SOPClassUID: '1.2.840.10008.5.1.4.1.1.88.11',
      SOPInstanceUID: '1.2',
      Modality: as('CS', 'SR'),
    });
    const image = await openImage(bytesOf(report));
    expect([image.frameCount, image.dataset.get('Modality')]).toEqual([0, 'SR']);
    await expect(image.frame(0)).rejects.toThrow(/Basic Text SR.*no image/);
    await expect(openStack(bytesOf(report))).rejects.toMatchObject({ code: 'no-pixel-data' });
  });
});

describe('openStack', () => {
  it('takes the first series that is not a localizer', async () => {
    const scout = sliceOf(9, 0, {
      SeriesInstanceUID: '1.9',
      SeriesNumber: 1,
      ImageType: ['ORIGINAL', 'PRIMARY', 'LOCALIZER'],
    });
    const slices = [2, 1].map((id) => sliceOf(id, id, { SeriesNumber: 2 }));
    const files = [scout, ...slices].map((dataset, i) => fileNamed(`${i}`, dataset));
    expect(await firstSamples(await openStack(files))).toEqual([1, 2]);
    expect(await firstSamples(await openStack({ length: 1, 0: files[0] }))).toEqual([9]);
  });

  it('says why there is nothing to show', async () => {
    const notes = [new File(['hello'], 'a.txt'), new File([], 'b.txt')];
    await expect(openStack(notes)).rejects.toThrow(/None of the 2 files.*a\.txt/);
    await expect(openStack([])).rejects.toMatchObject({ code: 'no-images' });
  });
});
