// The sequential and progressive DCT processes with Huffman coding, at 8 and 12 bits. ITU-T T.81 annexes F and G.
import type { DicomWarning } from '@roentgen/core';
import { damaged } from '../failure.ts';
import { integerArray } from '../samples.ts';
import type { Samples } from '../types.ts';
import { mergePlanes } from '../upsample.ts';
import { type BlockReader, progressive, sequential } from './blocks.ts';
import { type Component, type JpegHeader, Marker } from './header.ts';
import { reconstruct } from './idct.ts';
import { readScans, type Scan } from './scans.ts';

interface Grid extends Component {
  width: number;
  height: number;
  scaleX: number;
  scaleY: number;
  /** Padded to whole minimum coded units. */
  blocksAcross: number;
  blocksDown: number;
  coefficients: Int16Array;
  /** By coefficient: the lowest bit read so far, or -1. */
  lowestBits: Int8Array;
  table?: Int32Array;
}

/** T.81 A.1.1 and A.2.4. */
function layOut({ components, width, height }: JpegHeader): Grid[] {
  if (components.some(({ h, v }) => h < 1 || h > 4 || v < 1 || v > 4)) {
    throw damaged('JPEG', 'a sampling factor is outside 1 to 4');
  }
  const maxH = Math.max(...components.map(({ h }) => h));
  const maxV = Math.max(...components.map(({ v }) => v));
  return components.map((component) => {
    const { h, v } = component;
    const blocksAcross = Math.ceil(width / (8 * maxH)) * h;
    const blocksDown = Math.ceil(height / (8 * maxV)) * v;
    return {
      ...component,
      width: Math.ceil((width * h) / maxH),
      height: Math.ceil((height * v) / maxV),
      scaleX: maxH / h,
      scaleY: maxV / v,
      blocksAcross,
      blocksDown,
      coefficients: new Int16Array(blocksAcross * blocksDown * 64),
      lowestBits: new Int8Array(64).fill(-1),
    };
  });
}

function decodeScan(scan: Scan, grids: Grid[], readerFor: typeof sequential): void {
  const { reader, restartInterval } = scan;
  const scanned = scan.components.map(({ index }) => grids[index]);
  const [first] = scanned;
  // A scan of one component has one block a unit, and no padding. T.81 A.2.2.
  const alone = scanned.length === 1;
  const unitsAcross = alone ? Math.ceil(first.width / 8) : first.blocksAcross / first.h;
  const unitsDown = alone ? Math.ceil(first.height / 8) : first.blocksDown / first.v;
  const startReaders = (): BlockReader[] => scan.components.map((component) => readerFor(scan, component));
  let readers = startReaders();
  for (let row = 0, unit = 0; row < unitsDown; row++) {
    for (let column = 0; column < unitsAcross; column++, unit++) {
      if (restartInterval > 0 && unit > 0 && unit % restartInterval === 0) {
        reader.restart();
        readers = startReaders();
      }
      for (let c = 0; c < scanned.length; c++) {
        const { coefficients, blocksAcross } = scanned[c];
        const h = alone ? 1 : scanned[c].h;
        const v = alone ? 1 : scanned[c].v;
        for (let y = row * v; y < (row + 1) * v; y++) {
          for (let x = column * h; x < (column + 1) * h; x++) readers[c](coefficients, (y * blocksAcross + x) * 64);
        }
      }
      reader.checkEnd();
    }
  }
}

/** Each progressive scan must carry on where the last one of its coefficients stopped. T.81 G.1.1.1. */
function noteProgress({ start, end, high, low }: Scan, { lowestBits }: Grid): void {
  if (lowestBits.subarray(start, end + 1).some((bit) => bit !== (high === 0 ? -1 : high))) {
    throw damaged('JPEG', `a scan of coefficients ${start} to ${end} is missing or repeated`);
  }
  lowestBits.fill(low, start, end + 1);
}

export function decodeDct(bytes: Uint8Array, header: JpegHeader, warnings: DicomWarning[]): Samples {
  const { width, height, precision } = header;
  if (precision !== 8 && precision !== 12) throw damaged('JPEG', `its DCT samples have ${precision} bits`);
  const grids = layOut(header);
  const isProgressive = header.process === Marker.PROGRESSIVE;
  const ended = readScans(bytes, header, warnings, (scan) => {
    for (const { index } of scan.components) {
      grids[index].table ??= scan.quantizers[grids[index].quantizer];
      if (isProgressive) noteProgress(scan, grids[index]);
    }
    decodeScan(scan, grids, isProgressive ? progressive : sequential);
  });
  const unfinished = ({ lowestBits }: Grid): boolean =>
    ended ? lowestBits[0] < 0 : lowestBits.some((bit) => bit !== 0);
  if (isProgressive && grids.some(unfinished)) throw damaged('JPEG', 'it ends before its last progressive scan');
  const planes = grids.map((grid) => {
    if (!grid.table) throw damaged('JPEG', `quantization table ${grid.quantizer} is missing`);
    const samples = reconstruct(grid.coefficients, grid.table, grid.blocksAcross, precision);
    return { ...grid, samples, stride: grid.blocksAcross * 8 };
  });
  return mergePlanes(planes, new (integerArray(precision, false))(width * height * planes.length), width);
}
