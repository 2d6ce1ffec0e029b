import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: 'test-results/e2e',
  // Each test has its own window and home, and spends much of its time waiting for one thread.
  workers: 2,
  // These only end a test that hangs. A tighter limit would race with the machine's load.
  timeout: 420_000,
  expect: { timeout: 120_000 },
  reporter: [['list'], ['json', { outputFile: 'test-results/playwright.json' }]],
});
