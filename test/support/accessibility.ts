import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { idle } from './idle';

/** Fails with each breach of WCAG 2.1 A or AA that axe finds in what the window now shows. */
export async function expectAccessible(page: Page) {
  await idle(page);
  // Outside legacy mode axe opens a second page, which Electron cannot do.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    // Describing each element that passes would take much of its time.
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze();
  const breaches = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
  expect(breaches).toEqual([]);
}
