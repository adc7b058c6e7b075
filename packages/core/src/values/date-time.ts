/** A calendar date, with no time zone. Months count from 1. */
export interface DicomDate {
  year: number;
  month: number;
  day: number;
}

/** A time of day. Parts that the value leaves out are 0, and `second` has the fraction. */
export interface DicomTime {
  hour: number;
  minute: number;
  second: number;
}

export interface DicomDateTime extends DicomDate, DicomTime {
  /** Minutes east of UTC, if the value says. */
  offset?: number;
}

/** Reads DA, and the older `1993.08.22`. Undefined if it is no date. */
export function parseDate(value: string | undefined): DicomDate | undefined {
  const match = /^(\d{4})([.-]?)(\d\d)\2(\d\d)$/.exec(value?.trim() ?? '');
  if (!match) return undefined;
  const [year, month, day] = [match[1], match[3], match[4]].map(Number);
  // The calendar repeats every 400 years, and Date takes years below 100 for the 1900s.
  const real = new Date(Date.UTC(year + 400, month - 1, day)).getUTCMonth() === month - 1;
  return real ? { year, month, day } : undefined;
}

/** Reads TM, and the older `07:09:07.07`. Undefined if it is no time. */
export function parseTime(value: string | undefined): DicomTime | undefined {
  const match = /^(\d\d)(?:[:.]?(\d\d)(?:[:.]?(\d\d(?:\.\d*)?))?)?$/.exec(value?.trim() ?? '');
  if (!match) return undefined;
  const [hour, minute, second] = match.slice(1).map((part) => Number(part ?? 0));
  return hour < 24 && minute < 60 && second < 61 ? { hour, minute, second } : undefined;
}

/** Reads DT. A month or day that it leaves out is 1. Undefined if it is no date and time. */
export function parseDateTime(value: string | undefined): DicomDateTime | undefined {
  const match = /^(\d{4})(\d\d)?(\d\d)?(\d\d[\d.]*)?(?:([+-])(\d\d)([0-5]\d))?$/.exec(value?.trim() ?? '');
  if (!match) return undefined;
  const [, year, month = '01', day = '01', clock = '00', sign, hours, minutes] = match;
  const date = parseDate(year + month + day);
  const time = parseTime(clock);
  const offset = sign ? { offset: (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) || 0 } : undefined;
  return date && time && { ...date, ...time, ...offset };
}
