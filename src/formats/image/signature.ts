export type ImageFormat = 'PNG' | 'JPEG' | 'TIFF' | 'PDF';

/** A PDF may have other bytes before its own signature, up to this many. */
export const SIGNATURE_BYTES = 1024;

const SIGNATURES: [ImageFormat, number[]][] = [
  ['PNG', [0x89, 0x50, 0x4e, 0x47]],
  ['JPEG', [0xff, 0xd8, 0xff]],
  // Classic TIFF and BigTIFF, in each byte order.
  ['TIFF', [0x49, 0x49, 42, 0]],
  ['TIFF', [0x4d, 0x4d, 0, 42]],
  ['TIFF', [0x49, 0x49, 43, 0]],
  ['TIFF', [0x4d, 0x4d, 0, 43]],
];

export function imageFormatOf(head: Uint8Array): ImageFormat | null {
  const match = SIGNATURES.find(([, bytes]) => bytes.every((byte, index) => head[index] === byte));
  if (match) return match[0];
  return /%PDF-\d\.\d/.test(String.fromCharCode(...head.subarray(0, SIGNATURE_BYTES)))
    ? 'PDF'
    : null;
}
