// What the viewer has open, with each segmentation, structure set and dose in one place only.
import type { Series, Skipped, Study } from '@roentgen/image';
import { skippedObjects } from '@roentgen/image/internal';
import { useMemo } from 'react';
import { usePartLabels } from '../base/use-part-labels.ts';
import { kindOfOffer, type Offers, offersIn } from '../series/offers.ts';
import type { Listing } from './use-listing.ts';

interface Given {
  studies: readonly Study[] | undefined;
  skipped: readonly Skipped[] | undefined;
  /** An app may ask for a segmentation or a dose on its own. */
  series: Series | null | undefined;
}

interface Contents {
  studies: readonly Study[];
  /** Those that a viewport may be given. */
  series: readonly Series[];
  offers: Offers;
  /** What cannot be shown, even as a layer. */
  skipped: readonly Skipped[];
}

export function useContents(read: Listing, given: Given): Contents {
  const { imagesNotOpen } = usePartLabels();
  const studies = useMemo(() => [...read.studies, ...(given.studies ?? [])], [read.studies, given.studies]);
  const offers = useMemo(() => offersIn(studies), [studies]);
  const series = useMemo(
    () =>
      studies.flatMap((study) => study.series).filter((each) => each === given.series || !offers.replaced.has(each)),
    [studies, offers, given.series],
  );
  const skipped = useMemo(
    () =>
      [...read.skipped, ...(given.skipped ?? [])].flatMap((entry) => {
        const object = skippedObjects.get(entry);
        if (!object || !kindOfOffer(object)) return entry;
        return offers.placed.has(object) ? [] : { ...entry, reason: `${entry.reason} ${imagesNotOpen}` };
      }),
    [read.skipped, given.skipped, offers, imagesNotOpen],
  );
  return { studies, series, offers, skipped };
}
