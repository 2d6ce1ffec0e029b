const ZIP = [0x50, 0x4b, 3, 4];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

function beginsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function isOldWorkbook(bytes: Uint8Array): boolean {
  return beginsWith(bytes, OLD_OFFICE);
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return beginsWith(bytes, ZIP) || isOldWorkbook(bytes);
}
