import { deepStrictEqual, strictEqual } from 'node:assert';
import { openAsBlob, readFileSync } from 'node:fs';
import type { ByteSource } from '@roentgen/core';
import { createVolume, type Frame, type FrameStack, openStack, pixelToPatient, type Vector3 } from '@roentgen/image';
import { layersOnFrame, openLayer } from '@roentgen/objects';
import { renderView } from '@roentgen/render';
import { checksum } from '../checksum.ts';
import { labelsOfSlice } from '../inputs/segmentation.ts';
import type { SegmentedSeries } from '../inputs/segmented-series.ts';
import { labelsIn } from '../labels-in.ts';
import { costOf } from '../timing.ts';

export interface LayerCosts {
  /** Bytes of the SEG that were read for the first slice: before its pixels, and of them. */
  header: number;
  pixels: number;
  /** Bytes that the layer still holds at the end, and the most by which the process grew. */
  held: number;
  added: number;
}

async function heldNow(): Promise<number> {
  // Buffers are freed a little after the collection that finds them.
  for (let round = 0; round < 3; round++) {
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function checkCoronal(labels: ArrayLike<number>, frame: Frame, { side, images, segments }: SegmentedSeries): void {
  for (let row = 0; row < frame.height; row++) {
    const at = (x: number): number[] =>
      (pixelToPatient(frame, { x: x + 0.5, y: row + 0.5 }) as Vector3).map(Math.round);
    const expected = labelsOfSlice(side, images.length, segments, at(0)[2]);
    for (let x = 0; x < frame.width; x++) {
      strictEqual(
        labels[row * frame.width + x],
        expected[at(x)[1] * side + at(x)[0]],
        "A coronal label is not the phantom's.",
      );
    }
  }
}

/** `path` holds a `SegmentedSeries`. The images and their volume are in memory before anything is counted. */
export default async function job(path: string): Promise<LayerCosts> {
  const series: SegmentedSeries = JSON.parse(readFileSync(path, 'utf8'));
  const stack = await openStack(await Promise.all(series.images.map((image) => openAsBlob(image))));
  const coronal = (await createVolume(stack)).reformat('coronal');
  const blob = await openAsBlob(series.seg);
  const pixelsAt = blob.size - (series.slices.length * series.side ** 2) / 8;
  const read = { header: 0, pixels: 0 };
  const source: ByteSource = {
    size: blob.size,
    async read(offset, length) {
      const bytes = new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
      const header = Math.max(0, Math.min(bytes.length, pixelsAt - offset));
      read.header += header;
      read.pixels += bytes.length - header;
      return bytes;
    },
  };

  const before = await heldNow();
  const [{ added }, { layer, first, cut }] = await costOf(async () => {
    const layer = await openLayer(source, { stack });
    async function show(from: FrameStack, index: number): Promise<[ArrayLike<number>, Frame]> {
      const frame = await from.frame(index, { cache: false });
      const layers = await layersOnFrame([layer], frame, { stack: from, index });
      renderView(frame, { layers });
      return [labelsIn(layers, frame), frame];
    }
    await show(stack, stack.frameCount >> 1);
    const first = { ...read };
    const checksums: number[] = [];
    for (let index = 0; index < stack.frameCount; index++) checksums.push(checksum((await show(stack, index))[0]));
    deepStrictEqual(checksums, series.checksums, "The labels are not the phantom's.");
    return { layer, first, cut: await show(coronal, coronal.frameCount >> 1) };
  });
  const held = (await heldNow()) - before;
  // These are used after the count, so that they cannot be collected before it.
  strictEqual(layer.segments?.length, series.segments);
  strictEqual(coronal.frameCount, series.side);
  strictEqual(stack.frameCount, series.images.length);
  checkCoronal(...cut, series);
  return { ...first, held, added };
}
