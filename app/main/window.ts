import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import { z } from 'zod';
import { readHomeFile, writeHomeFile } from '#commands/campaign/home';
import { attempt } from '#core/problem';
import { programFile } from '#jobs/program-files';
import { PAGE_URL } from './security';

const PLACEMENT_FILE = 'window.json';
const USUAL_SIZE = { width: 1366, height: 768 };
/** What shows for the instant before the page has painted. */
const BACKGROUND = { light: '#f4f0e8', dark: '#191715' };

const placementSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  isMaximized: z.boolean(),
});

export function openWindow(): BrowserWindow {
  const placement = readHomeFile(PLACEMENT_FILE, placementSchema);
  const window = new BrowserWindow({
    ...(placement ? fitOnScreen(placement.bounds) : firstSize()),
    minWidth: 960,
    minHeight: 560,
    title: 'Sootline',
    backgroundColor: nativeTheme.shouldUseDarkColors ? BACKGROUND.dark : BACKGROUND.light,
    webPreferences: {
      preload: programFile('preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (placement?.isMaximized) window.maximize();
  window.on('close', () => {
    const last = { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() };
    // Not worth keeping the window open for.
    attempt(() => writeHomeFile(PLACEMENT_FILE, last));
  });
  // All work is saved by the main process, so a page that has crashed loses nothing by reloading.
  window.webContents.once('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.reload();
  });
  void window.loadURL(PAGE_URL);
  return window;
}

function firstSize(): Partial<Rectangle> {
  const { width, height } = fitOnScreen({ x: 0, y: 0, ...USUAL_SIZE });
  return { width, height };
}

/** The monitor that the window was last on may have stayed at the office. */
function fitOnScreen(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea;
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}
