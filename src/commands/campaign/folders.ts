import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '#core/problem';
import { DATABASE_NAME } from '#store/format';
import { isSamePath } from '#store/same-path';
import { problems } from './messages';

/** Where a new campaign goes unless the user says otherwise. */
export function defaultParentFolder(): string {
  return join(process.env.SOOTLINE_HOME || homedir(), 'Sootline campaigns');
}

/** A folder as typed or pasted: perhaps in quotes, from `~`, or as the campaign's own file. */
export function typedFolder(typed: string): string {
  const path = typed
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/^~(?=$|[\\/])/, () => homedir());
  // A window has no current folder that its user could know of.
  if (!isAbsolute(path)) throw new InputError(problems.relativeFolder(typed));
  return isSamePath(path, join(dirname(path), DATABASE_NAME)) ? dirname(path) : path;
}

/** A campaign's name as one folder name that every platform accepts. */
export function folderNameFor(name: string): string {
  const plain = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-').replace(/^\.|[. ]$/g, '-');
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(plain) ? `-${plain}` : plain;
}
