import { type DicomImage, type OpenOptions, openImage, type Source } from '@roentgen/image';
import { type Loading, useOpened } from './use-opened.ts';

/** Opens one file, for its tags or to give to viewports. The options are read when the source changes. */
export function useImage(
  source: Source | null | undefined,
  options?: Omit<OpenOptions, 'signal'>,
): Loading & { image: DicomImage | null } {
  const { status, error, value } = useOpened(source, (input, signal) => openImage(input, { ...options, signal }));
  return { status, error, image: value };
}
