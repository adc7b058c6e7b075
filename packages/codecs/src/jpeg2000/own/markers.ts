// The main header and the tile-part headers, read strictly. ITU-T T.800 annex A.
import { concatCopy } from '@roentgen/core/internal';
import { COC, COD, COMPONENTS_AT, EOC, type J2kHeader, PLAIN_MARKERS, PLT, QCC, QCD, SOD, SOT } from '../header.ts';
import { decline } from './decline.ts';

/** How one component of one tile is coded. Sizes are powers of two, given by their exponents. */
export interface ComponentStyle {
  levels: number;
  blockWidth: number;
  blockHeight: number;
  reversible: boolean;
  /** For each resolution, PPx in the low four bits and PPy in the high. */
  precincts: number[];
  /** For each sub-band from the lowest: Mb (E-2), and the quantisation step over 2^Rb (E-3). */
  bands: { planes: number; step: number }[];
}

export interface TileStyle {
  /** Packets may start with SOP, and their headers do end with EPH. */
  sop: boolean;
  eph: boolean;
  progression: number;
  layers: number;
  colourTransform: boolean;
  components: ComponentStyle[];
}

export interface Tile {
  style: TileStyle;
  /** The packets of all its parts. */
  bytes: Uint8Array;
}

/** The segments of one header that say how tiles are coded, by `keyOf`. */
type Segments = Map<number, Uint8Array>;

/** NaN past the end, which is no marker and no length. */
const uint16 = (bytes: Uint8Array, at: number): number => 256 * bytes[at] + bytes[at + 1];

const keyOf = (marker: number, component = 0): number => marker * 256 + component;

/** Reads segments up to the marker `last`, and says where that is. */
function readSegments({ codestream, samplesPerPixel }: J2kHeader, start: number, last: number): [Segments, number] {
  const segments: Segments = new Map();
  let at = start;
  for (let marker = uint16(codestream, at); marker !== last; marker = uint16(codestream, at)) {
    const end = at + 2 + uint16(codestream, at + 2);
    if (!PLAIN_MARKERS.includes(marker) || !(end >= at + 5)) decline('it has an unusual marker');
    // Packet lengths are not used, but damage to them may run on into the packets. Table A.36.
    if (marker === PLT && end > at + 5 && codestream[end - 1] > 0x7f) decline('its packet lengths are cut short');
    const ofComponent = marker === COC || marker === QCC;
    if (ofComponent || marker === COD || marker === QCD) {
      const component = ofComponent ? codestream[at + 4] : 0;
      // Decoders disagree over a default that comes after its exception.
      const late = !ofComponent && [0, 1, 2].some((other) => segments.has(keyOf(marker + 1, other)));
      if (component >= samplesPerPixel || late || segments.has(keyOf(marker, component))) decline('its styles clash');
      segments.set(keyOf(marker, component), codestream.subarray(at + (ofComponent ? 5 : 4), end));
    }
    at = end;
  }
  return [segments, at];
}

/** A.6.4. */
function readQuantisation(body: Uint8Array, levels: number, reversible: boolean): ComponentStyle['bands'] {
  const [guardBits, style] = [body[0] >> 5, body[0] & 31];
  const count = 3 * levels + 1;
  const stated = (body.length - 1) / (style === 0 ? 1 : 2);
  const complete = style === 1 ? stated === 1 : stated >= count && Number.isInteger(stated);
  if (style > 2 || reversible !== (style === 0) || !complete) decline('its quantisation is unusual');
  return Array.from({ length: count }, (_, band) => {
    const at = style === 1 ? 1 : 1 + 2 * band;
    const value = style === 0 ? (body[1 + band] >> 3) << 11 : uint16(body, at);
    // E-5: a derived exponent falls by one with each resolution after the second.
    const exponent = (value >> 11) - (style === 1 ? Math.max(0, Math.ceil(band / 3) - 1) : 0);
    if (exponent < 0) decline('its quantisation is unusual');
    return { planes: guardBits + exponent - 1, step: (1 + (value & 0x7ff) / 2048) / 2 ** exponent };
  });
}

