import type { Series } from '@roentgen/image';

/** The series of a listing that is still going on. They hold only their first files, so their counts mean nothing. */
export const unfinished = /* @__PURE__ */ new WeakSet<Series>();
