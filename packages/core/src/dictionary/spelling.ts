/** The words that have a code of one character. They come first in the list of words. */
export const COMMON_WORDS = 65;

/**
 * Keywords from their codes, which are digits in base 95 that count from the space. 0 ends a keyword, 1 is the next
 * word that has not been used, the common words follow, and any higher digit begins the two-digit code of another word.
 */
export function spell(codes: string, words: string[]): string[] {
  const keywords: string[] = [];
  let keyword = '';
  let unused = COMMON_WORDS;
  for (let at = 0; at < codes.length; at++) {
    const digit = codes.charCodeAt(at) - 32;
    const rare = digit - 2 - COMMON_WORDS;
    if (digit === 0) {
      keywords.push(keyword);
      keyword = '';
    } else if (digit === 1) keyword += words[unused++];
    else keyword += words[rare < 0 ? digit - 2 : COMMON_WORDS + rare * 95 + codes.charCodeAt(++at) - 32];
  }
  return keywords;
}
