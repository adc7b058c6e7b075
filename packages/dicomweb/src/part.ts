// The one frame, value or file in a reply, with or without a multipart envelope.
import type { HttpReply } from '@roentgen/sources/internal';
import { invalidReply } from './errors.ts';
import { parseMediaType } from './media-type.ts';
import { type Part, readParts } from './multipart.ts';

/** A web server labels a stored envelope by its file name, or not at all. */
const startsAsEnvelope = (bytes: Uint8Array): boolean =>
  /^\s{0,4}--[!-~][ -~]{0,200}\r?\ncontent-[\w-]+:/i.test(String.fromCharCode(...bytes.subarray(0, 256)));

async function* once(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  yield bytes;
}

export async function readOnlyPart(url: URL, reply: HttpReply): Promise<Part> {
  const contentType = reply.headers.get('content-type') ?? undefined;
  const { type, parameters } = parseMediaType(contentType);
  let { chunks } = reply;
  if (!type.startsWith('multipart/')) {
    const bytes = await reply.bytes();
    if (!startsAsEnvelope(bytes)) return { contentType, bytes };
    chunks = once(bytes);
  }
  let only: Part | undefined;
  for await (const part of readParts(chunks, parameters.get('boundary'))) {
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
