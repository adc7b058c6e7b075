import { createReadStream } from 'node:fs';
import { Dataset, DicomError, formatTag, keywordOf, readElements, TransferSyntax, type VR } from '@roentgen/core';
import { UsageError } from '../options.ts';
import { parseTag } from '../tags.ts';

interface Setting {
  tag: number;
  text: string;
  vr?: VR;
}

export interface Changes {
  set: Setting[];
  delete: number[];
  transferSyntax?: string;
}

const TRANSFER_SYNTAX = 0x00020010;
const PIXEL_REPRESENTATION = 0x00280103;

const syntaxes = new Map<string, string>([
  ['implicit', TransferSyntax.ImplicitLittleEndian],
  ['explicit', TransferSyntax.ExplicitLittleEndian],
  ['big-endian', TransferSyntax.ExplicitBigEndian],
  ['deflated', TransferSyntax.Deflated],
  ['rle', TransferSyntax.RLE],
  ['jpeg-ls', TransferSyntax.JPEGLSLossless],
  ['jpeg2000', TransferSyntax.JPEG2000Lossless],
]);

const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

/** A short name, a key of `TransferSyntax`, or the UID of one of those that can be written. */
function parseSyntax(text: string): string {
  const uid =
    [...syntaxes, ...Object.entries(TransferSyntax)].find(([name]) => plain(name) === plain(text))?.[1] ?? text;
  if ([...syntaxes.values()].includes(uid)) return uid;
  throw new UsageError(`--syntax takes ${[...syntaxes.keys()].join(', ')} or the UID of one, not "${text}".`);
}

function parseSetting(argument: string): Setting {
  const parts = /^([^=:]+)(?::([A-Z]{2}))?=(.*)$/s.exec(argument);
  if (!parts) throw new UsageError(`--set takes KEYWORD=VALUE, not "${argument}".`);
  return { tag: parseTag(parts[1]), vr: parts[2] as VR | undefined, text: parts[3] };
}

export function parseChanges(options: { set: string[]; delete: string[]; syntax?: string }): Changes {
  const set = options.set.map(parseSetting).sort((a, b) => a.tag - b.tag);
  const removed = [...new Set(options.delete.map(parseTag))];
  const seen = new Set<number>();
  for (const tag of [...set.map((setting) => setting.tag), ...removed]) {
    if (tag === TRANSFER_SYNTAX) throw new UsageError('The transfer syntax is changed with --syntax.');
    if (seen.has(tag)) throw new UsageError(`${keywordOf(tag) ?? formatTag(tag)} is changed twice.`);
    seen.add(tag);
  }
  return { set, delete: removed, transferSyntax: options.syntax && parseSyntax(options.syntax) };
}

/** Gives each setting its VR. That of a private element is the file's, and "US or SS" follows Pixel Representation. */
export async function resolveVrs(changes: Changes, path: string): Promise<void> {
  const stored = new Map<number, VR>();
  const probe = new Dataset();
  const open = changes.set.filter(({ vr }) => !vr);
  const last = Math.max(...open.map(({ tag }) => tag));
  if (open.length === 0) return;
  for await (const element of readElements(createReadStream(path))) {
    if (element.path.length > 1) continue;
    stored.set(element.tag, element.vr);
    if (element.tag === PIXEL_REPRESENTATION && (await element.value()) === 1) probe.set('PixelRepresentation', 1);
    if (element.tag >= last) break;
  }
  for (const setting of open) {
    const { tag, text } = setting;
    try {
      const known = probe.clone().set(tag, undefined).element(tag)?.vr;
      // With no VR given, `set` takes a negative number for "US or SS" as SS.
      setting.vr = known === 'US' && text.includes('-') ? undefined : known;
      if (tag === PIXEL_REPRESENTATION) probe.set('PixelRepresentation', Number(text === '1'));
    } catch {
      setting.vr = stored.get(tag);
      if (setting.vr && setting.vr !== 'UN') continue;
      const name = formatTag(tag).slice(1, -1);
      throw new UsageError(
        `Neither the dictionary nor the file has a VR for ${name}: give one, as in ${name}:LO=text.`,
      );
    }
  }
}

function parseNumber(text: string, vr: VR): number | bigint {
  if (vr === 'AT') return parseTag(text);
  if (/^[SU]V$/.test(vr) && /^-?\d+$/.test(text)) return BigInt(text);
  if (text.trim() && Number.isFinite(Number(text))) return Number(text);
  throw new UsageError(`A value of VR ${vr} is a number, not "${text}".`);
}

function inputOf({ tag, text, vr = 'US' }: Setting): string | string[] | number[] | bigint[] | undefined {
  if (text === '') return undefined;
  if (/^(SQ|UN|O.)$/.test(vr)) {
    throw new UsageError(`${keywordOf(tag) ?? formatTag(tag)} is ${vr}, which can be emptied but not set from text.`);
  }
  // PS3.5 §6.2: in these a backslash is a character like any other.
  if (/^(LT|ST|UT|UR)$/.test(vr)) return text;
  const parts = text.split('\\');
  // DS and IS stay text, which keeps their spelling.
  return /^([US][SLV]|F[LD]|AT)$/.test(vr) ? (parts.map((part) => parseNumber(part, vr)) as number[]) : parts;
}

/** The new elements alone. A value that breaks the rules of its VR is bad usage. */
export function newElements(changes: Changes): Dataset {
  try {
    return applyChanges(new Dataset(), changes);
  } catch (error) {
    throw error instanceof DicomError ? new UsageError(error.message) : error;
  }
}

export function applyChanges(dataset: Dataset, changes: Changes): Dataset {
  for (const tag of changes.delete) dataset.delete(tag);
  for (const setting of changes.set) dataset.set(setting.tag, inputOf(setting), { vr: setting.vr });
  return dataset;
}
