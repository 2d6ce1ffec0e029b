import type { Samples } from '#core/trace';
import { viewOf } from './fields';

export type SampleArray = Int32ArrayConstructor | Float32ArrayConstructor | Float64ArrayConstructor;

/** One way of storing a sample in a fixed number of bytes. */
export type Word = Readonly<{
  bytes: number;
  array: SampleArray;
  read(view: DataView, offset: number, isLittle: boolean): number;
}>;

export const WORDS = {
  int16: { bytes: 2, array: Int32Array, read: (view, at, little) => view.getInt16(at, little) },
  uint16: { bytes: 2, array: Int32Array, read: (view, at, little) => view.getUint16(at, little) },
  int24: {
    bytes: 3,
    array: Int32Array,
    read: (view, at, little) =>
      (view.getInt8(little ? at + 2 : at) << 16) | view.getUint16(little ? at : at + 1, little),
  },
  int32: { bytes: 4, array: Int32Array, read: (view, at, little) => view.getInt32(at, little) },
  float32: {
    bytes: 4,
    array: Float32Array,
    read: (view, at, little) => view.getFloat32(at, little),
  },
  float64: {
    bytes: 8,
    array: Float64Array,
    read: (view, at, little) => view.getFloat64(at, little),
  },
} satisfies Record<string, Word>;

/** Reads `count` samples, or as many as the bytes hold: a count is never trusted. */
export function readWords(
  bytes: Uint8Array,
  word: Word,
  isLittle: boolean,
  count = Infinity,
): Samples {
  const view = viewOf(bytes);
  const samples = new word.array(Math.min(count, Math.floor(bytes.length / word.bytes)));
  for (let index = 0; index < samples.length; index++)
    samples[index] = word.read(view, index * word.bytes, isLittle);
  return samples;
}

/** Numbers read from text: integers where all of them are, and nothing is ever rounded. */
export function samplesOf(values: readonly number[]): Samples {
  const isWhole = values.every((value) => value === (value | 0));
  return isWhole ? new Int32Array(values) : new Float64Array(values);
}
