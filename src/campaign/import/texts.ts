import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '#core/problem';
import type { Context } from '../command';
import { importCommands } from './index';

/** Imports files, given as name and content, as if the user had dropped them on the window. */
export async function importTexts(
  context: Context,
  texts: Readonly<Record<string, string>>,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'sootline-example-'));
  try {
    const files: string[] = [];
    for (const [name, content] of Object.entries(texts)) {
      await writeFile(join(folder, name), content);
      files.push(context.inbox.add(join(folder, name), name));
    }
    const reports = await importCommands['import.apply'].run({ files, choices: {} }, context);
    for (const { refusal } of reports) if (refusal) throw new InputError(refusal);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
