import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from '#test/accessibility';
import { sootlineJson } from '#test/cli';
import { writeTables } from '#test/small-project';
import { expect, test } from '#test/window';

async function runAction(page, name) {
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeVisible();
  await page.keyboard.press('Control+K');
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

test.describe('in an empty campaign', () => {
  test.use({ campaign: 'empty' });

  test('a dropped pack shows its conflicts, merges as chosen, and is undone', async ({
    app,
    page,
  }) => {
    const tables = writeTables(app.home, 0, 6);
    sootlineJson(['import', join(app.home, 'Empty'), ...Object.values(tables)]);
    const theirs = writeTables(app.home, 0, 9);
    const picks = readFileSync(theirs.picks, 'utf8').split('\n');
    picks[1] = picks[1].replace(/\d$/, '4');
    writeFileSync(theirs.picks, picks.join('\n'));
    const [other, pack] = [join(app.home, 'Other'), join(app.home, 'Other.sootpack')];
    sootlineJson(['import', other, ...Object.values(theirs)]);
    sootlineJson(['pack', other, pack]);

    await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeVisible();
    await app.drop(pack);
    await expect(page.getByText('Conflicts (1)')).toBeVisible();
    await expect(page.getByRole('cell', { name: 'Weight', exact: true })).toBeVisible();
    await page.getByRole('tab', { name: 'Theirs' }).click();
    await app.screenshot('merge');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Merge into this campaign' }).click();
    await expect(page.getByText('Merged.')).toBeVisible();
    const { content } = await app.call('export.text', { format: 'picks' });
    expect(content.split('\n')[1]).toMatch(/Z,4\b/);
    expect((await app.call('campaign.status')).events).toBe(9);
    await page.keyboard.press('Control+Z');
    await expect.poll(async () => (await app.call('campaign.status')).events).toBe(6);

    await runAction(page, 'Pack into');
    await page.getByRole('button', { name: 'Pack', exact: true }).click();
    await expect(page.getByText(/Packed into/)).toBeVisible();
    expect(readdirSync(app.home)).toContain('Empty.sootpack');
  });

  test('a copy gives its changes unasked, and zones that share a name are both kept', async ({
    app,
    page,
  }) => {
    const [ours, other] = [join(app.home, 'Empty'), join(app.home, 'Other')];
    sootlineJson(['import', ours, ...Object.values(writeTables(app.home, 0, 6))]);
    cpSync(ours, other, { recursive: true });
    const theirs = (name, input) => sootlineJson(['run', other, name, JSON.stringify(input)]);
    theirs('events.remove', { ids: ['2'] });
    theirs('events.rename', { id: '3', to: 'main shock' });
    theirs('events.editReading', { id: '1', index: 0, weightCode: 4 });
    theirs('zones.save', { name: 'Zone 1', filter: { maxDepthKm: 5 } });
    await app.call('events.editReading', { id: '1', index: 0, weightCode: 3 });
    await app.call('zones.save', { name: 'Zone 1', filter: { minDepthKm: 8 } });

    await runAction(page, 'Open or merge');
    await page.getByLabel('Or the folder of their campaign').fill(other);
    await page.getByRole('button', { name: 'Compare' }).click();
    await expect(page.getByText('Conflicts (2)')).toBeVisible();
    await expect(page.getByRole('tab', { name: 'Both' })).toHaveAttribute('aria-selected', 'true');
    await app.screenshot('merge-with-ancestor');
    await page.getByRole('button', { name: 'Merge into this campaign' }).click();
    await expect(page.getByText('Merged.')).toBeVisible();
    expect((await app.call('campaign.status')).events).toBe(5);
    expect(JSON.stringify(await app.call('zones.list'))).toMatch(/"Zone 1".*"Zone 1 \(2\)"/);
  });

  test('a damaged campaign offers its backups at launch', async ({ app, page }) => {
    await app.call('campaign.describe', { name: 'Chiapas' });
    await runAction(page, 'Check and restore');
    await page.getByRole('button', { name: 'Back up now' }).click();
    await expect(page.getByRole('button', { name: 'Restore', exact: true })).toBeEnabled();
    await page.getByRole('button', { name: 'Check the campaign' }).click();
    await expect(page.getByText(/is sound/)).toBeVisible();
    await expectAccessible(page);

    await app.close();
    writeFileSync(join(app.home, 'Empty/campaign.sootline'), 'x'.repeat(9000));
    await app.launch();
    await expect(app.page.getByText(/cannot be read/)).toBeVisible();
    await app.screenshot('restore');
    await app.page.getByRole('button', { name: 'Restore', exact: true }).click();
    await expect(app.page.getByRole('heading', { name: 'Chiapas' })).toBeVisible();
  });

  test('the manual opens offline, is searched, and follows its links', async ({ app, page }) => {
    await runAction(page, 'Manual');
    await expect(page.getByRole('heading', { name: /^Tutorial/ })).toBeVisible();
    await app.screenshot('manual');
    await expectAccessible(page);
    const search = page.getByRole('textbox', { name: 'Search the manual' });
    const pages = page.getByRole('navigation', { name: 'Pages of the manual' }).getByRole('button');
    await search.fill('bitacora cajon');
    await expect(pages).toHaveText(['Tutorial en español']);
    await search.fill('SOOTLINE_CHROMIUM');
    await expect(pages).toHaveText(['Install']);
    await pages.click();
    await page.getByRole('link', { name: 'campaigns' }).first().click();
    await expect(page.getByRole('heading', { name: 'Campaigns', exact: true })).toBeVisible();
    await search.fill('');
    for (const title of ['Crust', 'Paper: envelopes']) {
      await pages.getByText(title, { exact: true }).click();
      await expect(page.locator('article img')).toHaveJSProperty('naturalWidth', 720);
    }
    await app.screenshot('manual-picture');
  });
});

test('the report saves as PDF and as HTML', async ({ app, page }) => {
  for (const [format, start] of [
    ['PDF', '%PDF-'],
    ['HTML', '<!doctype html>'],
  ]) {
    await runAction(page, 'Report');
    const path = await app.saved(() =>
      page.getByRole('button', { name: `Save as ${format}` }).click(),
    );
    expect(readFileSync(path, 'latin1').startsWith(start)).toBe(true);
  }
});
