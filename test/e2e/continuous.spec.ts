import { formatIso } from '#core/time';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { expectAccessible } from '#test/accessibility';
import { SWARM_MODEL, SWARM_START_US, swarmSensor, swarmStations } from '#test/made-up-swarm';
import { openRecords, type } from '#test/records-window';
import { expect, test } from '#test/window';

test.use({ campaign: 'empty' });

const QUAKES = [
  { family: 0, originS: 100, size: 1000 },
  { family: 0, originS: 160, size: 10 },
  { family: 1, originS: 220, size: 400 },
];

test('continuous records become a catalogue, which is looked through and corrected', async ({
  page,
  app,
}) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const importing = async (...files) => {
    await app.drop(...files);
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Import/ })
      .click();
  };
  const traces = [0, 1, 2, 3, 4].flatMap((at) => swarmSensor(at, QUAKES, { lengthS: 280 }));
  await openRecords(page, 'Continuous');
  await importing(
    ...traces.map((trace) => ({ name: trace.id, content: writeMiniseed([trace]).bytes })),
  );
  await expect(page.getByRole('grid', { name: 'Sensors' }).getByRole('row')).toHaveCount(6);
  await expect(button('Find events')).toBeDisabled();
  await importing(
    { name: 'stations.csv', content: swarmStations(4) },
    { name: 'layers.csv', content: SWARM_MODEL },
  );
  await expect(page.getByText('Station "S4" is not in the list')).toBeVisible();

  await page.getByRole('checkbox', { name: 'Match templates too' }).check();
  await button('Find events').dblclick();
  await expect(page.getByText('Events made: 3. By templates: 1.')).toBeVisible({ timeout: 90_000 });
  await expect(page.getByText('Hours searched: 1 of 1')).toBeVisible();
  const detections = page.getByRole('grid', { name: 'Detections' });
  const ids = async () =>
    (await app.call('events.list'))
      .filter(({ status }) => status !== 'rejected')
      .map(({ id }) => id);
  const keep = detections.getByRole('checkbox').last();
  await keep.uncheck();
  await expect.poll(ids).toEqual(['1', '3']);
  await keep.check();
  await expect.poll(ids).toEqual(['1', '3', '2']);

  // A page is 20 lines of 30 s, and 100 s lies a third along the fourth.
  const drum = page.getByRole('img', { name: /XX.S0..HHZ from 2021-03-04 05:55/ });
  const { width, height } = await drum.boundingBox();
  await drum.click({
    position: { x: 62 + (width - 74) / 3, y: 12 + ((height - 38) * 3.5) / 20 - 5 },
  });
  await expect(detections.getByRole('row', { selected: true })).toContainText('05:56:40');
  await expectAccessible(page);
  await app.screenshot('continuous-helicorder');
  await page.keyboard.press('V');
  const lanes = page.getByRole('img', { name: /^All stations/ });
  await type(page, 'Go to (UTC)', '2021-03-04 05:58:30');
  await expect(lanes).toHaveAttribute('data-from-us', String(SWARM_START_US + 210e6));
  await app.screenshot('continuous-stations');
  await button('Review').click();
  await expect(page.getByRole('grid', { name: 'Picks' }).getByRole('row')).toHaveCount(9);

  const { readings } = await app.call('events.get', { id: '1' });
  const rows = readings.map(
    ({ station, phase, timeUs }) => `${station},${phase},${formatIso(timeUs + 3600e6)}\n`,
  );
  await page.getByRole('tab', { name: 'Continuous' }).click();
  const chooser = page.waitForEvent('filechooser');
  await button('Associate loose picks…').click();
  const buffer = Buffer.from(`station,phase,time\n${rows.join('')}`);
  await (await chooser).setFiles({ name: 'loose.csv', mimeType: 'text/csv', buffer });
  await expect(detections.getByRole('checkbox')).toHaveCount(4);
  await button('Measure ML of all events').click();
  await expect(page.getByText('ML needs the responses')).toBeVisible();

  // A sensor's three files are one row, and take one clock correction.
  await page.getByRole('tab', { name: 'All records' }).click();
  await type(page, 'Clock correction', 0.5);
  await expect(page.getByRole('grid', { name: 'Records' }).getByRole('row')).toHaveCount(6);
  const corrected = async () =>
    (await app.call('records.list')).filter((one) => one.clockCorrectionS === 0.5);
  await expect.poll(corrected).toHaveLength(3);
  await app.screenshot('continuous-one-row');
});
