// What a server may have left out of an instance's metadata, that changes its picture or its numbers. Azure drops every
// binary value, Google each sequence of over 1 MiB, and Orthanc the numbers that it cannot read.
import { type Dataset, DicomError, type DicomJson, type Key, type Keyword } from '@roentgen/core';
import { itemsOf, numberOf, overlayGroupsOf, PET_TAGS, privateTagOf, textOf } from '@roentgen/image/internal';
import { isRefusal } from './errors.ts';

export interface Gap {
  /** As a sentence names it. */
  what: string;
  /** What follows if the file cannot be read either. 'nothing' is for what the instance may never have had. */
  otherwise: 'error' | 'warning' | 'nothing';
}

type Finding = [lacks: unknown, what: string, otherwise: Gap['otherwise']];

const found = (findings: Finding[]): Gap[] =>
  findings.filter(([lacks]) => lacks).map(([, what, otherwise]) => ({ what, otherwise }));

const hasValue = (dataset: Dataset, key: Key): boolean => dataset.element(key)?.value !== undefined;
const isLink = (dataset: Dataset, key: Key): boolean => !!dataset.element(key)?.bulkDataUri;

/** The classes in which each frame has functional groups of its own: enhanced and 3D images, maps and segmentations. */
const HAS_FRAME_GROUPS =
  /^1\.2\.840\.10008\.5\.1\.4\.1\.1\.(2\.[12]|4\.[134]|6\.2|12\.[12]\.1|13\.1\.[1-5]|14\.[12]|30|66\.4|77\.1\.5\.4|128\.1|130)$/;
/** The classes that must have an ICC profile: slides and dermoscopy. */
const HAS_PROFILE = /^1\.2\.840\.10008\.5\.1\.4\.1\.1\.77\.1\.[67]$/;

/** The gaps that change where frames lie, and so must be filled before they are sorted. */
export function placingGapsOf(dataset: Dataset): Gap[] {
  const [perFrame, shared] = ['PerFrameFunctionalGroupsSequence', 'SharedFunctionalGroupsSequence'] as const;
  const isTiled = textOf(dataset, 'DimensionOrganizationType') === 'TILED_FULL';
  // What one frame has is never too long to be sent.
  const isLong = !isTiled && (numberOf(dataset, 'NumberOfFrames') ?? 1) > 1;
  const needsGroups = HAS_FRAME_GROUPS.test(textOf(dataset, 'SOPClassUID') ?? '');
  const lacksPerFrame = itemsOf(dataset, perFrame).length === 0;
  const pointers = [dataset.get('FrameIncrementPointer') ?? []].flat() as number[];
  const vectors = ['GridFrameOffsetVector', 'FrameTimeVector', 'SliceVector'] as const;
  return found([
    [isLong && lacksPerFrame && dataset.has(shared), 'the groups of each frame', 'nothing'],
    [isLink(dataset, perFrame) || (isLong && lacksPerFrame && needsGroups), 'the groups of each frame', 'error'],
    [isLong && !lacksPerFrame && !dataset.has(shared), 'the shared functional groups', 'warning'],
    [isLink(dataset, shared), 'the shared functional groups', 'error'],
    [isLong && pointers.some((tag) => tag > 0 && !dataset.has(tag)), 'what tells the frames apart', 'nothing'],
    [vectors.some((vector) => isLink(dataset, vector)), 'what tells the frames apart', 'warning'],
  ]);
}

/** A data set, or one functional group. */
function tableFindings(holder: Dataset): Finding[] {
  const lacksTable = (keyword: Keyword): boolean =>
    isLink(holder, keyword) ||
    itemsOf(holder, keyword).some((item) => !hasValue(item, 'LUTDescriptor') || !hasValue(item, 'LUTData'));
  const isEmptyItem = itemsOf(holder, 'ModalityLUTSequence')[0]?.size === 0;
  const mappings = 'RealWorldValueMappingSequence';
  const lacksMapping = (item: Dataset): boolean =>
    !hasValue(item, 'RealWorldValueSlope') && !hasValue(item, 'RealWorldValueLUTData');
  return [
    [lacksTable('ModalityLUTSequence'), 'the Modality LUT', isEmptyItem ? 'warning' : 'error'],
    [lacksTable('VOILUTSequence'), 'the VOI LUT', 'warning'],
    [lacksTable('PresentationLUTSequence'), 'the Presentation LUT', 'warning'],
    [
      isLink(holder, mappings) || itemsOf(holder, mappings).some(lacksMapping),
      'the Real World Value Mapping',
      'warning',
    ],
    [isLink(holder, 'VerticesOfThePolygonalShutter'), 'the shutter', 'warning'],
  ];
}

function* holdersOf(dataset: Dataset): Generator<Dataset> {
  yield dataset;
  for (const keyword of ['SharedFunctionalGroupsSequence', 'PerFrameFunctionalGroupsSequence'] as const) {
    for (const groups of itemsOf(dataset, keyword)) {
      yield groups;
      yield* itemsOf(groups, 'PixelValueTransformationSequence');
      yield* itemsOf(groups, 'FrameVOILUTSequence');
      yield* itemsOf(groups, 'FrameDisplayShutterSequence');
    }
  }
}

