import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { userProject } from '#test/user-project';

const PAGE = readFileSync('docs/scripting.md', 'utf8').replaceAll('\r', '');
const blocks = (...languages) =>
  [...PAGE.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .map(([, language, code]) => ({ language, code }))
    .filter(({ language }) => languages.includes(language));

function printedBy({ status, stdout, stderr }) {
  expect(status, stderr).toBe(0);
  return stdout;
}

test("the page's lines for a terminal run in order", () => {
  const { folder, write, sootline } = userProject();
  write('hold.json', blocks('json')[0].code);
  const [list, help, , relocated, , undone, , held] = blocks('sh')
    .flatMap(({ code }) => code.trim().split('\n'))
    .map((line) => line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, '')))
    .map(([, ...parameters]) => printedBy(sootline(parameters)));
  expect(list).toMatch(/^location\.relocate\b/m);
  expect(help).toMatch(/^events +"all" +"all" \| "stale" \| list of string$/m);
  expect(JSON.parse(relocated)).toMatchObject({ located: 12, failures: [] });
  expect(JSON.parse(undone).en).toMatch(/event 1/i);
  expect(readFileSync(join(folder, 'events.xml'), 'utf8').match(/<event /g)).toHaveLength(12);
  expect(JSON.parse(held)).toEqual({ failure: null });
});

test("the page's scripts run in order, by import and by require", () => {
  const { folder, write, node } = userProject();
  const [first, second, , fourth] = blocks('js', 'cjs').map(({ language, code }) =>
    printedBy(node([write(language === 'js' ? 'example.mjs' : 'example.cjs', code)])),
  );
  expect(first.match(/csv imported|^Event \d+ is [\d.]+ km deep$/gm)).toHaveLength(3 + 12);
  expect(second).toMatch(/^12 events were relocated/);
  expect(readFileSync(join(folder, 'informe.html'), 'utf8')).toContain('Informe de campaña');
  expect(fourth).toMatch(/^Run 1 ends with an RMS of 0\.\d+ s/);
});

test("the declarations stand alone, take the page's TypeScript, and refuse mistakes", () => {
  execFileSync(process.execPath, ['build/build.mjs', 'types']);
  expect(readFileSync('dist/index.d.cts', 'utf8')).not.toMatch(/^import |import\(|<reference/m);
  const { write, node } = userProject();
  const mistakes = `
    import { openCampaign } from 'sootline';
    export async function mistakes() {
      const campaign = await openCampaign('a');
      const { bytes } = await campaign.run('export.file', { format: 'picks' });
      // @ts-expect-error
      bytes.toFixed();
      // @ts-expect-error
      await campaign.run('events.lst');
      // @ts-expect-error
      await campaign.run('events.get');
      // @ts-expect-error
      await campaign.run('location.relocate', { evnts: 'all' });
      // @ts-expect-error
      await campaign.run('export.file', { format: 'pick' });
      // @ts-expect-error
      (await campaign.run('events.list'))[0].origin.depthKm;
    }`;
  const files = [
    write('page.mts', blocks('ts')[0].code),
    write('mistakes.cts', mistakes),
    write('first.mts', blocks('js')[0].code),
    write('second.mts', blocks('js')[1].code),
  ];
  const options = '--noEmit --strict --module node16 --target es2022 --skipDefaultLibCheck';
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(node([tsc, ...options.split(' '), ...files])).toMatchObject({ stdout: '', status: 0 });
});
