import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { Problem } from '#core/problem';
import { discardPartials, isRunning, removeIfPossible } from './durable';
import { notices } from './messages';
import { isSamePath } from './same-path';

const MARK = /^\.open-[0-9a-f-]{36}$/;

type Mark = Readonly<{ host: string; pid: number; folder: string }>;

/**
 * A mark that a process leaves in a campaign's folder while it has it open. It locks nothing,
 * as SQLite does that. It lets the next one tell its user of company, or of a crash.
 */
export class Presence {
  readonly notices: Problem[] = [];
  private readonly file: string;

  constructor(folder: string) {
    const { isShared, isAlone, wasCutShort } = clearDeadMarks(folder);
    this.file = join(folder, `.open-${randomUUID()}`);
    const mark: Mark = { host: hostname(), pid: process.pid, folder: realpathSync(folder) };
    try {
      writeFileSync(this.file, JSON.stringify(mark));
    } catch (error) {
      this.leave();
      const isFull = /^(ENOSPC|EDQUOT|EFBIG)$/.test((error as NodeJS.ErrnoException).code ?? '');
      this.notices.push(isFull ? notices.diskFull : notices.readOnly);
      return;
    }
    if (isShared) this.notices.push(notices.openElsewhere);
    if (wasCutShort) this.notices.push(notices.cutShort);
    if (isAlone) discardPartials(folder);
  }

  leave(): void {
    removeIfPossible(this.file);
  }
}

export function isOpenElsewhere(folder: string): boolean {
  return marksIn(folder).some(({ state }) => state === 'running');
}

function clearDeadMarks(folder: string): Record<'isShared' | 'isAlone' | 'wasCutShort', boolean> {
  const marks = marksIn(folder);
  const has = (wanted: State): boolean => marks.some(({ state }) => state === wanted);
  for (const { file, state } of marks)
    if (state === 'dead' || state === 'foreign') removeIfPossible(file);
  return {
    isShared: has('running'),
    isAlone: !has('running') && !has('own'),
    wasCutShort: has('dead'),
  };
}

/** A foreign mark came with a copy of the folder, or is being written, and tells nothing. */
type State = 'own' | 'running' | 'dead' | 'foreign';

function marksIn(folder: string): { file: string; state: State }[] {
  return readdirSync(folder)
    .filter((name) => MARK.test(name))
    .map((name) => ({ file: join(folder, name), state: stateOf(join(folder, name), folder) }));
}

function stateOf(file: string, folder: string): State {
  let mark: Mark;
  try {
    mark = JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return 'foreign';
  }
  const isHere = mark?.host === hostname() && isSamePath(String(mark.folder), folder);
  if (!isHere || !(Number.isInteger(mark.pid) && mark.pid > 0)) return 'foreign';
  if (mark.pid === process.pid) return 'own';
  return isRunning(mark.pid) ? 'running' : 'dead';
}
