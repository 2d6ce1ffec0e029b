// `npm run lint`: runs every check, so that one pass shows all that is wrong.
import { ensureInstalled } from './install.mjs';
import { buildKernels } from './kernels.mjs';
import { run, tool } from './run.mjs';

ensureInstalled();
const CHECKS = {
  format: [...tool('prettier'), '--check', '--log-level=warn', '.'],
  eslint: [...tool('eslint'), '--max-warnings=0', '.'],
  types: tool('typescript', 'tsc'),
  svelte: [...tool('svelte-check'), '--fail-on-warnings', '--output=machine'],
  imports: [...tool('dependency-cruiser', 'depcruise'), 'src', 'app'],
};
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
if (!asked.every((name) => name in CHECKS)) {
  console.error(`Usage: npm run lint [${Object.keys(CHECKS).join('|')}]`);
  process.exit(2);
}
// The source imports them, and their compiler checks their types.
await buildKernels();
const failed = asked.filter((name) => run(CHECKS[name]) !== 0);
console.log(failed.length > 0 ? `Checks that failed: ${failed.join(', ')}` : 'All checks passed.');
process.exitCode = failed.length > 0 ? 1 : 0;
