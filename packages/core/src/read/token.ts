/** What the tokenizer gives. The closers of sequences and fragments come last, and it relies on that order. */
export const Token = {
  /** The window must be filled with its wanted range. */
  Need: 0,
  /** Only inside the tokenizer: a repair was made, and no token yet. */
  Again: 1,
  /** The bytes from the position on are deflated. Reading goes on at the same position, in the inflated bytes. */
  Inflate: 2,
  Element: 3,
  Sequence: 4,
  Item: 5,
  Fragments: 6,
  Fragment: 7,
  End: 8,
  ItemEnd: 9,
  SequenceEnd: 10,
  FragmentsEnd: 11,
} as const;
