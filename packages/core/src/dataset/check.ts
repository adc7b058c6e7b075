import type { VR } from '../vr.ts';

const TIME = '([01]\\d|2[0-3])([0-5]\\d(([0-5]\\d|60)(\\.\\d{1,6})?)?)?';
const MONTH = '(0[1-9]|1[0-2])';
const DAY = '(0[1-9]|[12]\\d|3[01])';
const LINE = '[^\\\\\\0-\\x1f]*';
const PARAGRAPHS = '[^\\0-\\x08\\x0b\\x0e-\\x1f]*';
const NAME_GROUP = '[^\\\\\\0-\\x1f=^]*(\\^[^\\\\\\0-\\x1f=^]*){0,4}';

/** The most characters and the form of one value (PS3.5 table 6.2-1). */
const rules: Partial<Record<VR, [number, string]>> = /* @__PURE__ */ (() => ({
  AE: [16, '[ -[\\]-~]*'],
  AS: [4, '\\d{3}[DWMY]'],
  CS: [16, '[A-Z\\d _]*'],
  DA: [8, `\\d{4}${MONTH}${DAY}`],
  DS: [16, ' *[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)? *'],
  DT: [26, `\\d{4}(${MONTH}(${DAY}(${TIME})?)?)?([+-]\\d{4})? *`],
  IS: [12, ' *[+-]?\\d+ *'],
  LO: [64, LINE],
  LT: [10240, PARAGRAPHS],
  PN: [64, `${NAME_GROUP}(=${NAME_GROUP}){0,2}`],
  SH: [16, LINE],
  ST: [1024, PARAGRAPHS],
  TM: [14, `${TIME} *`],
  UC: [2 ** 32, LINE],
  UI: [64, '(0|[1-9]\\d*)(\\.(0|[1-9]\\d*))*'],
  UR: [2 ** 32, '[!-[\\]-~]* *'],
  UT: [2 ** 32, PARAGRAPHS],
}))();

const compiled: Partial<Record<VR, RegExp>> = {};

export function hasFormat(text: string, vr: VR): boolean {
  compiled[vr] ??= new RegExp(`^(${rules[vr]?.[1]})?$`);
  return compiled[vr].test(text);
}

/** The limit that the text is over, if any. A person's name has it for each of its groups. */
export function exceededLength(text: string, vr: VR): number | undefined {
  const most = rules[vr]?.[0] ?? 0;
  if (text.length <= most) return undefined;
  return (vr === 'PN' ? text.split('=') : [text]).some((part) => [...part].length > most) ? most : undefined;
}

/** Whether an integer VR can hold the number. */
export function inRange(value: number | bigint, vr: VR): boolean {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return false;
  const bits = vr[1] === 'V' ? 64 : vr === 'US' || vr === 'SS' ? 16 : 32;
  return vr[0] === 'S' || vr === 'IS'
    ? value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1)
    : value >= 0 && value < 2 ** bits;
}
