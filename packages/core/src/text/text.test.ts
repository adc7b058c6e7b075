import { describe, expect, it } from 'vitest';
import { Dataset, parse, write } from '../index.ts';
import { EXPLICIT, explicit, file, item, join, refusal } from '../testing/craft.ts';

const even = (text) => (text.length % 2 ? `${text} ` : text);
const named = (charset, bytes) =>
  join(explicit(0x00080005, 'CS', even(charset)), explicit(0x00100010, 'PN', even(bytes)));
const reread = (dataset) => parse(write(dataset), { strict: true });

// The Japanese, Korean and Chinese names are the examples of PS3.5 annexes H, I, J and K.
describe.each([
  ['ISO_IR 100', 'J\xe9r\xf4me', 'Jérôme'],
  ['ISO_IR 101', '\xa3\xf3d\xbc', 'Łódź'],
  ['ISO_IR 109', '\xa1', 'Ħ'],
  ['ISO_IR 110', '\xa2', 'ĸ'],
  ['ISO_IR 126', '\xc4\xe9', 'Δι'],
  ['ISO_IR 127', '\xe2\xc8', 'قب'],
  ['ISO_IR 138', '\xf9\xf8', 'שר'],
  ['ISO_IR 144', '\xbb\xee', 'Лю'],
  ['ISO_IR 148', '\xf0\xfd', 'ğı'],
  ['ISO_IR 166', '\xa1', 'ก'],
  ['ISO_IR 203', '\xa4', '€'],
  ['ISO_IR 13', '\xd4\xcf\xc0\xde', 'ﾔﾏﾀﾞ'],
  ['ISO_IR 192', 'Wang=\xe7\x8e\x8b', 'Wang=王'],
  ['GB18030', 'Wang=\xcd\xf5^\xd0\xa1\xb6\xab', 'Wang=王^小东'],
  ['GBK', '\x81\x5c', '乗'],
  [
    '\\ISO 2022 IR 87',
    'Yamada^Tarou=\x1b$B;3ED\x1b(B^\x1b$BB@O:\x1b(B=\x1b$B$d$^$@\x1b(B',
    'Yamada^Tarou=山田^太郎=やまだ',
  ],
  ['ISO 2022 IR 13\\ISO 2022 IR 87', '\xd4\xcf\xc0\xde=\x1b$B;3ED\x1b(J', 'ﾔﾏﾀﾞ=山田'],
  ['\\ISO 2022 IR 87\\ISO 2022 IR 159', '\x1b$(D0!\x1b(B', '丂'],
  ['\\ISO 2022 IR 149', 'Hong=\x1b$)C\xfb\xf3^\x1b$)C\xd1\xce\xd4\xd7', 'Hong=洪^吉洞'],
  ['\\ISO 2022 IR 58', 'Zhang=\x1b$)A\xd5\xc5^\x1b$)A\xd0\xa1\xb6\xab', 'Zhang=张^小东'],
  ['ISO 2022 IR 100\\ISO 2022 IR 144', '\xe9\x1b-L\xbb\x1b-A^\xe9', 'éЛ^é'],
])('%s', (charset, bytes, text) => {
  it('is read', () => {
    expect(parse(file(EXPLICIT, named(charset, bytes)), { strict: true }).get('PatientName')).toBe(text);
  });

  it('is written', () => {
    const dataset = new Dataset({ SpecificCharacterSet: charset.split('\\'), PatientName: text });
    expect(dataset.element('PatientName').bytes).toEqual(join(even(bytes)));
  });
});

describe('text that the character set cannot hold', () => {
  const latin = () =>
    parse(
      file(
        EXPLICIT,
        named('ISO_IR 100', 'J\xe9'),
        explicit(0x00101002, 'SQ', join(item(explicit(0x00100020, 'LO', '\xfc ')), item(named('ISO_IR 144', '\xbb')))),
      ),
    );
  const texts = (dataset) => [
    dataset.get('PatientName'),
    dataset.get([0x00101002, 0, 'PatientID']),
    dataset.get([0x00101002, 1, 'PatientName']),
  ];

  it('moves the dataset to UTF-8, with all its text', () => {
    const dataset = reread(latin().set('PatientID', '山田'));
    expect([dataset.get('SpecificCharacterSet'), dataset.get('PatientID'), ...texts(dataset)]).toEqual([
      ['ISO_IR 192'],
      '山田',
      'Jé',
      'ü',
      'Л',
    ]);
  });

  it('is refused on request, or when the set is changed or removed, and nothing is lost', () => {
    const dataset = latin();
    expect(refusal(() => dataset.set('PatientID', '山田', { keepCharacterSet: true }))).toBe('unencodable-text');
    expect(refusal(() => dataset.set('SpecificCharacterSet', 'ISO_IR 144'))).toBe('unencodable-text');
    expect(refusal(() => dataset.delete('SpecificCharacterSet'))).toBe('unencodable-text');
    expect([dataset.has('PatientID'), ...texts(reread(dataset))]).toEqual([false, 'Jé', 'ü', 'Л']);
  });

  it('comes whole with an item from another dataset', () => {
    const dataset = new Dataset({ SpecificCharacterSet: 'ISO_IR 144', PatientName: 'Лю' });
    dataset.set('OtherPatientIDsSequence', [latin().get('OtherPatientIDsSequence')[0], { PatientName: '王' }]);
    expect(texts(reread(dataset))).toEqual(['Лю', 'ü', '王']);
  });
});
