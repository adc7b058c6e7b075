/** Errors from another realm, as under jsdom, fail `instanceof`. */
export const toError = (thrown: unknown): Error =>
  typeof (thrown as Error | null)?.message === 'string' ? (thrown as Error) : new Error(String(thrown));
