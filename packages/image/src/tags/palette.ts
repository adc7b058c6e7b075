import { type Dataset, DicomError } from '@roentgen/core';
import type { Palette } from '../types.ts';
import type { Describe } from './describer.ts';
import { codeOf, type FrameTags, type Warn } from './lookup.ts';
import { bytesOf, descriptorOf, entriesOf, largest, wordsOf } from './lut.ts';

const DISCRETE = 0;
const LINEAR = 1;
const INDIRECT = 2;

/** Expands segmented palette data, PS3.3 C.7.9.2, to `count` entries. */
export function expandSegments(data: Uint8Array | Uint16Array, count: number): Uint16Array {
  const entries = new Uint16Array(count);
  const offsetLength = 4 / data.BYTES_PER_ELEMENT;
  let filled = 0;
  // Copies of empty segments add no entries, so the work needs a bound of its own.
  let allowance = 4 * (count + data.length);

  const refuse = (at: number): never => {
    const message = `A segmented palette is broken at value ${at} of ${data.length}, with ${filled} of ${count} entries read.`;
    throw new DicomError('invalid-lut', message);
  };

  function expand(start: number, segments: number, copying: boolean): void {
    for (let at = start, done = 0; done < segments && filled < count; done++) {
      const type = data[at];
      const length = data[at + 1];
      const end = at + 2 + (type === DISCRETE ? length : type === LINEAR ? 1 : offsetLength);
      if (!(end <= data.length) || allowance-- < 0) refuse(at);
      if (type === DISCRETE) {
        for (let i = at + 2; i < end && filled < count; i++) entries[filled++] = data[i];
      } else if (type === LINEAR && filled > 0) {
        const from = entries[filled - 1];
        for (let i = 1; i <= length && filled < count; i++)
          entries[filled++] = Math.round(from + ((data[at + 2] - from) * i) / length);
      } else if (type === INDIRECT && !copying) {
        const byteOffset = new DataView(data.buffer, data.byteOffset).getUint32(
          (at + 2) * data.BYTES_PER_ELEMENT,
          true,
        );
        expand(byteOffset / data.BYTES_PER_ELEMENT, length, true);
      } else refuse(at);
      at = end;
    }
  }

  expand(0, Number.POSITIVE_INFINITY, false);
  return entries;
}

function channelOf(dataset: Dataset, colour: 'Red' | 'Green' | 'Blue', signed: boolean) {
  const descriptor = descriptorOf(dataset, `${colour}PaletteColorLookupTableDescriptor`, signed);
  const plain = wordsOf(dataset, `${colour}PaletteColorLookupTableData`);
  const segmented = wordsOf(dataset, `Segmented${colour}PaletteColorLookupTableData`);
  // Data opens with a discrete segment, so in 8-bit segments the first word's high byte is that segment's length.
  const segments = segmented[0] > 255 ? bytesOf(segmented) : segmented;
  const entries =
    plain.length === 0 && segments.length > 0
      ? expandSegments(segments, descriptor.count)
      : entriesOf(plain, descriptor, `The ${colour.toLowerCase()} palette`);
  return { ...descriptor, entries };
}

/** PS3.3 C.7.6.3.1.5. */
export function paletteOf(dataset: Dataset, signed: boolean, warn: Warn): Palette {
  const channels = (['Red', 'Green', 'Blue'] as const).map((colour) => channelOf(dataset, colour, signed));
  const peak = Math.max(...channels.map(({ entries }) => largest(entries)));
  const bits = peak > 255 ? 16 : 8;
  if (peak > 0 && channels[0].bits !== bits) {
    warn(
      'lut-bits',
      `The palette declares ${channels[0].bits}-bit entries, but they reach ${peak}; they are read as ${bits}-bit.`,
    );
  }
  const firstInput = Math.min(...channels.map((channel) => channel.firstInput));
  const end = Math.max(...channels.map((channel) => channel.firstInput + channel.entries.length));
  const [red, green, blue] = channels.map((channel) => {
    const table = new Uint8Array(end - firstInput);
    const shift = firstInput - channel.firstInput;
    const last = channel.entries.length - 1;
    for (let i = 0; i < table.length; i++)
      table[i] = channel.entries[Math.max(0, Math.min(last, i + shift))] >> (bits - 8);
    return table;
  });
  return { firstInput, red, green, blue };
}

/** The macros in which a frame has a Pixel Presentation of its own. */
export const FRAME_TYPE_MACROS = [
  'MRImageFrameTypeSequence',
  'CTImageFrameTypeSequence',
  'XRay3DFrameTypeSequence',
  'PETFrameTypeSequence',
] as const;

/** Whether a grey frame is to be shown with the dataset's palette, PS3.3 C.8.16.2.1.1. */
function isSupplemented(tags: FrameTags): boolean {
  const item = FRAME_TYPE_MACROS.map((macro) => tags.items(macro)[0]).find((one) => codeOf(one, 'PixelPresentation'));
  return /^(COLOR|MIXED)$/.test(codeOf(item ?? tags.dataset, 'PixelPresentation') ?? '');
}

/** The values of a grey frame do not depend on its palette, so a broken one is left out. */
export function supplementalPaletteOf(dataset: Dataset, signed: boolean, warn: Warn): Palette | undefined {
  try {
    return paletteOf(dataset, signed, warn);
  } catch (error) {
    if (!(error instanceof DicomError)) throw error;
    warn(error.code, `${error.message} The image is shown in grey.`);
    return undefined;
  }
}

export const describe: Describe = ({ photometric, pixels }, { tags, once }) => {
  const signed = !pixels[Symbol.toStringTag].startsWith('Uint');
  if (photometric === 'PALETTE COLOR')
    return { palette: once('palette', (warn) => paletteOf(tags.dataset, signed, warn)) };
  if (photometric === 'RGB' || !isSupplemented(tags)) return {};
  return { supplementalPalette: once('supplement', (warn) => supplementalPaletteOf(tags.dataset, signed, warn)) };
};
