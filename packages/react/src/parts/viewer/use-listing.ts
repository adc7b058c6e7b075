import {
  type Frame,
  type OpenStudiesOptions,
  openStudies,
  type Progress,
  type Series,
  type Source,
  type Study,
  type StudyList,
} from '@roentgen/image';
import { bySeriesOrder, type FirstPictureOption, isObject } from '@roentgen/image/internal';
import { useOpened } from '../../hooks/use-opened.ts';
import { unfinished } from '../series/unfinished.ts';

interface SoFar {
  /** Null once the listing is done. */
  progress: Progress | null;
  /** While it is going on: the series that have turned up. */
  found: readonly Study[];
  /** The first image that was read. */
  picture?: Frame;
}

export interface Listing extends StudyList, SoFar {
  error: Error | null;
}

const NOTHING: StudyList & SoFar = { studies: [], skipped: [], progress: null, found: [] };
const BEGUN: SoFar = { progress: { done: 0, total: 0 }, found: NOTHING.found };

function withSeries(studies: readonly Study[], series: Series, study: Study): Study[] {
  const isSame = ({ uid, patientId, patientName }: Study): boolean =>
    uid === study.uid && patientId === study.patientId && patientName === study.patientName;
  if (!studies.some(isSame)) return [...studies, study];
  return studies.map((old) => (isSame(old) ? { ...old, series: [...old.series, series].sort(bySeriesOrder) } : old));
}

async function list(
  sources: Iterable<Source> | FileList,
  options: OpenStudiesOptions,
  report: (soFar: SoFar) => void,
): Promise<StudyList & Pick<SoFar, 'picture'>> {
  let soFar: SoFar | undefined = BEGUN;
  function note(news: Partial<SoFar>): void {
    if (!soFar) return;
    soFar = { ...soFar, ...news };
    report(soFar);
  }
  const listening: OpenStudiesOptions & FirstPictureOption = {
    ...options,
    onProgress: (progress) => note({ progress }),
    onFirstPicture: (picture) => note({ picture }),
    onSeries(series, study) {
      options.onSeries?.(series, study);
      // Whether it is a series of its own or lies on another is known only at the end.
      if (isObject(series)) return;
      // A copy, since the last to turn up are the very series of the result. Its thumbnail must not wait for all headers.
      const entry: Series = {
        ...series,
        frame: (index, wanted) => series.frame(index, { ...wanted, priority: 'visible' }),
      };
      unfinished.add(entry);
      note({ found: withSeries(soFar?.found ?? [], entry, { ...study, series: [entry] }) });
    },
  };
  try {
    return { ...(await openStudies(sources, listening)), picture: soFar.picture };
  } finally {
    soFar = undefined;
  }
}

/** As `useStudies`, and what there is to show before it is done. */
export function useListing(
  sources: Iterable<Source> | FileList | null | undefined,
  options: Omit<OpenStudiesOptions, 'signal' | 'onProgress'> | undefined,
): Listing {
  const { status, value, progress, error } = useOpened(sources, options, list);
  return { ...NOTHING, ...(status === 'loading' && (progress ?? BEGUN)), ...value, error };
}
