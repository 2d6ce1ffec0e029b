import type { Subcommand } from '../terminal';
import { addCodaQ } from './coda-q';
import { addExport, addImport } from './import';
import { addInvert } from './invert';
import { addLocate } from './locate';
import { addServe } from './serve';
import { addStatus } from './status';

/** In the order that the help lists them. */
export const SUBCOMMANDS: readonly Subcommand[] = [
  addLocate,
  addInvert,
  addCodaQ,
  addImport,
  addExport,
  addStatus,
  addServe,
];
