import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';
import { idle } from './idle';

/** Fails with each breach of WCAG 2.1 A or AA that axe finds in what the window now shows. */
export async function expectAccessible(page: Page) {
  await idle(page);
  // To send and compile it again for each view would take as long as the checks do.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const breaches = await page.evaluate(async () => {
    const { violations } = await window.axe.run({
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
      // Describing each element that passes would take much of its time.
      resultTypes: ['violations'],
    });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
    );
  });
  expect(breaches).toEqual([]);
}
