import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI_FILE } from './cli';

export type Measurement<Value> = { wallS: number; cpuS: number; peakMb: number; value: Value };

const ROOT = mkdtempSync(join(tmpdir(), 'sootline-bench-'));
process.on('exit', () => rmSync(ROOT, { recursive: true, force: true }));

/** An empty folder that goes when the benchmark ends. */
export function benchFolder() {
  return mkdtempSync(join(ROOT, 'part-'));
}

function cpuSeconds(usage: NodeJS.ResourceUsage) {
  return (usage.userCPUTime + usage.systemCPUTime) / 1e6;
}

/** A whole `sootline` process, start-up and threads included. The value is what it printed. */
export function measureCli(parameters: string[], program = CLI_FILE): Measurement<string> {
  const folder = benchFolder();
  const [probe, usageFile] = [join(folder, 'probe.cjs'), join(folder, 'usage.json')];
  writeFileSync(
    probe,
    `if (require('node:worker_threads').isMainThread) process.on('exit', () =>
       require('node:fs').writeFileSync(${JSON.stringify(usageFile)}, JSON.stringify(process.resourceUsage())));`,
  );
  const startMs = performance.now();
  const child = spawnSync(process.execPath, ['--require', probe, program, ...parameters], {
    maxBuffer: 1 << 30,
  });
  const wallS = (performance.now() - startMs) / 1000;
  if (child.status !== 0) throw new Error(`sootline ${parameters[0]} failed: ${child.stderr}`);
  const usage = JSON.parse(readFileSync(usageFile, 'utf8'));
  return {
    wallS,
    cpuS: cpuSeconds(usage),
    peakMb: (usage.maxRSS * 1024) / 1e6,
    value: child.stdout.toString(),
  };
}

/** The median of `runs` calls. The peak is that of this whole process so far. */
export async function measure<Value>(
  work: () => Value,
  runs = 1,
): Promise<Measurement<Awaited<Value>>> {
  const results = [];
  for (let run = 0; run < runs; run++) {
    const [startMs, startCpuS] = [performance.now(), cpuSeconds(process.resourceUsage())];
    const value = await work();
    const wallS = (performance.now() - startMs) / 1000;
    const usage = process.resourceUsage();
    results.push({
      wallS,
      cpuS: cpuSeconds(usage) - startCpuS,
      peakMb: (usage.maxRSS * 1024) / 1e6,
      value,
    });
  }
  return results.sort((a, b) => a.wallS - b.wallS)[Math.floor(runs / 2)];
}

/** Prints a figure beside its target. A miss makes `npm run bench` end with status 1. */
export function report(
  label: string,
  value: number,
  unit: string,
  { atMost, atLeast }: { atMost?: number; atLeast?: number } = {},
) {
  const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const bounds = [
    atLeast !== undefined && `≥ ${atLeast}`,
    atMost !== undefined && `≤ ${atMost}`,
  ].filter(Boolean);
  const verdict =
    bounds.length > 0 ? `target ${bounds.join(', ')}: ${isMet ? 'met' : 'MISSED'}` : '';
  const figure = String(Number(value.toPrecision(3))).padStart(9);
  console.log(`  ${label.padEnd(58)}${figure} ${unit.padEnd(5)} ${verdict}`.trimEnd());
  if (!isMet) process.exitCode = 1;
}
