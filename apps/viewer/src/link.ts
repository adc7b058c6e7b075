/** What the viewer has been asked to open. */
export type Job =
  | { kind: 'phantoms' }
  | { kind: 'files'; files: (File | string)[] }
  | { kind: 'list'; url: string }
  | { kind: 'archive'; url: string; study?: string };

/** Reads `?files=`, `?url=` (repeatable), or `?dicomweb=` with an optional `&study=`. */
export function jobOf(search: string): Job {
  const parameters = new URLSearchParams(search);
  const [list, archive] = [parameters.get('files'), parameters.get('dicomweb')];
  const urls = parameters.getAll('url').filter(Boolean);
  if (list) return { kind: 'list', url: list };
  if (urls.length > 0) return { kind: 'files', files: urls };
  if (archive) return { kind: 'archive', url: archive, study: parameters.get('study') || undefined };
  return { kind: 'phantoms' };
}

/** The query that opens a job again. Local files have none. */
export function searchOf(job: Job): string {
  if (job.kind !== 'archive') return '';
  return `?${new URLSearchParams({ dicomweb: job.url, ...(job.study && { study: job.study }) })}`;
}

function onThisSite(address: string, base: string): URL {
  const url = new URL(address, base);
  if (url.origin === new URL(base).origin) return url;
  throw new Error(`A list of files and its entries must be on this site, and ${url.origin} is not.`);
}

/** Fetches `{ "files": [{ "name", "url" }] }` from this site, and gives each file's name by its URL. */
export async function readList(address: string, signal: AbortSignal): Promise<Map<string, string>> {
  const { href } = onThisSite(address, location.href);
  const reply = await fetch(href, { signal, mode: 'same-origin', cache: 'no-store' });
  if (!reply.ok) throw new Error(`The list of files could not be fetched: the server answered ${reply.status}.`);
  const files: unknown = (await reply.json().catch(() => undefined))?.files;
  if (!Array.isArray(files) || !files.every((file) => typeof file?.name === 'string' && typeof file.url === 'string')) {
    throw new Error('The list of files is not JSON of the form { "files": [{ "name": …, "url": … }] }.');
  }
  return new Map(files.map(({ name, url }) => [onThisSite(url, href).href, name]));
}
