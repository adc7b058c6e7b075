import { basename } from 'node:path';
import { type Dataset, type DicomJson, dump, formatTag, keywordOf, openFile, printable, toJSON } from '@roentgen/core';
import { type InputFile, withInput } from '../io/input.ts';
import { fail, jsonText, print, progress, warn } from '../io/terminal.ts';
import { parseOptions } from '../options.ts';
import { hexOf, parseTag } from '../tags.ts';

const PIXEL_GROUP = 0x7fe00000;

async function readTags(file: InputFile, wanted: Set<number>): Promise<Dataset> {
  const afterPixels = wanted.size === 0 || [...wanted].some((tag) => tag >= PIXEL_GROUP);
  const { dataset } = await openFile(file, { afterPixels }).catch(async (error) => {
    if (!afterPixels) throw error;
    // Damage in or after the pixels leaves the tags before them readable.
    const header = await openFile(file);
    fail(error, file.name);
    return header;
  });
  for (const warning of dataset.warnings) {
    if (warning.code === 'truncated') fail(warning.message, file.name);
    else warn(file.name, [warning]);
  }
  return dataset;
}

/** The wanted elements, each in a sequence under a line that says where it is. */
function* matchingLines(dataset: Dataset, wanted: Set<number>, place: string[] = []): Generator<string> {
  const found = [...(place.length ? [] : dataset.meta), ...dataset].filter(({ tag }) => wanted.has(tag));
  if (found.length > 0) {
    // An element that was asked for by name is shown whole.
    const text = dump(found, { valueLength: Number.POSITIVE_INFINITY });
    yield place.length ? `${place.join('.')}\n${text.replace(/^/gm, '  ')}` : text;
  }
  for (const element of dataset) {
    if (element.vr !== 'SQ' || wanted.has(element.tag)) continue;
    const name = keywordOf(element.tag) ?? formatTag(element.tag);
    for (const [index, item] of ((element.value ?? []) as Dataset[]).entries()) {
      yield* matchingLines(item, wanted, [...place, `${name}[${index}]`]);
    }
  }
}

/** The wanted elements and the sequences around them. Items with none stay, empty, so that indexes hold. */
function pruned(json: DicomJson, wanted: Set<string>): DicomJson {
  const kept: DicomJson = {};
  for (const [key, element] of Object.entries(json)) {
    if (wanted.has(key)) kept[key] = element;
    else if (element.vr === 'SQ') {
      const items = ((element.Value ?? []) as DicomJson[]).map((item) => pruned(item, wanted));
      if (items.some((item) => Object.keys(item).length > 0)) kept[key] = { vr: 'SQ', Value: items };
    }
  }
  return kept;
}

function jsonOf(file: InputFile, dataset: Dataset, wanted: Set<number>): DicomJson {
  const json = toJSON(dataset, {
    bulkDataUri: (element) =>
      element.bytes ? undefined : `${encodeURIComponent(basename(file.name))}#${hexOf(element.tag)}`,
  });
  return wanted.size ? pruned({ ...toJSON(dataset.meta), ...json }, new Set([...wanted].map(hexOf))) : json;
}

export async function run(args: string[]): Promise<void> {
  const { options, paths } = parseOptions(args, { json: 'flag', tag: 'list' });
  const wanted = new Set(options.tag.map(parseTag));
  const several = paths.length > 1;
  for (const [index, path] of paths.entries()) {
    let text: string | undefined;
    await withInput(path, async (file) => {
      const dataset = await readTags(file, wanted);
      if (options.json) text = jsonText(jsonOf(file, dataset, wanted));
      else {
        const lines = wanted.size ? [...matchingLines(dataset, wanted)] : [dump(dataset)];
        text = (several ? [`# ${printable(file.name)}`, ...lines] : lines).join('\n');
      }
    });
    if (options.json && several) {
      await print(`${index === 0 ? '[\n' : ''}${text ?? 'null'}${index === paths.length - 1 ? '\n]' : ','}\n`);
    } else if (text) await print(`${text}\n`);
    if (several && !process.stdout.isTTY) progress('Reading', index + 1, paths.length);
  }
}
