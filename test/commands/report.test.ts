import { expect, test } from 'vitest';
import { about, stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { COMMANDS } from '#commands/index';
import { verbatim } from '#core/text';
import { demoSession } from '#test/demo';
import { scratchSession } from '#test/scratch';

const reportOf = async (session, format, language = 'en') =>
  (await runCommand(COMMANDS['report.file'], { format, language }, session)).content;

test("the demo's report has every chapter, in either language, and no broken number", async () => {
  const session = await demoSession();
  const [english, spanish] = [
    await reportOf(session, 'html'),
    await reportOf(session, 'html', 'es'),
  ];
  const chaptersOf = (html) =>
    [...html.matchAll(/<h2[^>]*>\d+\. (.*?)</g)].map(([, title]) => title);
  expect(chaptersOf(english)).toEqual(
    expect.arrayContaining([
      'Stations',
      'Hypocentres',
      'Velocity models by inversion',
      'Coda envelopes on paper',
      'Bulletin',
    ]),
  );
  expect(chaptersOf(spanish)).toHaveLength(chaptersOf(english).length);
  expect(spanish).toMatch(/Estos datos son ficticios/);
  // No setting goes by its name in the code, and no choice is left in English.
  expect(spanish).not.toMatch(
    /[> ](none|combined|hypocentral|iaspei|velest|hypo71|(low|high)Hz|\w+[a-z]KmS?)[< ,]/,
  );
  for (const html of [english, spanish])
    expect(html).not.toMatch(/NaN|undefined|Infinity|\[object/);

  const [{ origin }] = await runCommand(COMMANDS['events.list'], {}, session);
  expect(english).toContain(`>${origin.latitude.toFixed(4)}<`);
  const whole = await runCommand(COMMANDS['catalogue.statistics'], {}, session);
  expect(english).toContain(`b = ${whole.all.bValue.value.b.toFixed(2)}`);
  // Too few events lie above this Mc for the window to give a b.
  await runCommand(COMMANDS['catalogue.setView'], { completeness: 6 }, session);
  expect(await reportOf(session, 'html')).not.toMatch(/>b = \d/);
  const pdf = Buffer.from(await reportOf(session, 'pdf')).toString('latin1');
  expect(pdf.match(/\/Type \/Page\n/g).length).toBeGreaterThan(8);
});

test('names and notes stay text, and the page loads nothing', async () => {
  const session = scratchSession();
  const markup = '</title><script>alert(1)</script><img src="x">&amp;';
  session.campaign.change(verbatim('Name'), (edit) => {
    edit.put(about, { id: 'about', name: markup, note: markup, isMadeUp: false });
    edit.put(stations, { code: markup, latitude: 17, longitude: -93, elevationM: 0 });
  });
  const html = await reportOf(session, 'html');
  expect(html).not.toMatch(/<script|<img|&amp;/);
  // In the title, the heading, the note, the map's label and its halo, and the table.
  expect(html.split('&#60;script&#62;')).toHaveLength(7);
  expect(Buffer.from(await reportOf(session, 'pdf')).toString('latin1', 0, 5)).toBe('%PDF-');
});

test('an empty campaign has a report', async () => {
  expect(await reportOf(scratchSession(), 'html')).not.toMatch(/<h2/);
});
