import type { Samples } from '#core/trace';

/** The arrays that samples come in, by their name in a packet. */
const ARRAYS = { Int32Array, Float32Array, Float64Array };
const ALIGNMENT = 8;

type Slot = Readonly<{ array: keyof typeof ARRAYS; offset: number; length: number }>;

/** JSON whose `samples` travel as bytes, for the page: a length, the text, then each array. */
export function pack(value: unknown): Uint8Array {
  const parts: [number, Samples][] = [];
  let size = 0;
  const json = JSON.stringify(value, (key, samples: Samples): unknown => {
    if (key !== 'samples') return samples;
    const slot = { array: samples[Symbol.toStringTag], offset: size, length: samples.length };
    parts.push([size, samples]);
    size += aligned(samples.byteLength);
    return slot;
  });
  const head = new TextEncoder().encode(json);
  const start = aligned(4 + head.length);
  const bytes = new Uint8Array(start + size);
  new DataView(bytes.buffer).setUint32(0, head.length);
  bytes.set(head, 4);
  for (const [offset, { buffer, byteOffset, byteLength }] of parts)
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), start + offset);
  return bytes;
}

/** The samples are views of these bytes. */
export function unpack<Value>({ buffer }: Uint8Array<ArrayBuffer>): Value {
  const headBytes = new DataView(buffer).getUint32(0);
  const start = aligned(4 + headBytes);
  return JSON.parse(
    new TextDecoder().decode(new Uint8Array(buffer, 4, headBytes)),
    (key, slot: Slot) =>
      key === 'samples' ? new ARRAYS[slot.array](buffer, start + slot.offset, slot.length) : slot,
  );
}

function aligned(bytes: number): number {
  return Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
}
