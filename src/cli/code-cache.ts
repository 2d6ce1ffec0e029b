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
  const cacheOf = (name: string): string => join(folder, `${name}.${process.versions.v8}`);
  const uncached: [name: string, script: Script][] = [];
  const requireElse = createRequire(parts);
  const modules = new Map<string, { exports: unknown }>();
  // Parts name each other exactly, so they are spared Node's search for a file.
  const requirePart = (id: string): unknown =>
    id.startsWith('./') ? load(id.slice(2)) : requireElse(id);
  const load = (name: string): unknown => {
    const known = modules.get(name);
    if (known) return known.exports;
    const [file, module] = [join(parts, name), { exports: {} }];
    modules.set(name, module);
    const cachedData = unlessFailed(() => readFileSync(cacheOf(name)));
    const code = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
    const script = new Script(code, { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) uncached.push([name, script]);
    script.runInThisContext()(module.exports, requirePart, module, file, parts);
    return module.exports;
  };
  const { extensions } = requireElse;
  extensions['.cjs'] = (module, file) =>
    dirname(file) === parts
      ? (module.exports = load(basename(file)))
      : extensions['.js'](module, file);
  // By then it also has the functions that were compiled as they were first called.
  process.on('exit', () =>
    unlessFailed(() => {
      for (const [name, script] of uncached) {
        const partial = join(folder, `${process.pid}.partial`);
        mkdirSync(folder, { recursive: true });
        writeFileSync(partial, script.createCachedData());
        renameSync(partial, cacheOf(name));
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
