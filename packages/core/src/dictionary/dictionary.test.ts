import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { needs, python } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { keywordOf, tagOf } from './dictionary.ts';

it('knows every keyword that the types promise', () => {
  const keywords = readFileSync(new URL('keywords.generated.ts', import.meta.url), 'utf8').match(/(?<=^ {2})\w+/gm);
  expect(keywords.length).toBeGreaterThan(5000);
  expect(keywords.filter((keyword) => keywordOf(tagOf(keyword)) !== keyword)).toEqual([]);
});

it('knows attributes that repeat', () => {
  const tags = [0x601e3000, 0x60013000, 0x00203107, 0x7fe00010];
  expect(tags.map(keywordOf)).toEqual(['OverlayData', undefined, 'SourceImageIDs', 'PixelData']);
});

needs('pydicom')('the dictionary', () => {
  it('has the tags of pydicom', () => {
    const script = 'import json, pydicom; print(json.dumps(pydicom.datadict.keyword_dict))';
    const theirs = Object.entries(JSON.parse(execFileSync(python(), ['-c', script], { encoding: 'utf8' })));
    const attributes = theirs.filter(([keyword, tag]) => keyword && tag >>> 16 !== 0xfffe);
    expect(attributes.filter(([, tag]) => !keywordOf(tag))).toEqual([]);
    expect(attributes.filter(([keyword, tag]) => (tagOf(keyword) ?? tag) !== tag)).toEqual([]);
  });
});
