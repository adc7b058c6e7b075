import type { CodecName } from './types.ts';

/** Fetches the parts of each usual codec's binary, as scripts/prebuild.ts packed it. */
export const binaries: Partial<Record<CodecName, () => Promise<{ default: string }>[]>> = {
  turbo: () => [import('./built/turbo-wasm.js')],
  charls: () => [import('./built/charls-wasm.js')],
  jpeg2000: () => [import('./built/jpeg2000-wasm.js')],
  openjph: () => [import('./built/openjph-wasm.js')],
  libjxl: () => [
    import('./built/libjxl-wasm-0.js'),
    import('./built/libjxl-wasm-1.js'),
    import('./built/libjxl-wasm-2.js'),
  ],
};

const USUAL: [RegExp, CodecName][] = [
  [/\.4\.50$/, 'turbo'],
  [/\.4\.8.$/, 'charls'],
  [/\.4\.9.$/, 'jpeg2000'],
  [/\.4\.20.$/, 'openjph'],
  [/\.4\.11.$/, 'libjxl'],
];

/** The binary that nearly all frames of a transfer syntax need, if any. Each frame's own header has the last word. */
export const usualBinary = (transferSyntax: string): CodecName | undefined =>
  USUAL.find(([uids]) => uids.test(transferSyntax))?.[1];
