import { DicomError, type DicomJson } from '@roentgen/core';
import { linksOf } from './bulk-data.ts';
import { pathOf, type Service } from './service.ts';
import type { Reference } from './types.ts';

const BITS_ALLOCATED = '00280100';
const PIXEL_REPRESENTATION = '00280103';
const FLOAT_PIXEL_DATA = '7FE00008';
const DOUBLE_PIXEL_DATA = '7FE00009';
const PIXEL_DATA = '7FE00010';

/** Only the tag of the pixel data says that samples are floats, and servers drop it or give it a first value. */
function markFloats(json: DicomJson): void {
  const bits = Number(json[BITS_ALLOCATED]?.Value?.[0]);
  if (bits !== 32 && bits !== 64) return;
  const [key, vr] = bits === 32 ? [FLOAT_PIXEL_DATA, 'OF'] : [DOUBLE_PIXEL_DATA, 'OD'];
  // PS3.3 C.7.6.24: floats have no Pixel Representation.
  const isFloat = json[key] || (!json[PIXEL_DATA] && !json[PIXEL_REPRESENTATION]);
  if (isFloat && !json[key]?.BulkDataURI) json[key] = { vr };
}

/** WADO-RS metadata, PS3.18 §10.4.1.1.2, with each BulkDataURI made absolute. */
export async function retrieveMetadata(
  service: Service,
  reference: Reference,
  signal?: AbortSignal,
): Promise<DicomJson[]> {
  const url = service.url(`${pathOf(reference)}/metadata`);
  const instances = await service.json(url, signal);
  if (instances.length === 0)
    throw new DicomError('not-found', `The server has no instances at ${url.origin}${url.pathname}. Check the UIDs.`);
  for (const json of instances) {
    markFloats(json);
    for (const [, element] of linksOf(json, () => true)) {
      const uri = element.BulkDataURI as string;
      if (URL.canParse(uri, url)) element.BulkDataURI = new URL(uri, url).href;
    }
  }
  return instances;
}
