import { type Dataset, DicomError } from '@roentgen/core';
import { numberOf, type RemoteFrame, type RemoteInstance, textOf } from '@roentgen/image/internal';
import { sharedWork } from '@roentgen/sources';
import { ServerFault } from '@roentgen/sources/internal';
import { isRefusal, orElse } from './errors.ts';
import { type FileHeader, retrieveHeader } from './file-header.ts';
import {
  type FramePart,
  isInterleavedRgb,
  isNative,
  mayBeDecompressed,
  NATIVE,
  syntaxOfFrame,
} from './frame-syntax.ts';
import { retrieveCompressed, retrieveFrame } from './frames.ts';
import { doWithout, type Gap } from './gaps.ts';
import { pathOf, type Service } from './service.ts';
import type { InstanceReference } from './types.ts';
import { type FrameFromFile, instanceSource } from './whole-file.ts';

export interface Tags {
  dataset: Dataset;
  gaps: Gap[];
}

export interface Listed {
  header: Dataset;
  /** The stored transfer syntax, if a search gave it. */
  syntax?: string;
  /** All of the instance's tags, as far as the server gives them. */
  tags(signal: AbortSignal): Promise<Tags>;
}

/** What the instances of a series share, and what they have learnt for each other. */
export interface SeriesState {
  fromFile: FrameFromFile;
  /** The transfer syntaxes that the server names for the series. */
  syntaxes: string[];
  /** How many slices in a row have needed their files. The file alone is then the shorter way. */
  filesNeeded: number;
  /** The refusals that have met requests for files, since the last that did not. */
  fileRefusals: DicomError[];
  /** Whether to ask for compressed frames by their media type. Unknown until a frame has given cause to try. */
  imageFirst?: boolean;
}

/** So many slices in a row stand for their series. */
const ENOUGH = 2;

/** Decompressed colour may be RGB where the tags say YBR, or in planes where they say it is not. */
function unknownSyntax(dataset: Dataset): Gap {
  return {
    what: 'the transfer syntax, which tells whether colours were converted',
    otherwise: isInterleavedRgb(dataset) ? 'warning' : 'error',
  };
}

/** An instance whose tags and frames are fetched when they are first shown. */
export function remoteInstance(
  service: Service,
  reference: InstanceReference,
  listed: Listed,
  series: SeriesState,
): RemoteInstance {
  const isSlice = (numberOf(listed.header, 'NumberOfFrames') ?? 1) <= 1;
  const [shareTags, shareHeader] = [sharedWork<Tags>(), sharedWork<FileHeader>()];
  let tags: Tags | undefined;
  /** The transfer syntax to go by, where nothing tells the true one. */
  let assumed: string | undefined;
  let needsFile = false;

  const storedSyntax = ({ dataset }: Tags): string | undefined =>
    textOf(dataset, 'AvailableTransferSyntaxUID') ??
    textOf(dataset.meta, 'TransferSyntaxUID') ??
    listed.syntax ??
    assumed;

  async function counted<T>(request: Promise<T>): Promise<T> {
    try {
      const result = await request;
      series.fileRefusals = [];
      return result;
    } catch (error) {
      if (isRefusal(error)) series.fileRefusals = [error, ...series.fileRefusals].slice(0, ENOUGH);
      throw error;
    }
  }

  async function fromFile(index: number, signal: AbortSignal): Promise<RemoteFrame> {
    const frame = await counted(series.fromFile(reference, index, signal));
    if (!needsFile && isSlice) series.filesNeeded++;
    needsFile = true;
    return frame;
  }

  /** Gives the best tags to be had, or the frame if all of the file had to be read. */
  async function fill(known: Tags, gaps: Gap[], index: number, signal: AbortSignal): Promise<Tags | RemoteFrame> {
    const isHopeless = series.fileRefusals.length >= ENOUGH && gaps.every(({ otherwise }) => otherwise !== 'error');
    try {
      if (isHopeless) throw series.fileRefusals[0];
      const header = await shareHeader('', { signal }, (demand) =>
        counted(retrieveHeader(service, reference, demand.signal)),
      );
      if (header.transcoded) return await fromFile(index, signal);
      tags = { dataset: header.dataset, gaps: [] };
      if (isSlice) series.filesNeeded++;
    } catch (error) {
      if (!(error instanceof DicomError)) throw error;
      // If this throws, the next attempt starts afresh, since a link that failed may work by then.
      tags = undefined;
      doWithout(gaps, known.dataset, error);
      tags = { dataset: known.dataset, gaps: [] };
    }
    return tags;
  }

  async function fromFrames(index: number, signal: AbortSignal, hasOtherWay: boolean): Promise<RemoteFrame> {
    const url = service.url(`${pathOf(reference)}/frames/${index + 1}`);
    const { imageFirst, syntaxes } = series;
    let [known, part]: [Tags, FramePart] = await Promise.all([
      tags ?? shareTags('', { signal }, async (demand) => (tags = await listed.tags(demand.signal))),
      retrieveFrame(service, url, !!imageFirst, { signal, hasOtherWay }),
    ]);
    const isColour = (numberOf(known.dataset, 'SamplesPerPixel') ?? 1) > 1;
    const mayBeConverted = (): boolean =>
      isColour && mayBeDecompressed(part, syntaxes) && !isNative(storedSyntax(known) ?? '');
    if (mayBeConverted() && imageFirst === undefined) {
      const again = await retrieveCompressed(service, url, signal);
      series.imageFirst = !!again;
      part = again ?? part;
    }
    const isUnknown = mayBeConverted() && !storedSyntax(known) && !(syntaxes.length > 0 && syntaxes.every(isNative));
    const gaps = isUnknown ? [...known.gaps, unknownSyntax(known.dataset)] : known.gaps;
    if (gaps.length > 0) {
      const filled = await fill(known, gaps, index, signal);
      if ('bytes' in filled) return filled;
      known = filled;
      if (isUnknown) assumed = NATIVE;
    }
    const transferSyntax = syntaxOfFrame(part, known.dataset, storedSyntax(known));
    if (gaps.length === 0) series.filesNeeded = 0;
    return { dataset: known.dataset, bytes: part.bytes, transferSyntax };
  }

  async function fetchFrame(index: number, signal: AbortSignal): Promise<RemoteFrame> {
    const lastWay = (): Promise<RemoteFrame> => fromFrames(index, signal, false);
    if (needsFile) return fromFile(index, signal);
    if (isSlice && series.filesNeeded >= ENOUGH) return orElse(() => fromFile(index, signal), lastWay);
    try {
      return await fromFrames(index, signal, true);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return fromFile(index, signal).catch((later: unknown) => {
        if (!isRefusal(later)) throw later;
        if (error instanceof ServerFault) return lastWay();
        throw error;
      });
    }
  }

  return {
    header: listed.header,
    transferSyntax: storedSyntax({ dataset: listed.header, gaps: [] }),
    source: () => instanceSource(service, reference),
    fetchFrame: (index, { signal }) => fetchFrame(index, signal),
  };
}
