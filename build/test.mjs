// `npm test`: every test but the benchmarks, with one line of totals at the end.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from './install.mjs';
import { build, readJson, ROOT, run, tool } from './run.mjs';

const SUITES = [
  {
    command: () => [
      ...tool('vitest'),
      'run',
      '--reporter=default',
      '--reporter=json',
      '--outputFile=test-results/vitest.json',
    ],
    reportFile: 'test-results/vitest.json',
    count: (report) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
      skipped: report.numPendingTests + report.numTodoTests,
    }),
  },
  {
    command: () => [process.execPath, 'build/e2e.mjs', '--no-build'],
    reportFile: 'test-results/playwright.json',
    count: ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
  },
];

function runSuite({ command, reportFile, count }) {
  const path = join(ROOT, reportFile);
  rmSync(path, { force: true });
  const status = run(command());
  const counts = existsSync(path) ? count(readJson(path)) : { passed: 0, failed: 0, skipped: 0 };
  // A test file that cannot load, or a runner that crashes, fails no test by name.
  return status === 0 ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}

ensureInstalled();
build();
const results = SUITES.map(runSuite);
const total = (kind) => results.reduce((sum, counts) => sum + counts[kind], 0);
console.log(`\n${total('passed')} passed, ${total('failed')} failed, ${total('skipped')} skipped`);
process.exitCode = total('failed') > 0 ? 1 : 0;
