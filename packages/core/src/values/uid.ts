import { DicomError } from '../errors.ts';

/** A new UID: from a random UUID (PS3.5 B.2), or under your organisation's `root`. */
export function generateUid(root = '2.25'): string {
  // At least 20 random digits keep two UIDs from meeting.
  if (!/^[012](\.(0|[1-9]\d*))+$/.test(root) || root.length > 43) {
    throw new DicomError('invalid-value', `${JSON.stringify(root)} is not a UID root of at most 43 characters.`);
  }
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = 0x40 | (bytes[6] & 0x0f);
  bytes[8] = 0x80 | (bytes[8] & 0x3f);
  const number = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return `${root}.${number % 10n ** BigInt(63 - root.length)}`;
}
