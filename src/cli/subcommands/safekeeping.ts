import { resolve } from 'node:path';
import type { Command as Program } from 'commander';
import { safekeepingCommands } from '#commands/safekeeping/index';
import { openFolder } from '#commands/schema';
import { describeProblem } from '#core/problem';
import { formatIso } from '#core/time';
import { listBackups, type Backup } from '#store/backups';
import { printable, type Table } from '#terminal/report';
import { reporting } from '#terminal/terminal';

const FOLDER = ['<campaign>', "the campaign's folder"] as const;

function backupJson({ name, timeUs, sizeBytes }: Backup): Record<string, string | number> {
  return { name, time: formatIso(timeUs), sizeBytes };
}

function backupTable(title: string, backups: Backup[]): Table {
  const rows = backups.map((backup) => Object.values(backupJson(backup)));
  return { title, columns: ['backup', 'time', 'bytes'], rows };
}

export function addBackup(program: Program): void {
  const backup = program.command('backup').description("back up a campaign's records now");
  reporting(backup.argument(...FOLDER), {}, async (terminal, _options, folder: string) => {
    terminal.open(openFolder(folder));
    const made = (await terminal.run(safekeepingCommands['backups.make'], {}))!;
    return { json: backupJson(made), tables: () => [backupTable('Made', [made])] };
  });
}

export function addCheck(program: Program): void {
  const check = program
    .command('check')
    .description('verify every record and original of a campaign, and list its backups');
  reporting(check.argument(...FOLDER), {}, async (terminal, _options, folder: string) => {
    const found = await terminal.run(safekeepingCommands['backups.check'], {
      folder: resolve(folder),
    });
    const faults = found.map((fault) => describeProblem(fault).en);
    for (const fault of faults) console.error(`error: ${printable(fault)}`);
    const [isSound, backups] = [faults.length === 0, listBackups(folder)];
    // Opening it warns of what is no damage, such as a reference that an older format left loose.
    if (isSound) terminal.open(openFolder(folder));
    else process.exitCode = 1;
    return {
      json: { isSound, faults, backups: backups.map(backupJson) },
      tables: () => [backupTable(`The campaign is ${isSound ? '' : 'not '}sound.`, backups)],
    };
  });
}

export function addRestore(program: Program): void {
  const restore = program
    .command('restore')
    .description('go back to a backup; what it replaces is kept beside the backups')
    .argument(...FOLDER)
    .argument('[backup]', 'a name that `sootline check` lists (default: the newest sound one)');
  reporting(restore, {}, async (terminal, _options, folder: string, name?: string) => {
    const restored = await terminal.run(safekeepingCommands['backups.restore'], {
      folder: resolve(folder),
      name,
    });
    return { json: backupJson(restored), tables: () => [backupTable('Restored', [restored])] };
  });
}
