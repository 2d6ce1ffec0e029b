const REFLECTED_POLYNOMIAL = 0x82f63b78;
export const CRC_OFFSET = 28;

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? REFLECTED_POLYNOMIAL : 0);
  return remainder;
});

/** CRC-32C of a miniSEED 3 record, counting its own CRC field as zeros. */
export function recordCrc(record: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < record.length; index++) {
    const byte = index >> 2 === CRC_OFFSET >> 2 ? 0 : record[index];
    crc = TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
