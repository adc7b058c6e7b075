import { latin1 } from '@roentgen/core/internal';

/** Whether bytes start with an entry, an empty archive's end record, or the mark of a split one. APPNOTE §4.3, §8.5.3. */
export const beginsZip = (head: Uint8Array): boolean =>
  ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'].includes(latin1(head, 0, 4));
