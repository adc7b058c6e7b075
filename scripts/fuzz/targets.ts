// What is done with each damaged input. It may end in a DicomError, and in no other.
import { decodeFrame } from '@roentgen/codecs';
import {
  type ByteSource,
  DicomError,
  type DicomJson,
  dump,
  editStream,
  fileOf,
  fromJSON,
  openFile,
  parse,
  readFrames,
  TransferSyntax,
  toJSON,
  write,
} from '@roentgen/core';
import { openStudies } from '@roentgen/image';
import { layersOnFrame, openLayer, readMeasurements, writeReport } from '@roentgen/objects';
import { renderView } from '@roentgen/render';
import { chooseCodec } from '../../packages/codecs/src/choose-codec.ts';
import { decodeJpeg } from '../../packages/codecs/src/jpeg/decode.ts';
import { prepareCodec } from '../../packages/codecs/src/prepare-job.ts';
import { runDecodeJob } from '../../packages/codecs/src/run-job.ts';
import type { DecodeRequest } from '../../packages/codecs/src/types.ts';
import { parseMediaType } from '../../packages/dicomweb/src/media-type.ts';
import { readParts } from '../../packages/dicomweb/src/multipart.ts';
import { frameLayoutOf } from '../../packages/image/src/tags/layout.ts';
import { everyShape } from '../../packages/objects/src/testing/measurements.ts';
import { CORONAL, frameAt, imagesAt } from '../../packages/objects/src/testing/objects.ts';
import { group, num, report, scoord, scoord3d } from '../../packages/objects/src/testing/reports.ts';
import { ct } from '../../packages/objects/src/testing/series.ts';
import { mutateBytes, mutateJson, pick, type Random, randomFrom } from './mutate.ts';
import * as seeds from './seeds.ts';

type Case = (random: Random) => Promise<void>;

async function mayRefuse<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof DicomError)) throw error;
  }
}

