// Electron's dialogs open in Downloads unless they are told where, so each is given a place.
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, extname, isAbsolute, join } from 'node:path';
import { app, dialog, type BrowserWindow, type DownloadItem } from 'electron';
import { z } from 'zod';
import { defaultParentFolder } from '#commands/campaign/folders';
import { homeFolder, readHomeFile, writeHomeFile } from '#commands/campaign/home';
import { readPreferences } from '#commands/campaign/preferences';
import { attempt, type Problem } from '#core/problem';
import type { Language } from '#core/text';
import { dialogWords, problems } from './messages';

const PLACES_FILE = 'dialogs.json';
const placesSchema = z.object({ saveFolder: z.string() });

/** Null if the user cancels. */
export async function chooseFolder(
  window: BrowserWindow,
  title: string,
  near: string,
): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath: nearestFolder(isAbsolute(near) ? near : campaignsFolder()),
    properties: ['openDirectory', 'createDirectory'],
  });
  return filePaths[0] ?? null;
}

/** Has the user place a file that the page offers, starting where the last one went. */
export function saveExport(
  item: DownloadItem,
  language: Language,
  onFailure: (problem: Problem) => void,
): void {
  const name = item.getFilename();
  const extension = extname(name).slice(1);
  const last = readHomeFile(PLACES_FILE, placesSchema)?.saveFolder ?? '';
  item.setSaveDialogOptions({
    title: dialogWords.save(name)[language],
    defaultPath: join(nearestFolder(last), name),
    // By the first of these, Windows keeps the ending of a name that is typed anew.
    filters: [
      ...(extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : []),
      { name: dialogWords.allFiles[language], extensions: ['*'] },
    ],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  // Chromium would wait for good for an interrupted save to be resumed.
  item.on('updated', (_event, state) => state === 'interrupted' && item.cancel());
  item.once('done', (_event, state) => {
    const path = item.getSavePath();
    // A dialog that was cancelled gives no path.
    if (!path) return;
    if (state !== 'completed') onFailure(problems.notSaved(path));
    else attempt(() => writeHomeFile(PLACES_FILE, { saveFolder: dirname(path) }));
  });
}

/** Where the latest campaign lies, the demo and the examples aside. */
function campaignsFolder(): string {
  const shipped = [homeFolder(), join(homeFolder(), 'examples')];
  const parents = readPreferences().recent.map(({ folder }) => dirname(folder));
  return parents.find((parent) => !shipped.includes(parent)) ?? defaultParentFolder();
}

/** The folder may be half typed, not yet made, or on a memory stick that has been taken out. */
function nearestFolder(wanted: string): string {
  for (let path = wanted; isAbsolute(path); path = dirname(path)) {
    if (isFolder(path)) return path;
    if (path === dirname(path)) break;
  }
  try {
    const documents = app.getPath('documents');
    return isFolder(documents) ? documents : homedir();
  } catch {
    // Windows may keep Documents on a network that is not there.
    return homedir();
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
