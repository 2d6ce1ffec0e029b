import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '#campaign/command';
import { reviseEvent } from '#campaign/location/relocation';
import { Session } from '#campaign/session';
import { COMMANDS } from '#commands/index';
import { createFolder } from '#commands/schema';
import { median, sum } from '#core/statistics';
import { verbatim } from '#core/text';
import { InlinePool } from '#jobs/pool';
import { envelopes } from '#studies/paper/collections';
import { putEnvelope, tieTo } from '#studies/paper/envelopes/envelope-store';
import { PLAIN_SHEET } from '#studies/paper/method/made-up/made-up-sheet';
import { trueHandEnvelope } from '#studies/paper/method/made-up/true-envelope';
import { benchFolder, measure, report } from '#test/bench';
import { idle } from '#test/idle';
import { electronRuntime, launchElectron } from '#test/launch';
import {
  arrivalsAt,
  drawScan,
  exactPicks,
  layoutOf,
  putNetwork,
  putScan,
  SITES,
  START_US,
} from '#test/made-up-strips';

const [DAYS, EVENTS_A_DAY, DAY_US] = [100, 10, 86_400e6];
/** So many events are stepped through, with a reviewer's shortest look at each. */
const [STEPS, LOOK_MS] = [12, 700];

/** Every sheet has a day's dating of its own. They share one scan of their first two hours, where the events lie. */
async function makeCampaign(folder: string) {
  const campaign = createFolder(folder);
  const originsUs = Array.from(
    { length: EVENTS_A_DAY },
    (_, at) => START_US + 1e6 * (700 + 610 * at),
  );
  const design = {
    ...PLAIN_SHEET,
    tiltDeg: 0,
    startUs: START_US,
    events: originsUs.map((us) => arrivalsAt('SUR', us)),
  };
  const scan = await drawScan(campaign, 'made-up.jpg', design);
  const firstDay = layoutOf({ ...design, lineCount: 144 });
  const outlines = design.events.map((event) => trueHandEnvelope(design, scan.record, event, 30));
  campaign.change(verbatim('Set up'), (edit) => {
    putNetwork(edit);
    for (let day = 0; day < DAYS; day++) {
      const lines = firstDay.lines.map(({ baseline, marks }) => ({
        baseline,
        marks: marks.map((mark) => ({ ...mark, timeUs: mark.timeUs + day * DAY_US })),
      }));
      const sheetIds = Object.keys(SITES).map((station, at) => {
        const id = String(5 * day + at + 1);
        // So that no two share a strip.
        const strokeWidthPx = firstDay.strokeWidthPx + Number(id) / 1e6;
        putScan(edit, { id, station, design, scan, layout: { ...firstDay, strokeWidthPx, lines } });
        return id;
      });
      for (const [at, originUs] of originsUs.entries()) {
        const eventId = String(EVENTS_A_DAY * day + at + 1);
        reviseEvent(edit, eventId, exactPicks(originUs + day * DAY_US));
        const outline = { ...outlines[at], markUs: outlines[at].markUs + day * DAY_US };
        for (const sheetId of sheetIds.slice(0, 2)) {
          const id = campaign.nextId(envelopes);
          putEnvelope(edit, { id, sheetId, ...outline, ...tieTo(campaign, eventId, null) });
        }
      }
    }
  });
  campaign.forgetHistory();
  return campaign;
}

/** In the page: from the key until the frame in which all of that event's strips are drawn. */
async function timeStep({ key, id }) {
  const startMs = performance.now();
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const isShown = () => {
    const canvas = document.querySelector(`canvas[aria-label^="Event ${id} "][data-from-us]`);
    return canvas?.width > 300 && !canvas.closest('figure').querySelector('[role=progressbar]');
  };
  while (!isShown()) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return (performance.now() - startMs) / 1000;
}

const home = benchFolder();
const lastFolder = join(home, 'campaign');
const session = new Session(new InlinePool());
session.use(await makeCampaign(lastFolder));
const run = (name, input = {}) => runCommand(COMMANDS[name], input, session);
const indexing = await measure(() => run('strips.events'));
report('500 sheets and 1,000 events: index the sheets, once (CPU)', indexing.cpuS, 's');
await run('sheets.prepare', { id: '1' });
const cutting = await measure(async () => {
  for (let id = 1; id <= STEPS + 2; id++)
    for (const { pieces } of (await run('strips.ofEvent', { eventId: String(id) })).strips)
      for (const piece of pieces) await run('strips.piece', piece);
});
const stripCount = 5 * (STEPS + 2);
const cache = join(lastFolder, 'cache', 'strips');
const sizes = readdirSync(cache, { recursive: true }).map(
  (name) => statSync(join(cache, name)).size,
);
report('straighten one strip at 600 dpi (CPU)', cutting.cpuS / stripCount, 's');
report('its size in the cache', sum(sizes) / stripCount / 1e6, 'MB');
const verdicts = Array(3).fill(['automatic', 'confirmed']).flat();
const jump = await measure(async () => {
  await run('events.setStatus', {
    ids: ['1'],
    status: verdicts.pop(),
  });
  for (const name of ['records.events', 'strips.events']) await run(name);
  await run('events.get', { id: '7' });
  for (const name of ['records.ofEvent', 'strips.codas']) await run(name, { eventId: '7' });
  for (const { pieces } of (await run('strips.ofEvent', { eventId: '7' })).strips)
    for (const piece of pieces) await run('strips.piece', piece);
}, verdicts.length);
report('store a verdict, and answer for another event (CPU)', jump.cpuS, 's');
await session.close();

if (!electronRuntime) console.log('  the window is skipped: it needs Electron');
else {
  writeFileSync(join(home, 'preferences.json'), JSON.stringify({ lastFolder }));
  const { page, close } = await launchElectron(home, () => {});
  try {
    page.setDefaultTimeout(120_000);
    await page.getByRole('navigation').getByRole('button', { name: 'Records' }).click();
    await page.getByRole('list', { name: 'Outlined codas' }).waitFor();
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Performance.enable');
    const pageCpuS = async () =>
      (await devTools.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'ProcessTime',
      ).value;
    const [timesS, cpusS] = [[], []];
    for (let id = 2; id <= STEPS + 1; id++) {
      await idle(page);
      await page.waitForTimeout(LOOK_MS);
      const beforeS = await pageCpuS();
      timesS.push(await page.evaluate(timeStep, { key: ' ', id }));
      cpusS.push((await pageCpuS()) - beforeS);
    }
    report("confirm, until the next event's 5 strips show: median", median(timesS), 's', {
      atMost: 0.3,
    });
    report('the slowest', Math.max(...timesS), 's');
    report("the page's share (CPU): median", median(cpusS), 's');
  } finally {
    await close();
  }
}
