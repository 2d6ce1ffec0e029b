import type { Page } from '@playwright/test';

/** Runs a command from inside the page, past its controls, and gives the result. */
export async function callInPage(page: Page, name: string, input: unknown = {}) {
  const answer = await page.evaluate(
    ([route, body]) => fetch(route, { method: 'POST', body }).then((response) => response.text()),
    [`api/${name}`, JSON.stringify(input)],
  );
  const last = JSON.parse(answer.trim().split('\n').at(-1)!);
  const problem = last.problem ?? last.ending.problem;
  if (problem) throw new Error(`${name}: ${problem.text.en}`);
  return last.ending.result;
}
