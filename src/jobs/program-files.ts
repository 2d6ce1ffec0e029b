import { basename, dirname, join } from 'node:path';

type ProgramFile = 'worker.cjs' | 'backend.cjs' | 'preload.cjs' | 'page' | 'demo';

/** The path of something that the build puts beside the entries. This code may land in one of their `parts`. */
export function programFile(name: ProgramFile): string {
  return join(basename(__dirname) === 'parts' ? dirname(__dirname) : __dirname, name);
}
