// `node build/pin.mjs [TREE]` records what a release offers to programs, for the tests to hold.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readJson, ROOT } from './run.mjs';
import { survey, writePins } from './surface/survey.mjs';

const tree = resolve(process.argv[2] ?? ROOT);
const { version } = readJson(join(tree, 'package.json'));
const file = join(ROOT, 'test/data/released', `${version}.json`);
if (existsSync(file)) {
  console.error(`${file} exists, and the pins of a release never change. Raise the version.`);
  process.exit(1);
}
writePins(file, await survey(tree));
console.log(file);
