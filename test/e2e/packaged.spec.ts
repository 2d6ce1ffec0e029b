import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium, expect, test } from '@playwright/test';
import { builtDemo } from '#test/built-demo';
import { ELECTRON_FLAGS, electronRuntime } from '#test/launch';
import { flateImage, pageOf, pdfOf } from '#test/made-up-pdf';
import { callInPage } from '#test/page-calls';
import { findOnPath } from '../../build/run.mjs';

/** A program that is already packaged or installed, on any system. Without one, it is made here. */
const givenApp = process.env.SOOTLINE_PACKAGED_APP;
const hasDpkg = Boolean(findOnPath('dpkg-deb'));

test.skip(
  !givenApp && (!electronRuntime || process.platform !== 'linux'),
  'needs Electron on Linux',
);
test.setTimeout(600_000);

const QUICK_DEB = {
  CUSTOM_FPM_PATH: resolve('build/fpm-by-dpkg.mjs'),
  SOOTLINE_DEB_UNCOMPRESSED: '1',
};

function checkDeb(file: string) {
  const ask = (...parameters) => execFileSync('dpkg-deb', parameters).toString();
  expect(ask('--field', file, 'Depends')).toMatch(/\| libasound2,.* libgbm1,/);
  const contents = ask('--contents', file);
  const { desktopName } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of [
    `/usr/share/applications/${desktopName}`,
    '/usr/share/icons/hicolor/48x48/apps/sootline-desktop.png',
    '/usr/share/mime/packages/sootline-desktop.xml',
    '/opt/Sootline/resources/third-party-licences/node.txt',
    new URL(ask('--field', file, 'Homepage')).pathname,
  ])
    expect(contents).toContain(path);
}

/** Outside the checkout, so that the app cannot fall back on its node_modules. */
function packageInto(folder: string) {
  builtDemo();
  // The default app is never shipped, and electron-builder trips on one that is a folder.
  const runtime = join(folder, 'runtime');
  const filter = (path: string) => !path.endsWith('default_app.asar');
  cpSync(electronRuntime.folder, runtime, { recursive: true, filter });
  const config = join(folder, 'electron-builder.yml');
  const shipped = readFileSync('electron-builder.yml', 'utf8');
  const hasFileProtocolFuse = parseInt(electronRuntime.version) >= 29;
  writeFileSync(
    config,
    hasFileProtocolFuse ? shipped : shipped.replace(/.*grantFileProtocol.*/, ''),
  );
  execFileSync(
    process.execPath,
    [
      'node_modules/electron-builder/cli.js',
      ...['--linux', hasDpkg ? 'deb' : 'dir', '--config', config],
      '-c.deb.artifactName=sootline.deb',
      `-c.electronDist=${runtime}`,
      `-c.electronVersion=${electronRuntime.version}`,
      `-c.directories.output=${folder}`,
    ],
    { stdio: 'inherit', env: { ...process.env, ...QUICK_DEB } },
  );
  if (hasDpkg) checkDeb(join(folder, 'sootline.deb'));
  return join(
    folder,
    process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
    'sootline-desktop',
  );
}

function debuggingAddress({ stderr }): Promise<string> {
  let printed = '';
  return new Promise((found, fail) => {
    stderr.on('end', () => fail(new Error(`The packaged app ended: ${printed}`)));
    stderr.on('data', (piece) => {
      const address = /DevTools listening on (\S+)\n/.exec((printed += piece))?.[1];
      if (address) found(address);
    });
  });
}

