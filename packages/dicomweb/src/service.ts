import { DicomError, type DicomJson } from '@roentgen/core';
import { createHttpClient, type HttpClient, type HttpReply } from '@roentgen/image/internal';
import { invalidReply } from './errors.ts';
import { parseMediaType } from './media-type.ts';
import { type Part, readParts } from './multipart.ts';
import type { DicomWebOptions, InstanceReference, Reference } from './types.ts';

export type Parameters = [name: string, value: string | number][];

export interface Retrieved extends Part {
  /** The server would not send the stored transfer syntax. */
  transcoded: boolean;
}

export const DICOM_JSON = 'application/dicom+json';

/** An engine's longest string is twice this. */
const MAX_JSON_BYTES = 2 ** 28;

export const isObject = (value: unknown): value is DicomJson =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function segmentOf(uid: unknown): string {
  // A URL has no way to spell '.' or '..' as a name.
  if (typeof uid === 'string' && !/^\.{0,2}$/.test(uid.trim())) return encodeURIComponent(uid.trim());
  throw new DicomError('invalid-argument', `Expected a UID, but got ${JSON.stringify(uid)}.`);
}

export function pathOf(reference: Reference): string {
  const { studyUid, seriesUid, instanceUid }: Partial<InstanceReference> = reference;
  const instance = 'instanceUid' in reference ? `/instances/${segmentOf(instanceUid)}` : '';
  const series = 'seriesUid' in reference || instance ? `/series/${segmentOf(seriesUid)}` : '';
  return `/studies/${segmentOf(studyUid)}${series}${instance}`;
}

export async function readJson(url: URL, { chunks, headers }: HttpReply): Promise<DicomJson[]> {
  const decoder = new TextDecoder();
  let text = '';
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_JSON_BYTES)
      throw new DicomError('response-too-large', `The server sent over ${MAX_JSON_BYTES} bytes of JSON.`);
    text += decoder.decode(chunk, { stream: true });
  }
  let datasets: unknown[] | undefined;
  try {
    datasets = text.trim() ? [JSON.parse(text)].flat() : [];
  } catch {
    // Reported below. The parser's message would quote patient data.
  }
  const isDataset = (value: unknown): value is DicomJson =>
    isObject(value) && Object.keys(value).every((key) => /^[\da-f]{8}$/i.test(key));
  if (datasets?.every(isDataset)) return datasets;
  const { type } = parseMediaType(headers.get('content-type'));
  throw invalidReply(url, `is not DICOM JSON (it is labelled "${type}"). Check that this is the DICOMweb root URL.`);
}

async function readOnlyPart(url: URL, reply: HttpReply): Promise<Part> {
  const contentType = reply.headers.get('content-type') ?? undefined;
  const { type, parameters } = parseMediaType(contentType);
  if (!type.startsWith('multipart/')) return { contentType, bytes: await reply.bytes() };
  let only: Part | undefined;
  for await (const part of readParts(reply.chunks, parameters.get('boundary'))) {
    if (only) throw invalidReply(url, 'has several parts, where one was asked for.');
    only = part;
  }
  const { bytes, contentType: own = parameters.get('type') ?? '' } = only as Part;
  // The transfer syntax is on the part, inside the reply's `type` (Orthanc), or beside it.
  const syntax = [parseMediaType(own).parameters, parseMediaType(parameters.get('type')).parameters, parameters]
    .map((place) => place.get('transfer-syntax'))
    .find((uid) => /^[\d.]+$/.test(uid ?? ''));
  return { bytes, contentType: `${parseMediaType(own).type}${syntax ? `; transfer-syntax=${syntax}` : ''}` };
}

/** The resources under one DICOMweb root. */
export class Service {
  readonly http: HttpClient;
  readonly strict: boolean | undefined;

  constructor(root: URL | string, options: DicomWebOptions) {
    this.http = createHttpClient(root, options);
    this.strict = options.strict;
  }

  /** The root's own query is kept: some gateways take their token there. */
  url(path: string, parameters: Parameters = []): URL {
    const url = new URL(this.http.url);
    url.pathname = url.pathname.replace(/\/+$/, '') + path;
    // URLSearchParams would write a space as '+', which servers take as a plus. A comma separates values.
    const pairs = parameters.map(
      ([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(value).replaceAll('%2C', ',')}`,
    );
    url.search = [url.search.slice(1), ...pairs].filter(Boolean).join('&');
    return url;
  }

  json(url: URL, signal: AbortSignal | undefined, allow?: number[]): Promise<DicomJson[]> {
    return this.http.request(url, { headers: { accept: DICOM_JSON }, signal, allow }, (reply) => readJson(url, reply));
  }

  /** One frame, value or file, as it is stored (PS3.18 §8.7.3.5.2) unless the server answers a status in `allow`. */
  async part(url: URL, type: string, signal: AbortSignal | undefined, allow = [400, 406, 415]): Promise<Retrieved> {
    const accept = `multipart/related; type="${type}"`;
    const headers = { accept: `${accept}; transfer-syntax=*` };
    const stored = await this.http.request(url, { headers, signal, allow }, async (reply) =>
      reply.status < 400 ? readOnlyPart(url, reply) : undefined,
    );
    if (stored) return { ...stored, transcoded: false };
    const plain = await this.http.request(url, { headers: { accept }, signal }, (reply) => readOnlyPart(url, reply));
    return { ...plain, transcoded: true };
  }
}
