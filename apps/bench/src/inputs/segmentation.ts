import { Dataset, type DatasetInit, write } from '@roentgen/core';

/** A lobed ellipsoid, in parts of the volume's sides. */
interface Organ {
  center: number[];
  radii: number[];
  lobes: number;
}

const CT_IMAGE = '1.2.840.10008.5.1.4.1.1.2';

/** As in a body: a few are large, and most are small and long. */
function organsOf(count: number): Organ[] {
  let state = 1;
  const random = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  return Array.from({ length: count }, (_, i) => {
    const large = i >= 0.9 * count;
    const radius = large ? 0.12 + 0.08 * random() : 0.02 + 0.04 * random();
    const [angle, distance] = [2 * Math.PI * random(), (0.42 - radius) * Math.sqrt(random())];
    return {
      center: [0.5 + distance * Math.cos(angle), 0.5 + distance * Math.sin(angle), (i * 0.618 + 0.5) % 1],
      radii: [radius, radius * (0.7 + 0.5 * random()), large ? 0.2 : 0.04 + 0.1 * random()],
      lobes: 2 + (i % 5),
    };
  });
}

/** The segment number of each pixel of a slice. Segments do not overlap: the first to claim a voxel has it. */
export function labelsOfSlice(side: number, depth: number, segments: number, z: number): Uint8Array {
  const labels = new Uint8Array(side * side);
  for (const [i, { center, radii, lobes }] of organsOf(segments).entries()) {
    const reach = Math.sqrt(1 - (((z + 0.5) / depth - center[2]) / radii[2]) ** 2);
    if (!(reach > 0)) continue;
    const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
      [-1.2, 1.2].map((way) => Math.max(0, Math.min(side, Math.round(side * (center[axis] + way * radii[axis]))))),
    );
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const u = ((x + 0.5) / side - center[0]) / radii[0];
        const v = ((y + 0.5) / side - center[1]) / radii[1];
        const inside = Math.sqrt(u * u + v * v) < reach * (1 + 0.15 * Math.sin(lobes * Math.atan2(v, u) + z / 20));
        if (inside) labels[y * side + x] ||= i + 1;
      }
    }
  }
  return labels;
}

const code = (CodeValue: string, CodingSchemeDesignator: string, CodeMeaning: string): DatasetInit[] => [
  { CodeValue, CodingSchemeDesignator, CodeMeaning },
];

const sourceOf = (z: number): DatasetInit => ({
  ReferencedSOPClassUID: CT_IMAGE,
  ReferencedSOPInstanceUID: `2.25.1000.0.${z}`,
});

export interface Segmentation {
  bytes: Uint8Array;
  /** The slice of each frame. */
  slices: number[];
}

/** A binary SEG of the series that `sliceHeader` describes: segment by segment, with no empty frames. */
export function segmentation(labels: Uint8Array[], side: number, segments: number): Segmentation {
  const depth = labels.length;
  const frames: { segment: number; z: number; bits: Uint8Array }[] = [];
  const frameBytes = (side * side) / 8;
  for (let z = 0; z < depth; z++) {
    const masks: Uint8Array[] = [];
    labels[z].forEach((segment, i) => {
      if (segment === 0) return;
      masks[segment] ??= new Uint8Array(frameBytes);
      masks[segment][i >> 3] |= 1 << (i & 7);
    });
    masks.forEach((bits, segment) => void frames.push({ segment, z, bits }));
  }
  frames.sort((a, b) => a.segment - b.segment);
  const pixels = new Uint8Array(frames.length * frameBytes);
  for (const [i, { bits }] of frames.entries()) pixels.set(bits, i * frameBytes);

  const DimensionOrganizationUID = '2.25.3';
  const dataset = new Dataset({
    ImageType: ['DERIVED', 'PRIMARY'],
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.66.4',
    SOPInstanceUID: '2.25.2000',
    Modality: 'SEG',
    SeriesDescription: 'Organs',
    ReferencedSeriesSequence: [
      {
        SeriesInstanceUID: '2.25.100.0',
        ReferencedInstanceSequence: Array.from({ length: depth }, (_, z) => sourceOf(z)),
      },
    ],
    PatientName: 'Phantom^Disc',
    PatientID: 'DISC',
    StudyInstanceUID: '2.25.1',
    SeriesInstanceUID: '2.25.200',
    InstanceNumber: 1,
    FrameOfReferenceUID: '2.25.2',
    DimensionOrganizationSequence: [{ DimensionOrganizationUID }],
    DimensionIndexSequence: [
      { DimensionOrganizationUID, DimensionIndexPointer: 0x0062000b, FunctionalGroupPointer: 0x0062000a },
      { DimensionOrganizationUID, DimensionIndexPointer: 0x00200032, FunctionalGroupPointer: 0x00209113 },
    ],
    SamplesPerPixel: 1,
    PhotometricInterpretation: 'MONOCHROME2',
    NumberOfFrames: frames.length,
    Rows: side,
    Columns: side,
    BitsAllocated: 1,
    BitsStored: 1,
    HighBit: 0,
    PixelRepresentation: 0,
    LossyImageCompression: '00',
    SegmentationType: 'BINARY',
    SegmentsOverlap: 'NO',
    SegmentSequence: Array.from({ length: segments }, (_, i) => ({
      SegmentNumber: i + 1,
      SegmentLabel: `Organ ${i + 1}`,
      SegmentAlgorithmType: 'AUTOMATIC',
      SegmentAlgorithmName: 'Phantom',
      SegmentedPropertyCategoryCodeSequence: code('123037004', 'SCT', 'Anatomical Structure'),
      SegmentedPropertyTypeCodeSequence: code('113343008', 'SCT', 'Organ'),
      RecommendedDisplayCIELabValue: [
        45_000,
        Math.round(32_896 + 12_000 * Math.cos(i)),
        Math.round(32_896 + 12_000 * Math.sin(i)),
      ],
    })),
    SharedFunctionalGroupsSequence: [
      {
        PlaneOrientationSequence: [{ ImageOrientationPatient: [1, 0, 0, 0, 1, 0] }],
        PixelMeasuresSequence: [{ PixelSpacing: [1, 1], SliceThickness: 1, SpacingBetweenSlices: 1 }],
      },
    ],
    PerFrameFunctionalGroupsSequence: frames.map(({ segment, z }) => ({
      DerivationImageSequence: [
        {
          SourceImageSequence: [
            {
              ...sourceOf(z),
              PurposeOfReferenceCodeSequence: code('121322', 'DCM', 'Source image for image processing operation'),
            },
          ],
          DerivationCodeSequence: code('113076', 'DCM', 'Segmentation'),
        },
      ],
      FrameContentSequence: [{ DimensionIndexValues: [segment, z + 1] }],
      PlanePositionSequence: [{ ImagePositionPatient: [0, 0, z] }],
      SegmentIdentificationSequence: [{ ReferencedSegmentNumber: [segment] }],
    })),
    PixelData: pixels,
  });
  return { bytes: write(dataset), slices: frames.map(({ z }) => z) };
}
