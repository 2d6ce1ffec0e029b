import type { Page } from '@playwright/test';

const LONGEST_WAIT_MS = 120_000;

/** What acts, or reads only once. Assertions poll, and so need no wait. */
const WAITING = {
  locator: [
    ...['click', 'dblclick', 'hover', 'focus', 'fill', 'press', 'check', 'uncheck', 'selectOption'],
    ...['innerText', 'textContent', 'inputValue', 'getAttribute', 'boundingBox', 'isVisible'],
    ...['count', 'all', 'allInnerTexts', 'allTextContents', 'evaluate', 'evaluateAll'],
  ],
  keyboard: ['press', 'type'],
  mouse: ['move', 'down', 'click', 'dblclick', 'wheel'],
  page: ['reload', 'screenshot'],
};

/** Waits until the page has had its answers, and has drawn them. A job may still be running. */
export async function idle(page: Page) {
  const isIdle = () => document.documentElement?.hasAttribute('data-busy') === false;
  if (await page.evaluate(isIdle).catch(() => false)) return;
  await page.waitForFunction(isIdle, undefined, { timeout: LONGEST_WAIT_MS });
}

const wrapped = new WeakSet();

function waitBefore(owner, names: string[], pageOf: (self) => Page) {
  if (wrapped.has(owner)) return;
  wrapped.add(owner);
  for (const name of names) {
    const act = owner[name];
    owner[name] = async function (...given) {
      await idle(pageOf(this));
      return act.apply(this, given);
    };
  }
}

/** Has a test look before it acts, as a person does, so that none needs waits of its own. */
export function actOnlyWhenIdle(page: Page) {
  waitBefore(Object.getPrototypeOf(page.locator('html')), WAITING.locator, (self) => self.page());
  waitBefore(page.keyboard, WAITING.keyboard, () => page);
  waitBefore(page.mouse, WAITING.mouse, () => page);
  waitBefore(page, WAITING.page, () => page);
}

/** Presses the keys with no wait between them, as a practised hand does. */
export async function pressQuickly(page: Page, ...keys: string[]) {
  await idle(page);
  for (const key of keys) await Object.getPrototypeOf(page.keyboard).press.call(page.keyboard, key);
}

/** Waits for what shows only for a moment, which an assertion could miss between two looks. */
export async function glimpse(page: Page, selector: string, words = /^/) {
  await page.waitForFunction(
    ({ selector, words }) =>
      [...document.querySelectorAll(selector)].some((one) => words.test(one.textContent)),
    { selector, words },
    { timeout: LONGEST_WAIT_MS },
  );
}
