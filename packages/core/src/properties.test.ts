import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  Dataset,
  DicomError,
  dump,
  editStream,
  fromJSON,
  openFile,
  parse,
  readElements,
  readFrames,
  toJSON,
  write,
} from './index.ts';
import { BIG, chunked, collect, DEFLATED, EXPLICIT, IMPLICIT, join, phantom, sourceOf } from './testing/craft.ts';

const settings = { seed: 20261221, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };
const list = (value) => fc.array(value, { minLength: 1, maxLength: 4 });
const text = fc.string({ unit: fc.constantFrom(...'aZ9-éЛ山😀'), minLength: 1, maxLength: 9 });
const { values } = fc.letrec((tie) => ({
  values: fc.record(
    {
      ImageType: list(fc.constantFrom('ORIGINAL', 'A', 'B_2')),
      PatientName: text,
      ImageComments: text,
      InstanceNumber: fc.integer(),
      PixelSpacing: list(fc.integer().map((n) => n / 100)),
      Rows: fc.nat(65535),
      FrameIncrementPointer: list(fc.nat(2 ** 32 - 1)),
      SelectorFDValue: list(fc.double({ noNaN: true }).filter((n) => n !== 0)),
      SelectorSLValue: list(fc.integer()),
      SelectorSVValue: list(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
      LUTData: fc.uint16Array({ minLength: 1 }),
      PointCoordinatesData: fc.float32Array({ minLength: 1, noNaN: true }),
      ContentSequence: fc.oneof({ maxDepth: 2 }, fc.constant([{}]), list(tie('values'))),
    },
    { requiredKeys: [], noNullPrototype: true },
  ),
}));
const syntax = fc.constantFrom(IMPLICIT, EXPLICIT, BIG, DEFLATED);
const sizes = list(fc.integer({ min: 1, max: 300 }));

const plain = (dataset) =>
  Object.fromEntries(
    [...dataset]
      .filter(({ keyword }) => keyword !== 'SpecificCharacterSet')
      .map(({ keyword, vr, value }) => [keyword, vr === 'SQ' ? value.map(plain) : value]),
  );

it('write then parse is identity, and so is JSON', () => {
  const property = fc.property(values, syntax, syntax, (given, first, second) => {
    const once = parse(write(new Dataset(given), { transferSyntax: first }), { strict: true });
    const twice = parse(write(once, { transferSyntax: second }), { strict: true });
    expect(plain(twice)).toEqual(given);
    expect(plain(fromJSON(JSON.parse(JSON.stringify(toJSON(twice)))))).toEqual(given);
  });
  fc.assert(property, settings);
});

it('any chunking gives what parse gives, and can be written again', async () => {
  const property = fc.asyncProperty(values, syntax, syntax, sizes, async (given, from, to, steps) => {
    const bytes = write(new Dataset(given), { transferSyntax: from });
    const streamed = [];
    for await (const element of readElements(chunked(bytes, steps), { strict: true })) {
      if (element.tag >>> 16 !== 2) streamed.push([element.path, element.vr, await element.value()]);
    }
    const parsed = Array.from(parse(bytes).walk(), ({ path, element: { vr, value } }) => [
      path,
      vr,
      vr === 'SQ' ? undefined : value,
    ]);
    expect(streamed).toEqual(parsed);
    const copy = await collect(editStream(chunked(bytes, steps), { transferSyntax: to }));
    expect(plain(parse(join(...copy), { strict: true }))).toEqual(given);
  });
  await fc.assert(property, settings);
});

it('a truncated or changed phantom ends in a result or a DicomError', async () => {
  const nested = parse(phantom('syntaxes/rle.grey8.dcm'));
  nested.set('ContentSequence', [
    { PatientName: '山', ContentSequence: [{ Rows: 1 }, {}] },
    { LUTData: Uint16Array.of(1) },
  ]);
  const files = [write(nested), phantom('syntaxes/jpeg-baseline.grey8.dcm')];
  nested.set('PixelData', new Uint8Array(nested.get('Rows') * nested.get('Columns')));
  files.push(...[IMPLICIT, BIG, DEFLATED].map((transferSyntax) => write(nested, { transferSyntax })));
  const change = fc.tuple(
    fc.noBias(fc.integer({ min: 128, max: 1200 })),
    fc.oneof(fc.nat(255), fc.constantFrom(0, 0xfe, 0xff)),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...files),
    fc.array(change, { maxLength: 4 }),
    fc.option(fc.nat(1500), { freq: 2 }),
    async (file, changes, cut) => {
      const bytes = file.slice(0, cut ?? undefined);
      for (const [at, byte] of changes) bytes[at] = byte;
      const uses = [
        async () => [
          toJSON(parse(bytes)),
          dump(parse(bytes)),
          Array.from(parse(bytes).walk(), ({ element }) => element.value),
        ],
        async () => parse(write(parse(bytes).set('PatientID', 'é'))),
        async () => (await openFile(sourceOf(bytes, cut % 2 === 0))).readFrame(0),
        () => collect(readFrames(chunked(bytes, [97]))),
        () => collect(editStream(chunked(bytes, [97]))),
      ];
      for (const use of uses) await use().catch((error) => expect(error, error.stack).toBeInstanceOf(DicomError));
    },
  );
  await fc.assert(property, { ...settings, numRuns: settings.numRuns * 3 });
});
