import { readFile } from 'node:fs/promises';
import { InputError } from '#core/problem';
import { problems } from './messages';
import { MAX_SOURCE_BYTES, type Source } from './source';

/** Loads a file that the user handed over, or refuses it unread if it is too large. */
export async function loadSource(
  { name, path, sizeBytes }: Readonly<{ name: string; path: string; sizeBytes: number }>,
  limitBytes = MAX_SOURCE_BYTES,
): Promise<Source> {
  const place = { file: name };
  if (sizeBytes > limitBytes) throw new InputError(problems.tooLarge(sizeBytes, limitBytes), place);
  try {
    return { name, bytes: await readFile(path) };
  } catch (error) {
    throw new InputError(problems.unreadable((error as NodeJS.ErrnoException).code ?? '?'), place);
  }
}
