import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileOf, parse } from '@roentgen/core';
import { repoPath } from '@roentgen/testing';
import { phantoms } from '../../../../testdata/syntaxes/phantoms.ts';
import { decodeFrame } from '../decode-frame.ts';
import type { SamplesConstructor } from '../samples.ts';
import type { DecodedFrame, DecodeOptions, FrameLayout, Samples } from '../types.ts';

export { phantoms };

export interface Fixture {
  bytes: Uint8Array;
  transferSyntax: string;
  layout: FrameLayout;
  /** The phantom itself, or what an outside decoder got from a lossy codestream. */
  expected: Samples;
  /** Lossy decoders may round differently. */
  tolerance: number;
}

const path = (file: string): string => repoPath('testdata/syntaxes', file);

export const fixtureNames: string[] = readdirSync(path(''))
  .filter((file) => file.endsWith('.dcm'))
  .map((file) => file.slice(0, -4));

export async function fixture(name: string): Promise<Fixture> {
  const dataset = parse(readFileSync(path(`${name}.dcm`)));
  const { layout, samples } = phantoms[name.split('.')[1] as keyof typeof phantoms];
  const reference = existsSync(path(`${name}.raw`)) && new Uint8Array(readFileSync(path(`${name}.raw`)));
  return {
    bytes: new Uint8Array(await fileOf(dataset).readFrame(0)),
    transferSyntax: dataset.transferSyntax,
    layout: { ...layout, photometric: dataset.get('PhotometricInterpretation') ?? '' },
    expected: reference
      ? new (samples.constructor as SamplesConstructor)(reference.buffer, 0, samples.length)
      : samples,
    tolerance: !reference || /^jpeg-(lossless|ls)/.test(name) ? 0 : layout.samplesPerPixel,
  };
}

/** Decodes a fixture, or a changed copy of it. */
export const decodeFixture = (
  { bytes, transferSyntax, layout }: Fixture,
  changes: Partial<FrameLayout> & { bytes?: Uint8Array } = {},
  options?: DecodeOptions,
): Promise<DecodedFrame> => decodeFrame(changes.bytes ?? bytes, transferSyntax, { ...layout, ...changes }, options);

export function largestError(found: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (found.length !== expected.length) return Infinity;
  return Array.from(found).reduce((largest, value, i) => Math.max(largest, Math.abs(value - expected[i])), 0);
}

export const codes = ({ warnings }: DecodedFrame): string[] => warnings.map(({ code }) => code);

/** Where a marker's FF byte is. */
export const findMarker = (bytes: Uint8Array, marker: number, from = 0): number =>
  Buffer.from(bytes).indexOf(Buffer.of(0xff, marker), from);

export const splice = (bytes: Uint8Array, at: number, count: number, ...inserted: number[]): Uint8Array =>
  Uint8Array.from([...bytes.subarray(0, at), ...inserted, ...bytes.subarray(at + count)]);
