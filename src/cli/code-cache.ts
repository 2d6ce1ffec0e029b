import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

/**
 * Keeps the engine's bytecode of each of the program's parts in a folder beside them, as Python
 * does. A part's name holds its hash, and the engine refuses bytecode that another version made.
 * Where the folder cannot be written, the program only starts more slowly.
 */
export function cacheCodeOf(parts: string): void {
  const folder = join(parts, '..', 'bytecode');
  const cacheOf = (file: string): string =>
    join(folder, `${basename(file)}.${process.versions.v8}`);
  const uncached: [file: string, script: Script][] = [];
  const { extensions } = createRequire(parts);
  extensions['.cjs'] = (module, file) => {
    if (dirname(file) !== parts) return extensions['.js'](module, file);
    const cachedData = unlessFailed(() => readFileSync(cacheOf(file)));
    const code = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
    const script = new Script(code, { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) uncached.push([file, script]);
    script.runInThisContext()(module.exports, module.require.bind(module), module, file, parts);
  };
  // By then it also has the functions that were compiled as they were first called.
  process.on('exit', () =>
    unlessFailed(() => {
      for (const [file, script] of uncached) {
        const partial = join(folder, `${process.pid}.partial`);
        mkdirSync(folder, { recursive: true });
        writeFileSync(partial, script.createCachedData());
        renameSync(partial, cacheOf(file));
      }
    }),
  );
}

function unlessFailed<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
