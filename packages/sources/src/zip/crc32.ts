let table: Int32Array | undefined;

/** Four tables, so that a step can take four bytes ("slicing by 4"). */
function buildTable(): Int32Array {
  const entries = new Int32Array(1024);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    entries[byte] = crc;
  }
  for (let i = 256; i < 1024; i++) entries[i] = entries[entries[i - 256] & 0xff] ^ (entries[i - 256] >>> 8);
  return entries;
}

/** The CRC-32 of zip (ISO 3309), carried on from `previous`. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  table ??= buildTable();
  const t = table;
  let crc = ~previous;
  let i = 0;
  for (; i + 4 <= bytes.length; i += 4) {
    crc ^= bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24);
    crc = t[768 + (crc & 0xff)] ^ t[512 + ((crc >>> 8) & 0xff)] ^ t[256 + ((crc >>> 16) & 0xff)] ^ t[crc >>> 24];
  }
  for (; i < bytes.length; i++) crc = t[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
