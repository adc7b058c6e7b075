import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, TransferSyntax } from '@roentgen/core';
import { needs } from '@roentgen/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { openImage, transcode } from '../index.ts';
import { as, bytesOf, framesOf, imageOf } from '../testing/files.ts';

const { ExplicitLittleEndian, ExplicitBigEndian, RLE, JPEGLSLossless, JPEG2000Lossless } = TransferSyntax;
const SIZE = { SOPClassUID: '1.2.840.10008.5.1.4.1.1.3.1', Rows: 33, Columns: 38, NumberOfFrames: 3 };
const noise = (type, samples, bits, low = 0) =>
  type.from({ length: 33 * 38 * 3 * samples }, (_, i) => low + (Math.imul(i >> 1, 2_654_435_761) >>> (32 - bits)));
const colour = (PhotometricInterpretation) => ({
  ...SIZE,
  SamplesPerPixel: 3,
  PlanarConfiguration: 0,
  PhotometricInterpretation,
});
const images = {
  '8-bit grey': imageOf(noise(Uint8Array, 1, 8), SIZE),
  '12-bit grey': imageOf(noise(Uint16Array, 1, 12), { ...SIZE, BitsStored: 12 }),
  'signed 16-bit grey': imageOf(noise(Int16Array, 1, 16, -32_768), SIZE),
  RGB: imageOf(noise(Uint8Array, 3, 8), colour('RGB')),
  YBR_FULL: imageOf(noise(Uint8Array, 3, 8), colour('YBR_FULL')),
};
const cases = Object.keys(images).flatMap((name) =>
  [RLE, JPEGLSLossless, JPEG2000Lossless].map((syntax) => [name, syntax]),
);
const hex = (bytes) => Buffer.from(parse(bytes).get('PixelData')).toString('hex');
const samplesOf = async (bytes) =>
  (await framesOf(await openImage(bytes, { strict: true }))).map(({ pixels }) => pixels.join());

describe('transcode', () => {
  it.each(cases)('takes %s through %s and back', async (name, syntax) => {
    const original = bytesOf(images[name]);
    const packed = await transcode(original, syntax);
    const unpacked = await transcode(packed, ExplicitBigEndian);
    expect([parse(packed).transferSyntax, parse(unpacked).transferSyntax]).toEqual([syntax, ExplicitBigEndian]);
    expect(parse(unpacked).get('SOPInstanceUID')).toBe('1.2.3.4.5');
    expect(await samplesOf(packed)).toEqual(await samplesOf(original));
    expect(await samplesOf(unpacked)).toEqual(await samplesOf(original));
  });

  it('writes an offset table that points at each frame, PS3.5 A.4', async () => {
    const bytes = Buffer.from(await transcode(images.RGB, RLE));
    const table = bytes.indexOf(Buffer.from('feff00e00c000000', 'hex')) + 8;
    let at = table + 12;
    for (let frame = 0; frame < 3; frame++) {
      expect([bytes.readUInt32LE(table + 4 * frame), bytes.readUInt32LE(at)]).toEqual([at - table - 12, 0xe000fffe]);
      at += 8 + bytes.readUInt32LE(at + 4);
    }
  });

  it('changes nothing when the syntax is the same, nor a dataset that it is given', async () => {
    const original = bytesOf(images.RGB);
    const dataset = parse(original);
    await transcode(dataset, JPEG2000Lossless);
    expect(await transcode(dataset, ExplicitLittleEndian)).toEqual(original);
  });

  it('moves an overlay out of the unused bits', async () => {
    const overlay = {
      1610612752: as('US', 1),
      1610612753: as('US', 2),
      1610612992: as('US', 16),
      1610612994: as('US', 15),
    };
    const packed = await transcode(imageOf(Uint16Array.of(5, 0x8006), { BitsStored: 12, ...overlay }), JPEGLSLossless);
    expect(await (await openImage(packed)).frame(0)).toMatchObject({
      pixels: Uint16Array.of(5, 6),
      overlays: [{ pixels: Uint8Array.of(0, 1) }],
    });
  });

  it('reports progress, and stops when aborted', async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = (progress) => seen.push(progress) === 2 && controller.abort();
    await expect(transcode(images.RGB, RLE, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(seen).toEqual([
      { done: 1, total: 3 },
      { done: 2, total: 3 },
    ]);
  });

  it('refuses a syntax with no encoder, samples that do not fit, and frames that are not there', async () => {
    await expect(transcode(images.RGB, '1.2.840.10008.1.2.4.50')).rejects.toThrow(/no encoder for JPEG Baseline/);
    await expect(transcode(imageOf(new Uint32Array(2)), JPEGLSLossless)).rejects.toMatchObject({
      code: 'cannot-encode',
    });
    await expect(transcode(imageOf(new Uint8Array(2), { NumberOfFrames: 2_000_000_000 }), RLE)).rejects.toMatchObject({
      name: 'DicomError',
    });
  });
});

needs('dcmtk', 'gdcm')('transcoded files in other tools', () => {
  const folder = mkdtempSync(join(tmpdir(), 'roentgen-'));
  const [input, output] = ['in.dcm', 'out.dcm'].map((name) => join(folder, name));
  const decoders = { [RLE]: ['dcmdrle'], [JPEGLSLossless]: ['dcmdjpls'], [JPEG2000Lossless]: ['gdcmconv', '--raw'] };
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(cases)('decode to the same samples: %s in %s', async (name, syntax) => {
    const [program, ...options] = decoders[syntax];
    writeFileSync(input, await transcode(images[name], syntax));
    execFileSync(program, [...options, input, output]);
    expect(hex(readFileSync(output))).toBe(hex(bytesOf(images[name])));
  });
});
