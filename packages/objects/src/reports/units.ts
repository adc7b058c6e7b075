// Our names for units, in UCUM. What it has no unit for is a count with a note in braces, as in PS3.16 §7.2.2.
import type { Frame } from '@roentgen/image';

export const SUV_UNIT = 'g/ml{SUVbw}';

const CODES = new Map(
  Object.entries({
    '': '1',
    px: '{pixels}',
    'px²': '{pixels2}',
    HU: "[hnsf'U]",
    '°': 'deg',
    counts: '{counts}',
    'counts/s': '{counts}/s',
    '1/cm': '/cm',
  }),
);

const ATOM = '(?:[mc]?m|s|Hz|dB|Gy|Bq|m?g|ml|%)[23]?';
const PLAIN = new RegExp(`^${ATOM}(?:/${ATOM})?$`);

/** A Real World Value Mapping gives its unit in UCUM already, and a Rescale Type may be any words. */
export function ucumOf(unit: string, { realWorld }: Pick<Frame, 'realWorld'> = {}): string {
  const plain = unit.replaceAll('²', '2').replaceAll('³', '3');
  if (CODES.has(unit)) return CODES.get(unit) as string;
  if (PLAIN.test(plain) || (/^[!-[\]-~]+$/.test(unit) && (unit === realWorld?.unit || /^\S*[{[]\S+[\]}]$/.test(unit))))
    return plain;
  return `{${plain.replace(/[^!-[\]-z|~]+/g, '_')}}`;
}

const MILLIMETRES = new Map(Object.entries({ um: 1e-3, mm: 1, cm: 10, m: 1000 }));

/** What turns a number in one unit into the other. NaN if they are of different kinds. */
export function factorOf(from: string, to: string): number {
  const isBare = (unit: string): boolean => /^(1|\{.*\}|\[arb'U\])$/.test(unit);
  if (from.toLowerCase() === to.toLowerCase() || (isBare(from) && isBare(to))) return 1;
  const [a, b] = [from, to].map((unit) => ({
    size: MILLIMETRES.get(unit.replace(/2$/, '')) ?? Number.NaN,
    power: unit.endsWith('2') ? 2 : 1,
  }));
  return a.power === b.power ? (a.size / b.size) ** a.power : Number.NaN;
}