/** A.6.1 and A.6.2, from the number of levels on. */
function readComponent(flags: number, body: Uint8Array, quantisation: Uint8Array): ComponentStyle {
  const [levels, width, height, blockStyle, wavelet] = body;
  const precincts = flags & 1 ? [...body.subarray(5)] : new Array<number>(levels + 1).fill(0xff);
  const whole = body.length === 5 + (flags & 1) * (levels + 1);
  const halvable = precincts.every((sizes, resolution) => resolution === 0 || (sizes & 15 && sizes >> 4));
  if (!whole || !halvable || levels > 32 || width + height > 8 || blockStyle !== 0 || wavelet > 1) {
    decline('its coding style is unusual');
  }
  const reversible = wavelet === 1;
  const bands = readQuantisation(quantisation, levels, reversible);
  return { levels, blockWidth: width + 2, blockHeight: height + 2, reversible, precincts, bands };
}

/** The earlier of `headers` outranks the later, and within each a component's own segment outranks the default. A.6. */
function styleOf({ components }: J2kHeader, ...headers: Segments[]): TileStyle {
  const find = (...keys: number[]): [number, Uint8Array] => {
    for (const segments of headers) {
      for (const key of keys) {
        const body = segments.get(key);
        if (body) return [key >> 8, body];
      }
    }
    return decline('it lacks a coding style');
  };
  const [, [flags, progression, layersHigh, layersLow, transform]] = find(keyOf(COD));
  const layers = 256 * layersHigh + layersLow;
  if (!(flags < 8 && progression < 5 && layers > 0 && transform <= (components.length === 3 ? 1 : 0))) {
    decline('its coding style is unusual');
  }
  const styles = components.map((_, index) => {
    const [marker, body] = find(keyOf(COC, index), keyOf(COD));
    return readComponent(body[0], body.subarray(marker === COD ? 5 : 1), find(keyOf(QCC, index), keyOf(QCD))[1]);
  });
  if (styles.some(({ reversible }) => reversible !== styles[0].reversible)) decline('it mixes wavelets');
  const [sop, eph] = [(flags & 2) > 0, (flags & 4) > 0];
  return { sop, eph, progression, layers, colourTransform: transform === 1, components: styles };
}

/** Every tile, in the order of their numbers. A.4.2. */
export function* readTiles(header: J2kHeader): Generator<Tile> {
  const { codestream, tileCount, samplesPerPixel } = header;
  const sizeEnd = COMPONENTS_AT + 3 * samplesPerPixel;
  if (uint16(codestream, 4) !== sizeEnd - 4) decline('its image header has the wrong length');
  let [main, at] = readSegments(header, sizeEnd, SOT);
  const mainStyle = styleOf(header, main);
  const tiles: { segments: Segments; stated: number; parts: Uint8Array[] }[] = [];
  while (uint16(codestream, at) === SOT) {
    const [index, length] = [
      uint16(codestream, at + 4),
      0x10000 * uint16(codestream, at + 6) + uint16(codestream, at + 8),
    ];
    const [part, stated] = codestream.subarray(at + 10);
    const [segments, sod] = readSegments(header, at + 12, SOD);
    const end = length > 0 ? at + length : codestream.lastIndexOf(EOC & 0xff) - 1;
    tiles[index] ??= { segments, stated, parts: [] };
    const tile = tiles[index];
    tile.stated ||= stated;
    const inTurn = part === tile.parts.length && (tile.stated === 0 || part < tile.stated);
    const sound = uint16(codestream, at + 2) === 10 && index < tileCount && end >= sod + 2;
    if (!inTurn || !sound || (part > 0 && segments.size > 0)) decline(`tile ${index} has an unusual part`);
    tile.parts.push(codestream.subarray(sod + 2, end));
    at = end;
  }
  if (uint16(codestream, at) !== EOC) decline('its last tile has the wrong length');
  for (let index = 0; index < tileCount; index++) {
    const { segments, parts } = tiles[index] ?? decline(`it lacks tile ${index}`);
    yield {
      style: segments.size > 0 ? styleOf(header, segments, main) : mainStyle,
      bytes: parts.length === 1 ? parts[0] : concatCopy(parts),
    };
  }
}