async function* inChunks(bytes: Uint8Array, random: Random): AsyncGenerator<Uint8Array> {
  const size = pick([7, 100, 65_536], random) + (bytes.length >> 8);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

const sourceOf = (bytes: Uint8Array): ByteSource => ({ read: async (at, length) => bytes.subarray(at, at + length) });

/** Damage may make the header of an element out of some precious bytes, and a writer may mend that. */
const MENDED_BYTES = 16;

function loses(input: Uint8Array, output: Uint8Array): boolean {
  const { PRECIOUS } = seeds;
  const words = Array.from({ length: PRECIOUS.length / 4 }, (_, i) => PRECIOUS.subarray(4 * i, 4 * i + 4));
  const inEitherOrder = (word: Buffer): Buffer[] => [word, Buffer.from(word).swap16(), Buffer.from(word).swap32()];
  const lost = words.filter((word) => !inEitherOrder(word).some((form) => Buffer.from(output).includes(form)));
  return Buffer.from(input).includes(PRECIOUS) && 4 * lost.length > MENDED_BYTES;
}

function tokenizer(): Case {
  const files = seeds.files();
  return async (random) => {
    const bytes = mutateBytes(pick(files, random), random);
    const dataset = await mayRefuse(() => parse(bytes));
    const isDeflated = dataset?.transferSyntax === TransferSyntax.Deflated;
    function checkKept(output: Uint8Array | undefined, writer: string): void {
      if (output && !isDeflated && loses(bytes, output)) throw new Error(`${writer} lost pixel bytes.`);
    }
    // In the meta, so that the new element cannot come between the precious bytes.
    const edit = { set: { SourceApplicationEntityTitle: 'EDITED' } };
    const streamed = await mayRefuse(() => collect(editStream(inChunks(bytes, random), edit)));
    await mayRefuse(() => collect(readFrames(inChunks(bytes, random), { toEnd: true })));
    await mayRefuse(async () => (await openFile(sourceOf(bytes), { afterPixels: true })).readFrame(1));
    if (!dataset) return;
    checkKept(streamed && Buffer.concat(streamed), 'editStream');
    await mayRefuse(() => [dump(dataset), toJSON(dataset), Array.from(dataset.walk(), ({ element }) => element.value)]);
    await mayRefuse(() => fileOf(dataset).readFrame(1));
    checkKept(await mayRefuse(() => write(dataset.set('SourceApplicationEntityTitle', 'EDITED'))), 'write');
    await mayRefuse(() => write(dataset, { transferSyntax: TransferSyntax.ExplicitBigEndian }));
  };
}

function json(): Case {
  const seed = toJSON(seeds.image());
  return async (random) => {
    const dataset = fromJSON(mutateJson(seed, random) as DicomJson);
    await mayRefuse(() => [dump(dataset), toJSON(dataset), Array.from(dataset.walk(), ({ element }) => element.value)]);
    write(dataset);
  };
}

/** `openStudies` lists any error as skipped, and one that is no DicomError as `read-failed`. */
async function openAll(files: Uint8Array[]): Promise<void> {
  const { studies, skipped } = await openStudies(files);
  const fault = skipped.find(({ code }) => code === 'read-failed');
  if (fault) throw new Error(fault.reason);
  for (const series of studies.flatMap((study) => study.series))
    await mayRefuse(() => series.frame(series.frameCount - 1, { cache: false }));
}

function zip(): Case {
  const zips = seeds.zips();
  return (random) => {
    const seed = pick(zips, random);
    // The directory is at the end.
    const split = random(2) ? 0 : seed.length - 200;
    return openAll([Buffer.concat([seed.subarray(0, split), mutateBytes(seed.subarray(split), random)])]);
  };
}

function multipart(): Case {
  const bodies = seeds.multiparts();
  return async (random) => {
    const chunks = inChunks(mutateBytes(pick(bodies, random), random), random);
    for (const part of await collect(readParts(chunks, pick(['b1', undefined], random))))
      parseMediaType(part.contentType);
  };
}

async function ownJpeg2000(request: DecodeRequest): Promise<void> {
  if (chooseCodec(request.bytes, 'jpeg2000') !== 'jpeg2000') return;
  await runDecodeJob({ ...request, ...(await prepareCodec('jpeg2000')) });
}

function codestreams(names: RegExp, ownDecoder?: (request: DecodeRequest) => unknown): Case {
  const phantoms = seeds.phantoms(names);
  return async (random) => {
    const dataset = pick(phantoms, random);
    const { transferSyntax } = dataset;
    const layout = frameLayoutOf(dataset, () => {});
    const bytes = mutateBytes(await fileOf(dataset).readFrame(0), random);
    if (ownDecoder) await ownDecoder({ bytes, layout, transferSyntax });
    else await decodeFrame(bytes, transferSyntax, layout);
  };
}

function mosaic(): Case {
  const headers = seeds.csaHeaders();
  const files = [seeds.grid(), seeds.mosaicWith(headers[0])];
  return (random) =>
    openAll([
      random(2)
        ? seeds.mosaicWith(mutateBytes(pick(headers, random), random))
        : mutateBytes(pick(files, random), random),
    ]);
}

function layers(): Case {
  const files = seeds.layerFiles();
  const stack = imagesAt([0, 2]);
  const slab = { volume: '', slab: { mode: 'maximum', thickness: 6 } } as const;
  return async (random) => {
    const layer = await openLayer(mutateBytes(pick(files, random), random));
    for (const frame of [
      await stack.frame(0),
      frameAt([0, 1, 4], CORONAL),
      frameAt([0, 1, 4], CORONAL, { cut: slab }),
    ]) {
      await mayRefuse(async () => renderView(frame, { layers: await layersOnFrame([layer], frame) }));
    }
    for (const { number } of layer.segments?.slice(0, 3) ?? []) {
      await mayRefuse(() => layer.segmentVolume?.(number, { stack }));
      await mayRefuse(() => layer.findSegment?.(number, { stack }));
    }
  };
}

function reports(): Case {
  const others = report(
    group(num('SCT:42798000', 3, 'mm2', scoord('ELLIPSE', [2, 1.5, 6, 4.5, 4.75, 2, 3.25, 4]))),
    group(scoord3d('POLYGON', [10, -20, 2, 13, -20, 2, 13, -16, 2]), { ReferencedContentItemIdentifier: [1, 1, 1, 1] }),
  );
  const opened = ct([0, 2]).then(async (stack) => {
    const own = parse(await writeReport(stack, await everyShape(stack, 1)));
    // New UIDs and times would make each run's cases differ.
    for (const { element, dataset } of [...own.walk()]) {
      if (/^(UID|SOPInstanceUID|SeriesInstanceUID)$/.test(element.keyword ?? '')) dataset.set(element.tag, '2.25.3');
      if (/^(Series|Content)(Date|Time)$/.test(element.keyword ?? '')) dataset.delete(element.tag);
    }
    return { stack, files: [write(own), write(others)] };
  });
  return async (random) => {
    const { stack, files } = await opened;
    await readMeasurements(mutateBytes(pick(files, random), random), stack);
  };
}

const TARGETS: Record<string, () => Case> = {
  tokenizer,
  json,
  zip,
  multipart,
  // `decodeFrame` would give 8-bit frames to libjpeg-turbo, and turn any fault of ours into a DicomError.
  jpeg: () =>
    codestreams(/^jpeg-(baseline|extended|lossless|progressive|spectral)/, (request) =>
      decodeJpeg({ ...request, codec: 'jpeg' }),
    ),
  jpeg2000: () => codestreams(/^jpeg2000/, ownJpeg2000),
  rle: () => codestreams(/^rle/),
  mosaic,
  layers,
  reports,
};

export const TARGET_NAMES: string[] = Object.keys(TARGETS);

/** Gives the function that runs a target's numbered cases. It rejects with what a case finds. */
export function openTarget(name: string): (number: number) => Promise<void> {
  const run = TARGETS[name]();
  return async (number) => {
    try {
      await run(randomFrom(number));
    } catch (error) {
      const cause = error instanceof DicomError ? error.cause : error;
      if (error === cause || /^(Type|Range|Runtime)Error/.test(String(cause))) throw cause;
    }
  };
}
