import { damaged } from '../../failure.ts';

/** Gives up on a codestream that is unusual or damaged. `runAttempt` then passes it to OpenJPEG. */
export function decline(reason: string): never {
  throw damaged('JPEG 2000', reason);
}
