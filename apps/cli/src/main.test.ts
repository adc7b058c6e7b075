import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { write } from '@roentgen/core';
import { needs, python, repoPath } from '@roentgen/testing';
import { expect, it, vi } from 'vitest';
import { at, image, place, program, roentgen, runTool, save, shell, useProgram } from './testing/program.ts';

useProgram();

it('has a shebang, a version, and help with examples', () => {
  expect(readFileSync(program, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  const { version } = JSON.parse(readFileSync(repoPath('package.json'), 'utf8'));
  expect(roentgen('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  const overview = roentgen('--help').stdout;
  for (const name of ['dump', 'render', 'series', 'slices', 'edit', 'view']) {
    expect(overview).toContain(`\n  roentgen ${name} `);
    expect(roentgen(name, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  roentgen ${name} `),
    });
  }
});

it.each([
  ['', 'Name a command'],
  ['constructor', 'no command "constructor"'],
  ['dump', 'Name an input'],
  ['dump a --jsn', 'no option --jsn'],
  ['dump a --json=1', 'takes no value'],
  ['dump a --tag Nmae', '"Nmae" is not a keyword'],
  ['dump - -', 'only once'],
  ['render a', '-o is needed'],
  ['render a -o --all', '-o needs a value'],
  ['render a b -o c', 'one input'],
  ['render a -o b -o c', 'twice'],
  ['render a -o b --frame -1', 'whole number'],
  ['render a -o b --frame 1 --all', 'not both'],
  ['render a -o b --window ,40', 'CENTER,WIDTH'],
  ['render a -o b --window 40,0', 'above 0'],
  ['render a -o b --raw --size 9', '--raw'],
  ['render a -o ./a', 'is the input'],
  ['slices a -o b', '--plane is needed'],
  ['slices a -o b --plane top', 'axial, coronal or sagittal'],
  ['edit a -o b --set PatientID', 'KEYWORD=VALUE'],
  ['edit a -o b --set Rows=many', 'is a number'],
  ['edit a -o b --set Rows=70000', 'cannot hold 70000'],
  ['edit a -o b --set StudyDate=today', 'StudyDate'],
  ['edit a -o b --set PixelData=1', 'not set from text'],
  ['edit a -o b --set 0019,1001=x', 'has a VR'],
  ['edit a -o b --set PatientID=1 --delete PatientID', 'twice'],
  ['edit a -o b --set TransferSyntaxUID=1.2', '--syntax'],
  ['edit a -o b --syntax gif', 'jpeg-ls'],
  ['view a --port 70000', '65535'],
])('refuses "%s" in one line, with exit code 2', (line, cause) => {
  save('a');
  const result = roentgen(...line.split(' ').filter(Boolean));
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^roentgen: .*\n$/) });
  expect(result.stderr).toContain(cause);
  expect(readdirSync(at())).toEqual(['a']);
});

it.each(['dump', 'render -o b', 'series', 'slices --plane axial -o b', 'edit -o b', 'edit -o b --syntax rle'])(
  'gives one line and exit code 1 when "%s" has a bad file',
  (line) => {
    writeFileSync(at('text'), 'These are some words, and no image.');
    writeFileSync(at('empty'), '');
    for (const name of ['text', 'empty', 'missing']) {
      const stderr = expect.stringMatching(new RegExp(`^roentgen: ${name}: .*\n$`));
      expect(roentgen(...line.split(' '), name)).toMatchObject({ status: 1, stdout: '', stderr });
    }
    expect(readdirSync(at())).toEqual(['empty', 'text']);
  },
);

it('lets no control character of a file, or of its name, reach the terminal', () => {
  const text = 'a\x1b[2J\x07\x9b\x7f\r\u202eb';
  const dataset = image({ SpecificCharacterSet: 'ISO_IR 192' });
  for (const key of ['PatientName', 'SeriesDescription'] as const) dataset.set(key, text, { skipChecks: ['format'] });
  save(text, dataset);
  for (const line of [
    'dump',
    'dump --json',
    'dump --tag PatientName',
    'series',
    'series --json',
    'render -o b --frame 9',
  ]) {
    const { stdout, stderr } = roentgen(
      ...line.split(' '),
      text,
      ...(line.startsWith('render') ? [] : [`${text}.missing`]),
    );
    expect(stdout + stderr).toContain('\\u001b');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

it.each(['dump a a a', 'edit a -o -'])('ends "%s" quietly on a closed pipe', (line) => {
  save('a', image({ ReferencedImageSequence: Array(20_000).fill({ ReferencedFrameNumber: 1 }) }));
  expect(shell(`set -o pipefail; roentgen ${line} | head -c 1`)).toMatchObject({ status: 0, stderr: '' });
  expect(readdirSync(at())).toEqual(['a']);
});

it('leaves nothing behind when it is interrupted', async () => {
  const child = spawn(process.execPath, [program, 'edit', '-', '-o', 'out.dcm'], place());
  child.stdin.write(write(image()));
  await vi.waitFor(() => expect(readdirSync(at())).toHaveLength(1), 60_000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(at())).toEqual([]);
});

/** Frames of 512 × 512 zeros, which take no room on the disk. */
function sparse(name, frames) {
  const header = image({ Rows: 512, Columns: 512, NumberOfFrames: frames, PixelData: new Uint16Array(1) });
  const bytes = Buffer.from(write(header).subarray(0, -2));
  bytes.writeUint32LE(frames * 2 ** 19, bytes.length - 4);
  writeFileSync(at(name), bytes);
  truncateSync(at(name), bytes.length + frames * 2 ** 19);
}

it.each([
  ['dump big', 6144],
  ['render big --frame 6143 -o out', 6144],
  ['edit big --set PatientID=A -o out', 800],
  ['edit big --syntax rle -o out', 400],
])('stays under 150 MB in "%s", with %i frames of half a megabyte', (line, frames) => {
  sparse('big', frames);
  // Resident memory is sampled, since the peak that the system keeps can be inherited from the test's own process.
  const watcher = `let peak = 0; const look = () => { peak = Math.max(peak, process.memoryUsage.rss()); };
    setInterval(look, 2).unref(); process.on('exit', () => { look(); console.error(peak); });`;
  writeFileSync(at('peak.cjs'), watcher);
  const { status, stderr } = runTool(process.execPath, ['-r', './peak.cjs', program, ...line.split(' ')]);
  expect(status).toBe(0);
  expect(Number(stderr)).toBeLessThan(150e6);
  if (line.includes('--set')) expect(statSync(at('out')).size).toBeGreaterThan(frames * 2 ** 19);
});

needs('pydicom')('on a terminal', () => {
  const script =
    'import os, pty, sys; os.environ["TERM"] = "xterm"; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';
  const onTerminal = (...args) => runTool(python(), ['-c', script, process.execPath, program, ...args]);

  it('shows progress and clears it, which a pipe never sees', () => {
    const args = ['render', repoPath('testdata/cine.dcm'), '--all', '-o', 'frames'];
    const { stdout } = onTerminal(...args);
    expect(stdout).toMatch(/\rWriting \[[# ]{20}\] \d+%/);
    expect(stdout.endsWith('\r\x1b[K')).toBe(true);
    expect(roentgen(...args)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  it('neither prints binary output nor waits for a file to be typed', () => {
    save('a');
    expect(onTerminal('edit', 'a', '-o', '-')).toMatchObject({ status: 2, stdout: expect.stringContaining('binary') });
    expect(onTerminal('dump', '-').status).toBe(2);
  });
});
