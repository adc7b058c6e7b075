import { describe, expect, it } from 'vitest';
import {
  Dataset,
  editStream,
  fileOf,
  parse,
  readElements,
  readFrames,
  toJSON,
  write,
  writeElements,
} from '../index.ts';
import {
  BIG,
  chunked,
  collect,
  DEFLATED,
  EXPLICIT,
  explicit,
  file,
  IMPLICIT,
  join,
  layout,
  phantom,
} from '../testing/craft.ts';

const long = Uint8Array.from({ length: 200_000 }, (_, i) => i % 251);
const sample = () =>
  new Dataset({
    SpecificCharacterSet: 'ISO_IR 100',
    SOPInstanceUID: '1.2.3',
    PatientName: 'Jérôme',
    PatientID: 'OLD',
    OtherPatientIDsSequence: [{}, { PatientID: 'ü', ReferencedImageSequence: [{}] }, {}],
    Rows: 200,
    Columns: 250,
    NumberOfFrames: 2,
    BitsAllocated: 16,
    IconImageSequence: [{ PixelData: Uint8Array.of(9, 9) }],
    PixelData: long,
  }).set(0x00091001, long, { vr: 'OB' });
const bytes = write(sample());
const edit = async (options, input = bytes) =>
  parse(join(...(await collect(editStream(chunked(input, [999]), options)))), { strict: true });

describe('readElements', () => {
  it("streams or skips any value, and tells the image's pixels from the icon's", async () => {
    const seen = [];
    let skipped = null;
    for await (const element of readElements(new Blob([bytes]).stream())) {
      if (element.tag === 0x00091001) skipped = element;
      if (element.keyword === 'PixelData')
        seen.push([element.isPixelData, join(...(await collect(element.stream()))).length]);
      if (element.keyword === 'PatientID') seen.push(await element.value());
    }
    expect(seen).toEqual(['OLD', 'ü', [false, 2], [true, 200_000]]);
    await expect(skipped.bytes()).rejects.toMatchObject({ code: 'value-not-loaded' });
  });

  it('reads no further than it is asked to, and cancels its source', async () => {
    const state = { pulled: 0, cancelled: false };
    const stream = new ReadableStream({
      pull(controller) {
        state.pulled += 1000;
        controller.enqueue(bytes.subarray(state.pulled - 1000, state.pulled));
      },
      cancel() {
        state.cancelled = true;
      },
    });
    for await (const element of readElements(stream)) if (element.tag === 0x00091001) break;
    expect(state.pulled).toBeLessThanOrEqual(2000);
    expect(state.cancelled).toBe(true);
  });

  it('stops waiting when aborted', async () => {
    const controller = new AbortController();
    const waiting = readElements(new ReadableStream(), { signal: controller.signal }).next();
    controller.abort();
    await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
  });
});

it('hands out a frame before the next has arrived, with the header', async () => {
  const { value } = await readFrames(chunked(bytes.subarray(0, -90_000), [5000])).next();
  expect(Buffer.compare(value.bytes, long.subarray(0, 100_000))).toBe(0);
  expect(value.dataset.get('OtherPatientIDsSequence').map((item) => item.get('PatientID'))).toEqual([
    undefined,
    'ü',
    undefined,
  ]);
});

describe('editStream', () => {
  it.each([EXPLICIT, IMPLICIT, BIG, DEFLATED])(
    'gives what editing in memory gives, in %s and back',
    async (transferSyntax) => {
      const set = {
        PatientID: 'NEW',
        SOPInstanceUID: '1.2.4',
        StudyID: 'S',
        DataSetTrailingPadding: new Uint8Array(2),
      };
      const expected = sample();
      for (const [keyword, value] of Object.entries(set)) expected.set(keyword, value);
      expected.delete('IconImageSequence');
      const edited = await edit({ set, delete: ['IconImageSequence'], transferSyntax });
      const wanted = toJSON(parse(write(expected, { transferSyntax })));
      expect(toJSON(edited)).toEqual(wanted);
      expect([edited.transferSyntax, edited.get('MediaStorageSOPInstanceUID')]).toEqual([transferSyntax, '1.2.4']);
      expect(toJSON(await edit({ transferSyntax: EXPLICIT }, write(edited)))).toEqual(wanted);
    },
  );

  it('keeps the character set while it can, and else moves all text to UTF-8', async () => {
    for (const [StudyID, charset] of [
      ['é', 'ISO_IR 100'],
      ['山', 'ISO_IR 192'],
    ]) {
      const edited = await edit({ set: { StudyID } });
      const paths = ['SpecificCharacterSet', 'StudyID', 'PatientName', [0x00101002, 1, 'PatientID']];
      expect(paths.map((path) => edited.get(path))).toEqual([[charset], StudyID, 'Jérôme', 'ü']);
    }
    await expect(edit({ delete: ['SpecificCharacterSet'] })).rejects.toMatchObject({ code: 'unencodable-text' });
  });

  it('passes compressed frames through, and will not relabel them', async () => {
    const input = phantom('syntaxes/rle.rgb8.dcm');
    expect(await fileOf(await edit({ set: { PatientID: 'X' } }, input)).readFrame(0)).toEqual(
      await fileOf(parse(input)).readFrame(0),
    );
    for (const options of [{ transferSyntax: EXPLICIT }, { set: { PixelData: new Uint8Array(4) } }]) {
      await expect(edit(options, input)).rejects.toMatchObject({ code: 'syntax-mismatch' });
    }
  });

  it.each([1, 200_020, 200_300])('refuses a file that lacks its last %i bytes', (count) =>
    expect(edit({}, bytes.subarray(0, -count))).rejects.toMatchObject({ code: 'truncated' }),
  );

  it('passes more than 4 GB', async () => {
    const block = new Uint8Array(1 << 24);
    function* huge() {
      yield file(EXPLICIT);
      for (const header of [
        explicit(0x00091001, 'OB', [], 3 * 2 ** 30),
        join(layout({}), explicit(0x7fe00010, 'OB', [], 3 * 2 ** 30)),
      ]) {
        yield header;
        for (let i = 0; i < 192; i++) yield block;
      }
      yield explicit(0x7fe11001, 'LO', 'LAST');
    }
    const elements = await collect(readElements(editStream(huge(), { set: { PatientID: 'NEW' } })));
    const values = elements.filter(({ vr }) => vr === 'LO').map((element) => element.value());
    expect(await Promise.all(values)).toEqual(['NEW', 'LAST']);
  });
});

describe('writeElements', () => {
  const through = async (change) => parse(join(...(await collect(writeElements(change(readElements([bytes])))))));

  it('leaves out what is not passed on, and takes a replacement in its place', async () => {
    const edited = await through(async function* (elements) {
      for await (const element of elements) {
        if (element.keyword === 'PatientName') yield new Dataset({ PatientName: `${await element.value()}^Jr` });
        else if (element.keyword !== 'PatientID' && element.keyword !== 'IconImageSequence') yield element;
      }
    });
    expect(edited.get('PatientName')).toBe('Jérôme^Jr');
    expect(
      Array.from(edited.walk(), ({ element }) => element.keyword).filter((k) => /PatientID$|Icon|PixelData/.test(k)),
    ).toEqual(['PixelData']);
  });

  it('refuses an element whose place has passed', () =>
    expect(
      through(async function* (elements) {
        yield* elements;
        yield new Dataset({ PatientID: 'LATE' });
      }),
    ).rejects.toMatchObject({ code: 'not-streamable' }));
});
