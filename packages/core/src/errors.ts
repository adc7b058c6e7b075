/** Anything that Roentgen refuses. `code` is stable and listed in docs/codes.md; `message` names the cause. */
export class DicomError extends Error {
  override name = 'DicomError';
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** A repair that was made to read a file. With `strict: true` it is thrown as a `DicomError` instead. */
export interface DicomWarning {
  code: string;
  message: string;
}

/** The jsdom of Jest 29 has no `AbortSignal.throwIfAborted`. */
export function throwIfAborted(signal: AbortSignal | undefined | null): void {
  if (signal?.aborted) throw signal.reason;
}
