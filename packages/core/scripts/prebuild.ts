// Writes the two modules that let a bundler leave most keywords out of an app that only shows images.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { usedIn } from './common-keywords.ts';

const path = (name: string): URL => new URL(`../${name}`, import.meta.url);

/** tsc does not copy JavaScript, so each module is written for the tests and for the build. */
function emit(name: string, code: (extension: string) => string, types: (extension: string) => string): void {
  for (const [tree, extension] of [
    ['src', 'ts'],
    ['dist', 'js'],
  ]) {
    mkdirSync(path(`${tree}/built`), { recursive: true });
    writeFileSync(path(`${tree}/built/${name}.js`), code(extension));
    writeFileSync(path(`${tree}/built/${name}.d.ts`), types(extension));
  }
}

// The types list every keyword, in the order of the rows.
const all = readFileSync(path('src/dictionary/keywords.generated.ts'), 'utf8').match(/(?<=^ {2})\w+/gm) ?? [];
const isUsed = usedIn();
const rows = [...all.keys()].filter((row) => isUsed(all[row]));
emit(
  'common-keywords',
  () => `export const keywords = '${rows.map((row) => all[row])}';
export const rowSteps = [${rows.map((row, i) => row - (rows[i - 1] ?? 0))}];\n`,
  () => 'export declare const keywords: string;\nexport declare const rowSteps: number[];\n',
);

// The constructor cannot include the keywords, since the parser calls it too. So the class is exported as the result of
// a call that does, and a bundler drops that call when the app has no use for the class. TypeScript has no way to say it.
emit(
  'dataset',
  (extension) => `import { Dataset as Class } from '../dataset/dataset.${extension}';
import { includeKeywords } from '../dictionary/all-keywords.${extension}';
function withKeywords() {
  includeKeywords();
  return Class;
}
export const Dataset = /* @__PURE__ */ withKeywords();\n`,
  (extension) => `export { Dataset } from '../dataset/dataset.${extension}';\n`,
);
