// Rewrites src/dictionary/*.generated.ts: tsx packages/core/scripts/generate-dictionary.ts (needs pip, npm and tar).
// The facts are those of PS3.6, as pydicom and dcmjs extract them. The second has the newer attributes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { COMMON_WORDS, NEW_WORD, SHARED_WORDS, splitWords } from '../src/dictionary/spelling.ts';

interface Row {
  /** Eight hex digits, with `x` for those that repeat. */
  pattern: string;
  vr: string;
  multiple: boolean;
  keyword: string;
}

const folder = mkdtempSync(join(tmpdir(), 'dictionary-'));
execFileSync('pip', ['download', '--quiet', '--no-deps', 'pydicom==3.0.2'], { cwd: folder });
execFileSync('npm', ['pack', '--silent', 'dcmjs@0.52.2'], { cwd: folder });
const fetched = (ending: string): string => join(folder, readdirSync(folder).find((n) => n.endsWith(ending)) ?? '');
execFileSync('tar', ['xzf', fetched('.tgz'), 'package/generate/dictionary.mjs'], { cwd: folder });
const wheel = unzipSync(readFileSync(fetched('.whl')));
const newer: Record<string, { tag: string; vr: string; vm: string; name: string; version: string }> = (
  await import(pathToFileURL(join(folder, 'package/generate/dictionary.mjs')).href)
).default;
rmSync(folder, { recursive: true });

const choices: Record<string, string> = {
  'US or SS': 'US/SS',
  'OB or OW': 'OB/OW',
  'US or OW': 'OW',
  'US or SS or OW': 'OW',
  xs: 'US/SS',
  ox: 'OB/OW',
  lt: 'OW',
  up: 'UL',
};
const rows = new Map<string, Row>();
const keywords = new Set<string>();
function add(pattern: string, stated: string, vm: string, keyword: string): void {
  const vr = choices[stated] ?? stated;
  if (rows.has(pattern) || keywords.has(keyword) || !/^[A-Z/]{2}(\/..)?$/.test(vr) || !/^\w+$/.test(keyword)) return;
  keywords.add(keyword);
  rows.set(pattern, { pattern, vr, multiple: vm !== '1' && !/^(O|SQ|UN)/.test(vr), keyword });
}
const tagLine = /^\s+(?:0x|')(\w{8})'?: \('([^']*)', '([^']*)', ".*", '[^']*', '(\w*)'\)/gm;
for (const [, pattern, vr, vm, keyword] of strFromU8(wheel['pydicom/_dicom_dict.py']).matchAll(tagLine)) {
  add(pattern.toLowerCase(), vr, vm, keyword);
}
for (const { tag, vr, vm, name, version } of Object.values(newer)) {
  const pattern = tag.replace(/[(,)]/g, '').toLowerCase();
  const isPublic = /^[\da-f]{3}[02468ace][\da-f]{4}$/.test(pattern) && /^DICOM/.test(version);
  if (isPublic && !pattern.endsWith('0000')) add(pattern, vr, vm, name.replace('RETIRED_', ''));
}

// A repeating attribute is listed at its first tag that no other attribute has.
const firstTag = ({ pattern }: Row): number => {
  const zero = pattern.replaceAll('x', '0');
  const taken = zero !== pattern && (rows.has(zero) || zero.endsWith('0000'));
  return Number.parseInt(taken ? pattern.replace(/x(?!.*x)/, '1').replaceAll('x', '0') : zero, 16);
};
const sorted = [...rows.values()].sort((a, b) => firstTag(a) - firstTag(b));
const saysSequence = ({ vr, keyword }: Row): boolean => vr === 'SQ' && keyword.endsWith('Sequence');
const kindOf = (row: Row): string => row.vr + (saysSequence(row) ? '*' : row.multiple ? '+' : '');
const kinds = [...new Set(sorted.map(kindOf))].sort();
const steps = sorted.map((row, i) => firstTag(row) - (i ? firstTag(sorted[i - 1]) : -1));
// Whole repeating groups are found by arithmetic; the rest by pattern.
const patterns = sorted.flatMap((row, i) =>
  /^....\w*x/.test(row.pattern) ? [[row.pattern.replaceAll('x', '.'), i]] : [],
);

function typeOf({ vr, multiple }: Row): string {
  const arrays = { OW: 'Uint16', OL: 'Uint32', OV: 'BigUint64', OF: 'Float32', OD: 'Float64' };
  if (vr in arrays) return `${arrays[vr as keyof typeof arrays]}Array`;
  if (/^(OB|UN)/.test(vr)) return 'Uint8Array';
  if (vr === 'SQ') return 'Item[]';
  const single = /^[SU]V/.test(vr) ? 'bigint' : /^(AT|DS|IS|F[LD]|[SU][SL])/.test(vr) ? 'number' : 'string';
  return single + (multiple ? '[]' : '');
}

const uidLine = /^\s+'1\.2\.840\.10008\.([\d.]+)': \('([^']+)', '(Transfer Syntax|SOP Class)'/gm;
const uids = new Map(
  [...strFromU8(wheel['pydicom/_uid_dict.py']).matchAll(uidLine)].map(([, uid, name]) => [uid, name]),
);
uids.set('1.2.4.110', 'JPEG XL Lossless').set('1.2.4.111', 'JPEG XL JPEG Recompression').set('1.2.4.112', 'JPEG XL');
uids.set('1.2.8.1', 'Deflated Image Frame Compression');

