import type { VelocityModel } from '#core/velocity-model';
import { readLayers } from '../tables/layers';
import { decodeHead } from '../text/decode';
import type { ReadOptions } from '../text/options';
import type { Source } from '../text/source';
import { readModelJson } from './model-json';

const HEAD_BYTES = 65_536;

/** A velocity model in any of its formats, told by its content. */
export async function readModel(source: Source, options?: ReadOptions): Promise<VelocityModel> {
  const head = decodeHead(source.bytes.subarray(0, HEAD_BYTES)) ?? '';
  if (/^\s*(\/\/.*\s*|\/\*[^]*?\*\/\s*|```.*\s*){0,20}[{[]/.test(head))
    return readModelJson(source);
  return { layers: await readLayers(source, options) };
}
