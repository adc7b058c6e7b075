export interface MediaType {
  /** In lower case, with no parameters. */
  type: string;
  parameters: Map<string, string>;
}

/** RFC 9110 §8.3.1, and the unquoted slashes that servers send. */
export function parseMediaType(text: string | null | undefined): MediaType {
  const [type] = (text ?? '').split(';', 1);
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of (text ?? '').matchAll(/;\s*([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g)) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare.trim());
  }
  return { type: type.trim().toLowerCase(), parameters };
}
