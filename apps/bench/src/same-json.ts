import { deepStrictEqual, ok } from 'node:assert';

type Json = Record<string, { vr: string; Value?: unknown[]; InlineBinary?: string }>;

/** dcmjs keeps binary values as buffers and names as objects of its own, and pads some text. */
function plain(value: unknown): unknown {
  if (value instanceof ArrayBuffer) return Buffer.from(value).toString('base64');
  const data: unknown = JSON.parse(JSON.stringify(value ?? ''));
  return typeof data === 'string' ? data.trim() : data;
}

/** dcmjs gives a tag as a number. */
const tagNumber = (tag: unknown): unknown => (typeof tag === 'string' ? Number.parseInt(tag, 16) : tag);

const valuesOf = ({ vr, Value = [], InlineBinary }: Json[string]): unknown[] =>
  (InlineBinary ? [InlineBinary] : Value.map(vr === 'AT' ? tagNumber : plain)).filter((value) => value !== '');

/** dcmjs keeps group lengths, and names UTF-8 as the character set of whatever it has read. */
const tagsOf = (json: Json): string[] =>
  Object.keys(json)
    .filter((tag) => !/0000$|^00080005$/.test(tag))
    .sort();

/** Throws unless two DICOM JSON objects have the same elements, and the same values wherever they agree on the VR. */
export function checkSameJson(ours: Json, peer: Json): void {
  deepStrictEqual(tagsOf(ours), tagsOf(peer));
  for (const tag of tagsOf(ours)) {
    const [own, other] = [ours[tag], peer[tag]];
    if (own.vr !== other.vr) {
      // With implicit VRs, private and ambiguous elements are each reader's guess.
      ok(
        [own.vr, other.vr].some((vr) => /UN|[US]S|O[BW]/.test(vr)),
        `${tag} is ${own.vr} or ${other.vr}`,
      );
    } else if (own.vr === 'SQ') {
      deepStrictEqual(own.Value?.length ?? 0, other.Value?.length ?? 0);
      for (const [i, item] of own.Value?.entries() ?? []) checkSameJson(item as Json, other.Value?.[i] as Json);
    } else deepStrictEqual({ [tag]: valuesOf(own) }, { [tag]: valuesOf(other) });
  }
}
