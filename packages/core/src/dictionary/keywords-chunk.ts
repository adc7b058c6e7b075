// A module of its own, since bundlers warn of one that is imported both on demand and at the start.
export { includeKeywords } from './all-keywords.ts';
