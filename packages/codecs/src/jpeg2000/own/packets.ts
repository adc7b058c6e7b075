// Shares out a tile's bytes among its code-blocks. ITU-T T.800 B.9 to B.12.
import { decline } from './decline.ts';
import { HeaderBits } from './header-bits.ts';
import type { Tile, TileStyle } from './markers.ts';
import type { CodeBlock, Precinct } from './structure.ts';

const SOP = 0xff91;
const EPH = 0xff92;
/** A coefficient has 32 bits, of which one is its sign and one a fraction. */
const MAX_PLANES = 30;
/** Code-blocks times layers. A packet of one byte can call for a visit to every code-block of its precinct. */
const MAX_VISITS = 2 ** 21;

type Key = 'resolution' | 'component' | 'y' | 'x';

/** Table A.16: what each progression sorts by outside its loop over layers, and what inside. */
const PROGRESSIONS: [outer: Key[], inner: Key[]][] = [
  [[], ['resolution', 'component', 'y', 'x']],
  [['resolution'], ['component', 'y', 'x']],
  [['resolution', 'y', 'x', 'component'], []],
  [['y', 'x', 'component', 'resolution'], []],
  [['component', 'y', 'x', 'resolution'], []],
];

function compare(keys: Key[], first: Precinct, second: Precinct): number {
  for (const key of keys) if (first[key] !== second[key]) return first[key] - second[key];
  return 0;
}

/** Table B.4. */
function readPassCount(bits: HeaderBits): number {
  if (!bits.bit()) return 1;
  if (!bits.bit()) return 2;
  const few = bits.bits(2);
  if (few < 3) return 3 + few;
  const more = bits.bits(5);
  return more < 31 ? 6 + more : 37 + bits.bits(7);
}

/** The code-blocks that a packet adds to, each with a number of bytes. B.10.8. */
function readHeader(bits: HeaderBits, { bands }: Precinct, layer: number): [CodeBlock, number][] {
  const included: [CodeBlock, number][] = [];
  if (!bits.bit()) return included;
  for (const { blocks, columns, inclusion, zeroPlanes, planes } of bands) {
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index];
      if (block.passes === 0) {
        const column = index % columns;
        const row = (index - column) / columns;
        if (inclusion.read(bits, column, row, layer + 1) > layer) continue;
        block.planes = planes - zeroPlanes.read(bits, column, row, planes);
      } else if (!bits.bit()) continue;
      const passes = readPassCount(bits);
      block.passes += passes;
      while (bits.bit()) block.lengthBits++;
      const lengthBits = block.lengthBits + 31 - Math.clz32(passes);
      if (block.planes > MAX_PLANES || block.passes > 3 * block.planes - 2 || lengthBits > 32) {
        decline('a code-block has more passes or bytes than it can');
      }
      included.push([block, bits.bits(lengthBits)]);
    }
  }
  return included;
}

function readPacket(bits: HeaderBits, { sop, eph }: TileStyle, precinct: Precinct, layer: number): void {
  if (sop) bits.skip(SOP, 6);
  const included = readHeader(bits, precinct, layer);
  bits.align();
  if (eph && !bits.skip(EPH, 2)) decline('a packet header lacks its end marker');
  for (const [block, length] of included) {
    block.pieces.push(bits.bytes.subarray(bits.at, bits.at + length));
    bits.at += length;
  }
  if (bits.at > bits.bytes.length) decline('a packet is cut short');
}

/** Fills in the code-blocks of a tile's precincts. */
export function readPackets({ style, bytes }: Tile, precincts: Precinct[]): void {
  let blockCount = 0;
  for (const { bands } of precincts) for (const { blocks } of bands) blockCount += blocks.length;
  if (blockCount * style.layers > MAX_VISITS) decline('it has too many layers');
  const [outer, inner] = PROGRESSIONS[style.progression];
  const keys = [...outer, ...inner];
  const sorted = [...precincts].sort((first, second) => compare(keys, first, second));
  const bits = new HeaderBits(bytes);
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && compare(outer, sorted[start], sorted[end]) === 0) end++;
    for (let layer = 0; layer < style.layers; layer++) {
      for (let index = start; index < end; index++) readPacket(bits, style, sorted[index], layer);
    }
  }
  // Anything but padding shows that the headers were misread.
  if (bytes.subarray(bits.at).some((byte) => byte !== 0)) decline('bytes are left after its last packet');
}
