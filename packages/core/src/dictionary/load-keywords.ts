import { hasAllKeywords } from './dictionary.ts';

/** Fetches the keywords that the app's bundle has left out. Undefined if there is nothing to wait for. */
export const loadKeywords = (): Promise<void> | undefined =>
  hasAllKeywords() ? undefined : import('./keywords-chunk.ts').then((chunk) => chunk.includeKeywords());
