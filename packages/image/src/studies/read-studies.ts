import { type ByteSource, DicomError, type DicomFile, type Key } from '@roentgen/core';
import { readHeader, throwIfAborted } from '@roentgen/core/internal';
import { isUrl, lazySource, openZip, type Source, toByteSource } from '@roentgen/sources';
import { instanceSourceOf } from '../instance.ts';
import { isArchive } from '../is-archive.ts';
import type { OpenOptions } from '../open-image.ts';
import { inOrder } from '../pace.ts';
import { isMosaic, textOf } from '../tags/lookup.ts';
import type { Progress, Series, Study } from '../types.ts';
import { Catalog, type StudyList, skippedFor } from './catalog.ts';
import { directoryReport, type ListedFile, listedFiles, urlsOfListed } from './dicomdir.ts';
import { type FirstPictureOption, firstPicture } from './first-picture.ts';
import { headerKeys } from './header.ts';
import { createOpener, type Reopen } from './opener.ts';
import type { Member, Unfold } from './series.ts';

export interface OpenStudiesOptions extends OpenOptions {
  /** Counts files. The total grows as archives are listed. */
  onProgress?(progress: Progress): void;
  /** Called as each stack turns up, with the files so far. The result has the whole stack under the same `id`. */
  onSeries?(series: Series, study: Study): void;
  /** How many headers are read at once. The default is 16. */
  concurrency?: number;
}

interface Input {
  name: string;
  reopen: Reopen;
  inArchive?: boolean;
  url?: URL | string;
  /** A file that needs no options to be opened again. */
  local?: Source;
}

type Finding = { file: DicomFile; size?: number; unfold?: Unfold } | { entries: Input[] } | { error: unknown };

function nameOf(source: Source, index: number): string {
  // A URL's query may hold a token, which has no place in a list on screen.
  if (isUrl(source))
    return String(source)
      .replace(/[?#].*/s, '')
      .replace(/\/\/[^/]*@/, '//')
      .slice(0, 500);
  const { webkitRelativePath, name } = Object(source) as { webkitRelativePath?: string; name?: string };
  return webkitRelativePath || name || `file ${index + 1}`;
}

function once(open: () => Promise<ByteSource>): Reopen {
  let opened: Promise<ByteSource> | undefined;
  return () => {
    opened ??= open();
    return opened;
  };
}

function inputOf(source: Source, index: number, options: OpenOptions): Input {
  const reopen = once(() => toByteSource(source, options));
  return { name: nameOf(source, index), reopen, ...(isUrl(source) ? { url: source } : { local: source }) };
}

async function entriesOf(archive: ByteSource, signal?: AbortSignal): Promise<Input[]> {
  return (await openZip(archive, signal)).map(({ name, open }) => ({
    name,
    reopen: (signal, headerOnly) => open({ signal, headerOnly }),
    inArchive: true,
  }));
}

async function inspect({ reopen, inArchive }: Input, only: readonly Key[], options: OpenOptions): Promise<Finding> {
  const { signal, strict, limits } = options;
  const source = await reopen(signal, true);
  try {
    const file = await readHeader(source, { signal, strict, limits, only });
    if (!isMosaic(file.dataset)) return { file, size: source.size };
    // Its slices are told by private tags, which may be in any block.
    const [whole, { unfolder }] = await Promise.all([
      readHeader(source, { signal, strict, limits }),
      import('../mosaic/slices.ts'),
    ]);
    return { file: whole, unfold: unfolder(whole.dataset, options) };
  } catch (error) {
    if (!(await isArchive(source, error, signal))) throw error;
    if (inArchive)
      throw new DicomError('unsupported-zip', 'It is a zip archive inside another: unpack the outer one first.');
    return { entries: await entriesOf(source, signal) };
  }
}

const headerReader =
  (reopen: Reopen, only: readonly Key[], { signal, strict, limits }: OpenOptions): Member['readHeader'] =>
  async () =>
    (await readHeader(await reopen(signal), { signal, strict, limits, only })).dataset;

/** How servers say that they have no such file. */
const NO_SUCH_FILE = /^(not-found|forbidden|login-page)$/;

/** The bytes at the first of these URLs that the server has. */
async function firstFound([url, ...others]: string[], options: OpenOptions): Promise<ByteSource> {
  try {
    return await toByteSource(url, options);
  } catch (error) {
    if (others.length > 0 && error instanceof DicomError && NO_SUCH_FILE.test(error.code))
      return firstFound(others, options);
    throw error;
  }
}

/** A DICOMDIR given by URL brings the files that it lists, unless they are inputs already. */
function followListed(url: URL | string, listed: ListedFile[], inputs: Input[], options: OpenOptions): void {
  const known = new Set(inputs.map((input) => String(input.url)));
  for (const file of listed) {
    const urls = urlsOfListed(url, file);
    if (urls.length === 0 || urls.some((one) => known.has(one))) continue;
    known.add(urls[0]);
    inputs.push({ name: nameOf(urls[0], inputs.length), reopen: once(() => firstFound(urls, options)) });
  }
}

/** As `openStudies`, without all keywords. */
export async function readStudies(
  sources: Iterable<Source> | ArrayLike<Source>,
  options: OpenStudiesOptions & FirstPictureOption = {},
): Promise<StudyList> {
  throwIfAborted(options.signal);
  if (
    isUrl(sources) ||
    ArrayBuffer.isView(sources) ||
    !(Symbol.iterator in Object(sources) || 'length' in Object(sources))
  ) {
    throw new DicomError('invalid-source', 'openStudies takes a list of sources: put a single one in an array.');
  }
  const inputs = Array.from(sources, (source, index) => inputOf(source, index, options));
  const catalog = new Catalog(options.onSeries);
  const only = headerKeys();
  const opener = createOpener(options);
  const directories: [name: string, listed: ListedFile[]][] = [];
  const uids = new Set<string | undefined>();
  let done = 0;
  const early = options.onFirstPicture && firstPicture(options.onFirstPicture, options.signal);

  async function examine(input: Input): Promise<Finding & { open?: Member['open'] }> {
    const finding = await inspect(input, only, options).catch((error): Finding => ({ error }));
    if (!early || !('file' in finding)) return finding;
    return { ...finding, open: early.offer(finding.file, opener(input.reopen, finding.file.frameCount)) };
  }

  const findings = inOrder(inputs, (input) => (early ? early.inTurn(() => examine(input)) : examine(input)), {
    concurrency: Math.max(1, options.concurrency || 16),
    signal: options.signal,
  });

  for await (const [{ name, reopen, url, local }, finding] of findings) {
    if ('error' in finding) {
      catalog.skipped.push(skippedFor(name, finding.error));
    } else if ('entries' in finding) {
      for (const entry of finding.entries) inputs.push(entry);
    } else if (finding.file.dataset.has('DirectoryRecordSequence')) {
      const listed = listedFiles(finding.file.dataset);
      directories.push([name, listed]);
      if (url) followListed(url, listed, inputs, options);
    } else {
      const { file, size, unfold, open = opener(reopen, file.frameCount) } = finding;
      uids.add(textOf(file.dataset, 'SOPInstanceUID'));
      const access = {
        open,
        readHeader: headerReader(reopen, only, options),
        source: () => local ?? lazySource(reopen, size),
        transferSyntax: file.dataset.transferSyntax,
      };
      catalog.add(name, instanceSourceOf(file), access, unfold);
    }
    done++;
    options.onProgress?.({ done, total: inputs.length });
  }
  for (const [name, listed] of directories) catalog.skipped.push(directoryReport(name, listed, uids));
  return catalog.finish(options.signal);
}
