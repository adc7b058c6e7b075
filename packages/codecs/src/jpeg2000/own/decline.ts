import { damaged } from '../../failure.ts';

/** Gives up on a codestream that is unusual or damaged. The job's `fallback` then passes it to OpenJPEG. */
export function decline(reason: string): never {
  throw damaged('JPEG 2000', reason);
}
