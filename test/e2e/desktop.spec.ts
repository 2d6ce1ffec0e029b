import { expect, test } from '#test/window';
test.use({campaign:'empty'});
test('opens', async ({ app, page }) => {
  expect((await app.call('campaign.current')).name).toBe('Empty');
  expect(await page.evaluate(() => [innerWidth, innerHeight])).toEqual([1366,768]);
  await app.screenshot('x');
});
