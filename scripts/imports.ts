// The rules for who may import whom. tests/imports.test.ts holds the workspace to them.
import { posix } from 'node:path';
import { parseSync, Visitor } from 'vite';

export interface Workspace {
  /** The folders of `packages/`, each of which may import only those before it. */
  libraries: readonly string[];
  /** The names in each package.json, by folder, such as `packages/core`. */
  declared: Record<string, readonly string[]>;
  /** The text of each source file, by its path from the root. */
  files: Record<string, string>;
}

/** Every module that a file names, for its values or its types, at once or later. */
function importsOf(path: string, text: string): string[] {
  const { program, errors } = parseSync(path, text);
  if (errors.length > 0) throw new Error(`${path} cannot be parsed: ${errors[0].message}`);
  const found: string[] = [];
  const note = ({ source }: { source: object | null }): void => {
    if (!source) return;
    if ('value' in source) found.push(String(source.value));
    // A bundler could not follow it either. The benchmarks, which are not bundled, load a job by its name.
    else if (!path.startsWith('apps/bench/')) throw new Error(`${path} imports a name that is computed.`);
  };
  new Visitor({
    ImportDeclaration: note,
    ImportExpression: note,
    ExportAllDeclaration: note,
    ExportNamedDeclaration: note,
    TSImportType: note,
  }).visit(program);
  return found;
}

const folderOf = (path: string): string => path.split('/', 2).join('/');

const resolve = (path: string, specifier: string): string => posix.join(posix.dirname(path), specifier);

function faultOf(path: string, specifier: string, { libraries, declared }: Workspace): string | undefined {
  const folder = folderOf(path);
  const isApp = folder.startsWith('apps/');
  if (specifier.startsWith('.'))
    return folderOf(resolve(path, specifier)) === folder ? undefined : 'it is outside the package';
  const [, name, entry] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
  if (name.startsWith('@roentgen/')) {
    const rank = libraries.indexOf(name.split('/')[1]);
    if (rank < 0 || (!isApp && rank >= libraries.indexOf(folder.split('/')[1]))) return 'it is no package above this';
    if (entry && entry !== '/internal') return 'it is no entry point';
    if (entry && isApp) return 'an app may use only what is public';
  }
  if (name.startsWith('node:')) return isApp ? undefined : 'a library must run in a browser';
  return declared[folder].includes(name) ? undefined : 'package.json does not declare it';
}

export function forbiddenImports(workspace: Workspace): string[] {
  return Object.entries(workspace.files).flatMap(([path, text]) =>
    importsOf(path, text).flatMap((specifier) => {
      const fault = faultOf(path, specifier, workspace);
      return fault ? `${path} imports ${specifier}: ${fault}` : [];
    }),
  );
}

/** At least one circle from each knot of files. One between packages has a forbidden import in it. */
export function circles({ files }: Pick<Workspace, 'files'>): string[] {
  const found: string[] = [];
  const seen = new Set<string>();
  const fileAt = (target: string): string | undefined =>
    ['', '.ts', '.tsx', '/index.ts'].map((end) => target.replace(/\.js$/, '') + end).find((path) => path in files);
  function visit(path: string, trail: string[]): void {
    if (trail.includes(path)) found.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    if (seen.has(path)) return;
    seen.add(path);
    for (const specifier of new Set(importsOf(path, files[path]))) {
      const next = specifier.startsWith('.') && fileAt(resolve(path, specifier));
      if (next) visit(next, [...trail, path]);
    }
  }
  for (const path of Object.keys(files)) visit(path, []);
  return found;
}
