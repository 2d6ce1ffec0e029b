import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { builtDemo } from './built-demo';
import { actOnlyWhenIdle, idle } from './idle';
import {
  chromiumPath,
  electronRuntime,
  launchElectron,
  launchServed,
  WINDOW_SIZE,
  type Launched,
} from './launch';
import { callInPage } from './page-calls';

export { expect };

/** 'first-launch' starts with nothing at all, as a new user does. */
type StartingCampaign = 'demo' | 'empty' | 'first-launch';
type DroppedFile = string | { name: string; content: string | Uint8Array };

/** The running app, in Electron or else in a browser, with a home folder of its own. */
class App {
  /** Page errors and console errors. Any that is left here fails the test. */
  readonly errors: string[] = [];
  private launched!: Launched;

  constructor(
    /** SOOTLINE_HOME; also a place for a test's own files. */
    readonly home: string,
    private readonly isServed: boolean,
  ) {}

  get page() {
    return this.launched.page;
  }

  /** Undefined when the app is served. */
  get electron() {
    return this.launched.electron;
  }

  /** `opened` is what the desktop would name on Electron's command line. */
  async launch({ keepsSize = false, opened = [] } = {}) {
    const watch = (page) => {
      page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
      page.on('console', (message) => {
        // Chromium logs each refused request; to refuse bad input is no fault.
        const isRefusal = /status of 400/.test(message.text());
        if (message.type() === 'error' && !isRefusal)
          this.errors.push(`${message.text()} ${message.location().url}`);
      });
    };
    this.launched = await (this.isServed
      ? launchServed(this.home, watch)
      : launchElectron(this.home, watch, opened));
    this.page.setDefaultTimeout(120_000);
    await this.page.waitForURL(/^(app|http):/);
    actOnlyWhenIdle(this.page);
    if (keepsSize) return;
    await this.electron?.evaluate(({ BrowserWindow }, { width, height }) => {
      BrowserWindow.getAllWindows()[0].setContentSize(width, height);
    }, WINDOW_SIZE);
  }

  async close() {
    await this.launched?.close();
  }

  /** Quits and starts again. `page` is then a new one. */
  async restart(options?: { keepsSize?: boolean; opened?: string[] }) {
    await idle(this.page);
    await this.close();
    await this.launch(options);
  }

  /** Runs a command past the controls. The page then looks for changes, as on getting the focus. */
  async call(name: string, input: unknown = {}) {
    await idle(this.page);
    const result = await callInPage(this.page, name, input);
    await this.page.evaluate(() => dispatchEvent(new Event('focus')));
    return result;
  }

  /** Drops files, given by path or by content, on the middle of the window. */
  async drop(...files: DroppedFile[]) {
    const encoded = files.map((file) =>
      typeof file === 'string'
        ? { name: basename(file), base64: readFileSync(file, 'base64') }
        : { name: file.name, base64: Buffer.from(file.content).toString('base64') },
    );
    await idle(this.page);
    await this.page.evaluate((list) => {
      const dataTransfer = new DataTransfer();
      for (const { name, base64 } of list) {
        const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        dataTransfer.items.add(new File([bytes], name));
      }
      for (const type of ['dragenter', 'dragover', 'drop']) {
        document
          .elementFromPoint(innerWidth / 2, innerHeight / 2)!
          .dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
      }
    }, encoded);
  }

  /** Answers the file chooser that `open` brings up. */
  async choose(open: () => Promise<unknown>, ...paths: string[]) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), open()]);
    await chooser.setFiles(paths);
  }

  /** Accepts the file that `save` offers, and gives its path. */
  async saved(save: () => Promise<unknown>) {
    const folder = mkdtempSync(join(this.home, 'saved-'));
    if (!this.electron) {
      const [download] = await Promise.all([this.page.waitForEvent('download'), save()]);
      const path = join(folder, download.suggestedFilename());
      await download.saveAs(path);
      return path;
    }
    const watcher = await this.electron.evaluateHandle(({ session }, into) => {
      const done = new Promise<string>((finish) =>
        session.defaultSession.once('will-download', (_event, item) => {
          item.setSavePath(`${into}/${item.getFilename()}`);
          item.once('done', () => finish(item.getSavePath()));
        }),
      );
      return { done };
    }, folder);
    await save();
    return watcher.evaluate(({ done }) => done);
  }

  /** Writes test-results/screenshots/NAME.png, for a person to look at: so not in CI. */
  async screenshot(name: string) {
    if (!process.env.CI) await this.picture(name);
  }

  async picture(name: string) {
    const path = resolve('test-results/screenshots', `${name}.png`);
    await this.page.screenshot({ path, animations: 'disabled' });
  }
}

async function startOnDemo(app: App) {
  cpSync(builtDemo(), join(app.home, 'demo'), { recursive: true });
  await app.launch();
  await app.call('campaign.resume');
}

async function startOnEmpty(app: App) {
  // An empty file is a campaign whose creation is yet to finish; opening it does the rest.
  const folder = join(app.home, 'Empty');
  mkdirSync(folder);
  writeFileSync(join(folder, 'campaign.sootline'), '');
  await app.launch();
  await app.call('campaign.resume');
}

type Options = {
  campaign: StartingCampaign;
  language: 'en' | 'es';
  theme: 'light' | 'dark';
  /** In a browser against `sootline serve`, even where there is Electron. */
  isServed: boolean;
};

/** Choose among the options with `test.use({ campaign: 'empty', theme: 'dark' })`. */
export const test = base.extend<Options & { app: App }>({
  campaign: ['demo', { option: true }],
  language: ['en', { option: true }],
  theme: ['light', { option: true }],
  isServed: [!electronRuntime, { option: true }],
  async app({ campaign, language, theme, isServed }, use, info) {
    info.skip(isServed && !chromiumPath, 'needs Electron, or Chromium on PATH');
    const app = new App(mkdtempSync(join(tmpdir(), 'sootline-e2e-')), isServed);
    const lastFolder = campaign === 'empty' ? join(app.home, 'Empty') : undefined;
    const preferences = JSON.stringify({ language, theme, lastFolder });
    try {
      if (campaign !== 'empty') builtDemo();
      if (campaign === 'first-launch') await app.launch();
      else {
        writeFileSync(join(app.home, 'preferences.json'), preferences);
        await (campaign === 'demo' ? startOnDemo : startOnEmpty)(app);
        // Until the rail shows, the page has no campaign for a drop or a key to act on.
        await app.page.getByRole('navigation').first().waitFor();
      }
      await use(app);
      if (info.status !== info.expectedStatus) await app.picture('last-failure').catch(() => {});
      expect(app.errors, 'errors in the page').toEqual([]);
    } finally {
      await app.close();
      rmSync(app.home, { recursive: true, force: true });
    }
  },
  page: ({ app }, use) => use(app.page),
});
