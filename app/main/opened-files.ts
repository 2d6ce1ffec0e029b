import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dialog } from 'electron';
import type { Line } from '#api/protocol';
import { describeProblem, type Problem } from '#core/problem';
import type { Language } from '#core/text';
import type { MenuAction } from '../preload/bridge';
import type { Backend } from './backend';
import { PAGE_URL } from './security';

const FLAG = '--campaign=';

export const isPack = (path: string): boolean => /\.sootpack$/i.test(path);

/** What a launch names: `--campaign=FOLDER`, or a file that was opened from the desktop. */
export function askedPath(parameters: readonly string[], cwd: string): string | undefined {
  const named =
    parameters.find((one) => one.startsWith(FLAG))?.slice(FLAG.length) ??
    parameters.slice(1).find((one) => /\.soot(line|pack)$/i.test(one));
  // Some of Linux's file managers give an address.
  if (named?.startsWith('file:///')) return fileURLToPath(named);
  return named ? resolve(cwd, named) : undefined;
}

/** Before the page loads, so that it does not first open the last campaign. */
export async function openAtLaunch(
  backend: Backend,
  folder: string,
  language: Language,
): Promise<void> {
  const request = { method: 'POST', body: JSON.stringify({ folder }) };
  const answer = await backend.handle(new Request(`${PAGE_URL}api/campaign.open`, request));
  const last: Line = JSON.parse((await answer.text()).trim().split('\n').at(-1)!);
  if ('ending' in last && 'problem' in last.ending) show(last.ending.problem, language);
}

/** What the page should do with a file that was opened while it runs. */
export async function actionFor(
  backend: Backend,
  path: string,
  language: Language,
): Promise<MenuAction | undefined> {
  if (!isPack(path)) return { id: 'openRecent', folder: path };
  const { value: token, problem } = await backend.receive(path);
  if (problem) return void show(problem, language);
  return { id: 'receivePack', token, name: basename(path) };
}

function show(problem: Problem, language: Language): void {
  dialog.showErrorBox('Sootline', describeProblem(problem)[language]);
}
