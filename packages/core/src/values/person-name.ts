export interface NameParts {
  family?: string;
  given?: string;
  middle?: string;
  prefix?: string;
  suffix?: string;
}

/** The parts of the alphabetic name, with the other two ways of writing it (PS3.5 §6.2.1). */
export interface PersonName extends NameParts {
  ideographic?: NameParts;
  phonetic?: NameParts;
}

const PARTS = ['family', 'given', 'middle', 'prefix', 'suffix'] as const;

function partsOf(group: string): NameParts {
  const parts = group.split('^', 5).map((part, i) => [PARTS[i], part.trim()]);
  return Object.fromEntries(parts.filter(([, part]) => part));
}

export function parsePersonName(value: string | undefined): PersonName {
  const [alphabetic, ideographic, phonetic] = (value ?? '').split('=');
  return {
    ...partsOf(alphabetic),
    ...(ideographic && { ideographic: partsOf(ideographic) }),
    ...(phonetic && { phonetic: partsOf(phonetic) }),
  };
}

/** As lists have it: `Doe^Jane^^Dr` → `Doe, Dr Jane`. */
export function formatPersonName(value: string | PersonName | undefined, order: 'familyFirst'): string;
/** A name for people to read: `Doe^Jane^^Dr` → `Dr Jane Doe`. Without an alphabetic form, family name first. */
export function formatPersonName(value: string | PersonName | undefined): string;
// The shorter form is last, as `Parameters` and callbacks take the last.
export function formatPersonName(value: string | PersonName | undefined, order?: 'familyFirst'): string {
  const name = typeof value === 'object' ? value : parsePersonName(value);
  const words = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');
  const spell = ({ family, given, middle, prefix, suffix }: NameParts = {}): string => {
    const first = words(prefix, given, middle);
    const parts = order === 'familyFirst' ? [family, first] : [words(first, family)];
    return [...parts, suffix].filter(Boolean).join(', ');
  };
  const others = [name.ideographic, name.phonetic].map((other) =>
    order === 'familyFirst' ? spell(other) : words(other?.family, other?.given, other?.middle),
  );
  return spell(name) || others[0] || others[1];
}