function colourFindings(dataset: Dataset, hidesBinaries: boolean): Finding[] {
  const photometric = textOf(dataset, 'PhotometricInterpretation') ?? '';
  const isPalette = photometric.startsWith('PALETTE');
  const hasPalette = isPalette || dataset.has('RedPaletteColorLookupTableDescriptor');
  const lacksChannel = (['Red', 'Green', 'Blue'] as const).some(
    (colour) =>
      !hasValue(dataset, `${colour}PaletteColorLookupTableDescriptor`) ||
      !(
        hasValue(dataset, `${colour}PaletteColorLookupTableData`) ||
        hasValue(dataset, `Segmented${colour}PaletteColorLookupTableData`)
      ),
  );
  if (photometric.startsWith('MONO') && !hasPalette) return [];
  const holders = [dataset, ...itemsOf(dataset, 'OpticalPathSequence')];
  const lacksProfile = !holders.some((holder) => hasValue(holder, 'ICCProfile'));
  const isSlide = HAS_PROFILE.test(textOf(dataset, 'SOPClassUID') ?? '');
  const namesSpace = holders.some((holder) => !/^(SRGB)?$/.test(textOf(holder, 'ColorSpace') ?? ''));
  return [
    [hasPalette && lacksChannel, 'the palette', isPalette ? 'error' : 'warning'],
    [
      lacksProfile && (hidesBinaries || isSlide),
      'the ICC profile',
      hidesBinaries && (isSlide || namesSpace) ? 'warning' : 'nothing',
    ],
    [holders.some((holder) => isLink(holder, 'ICCProfile')), 'the ICC profile', 'warning'],
  ];
}

/** In an implicit VR file these have no type, and so count as binary. */
const lacksPetTag = (dataset: Dataset, hidesBinaries: boolean): boolean =>
  Object.values(PET_TAGS).some((attribute) => {
    const hasCreator = dataset.privateTag(attribute.tag >>> 16, attribute.creator, attribute.tag) !== undefined;
    const tag = privateTagOf(dataset, attribute) ?? attribute.tag;
    return isLink(dataset, tag) || (hasCreator && hidesBinaries && !dataset.has(tag));
  });

const OVERLAY_BITS_ALLOCATED = 0x0100;
const OVERLAY_DATA = 0x3000;
const RESCALE = /^0028105[23]$/;
/** Window, spacing, position and orientation. */
const OTHER_DECIMALS = /^(0028105[01]|00280030|00181164|0020003[27])$/;

/** Whether metadata has a trace of a binary value, and so is from a server that does not drop them all. */
export const showsBinaries = (json: DicomJson): boolean =>
  Object.values(json).some(
    ({ vr, BulkDataURI, InlineBinary }) => /^(O.|UN)$/.test(vr) && (BulkDataURI || InlineBinary),
  );

/** The gaps of `dataset`, which was read from `json`. */
export function gapsOf(dataset: Dataset, json: DicomJson, hidesBinaries: boolean): Gap[] {
  const isEmptied = (keys: RegExp): boolean =>
    Object.entries(json).some(([key, element]) => keys.test(key) && element.Value?.length === 0);
  const overlays = overlayGroupsOf(dataset).filter((group) => !hasValue(dataset, group + OVERLAY_DATA));
  const mayBeInPixels = (group: number): boolean =>
    !isLink(dataset, group + OVERLAY_DATA) && Number(dataset.get(group + OVERLAY_BITS_ALLOCATED)) > 1;
  return [
    ...placingGapsOf(dataset),
    ...found([
      ...Array.from(holdersOf(dataset), tableFindings).flat(),
      ...colourFindings(dataset, hidesBinaries),
      [overlays.length > 0, 'an overlay', overlays.every(mayBeInPixels) ? 'nothing' : 'warning'],
      [isEmptied(RESCALE), 'the rescale', 'warning'],
      [isEmptied(OTHER_DECIMALS), 'a window, spacing or position', 'nothing'],
      [isLink(dataset, 'SequenceOfUltrasoundRegions'), 'the ultrasound regions', 'warning'],
      [
        textOf(dataset, 'Modality') === 'PT' && lacksPetTag(dataset, hidesBinaries),
        "the maker's tags for SUV",
        'nothing',
      ],
    ]),
  ];
}

/** Goes on without what the file could not give either, with a warning on `dataset`; or refuses to. */
export function doWithout(gaps: Gap[], dataset: Dataset, fault: DicomError): void {
  for (const otherwise of ['error', 'warning'] as const) {
    const lacking = [...new Set(gaps.filter((gap) => gap.otherwise === otherwise).map(({ what }) => what))];
    if (lacking.length === 0) continue;
    const message = `The server's metadata lacks ${lacking.join(' and ')}, and the file cannot be read in its place. ${fault.message}`;
    if (otherwise === 'error')
      throw isRefusal(fault) ? new DicomError('value-not-loaded', message, { cause: fault }) : fault;
    dataset.warnings.push({ code: 'value-not-loaded', message });
  }
}
