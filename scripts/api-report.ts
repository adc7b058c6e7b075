// The public types of each package, as text that a test compares. `npm run api` rewrites api/ after a build.
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { withDerivedTypes } from './api-derived.ts';
import { innerLibraries, libraries, root } from './workspace.ts';

/** A type from an inner library is listed, members and all, with the library that exports it. */
export const reported: string[] = libraries.filter((name) => !innerLibraries.includes(name));

/** The 5,000 keywords would bury the rest, so they stand as a digest. */
const digest = (members: string): string =>
  `    // keywords, sha256 ${createHash('sha256').update(members).digest('hex').slice(0, 16)}\n`;

export function apiReport(name: string): string {
  const folder = join(root, 'packages', name);
  const entry = join(folder, 'dist/index.d.ts');
  const scratch = mkdtempSync(join(tmpdir(), 'api-'));
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      bundledPackages: innerLibraries.map((inner) => `@roentgen/${inner}`),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
  });
  const compilerState = CompilerState.create(config);
  Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    showVerboseMessages: false,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const report = readFileSync(join(scratch, `${name}.api.md`), 'utf8');
  rmSync(scratch, { recursive: true });
  const types = report
    .slice(report.indexOf('```ts\n') + 6, report.lastIndexOf('```'))
    .replace(/^ *\/\/.*\n/gm, '')
    .replace(/(?<=interface ValuesByKeyword<Item> \{\n)[^}]*/, digest);
  return `${withDerivedTypes(types, compilerState).trim()}\n`;
}

export const reportPath = (name: string): string => join(root, 'api', `${name}.txt`);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(join(root, 'api'), { recursive: true });
  for (const name of reported) writeFileSync(reportPath(name), apiReport(name));
}
