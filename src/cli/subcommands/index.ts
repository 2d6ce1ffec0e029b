import type { Subcommand } from '../terminal';

/** In the order that the help lists them. Loading them all would slow the start of each. */
const LOADERS: Record<string, () => Promise<Subcommand>> = {
  locate: async () => (await import('./locate')).addLocate,
  invert: async () => (await import('./invert')).addInvert,
  grid: async () => (await import('./grid')).addGrid,
  'coda-q': async () => (await import('./coda-q')).addCodaQ,
  info: async () => (await import('./info')).addInfo,
  digitize: async () => (await import('./digitize')).addDigitize,
  follow: async () => (await import('./follow')).addFollow,
  stitch: async () => (await import('./stitch')).addStitch,
  pick: async () => (await import('./pick')).addPick,
  spectrum: async () => (await import('./spectrum')).addSpectrum,
  split: async () => (await import('./split')).addSplit,
  moho: async () => (await import('./moho')).addMoho,
  catalogue: async () => (await import('./catalogue')).addCatalogue,
  import: async () => (await import('./import')).addImport,
  export: async () => (await import('./import')).addExport,
  status: async () => (await import('./status')).addStatus,
  report: async () => (await import('./report')).addReport,
  pack: async () => (await import('./exchange')).addPack,
  unpack: async () => (await import('./exchange')).addUnpack,
  merge: async () => (await import('./exchange')).addMerge,
  backup: async () => (await import('./safekeeping')).addBackup,
  check: async () => (await import('./safekeeping')).addCheck,
  restore: async () => (await import('./safekeeping')).addRestore,
  run: async () => (await import('./run')).addRun,
  serve: async () => (await import('./serve')).addServe,
};

/** The one of that name, or all, for the help and its suggestions. */
export function loadSubcommands(name = ''): Promise<Subcommand[]> {
  const loaders = Object.hasOwn(LOADERS, name) ? [LOADERS[name]] : Object.values(LOADERS);
  return Promise.all(loaders.map((load) => load()));
}
