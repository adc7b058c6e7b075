import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { describe, it } from 'vitest';
import { root } from '../../scripts/workspace.ts';

export const repoPath = (...parts: string[]): string => join(root, ...parts);

export const kitPath = (...parts: string[]): string =>
  resolve(root, process.env.CONFORMANCE_KIT ?? '../shared/conformance', ...parts);

export function findProgram(...names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export const findChromium = (): string | undefined =>
  process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

/** A Python that has pydicom. */
export const python = (): string | undefined =>
  [process.env.PYTHON ?? 'python3', '/usr/bin/python3'].find(
    (path) => spawnSync(path, ['-c', 'import pydicom, numpy']).status === 0,
  );

const tools = {
  chromium: [findChromium, 'apt-get install chromium, or set CHROMIUM to a browser'],
  firefox: [() => findProgram('firefox-esr', 'firefox'), 'apt-get install firefox-esr'],
  pydicom: [python, 'apt-get install python3-pydicom python3-numpy, or set PYTHON'],
  nifti: [
    () => findProgram('dcm2niix') && spawnSync(python() ?? 'python3', ['-c', 'import nibabel']).status === 0,
    'apt-get install dcm2niix python3-nibabel python3-pydicom',
  ],
  dcmtk: [() => findProgram('dcmdump'), 'apt-get install dcmtk'],
  dicom3tools: [() => findProgram('dciodvfy'), 'apt-get install dicom3tools'],
  gdcm: [() => findProgram('gdcmconv'), 'apt-get install libgdcm-tools'],
  orthanc: [() => findProgram('Orthanc'), 'apt-get install orthanc orthanc-dicomweb'],
  kit: [() => existsSync(kitPath('run.mjs')), 'set CONFORMANCE_KIT to the folder of the conformance kit'],
} satisfies Record<string, [() => unknown, string]>;

/** A `describe` for suites that use outside tools. When one is missing the suite is skipped, and in CI it fails. */
export function needs(...names: (keyof typeof tools)[]): (title: string, suite: () => void) => void {
  const missing = names.filter((name) => !tools[name][0]());
  return (title, suite) => {
    // Tests are not type-checked, and `describe` takes anything else for the options of an empty suite.
    if (typeof suite !== 'function') throw new TypeError(`The suite "${title}" is not a function.`);
    if (missing.length === 0) return void describe(title, suite);
    const message = `"${title}" needs ${missing.map((name) => `${name} (${tools[name][1]})`).join(' and ')}`;
    if (process.env.CI === 'true') {
      it(title, () => {
        throw new Error(message);
      });
    } else {
      process.stderr.write(`Skipped: ${message}\n`);
      it.skip(message);
    }
  };
}
