// For `node --import`, on Linux: notes each rename and removal in the file SOOTLINE_MOVES_LOG,
// with what Windows would refuse it for. Threads inherit it, and share the process's descriptors.
import fs from 'node:fs';
import { resolve } from 'node:path';

function openUnder(path) {
  return fs.readdirSync('/proc/self/fd').flatMap((descriptor) => {
    try {
      const file = fs.readlinkSync(`/proc/self/fd/${descriptor}`);
      return `${file}/`.startsWith(`${resolve(path)}/`) ? `${file} is open` : [];
    } catch {
      return [];
    }
  });
}

function note(call, paths) {
  const faults = paths.flatMap(openUnder);
  if (paths[1] && fs.statSync(paths[1], { throwIfNoEntry: false })?.isDirectory())
    faults.push(`${paths[1]} is a folder`);
  fs.appendFileSync(process.env.SOOTLINE_MOVES_LOG, `${JSON.stringify({ call, paths, faults })}\n`);
}

for (const call of ['rename', 'rm', 'rmdir', 'unlink']) {
  for (const [owner, name] of [
    [fs, `${call}Sync`],
    [fs.promises, call],
  ]) {
    const original = owner[name];
    owner[name] = (...given) => {
      note(call, given.slice(0, call === 'rename' ? 2 : 1).map(String));
      return original(...given);
    };
  }
}
