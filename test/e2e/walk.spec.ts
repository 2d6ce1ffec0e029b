// Every view of every workspace, at a field laptop's size. The screenshots are for looking at.
import { readdirSync, readFileSync } from 'node:fs';
import { expectAccessible } from '#test/accessibility';
import { idle } from '#test/idle';
import { expect, test } from '#test/window';

test.setTimeout(900_000);
// These are the longest tests and the last, and would leave one worker idle for minutes.
test.describe.configure({ mode: 'parallel' });

const MOST_TAB_STOPS = 400;

/** Controls that cannot be seen whole by scrolling down, or whose words are cut. */
function crampedControls() {
  const isCut = (element) => element.scrollWidth > element.clientWidth + 1;
  const controls = document.querySelectorAll('nav button, main :is(button, select, input)');
  return [...controls]
    .filter((one) => one.checkVisibility() && !one.closest('table, [role=grid], [role=table]'))
    .filter((one) => {
      const pane = one.closest('.picture, aside, nav, main').getBoundingClientRect();
      const { left, right, width } = one.getBoundingClientRect();
      const isOutside = width > 1 && (left < pane.left - 1 || right > pane.right + 1);
      const hasFixedWords = one.matches('[role=tab], nav *');
      return isOutside || (hasFixedWords && [...one.querySelectorAll('.clipped')].some(isCut));
    })
    .map((one) => one.ariaLabel ?? one.textContent.trim());
}

async function inspect(app, name) {
  await app.screenshot(`walk/${name}`);
  const shown = await app.page.locator('main').innerText();
  expect.soft(shown, name).not.toMatch(/\bNaN\b|undefined|Infinity|\[object/);
  expect.soft(await app.page.evaluate(crampedControls), `cramped in ${name}`).toEqual([]);
  await expectAccessible(app.page);
}

const workspacesOf = async (page) => {
  const buttons = page.getByRole('navigation').first().getByRole('button');
  await expect(buttons).toHaveCount(readdirSync('app/renderer/workspaces').length);
  return buttons.all();
};

/** Shows each workspace as it opens, and then each other tab of its toolbar. */
async function* eachView(page) {
  for (const [index, workspace] of (await workspacesOf(page)).entries()) {
    await workspace.click();
    await idle(page);
    yield `${index}`;
    const tabs = page.locator('main .toolbar [role=tablist]').first().getByRole('tab');
    const chosen = await tabs.evaluateAll((all) => all.map((tab) => tab.ariaSelected === 'true'));
    for (const [view, wasShown] of chosen.entries()) {
      if (wasShown) continue;
      await tabs.nth(view).click();
      await idle(page);
      yield `${index}-${view}`;
    }
  }
}

for (const [campaign, language, theme] of [
  ['demo', 'en', 'light'],
  ['demo', 'es', 'dark'],
  ['empty', 'es', 'light'],
] as const) {
  test.describe(`the ${campaign} campaign, ${language}, ${theme}`, () => {
    test.use({ campaign, language, theme });

    test('each view fits, is accessible, and shows no broken value', async ({ app, page }) => {
      for await (const view of eachView(page))
        await inspect(app, `${campaign}-${language}-${view}`);
    });
  });
}

test('each figure saves as a drawing, and with its numbers', async ({ app, page }) => {
  const seen = new Set();
  for await (const view of eachView(page)) {
    for (const figure of await page.getByRole('figure').all()) {
      const name = `${view[0]}: ${await figure.getAttribute('aria-label')}`;
      if (seen.has(name)) continue;
      seen.add(name);
      const saved = async (form) => {
        await figure.getByRole('button', { name: 'Save figure' }).click();
        const item = page.getByRole('menuitem', { name: form });
        await page.getByRole('menuitem').first().waitFor();
        if (await item.count()) return readFileSync(await app.saved(() => item.click()));
        await page.keyboard.press('Escape');
        return '';
      };
      // Every format replays one drawing, so the slow PNG is tried on the first figure alone.
      if (seen.size === 1) {
        const pngWidthPx = (await saved('PNG')).readUInt32BE(16);
        expect.soft(pngWidthPx / (await figure.boundingBox()).width, name).toBeGreaterThan(2.9);
      }
      expect.soft(String(await saved('CSV')), name).toMatch(/\w.*\n/);
      expect.soft(String(await saved('SVG')), name).toContain('</svg>');
    }
  }
  expect(seen.size).toBeGreaterThan(40);
});

test('Tab reaches each workspace, and passes through it with the focus in sight', async ({
  page,
}) => {
  const workspaces = await workspacesOf(page);
  await workspaces[0].focus();
  for (const workspace of workspaces) {
    await expect(workspace).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(workspace).toHaveAttribute('aria-current', 'page');
    await idle(page);
    const stops = { inside: 0, unseen: [] as string[] };
    for (let step = 0; ; step++) {
      expect(step, 'the focus is trapped').toBeLessThan(MOST_TAB_STOPS);
      await page.keyboard.press('Tab');
      const stop = await page.evaluate(() => {
        const element = document.activeElement;
        const { top, bottom } = element.getBoundingClientRect();
        const isInSight = bottom > 0 && top < innerHeight;
        return { isInside: Boolean(element.closest('main')), isInSight, html: element.outerHTML };
      });
      if (!stop.isInside && stops.inside > 0) break;
      if (stop.isInside) stops.inside++;
      if (!stop.isInSight) stops.unseen.push(stop.html.slice(0, 120));
    }
    expect(stops.unseen).toEqual([]);
    await workspace.focus();
    await page.keyboard.press('Tab');
  }
});
