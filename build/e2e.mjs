// `npm run e2e [-- SPEC] [--no-build] [Playwright's options]`
import { build, run, tool } from './run.mjs';
import { windowTestSetup } from './runtime.mjs';

const options = process.argv.slice(2);
if (!options.includes('--no-build')) build('node', 'page');
const { name, prefix, env } = windowTestSetup();
console.log(
  name
    ? `Testing the window in ${name}.`
    : 'Skipping the tests of the window: they need Electron with a display or xvfb-run, or Chromium on PATH.',
);
const playwright = [...tool('@playwright/test', 'playwright'), 'test'];
const forPlaywright = options.filter((option) => option !== '--no-build');
process.exitCode = run([...prefix, ...playwright, ...forPlaywright], { env });
