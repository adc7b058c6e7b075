import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('../..', import.meta.url));

/** The code that a viewport may run on a dataset before all keywords have come. The rest writes files or is a part. */
const READERS = ['core', 'image', 'measure', 'render', 'react'];
const OTHERS =
  /\.(test|generated|stories|d)\.|\/(testing|built|dictionary|parts|write|stream|json)\/|^image\/src\/pixels\/(?!values)/;

function sourceText(): string {
  return READERS.flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true, encoding: 'utf8' }).map(
      (file) => `${name}/src/${file.replaceAll('\\', '/')}`,
    ),
  )
    .filter((file) => /\.tsx?$/.test(file) && !OTHERS.test(file))
    .map((file) => readFileSync(join(packages, file), 'utf8'))
    .join('\n');
}

/** Tells whether source code has a keyword: as a word outside comments, or as a template with gaps. */
export function usedIn(source: string = sourceText()): (keyword: string) => boolean {
  const code = source.replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  const words = new Set(code.match(/\w+/g));
  const templates = Array.from(code.matchAll(/`((?:\w|\$\{[^}`]*\})+)`/g), ([, text]) =>
    text.replace(/\$\{.*?\}/g, '.*'),
  )
    .filter((pattern) => /[A-Z][a-z]{3}/.test(pattern))
    .map((pattern) => new RegExp(`^${pattern}$`));
  return (keyword) => words.has(keyword) || templates.some((template) => template.test(keyword));
}
