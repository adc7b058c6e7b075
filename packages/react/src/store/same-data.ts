import { kindOf } from '@roentgen/core/internal';

/**
 * Compares plain data, which is often written inline or has been through a database, field by field. A null field is
 * an absent one. Typed arrays, Blobs and other bulk data compare by identity.
 */
export function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a ?? null, b ?? null)) return true;
  const kind = kindOf(a);
  if (kind !== kindOf(b) || (kind !== 'Object' && kind !== 'Array')) return false;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...first, ...second }).every((key) => sameData(first[key], second[key]));
}
