import { type AbortOptions, type ByteSource, concat } from '../bytes.ts';
import { type DicomFile, fileOver, LAYOUT_TAGS } from '../frames/file.ts';
import type { ParseOptions } from './options.ts';
import { readRange } from './read-range.ts';
import { Token } from './token.ts';
import { type Selection, selectionOf, TreeBuilder } from './tree.ts';

export interface OpenFileOptions extends Pick<ParseOptions, 'strict' | 'limits' | 'only'>, AbortOptions {
  /** Also reads the elements that follow the pixel data, which means passing over each of its fragments. */
  afterPixels?: boolean;
}

/** Most headers fit the first read. Reads then double, so that a long header costs few. */
const FIRST_READ = 1 << 14;
const LONGEST_READ = 1 << 22;

/** A frozen list of tags is looked up once, however many files are opened with it. */
const selections = /* @__PURE__ */ new WeakMap<object, Selection>();

/** As `openFile`, for a dataset that no app's code sees. */
export async function readHeader(given: ByteSource, options: OpenFileOptions = {}): Promise<DicomFile> {
  const { only, strict, limits } = options;
  const selection = only && (selections.get(only) ?? selectionOf([...only, ...LAYOUT_TAGS]));
  if (selection && Object.isFrozen(only)) selections.set(only, selection);
  const builder = new TreeBuilder({ strict, limits }, selection);
  builder.pixels = options.afterPixels ? 'skip' : 'stop';
  const { tokens } = builder;
  const { window } = tokens;
  let source = given;
  let ahead = FIRST_READ;
  window.total = source.size ?? Number.POSITIVE_INFINITY;
  for (let token = builder.run(); token !== Token.End; token = builder.run()) {
    if (token === Token.Inflate) {
      // Few files are deflated, so a viewer does not load the inflater until one is.
      const { enterDeflated } = await import('./inflate.ts');
      const deflated = await readRange(source, tokens.position, Number.POSITIVE_INFINITY, options);
      // Chosen tags need only the start. Otherwise the size must be known, to tell whether the pixels are all there.
      source = enterDeflated(tokens, deflated, limits, !!only);
      continue;
    }
    const { wantedFrom: from, wantedTo: to } = window;
    const end = window.base + window.bytes.length;
    const adjoins = from >= window.base && from <= end;
    const start = adjoins ? end : from;
    if (!adjoins) ahead = FIRST_READ;
    const length = Math.max(to - start + 32, ahead);
    const read = await readRange(source, start, length, options);
    window.bytes = adjoins && from < end ? concat([window.view(from, end), read]) : read;
    window.base = from;
    if (read.length < length) window.total = Math.min(window.total, start + read.length);
    ahead = Math.min(ahead * 2, LONGEST_READ);
  }
  return fileOver(builder.dataset, source, tokens.warn);
}
