import { beginsCodestream } from './signature.ts';

/** A JPEG, JPEG-LS or JPEG 2000 codestream ends with FFD9, and then perhaps a byte of padding. */
export const endsCodestream = (tail: Uint8Array): boolean =>
  [1, 2].some((back) => tail[tail.length - back] === 0xd9 && tail[tail.length - back - 1] === 0xff);

/**
 * Tells where frames begin when no offset table does. Give it each fragment's first 12 bytes in turn, with the last
 * three of the fragment before.
 */
export function frameStarts(frameCount: number): (head: Uint8Array, previousTail: Uint8Array) => boolean {
  let first: Uint8Array | undefined;
  let signed = false;
  return (head, previousTail) => {
    if (!first) {
      first = head.slice(0, 2);
      signed = beginsCodestream(head) || (head[0] === 0xff && head[1] === 0x0a);
      return true;
    }
    if (frameCount === 1) return false;
    // Data with no signature is in a syntax that allows only one fragment for each frame.
    if (!signed) return true;
    if (head[0] !== first[0] || head[1] !== first[1])
      return endsCodestream(previousTail) && first[1] !== 0x0a && first[0] === 0xff;
    return first[1] === 0x0a || beginsCodestream(head);
  };
}