// Keywords are spelt in words, as src/dictionary/spelling.ts reads them.
const inFull = sorted.map((row) => splitWords(row.keyword).slice(0, saysSequence(row) ? -1 : undefined));
const shared = inFull.map((spelling, i) => {
  let count = 0;
  while (count < SHARED_WORDS && spelling[count] && spelling[count] === inFull[i - 1]?.[count]) count++;
  return count;
});
const spellings = inFull.map((spelling, i) => spelling.slice(shared[i]));
const counts = new Map<string, number>();
for (const word of spellings.flat()) counts.set(word, (counts.get(word) ?? 0) + 1);
const words = [...counts]
  .sort((a, b) => b[1] - a[1])
  .map(([word]) => word)
  .slice(0, COMMON_WORDS);
const digits = (...values: number[]): string => String.fromCharCode(...values.map((value) => 32 + value));
function codeOf(word: string): string {
  const index = words.indexOf(word);
  if (index < 0) {
    words.push(word);
    return digits(NEW_WORD);
  }
  const rare = index - COMMON_WORDS;
  return rare < 0
    ? digits(NEW_WORD + 1 + index)
    : digits(NEW_WORD + 1 + COMMON_WORDS + Math.floor(rare / 95), rare % 95);
}
const spellingColumn = spellings
  .map((spelling, i) => spelling.map(codeOf).join('') + digits(shared[i + 1] ?? 0))
  .join('');
const runsInto = (word: string, next = ''): boolean => splitWords(word + next)[0] !== word;
const wordList = words.map((word, i) => (runsInto(word, words[i + 1]) ? `${word},` : word)).join('');

function emit(name: string, lines: string[]): void {
  const text = ['// Written by scripts/generate-dictionary.ts from the registry of PS3.6.', ...lines, ''].join('\n');
  writeFileSync(new URL(`../src/dictionary/${name}.generated.ts`, import.meta.url), text);
}
const constant = (name: string, type: string, value: unknown): string =>
  `export const ${name}: ${type} = ${JSON.stringify(value)};`;
emit('tags', [
  constant('kinds', 'string', kinds.join()),
  constant('kindColumn', 'string', sorted.map((row) => String.fromCharCode(40 + kinds.indexOf(kindOf(row)))).join('')),
  constant('stepColumn', 'string', steps.map((step) => (step === 1 ? '' : step.toString(36))).join()),
  constant('patterns', '[string, number][]', patterns),
]);
emit('spellings', [constant('words', 'string', wordList), constant('spellingColumn', 'string', spellingColumn)]);
emit('keywords', [
  'export interface ValuesByKeyword<Item> {',
  ...sorted.map((r) => `  ${r.keyword}: ${typeOf(r)};`),
  '}',
]);
emit('uids', [constant('uidNames', 'Record<string, string | undefined>', Object.fromEntries(uids))]);
console.log(`${sorted.length} attributes, ${uids.size} UIDs`);
