import { DicomError, type DicomWarning } from './errors.ts';

export type Warn = (code: string, message: string) => void;

/** A fault that repeats in every item would otherwise fill memory with its reports. */
const MOST_PER_CODE = 10;

export function warnInto(warnings: DicomWarning[], strict: boolean | undefined): Warn {
  return (code, message) => {
    if (strict) throw new DicomError(code, message);
    let count = 0;
    for (const warning of warnings) {
      if (warning.code === code && (++count >= MOST_PER_CODE || warning.message === message)) return;
    }
    warnings.push({ code, message });
  };
}
