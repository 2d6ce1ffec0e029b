// The demo takes seconds to make, so the build makes it, and a first launch only copies it.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from './run.mjs';

const DIST = join(ROOT, 'dist');
const FOLDER = join(DIST, 'demo');
/** Holds the hash of the program that made the demo. */
const MAKER_FILE = join(DIST, 'demo.sha256');

const SCRIPT = `require('./index.cjs')
  .openCampaign(process.env.SOOTLINE_HOME + '/empty', { create: true })
  .then((campaign) => campaign.run('campaign.openDemo').finally(() => campaign.close()));`;

function programHash() {
  const hash = createHash('sha256');
  const bundles = fs.readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith('.cjs'));
  for (const name of bundles.sort()) hash.update(fs.readFileSync(join(DIST, name)));
  return hash.digest('hex');
}

/** One that another program made would hold results that this one does not give. */
export function dropOutdatedDemo() {
  if (fs.existsSync(MAKER_FILE) && fs.readFileSync(MAKER_FILE, 'utf8') === programHash()) return;
  for (const path of [FOLDER, MAKER_FILE]) fs.rmSync(path, { recursive: true, force: true });
}

export async function buildDemo() {
  dropOutdatedDemo();
  if (fs.existsSync(FOLDER)) return;
  const home = fs.mkdtempSync(join(tmpdir(), 'sootline-demo-'));
  const partial = `${FOLDER}.${process.pid}.partial`;
  try {
    const options = { cwd: DIST, env: { ...process.env, SOOTLINE_HOME: home } };
    await promisify(execFile)(process.execPath, ['--eval', SCRIPT], options);
    fs.cpSync(join(home, 'demo'), partial, { recursive: true });
    fs.writeFileSync(MAKER_FILE, programHash());
    // Two test files may have asked for it at once.
    if (!fs.existsSync(FOLDER)) fs.renameSync(partial, FOLDER);
  } finally {
    for (const path of [home, partial]) fs.rmSync(path, { recursive: true, force: true });
  }
}
