import { InputError } from '#core/problem';
import { imageFormatOf } from '../image/signature';
import type { Dem, DemFile } from './heights';
import { isHgt, readHgt } from './hgt';

/** A TIFF's tags may lie at its end, so its first bytes cannot tell a DEM from a scan. */
export async function isDem(file: DemFile, head: Uint8Array): Promise<boolean> {
  if (imageFormatOf(head) !== 'TIFF') return isHgt(file);
  return (await import('./geotiff')).isGroundTiff(file);
}

export async function readDem(file: DemFile): Promise<Dem> {
  try {
    return await (isHgt(file) ? readHgt(file) : (await import('./geotiff')).readGeoTiff(file));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, { file: file.name }) : error;
  }
}
