// The keywords are half of what a program that only parses downloads, so they are spelt in codes for words.

/** The most words that a keyword takes over from the start of the one before it. */
export const SHARED_WORDS = 4;
/** The words that have a code of one character. They come first in the list of words. */
export const COMMON_WORDS = 61;
/** The digit for the next word of the list that has not been used. */
export const NEW_WORD: number = SHARED_WORDS + 1;

/** The words of a keyword, or of a list that has commas only where case does not part them. */
export const splitWords = (text: string): string[] => text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[^A-Za-z,]+/g) ?? [];

/**
 * Keywords from their codes, which are digits in base 95 that count from the space. A digit below `NEW_WORD` ends a
 * keyword, and says how many of its words begin the next. The common words follow `NEW_WORD`, and any higher digit
 * begins the two-digit code of another word.
 */
export function* spell(codes: string, words: string[]): Generator<string, void> {
  // The keyword so far, by its count of words.
  const starts = [''];
  let count = 0;
  let unused = COMMON_WORDS;
  for (let at = 0; at < codes.length; at++) {
    const digit = codes.charCodeAt(at) - 32;
    if (digit < NEW_WORD) {
      yield starts[count];
      count = digit;
      continue;
    }
    let word = digit === NEW_WORD ? unused++ : digit - NEW_WORD - 1;
    if (digit > NEW_WORD + COMMON_WORDS) word = COMMON_WORDS + (word - COMMON_WORDS) * 95 + codes.charCodeAt(++at) - 32;
    starts[count + 1] = starts[count++] + words[word];
  }
}
