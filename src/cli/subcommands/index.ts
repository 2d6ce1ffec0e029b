import type { Study, Subcommand } from '#campaign/study';
import { STUDY_SUBCOMMANDS } from '#studies/shortcuts';

/** The studies add theirs. Loading them all would slow the start of each. */
const LOADERS: Record<string, () => Promise<Subcommand>> = {
  locate: async () => (await import('./locate')).addLocate,
  info: async () => (await import('./info')).addInfo,
  pick: async () => (await import('./pick')).addPick,
  associate: async () => (await import('./associate')).addAssociate,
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
export async function loadSubcommands(name = ''): Promise<Subcommand[]> {
  if (Object.hasOwn(LOADERS, name)) return [await LOADERS[name]()];
  if (Object.hasOwn(STUDY_SUBCOMMANDS, name)) return [await STUDY_SUBCOMMANDS[name]()];
  const { STUDIES } = await import('#studies/index');
  const { locate, ...others } = LOADERS;
  const all: typeof LOADERS = Object.assign(
    { locate },
    ...STUDIES.map(({ subcommands }: Study) => subcommands),
    others,
  );
  const wanted = Object.hasOwn(all, name) ? [all[name]] : Object.values(all);
  return Promise.all(wanted.map((load) => load()));
}
