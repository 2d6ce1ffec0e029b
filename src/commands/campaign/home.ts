import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { z } from 'zod';
import { InputError } from '#core/problem';
import { renamePatiently } from '#store/durable';
import { problems } from '#store/messages';

/** Where Sootline keeps what belongs to the user and not to a campaign. The same for every door. */
export function homeFolder(): string {
  const { SOOTLINE_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (SOOTLINE_HOME) return resolve(SOOTLINE_HOME);
  if (process.platform === 'win32' && APPDATA) return join(APPDATA, 'Sootline');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Sootline');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Sootline');
}

/** Undefined if the file is missing or spoilt: nothing kept there is worth refusing to start for. */
export function readHomeFile<Value>(name: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    const content = new TextDecoder().decode(readFileSync(join(homeFolder(), name)));
    return schema.parse(JSON.parse(content));
  } catch {
    return undefined;
  }
}

export function writeHomeFile(name: string, value: unknown): void {
  const folder = homeFolder();
  const partial = join(folder, `${name}.${process.pid}.partial`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(partial, JSON.stringify(value, null, 2));
    renamePatiently(partial, join(folder, name));
  } catch (error) {
    throw new InputError(problems.cannotWrite(folder, (error as Error).message));
  }
}
