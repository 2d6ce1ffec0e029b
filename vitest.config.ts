import { svelte } from '@sveltejs/vite-plugin-svelte';
import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type TestUserConfig } from 'vitest/config';

/** Mocks, the page's state and the look of figures would outlast a file, and so reach the next. */
const HAS_LASTING_STATE = /vi\.mock\(|'#page\/|'#figures\//;

const include = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`);
const isolated = include.filter((file) => HAS_LASTING_STATE.test(readFileSync(file, 'utf8')));

const project = (test: TestUserConfig) => ({
  plugins: [svelte({ configFile: false })],
  test: { testTimeout: 120_000, unstubEnvs: true, ...test },
});

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    // The default leaves a core idle, which on a laptop is half of them.
    maxWorkers: '100%',
    projects: [
      // To load the source anew for each file would take a fifth of the time.
      project({ name: 'shared', include, exclude: isolated, isolate: false }),
      project({ name: 'isolated', include: isolated }),
    ],
  },
});
