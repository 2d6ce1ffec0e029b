import type { Subcommand } from '../terminal';
import { addCodaQ } from './coda-q';
import { addExport, addImport } from './import';
import { addGrid } from './grid';
import { addInvert } from './invert';
import { addLocate } from './locate';
import { addServe } from './serve';
import { addStatus } from './status';
import { addMerge, addPack, addUnpack } from './exchange';
import { addReport } from './report';
import { addBackup, addCheck, addRestore } from './safekeeping';
import { addInfo } from './info';
import { addDigitize } from './digitize';
import { addFollow } from './follow';
import { addPick } from './pick';
import { addSpectrum } from './spectrum';
import { addSplit } from './split';
import { addMoho } from './moho';
import { addCatalogue } from './catalogue';

/** In the order that the help lists them. */
export const SUBCOMMANDS: readonly Subcommand[] = [
  addLocate,
  addInvert,
  addGrid,
  addCodaQ,
  addInfo,
  addDigitize,
  addFollow,
  addPick,
  addSpectrum,
  addSplit,
  addMoho,
  addCatalogue,
  addImport,
  addExport,
  addStatus,
  addReport,
  addPack,
  addUnpack,
  addMerge,
  addBackup,
  addCheck,
  addRestore,
  addServe,
];