async function doEveryJob(page, folder) {
  const call = (name, input?) => callInPage(page, name, input);
  const bytesOf = (name, input) =>
    page.evaluate(
      async ([route, body]) => [
        ...new Uint8Array(await (await fetch(route, { method: 'POST', body })).arrayBuffer(), 0, 4),
      ],
      [`api/file/${name}`, JSON.stringify(input)],
    );
  const changes = async (name, input?) => {
    const before = (await call('campaign.current')).undo;
    const result = await call(name, input);
    expect((await call('campaign.current')).undo, name).not.toEqual(before);
    return result;
  };

  await changes('location.relocate');
  await changes('inversions.run', { settings: { iterations: 1 } });
  const { anchor, earthquakes } = await call('sheets.dating', { id: '1' });
  await changes('sheets.date', { id: '1', anchor });
  await call('sheets.prepare', { id: '1' });
  const { fromUs } = earthquakes[0];
  await changes('tracings.add', { sheetId: '1', eventId: null, fromUs, toUs: fromUs + 10e6 });
  const { eventId } = (await call('coda.records')).rows.find(({ state }) => state === 'new');
  await call('picks.propose', { eventId });
  for (const study of ['coda', 'source', 'splitting'])
    await changes(`${study}.measure`, { eventIds: [eventId] });
  await changes('cassettes.split', { id: '1' });
  expect(JSON.stringify(await call('crust.results'))).toContain('moho');
  expect((await call('exchange.pack', { parent: folder })).sizeBytes).toBeGreaterThan(0);
  const startOf = async (name, input) => String.fromCharCode(...(await bytesOf(name, input)));
  expect(await startOf('report.file', { format: 'pdf' })).toBe('%PDF');
  expect(await startOf('catalogue.export', { format: 'xlsx' })).toMatch(/^PK/);
}

/** PDFium loads its own WebAssembly, from inside the archive. */
async function importPdf(page) {
  const picture = { widthPx: 60, heightPx: 40, pixels: new Uint8Array(2400) };
  const token = await page.evaluate(
    async (bytes) => {
      const about = `id=${crypto.randomUUID()}&name=scan.pdf&sizeBytes=${bytes.length}&offsetBytes=0`;
      const sent = await fetch(`api/upload?${about}`, {
        method: 'POST',
        body: new Uint8Array(bytes),
      });
      return (await sent.json()).token;
    },
    [...pdfOf([pageOf(flateImage(picture), 300)])],
  );
  expect(await callInPage(page, 'import.apply', { files: [token] })).toMatchObject([
    { status: 'imported' },
  ]);
}

/** The addresses and host names in Chromium's own log of all that its network stack did. */
function placesAsked(netLogFile) {
  const [constants, ...events] = readFileSync(netLogFile, 'utf8').split('\n');
  expect(constants).toContain('URL_REQUEST_START_JOB');
  const places = events.join().matchAll(/"(?:url|host|address)":"([^"]+)"/g);
  return [...places].map(([, place]) => place);
}

test('the packaged app opens the demo, does every job, and asks for nothing outside', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sootline-packaged-'));
  // Were its fuse on, ELECTRON_RUN_AS_NODE would give a bare Node and no window.
  const env = { ...process.env, SOOTLINE_HOME: join(folder, 'home'), ELECTRON_RUN_AS_NODE: '1' };
  const netLogFile = join(folder, 'net-log.json');
  const flags = [...ELECTRON_FLAGS, '--remote-debugging-port=0', `--log-net-log=${netLogFile}`];
  const app = spawn(givenApp ?? packageInto(folder), flags, { env });
  const exit = once(app, 'exit');
  try {
    const [context] = (
      await chromium.connectOverCDP(await debuggingAddress(app), { noDefaults: true })
    ).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page.getByText(/made.up/i).first()).toBeVisible({ timeout: 180_000 });
    const before = await callInPage(page, 'campaign.current');
    expect(before).toMatchObject({ isMadeUp: true, undo: null });
    expect(before.counts.events).toBeGreaterThan(100);
    expect(before.counts.sheets).toBeGreaterThan(0);

    await doEveryJob(page, folder);
    await importPdf(page);
    await page.evaluate(() => window.close());
    await exit;
    expect(placesAsked(netLogFile)).toEqual([]);
  } finally {
    app.kill();
    await exit;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
});
