import { expect, it } from 'vitest';
import { usedIn } from './common-keywords.ts';

it('finds keywords in strings, keys and templates, and not in comments', () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is source text
  const source = "// KVP\nget('Rows'); set({ Columns: 1 }); get(`${colour}PaletteData`); `${a}${b}`";
  const keywords = ['KVP', 'Rows', 'Columns', 'RedPaletteData', 'Row', 'PaletteDataSize'];
  expect(keywords.filter(usedIn(source))).toEqual(['Rows', 'Columns', 'RedPaletteData']);
});
