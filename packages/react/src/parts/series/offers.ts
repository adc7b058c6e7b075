// Which segmentations, structure sets, doses and PETs can lie on which series.
import type { Series, Study, StudyObject } from '@roentgen/image';
import { isObject } from '@roentgen/image/internal';

/** What a study holds that can be a layer. */
export type Offer = StudyObject | Series;

export interface Offers {
  /** All that can lie on each series, from the bottom up. */
  fitting: ReadonlyMap<Series, readonly Offer[]>;
  /** Those of them that belong to it, and are listed under it. */
  belonging: ReadonlyMap<Series, readonly Offer[]>;
  /** The objects that can lie on some series. */
  placed: ReadonlySet<StudyObject>;
  /** The series that hold only such objects, and are not shown on their own. */
  replaced: ReadonlySet<Series>;
  /** The series of the segmentations and doses whose images are not open. */
  stranded: ReadonlySet<Series>;
}

/** From the bottom up: lines stay visible over areas, and areas over washes. */
const LAYER_KINDS = ['image', 'dose', 'segmentation', 'structureSet'] as const;

export const kindOfOffer = (offer: Offer): (typeof LAYER_KINDS)[number] | undefined =>
  'kind' in offer ? LAYER_KINDS.find((kind) => kind === offer.kind) : 'image';

export const byHeight = (a: Offer, b: Offer): number =>
  LAYER_KINDS.indexOf(kindOfOffer(a) ?? 'image') - LAYER_KINDS.indexOf(kindOfOffer(b) ?? 'image');

interface Scan {
  study: Study;
  series: Series;
  frameOfReference: string | undefined;
  /** Some segmentation or structure set refers to it, as to the CT that a dose was planned on. */
  drawnOn: boolean;
}

const samePatient = (a: Study, b: Study): boolean =>
  a.patientId && b.patientId ? a.patientId === b.patientId : a.patientName === b.patientName;

function scansOf(studies: readonly Study[]): Scan[] {
  const objects = studies.flatMap((study) => study.objects ?? []).filter(kindOfOffer);
  const drawnOn = new Set(objects.flatMap((object) => object.referencedSeriesUids ?? []));
  return studies.flatMap((study) =>
    study.series
      .filter((series) => !isObject(series))
      .map((series) => ({
        study,
        series,
        frameOfReference: series.plane?.(0)?.frameOfReferenceUid,
        drawnOn: drawnOn.has(series.uid),
      })),
  );
}

/** The one scan that something of a study most likely goes with, or none. */
function likeliest(scans: Scan[], study: Study): Scan[] {
  const merits = ({ study: own, series, drawnOn }: Scan): number[] =>
    [own === study, series.modality === 'CT', drawnOn, series.modality === 'MR', series.frameCount].map(Number);
  const byMerit = (a: Scan, b: Scan): number =>
    merits(b)
      .map((merit, at) => merit - merits(a)[at])
      .find(Boolean) ?? 0;
  return scans.toSorted(byMerit).slice(0, 1);
}

const inFrameOfReference = (scans: Scan[], uid: string | undefined): Scan[] =>
  scans.filter(({ series, frameOfReference }) => uid && frameOfReference === uid && !series.localizer);

interface Places {
  fits: Scan[];
  belongs: Scan[];
}

function placesOfObject(object: StudyObject, study: Study, scans: Scan[]): Places {
  const { referencedSeriesUids: uids, frameOfReferenceUid } = object;
  const named = scans.filter(({ series }) => uids?.includes(series.uid));
  const referenced = named.some(({ series }) => !series.localizer)
    ? named.filter(({ series }) => !series.localizer)
    : named;
  // Some archives tell nothing of a structure set but its name. The layer says so if it does not fit after all.
  const around =
    uids || frameOfReferenceUid
      ? inFrameOfReference(scans, frameOfReferenceUid)
      : scans.filter((scan) => scan.study === study && !scan.series.localizer);
  return {
    fits: [...new Set([...referenced, ...around])],
    belongs: referenced.length > 0 ? referenced : likeliest(around, study),
  };
}

/** Slices of uptake, and not the projections that are made from them. */
const isEmission = ({ modality, sliceSpacing, localizer }: Series): boolean =>
  (modality === 'PT' || modality === 'NM') && !!sliceSpacing && !localizer;

function placesOfEmission({ study, frameOfReference }: Scan, scans: Scan[]): Places {
  const fits = inFrameOfReference(scans, frameOfReference).filter(({ series }) =>
    /^(CT|MR)$/.test(series.modality ?? ''),
  );
  return { fits, belongs: likeliest(fits, study) };
}

export function offersIn(studies: readonly Study[]): Offers {
  const scans = scansOf(studies);
  const [fitting, belonging] = [new Map<Series, Offer[]>(), new Map<Series, Offer[]>()];
  const [placed, replaced, stranded] = [new Set<StudyObject>(), new Set<Series>(), new Set<Series>()];

  function note(offer: Offer, { fits, belongs }: Places): void {
    for (const { series } of fits) fitting.set(series, [...(fitting.get(series) ?? []), offer]);
    for (const { series } of belongs) belonging.set(series, [...(belonging.get(series) ?? []), offer]);
  }

  for (const study of studies) {
    const ofPatient = scans.filter((scan) => scan.study === study || samePatient(scan.study, study));
    for (const scan of ofPatient) {
      if (scan.study === study && isEmission(scan.series)) note(scan.series, placesOfEmission(scan, ofPatient));
    }
    const objects = study.objects?.filter(kindOfOffer) ?? [];
    for (const object of objects) {
      const places = placesOfObject(object, study, ofPatient);
      note(object, places);
      if (places.fits.length > 0) placed.add(object);
    }
    for (const series of study.series.filter(isObject)) {
      const held = objects.filter(({ seriesUid = '' }) => seriesUid === series.uid);
      if (held.length > 0) (held.every((object) => placed.has(object)) ? replaced : stranded).add(series);
    }
  }
  for (const offers of [...fitting.values(), ...belonging.values()]) offers.sort(byHeight);
  return { fitting, belonging, placed, replaced, stranded };
}
