// The marker structure that JPEG (ITU-T T.81 annex B) and JPEG-LS (T.87 annex C) share.
import { damaged } from '../failure.ts';

export const Marker = {
  BASELINE: 0xc0,
  EXTENDED: 0xc1,
  PROGRESSIVE: 0xc2,
  LOSSLESS: 0xc3,
  DHT: 0xc4,
  SOI: 0xd8,
  EOI: 0xd9,
  SOS: 0xda,
  DQT: 0xdb,
  DRI: 0xdd,
  DHP: 0xde,
  APP0: 0xe0,
  APP14: 0xee,
  JPEG_LS: 0xf7,
  COM: 0xfe,
} as const;

export interface Segment {
  marker: number;
  /** Where the marker's second byte is. */
  at: number;
  body: Uint8Array;
  end: number;
}

export interface Component {
  id: number;
  /** Sampling factors, across and down. */
  h: number;
  v: number;
  quantizer: number;
}

export interface JpegHeader {
  /** The frame's marker, which names the coding process. */
  process: number;
  precision: number;
  width: number;
  /** 0 when a DNL segment gives it later. */
  height: number;
  samplesPerPixel: number;
  components: Component[];
  jfif?: boolean;
  /** The colour transform of an Adobe segment: 0 for none, 1 for YCbCr. */
  adobeTransform?: number;
  /** Where the markers of the JFIF and Adobe segments are. */
  colourMarkers: number[];
}

export const uint16 = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];

export const isRestart = (marker: number): boolean => (marker & 0xf8) === 0xd0;

const isFrameMarker = (marker: number): boolean =>
  marker === Marker.JPEG_LS || marker === Marker.DHP || (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker));

const startsWith = (body: Uint8Array, text: string): boolean =>
  String.fromCharCode(...body.subarray(0, text.length)) === text;

/** The next segment, past any fill or stray bytes, or nothing at the end of the data. */
export function nextSegment(bytes: Uint8Array, from: number): Segment | undefined {
  for (let at = from + 1; at < bytes.length; at++) {
    const marker = bytes[at];
    if (bytes[at - 1] !== 0xff || marker < 0xc0 || marker === 0xff || marker === Marker.SOI || isRestart(marker))
      continue;
    const end = at + 1 + (marker === Marker.EOI ? 0 : Math.max(uint16(bytes, at + 1), 2));
    return end > bytes.length ? undefined : { marker, at, body: bytes.subarray(at + 3, end), end };
  }
  return undefined;
}

function readFrame({ marker, body }: Segment): Omit<JpegHeader, 'colourMarkers'> {
  const samplesPerPixel = body[5];
  if (!(body.length >= 6 + 3 * samplesPerPixel)) throw damaged('JPEG', 'its frame header is cut short');
  const components = Array.from({ length: samplesPerPixel }, (_, i): Component => {
    const [id, factors, quantizer] = body.subarray(6 + 3 * i);
    // A lone component fills the frame whatever its factors. T.81 A.2.2.
    return samplesPerPixel === 1 ? { id, h: 1, v: 1, quantizer } : { id, h: factors >> 4, v: factors & 15, quantizer };
  });
  const [precision] = body;
  if (precision < 2 || precision > 16) throw damaged('JPEG', `its samples have ${precision} bits`);
  return { process: marker, precision, height: uint16(body, 1), width: uint16(body, 3), samplesPerPixel, components };
}

/** Reads up to the first scan. */
export function readJpegHeader(bytes: Uint8Array): JpegHeader {
  let frame: ReturnType<typeof readFrame> | undefined;
  const colour: Pick<JpegHeader, 'jfif' | 'adobeTransform' | 'colourMarkers'> = { colourMarkers: [] };
  for (let segment = nextSegment(bytes, 0); segment; segment = nextSegment(bytes, segment.end)) {
    const { marker, body, at } = segment;
    if (marker === Marker.SOS && frame) return { ...frame, ...colour };
    if (isFrameMarker(marker)) {
      if (frame && frame.process !== Marker.DHP) throw damaged('JPEG', 'it has two frame headers');
      frame ??= readFrame(segment);
    } else if (marker === Marker.APP0 && startsWith(body, 'JFIF')) {
      colour.jfif = true;
      colour.colourMarkers.push(at);
    } else if (marker === Marker.APP14 && startsWith(body, 'Adobe')) {
      colour.adobeTransform = body[11];
      colour.colourMarkers.push(at);
    }
  }
  throw damaged('JPEG', `its ${bytes.length} bytes hold no ${frame ? 'scan' : 'frame header'}`);
}
