/** Code that is fetched when it is first needed, which keeps it off the path to the first image. */
export interface Lazy<Code> {
  loaded?: Code;
  load(): Promise<Code>;
}

export function lazy<Code>(fetch: () => Promise<Code>): Lazy<Code> {
  const code: Lazy<Code> = {
    async load() {
      code.loaded ??= await fetch();
      return code.loaded;
    },
  };
  return code;
}
