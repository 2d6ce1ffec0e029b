import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { importCommands } from '#campaign/import/index';
import { responses } from '#campaign/records/collections';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { EXCHANGE_FILES } from '#test/made-up-exchange';
import {
  dataless,
  GSE_CAL,
  seisanCal,
  SEISCOMP_INVENTORY,
  stationXml,
  XML_CHANNEL,
  xmlStation,
} from '#test/made-up-metadata';
import { scratchFolder, scratchSession } from '#test/scratch';

async function bring(session, content) {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, content);
  const input = { files: [session.inbox.add(path, 'file')], choices: { vpVs: 1.75 } };
  return (await runCommand(importCommands['import.apply'], input, session))[0];
}

const inventory = (channel) =>
  stationXml(
    xmlStation('ALFA', [17.05, -99.5, 850], '', channel) +
      xmlStation('BRAV', [17.25, -99.9, 120], '', channel),
  );

test.each([
  ['hypoDD events', '3 events, 3 origins', EXCHANGE_FILES['hypodd-events']],
  ['hypoDD locations', '2 events, 2 origins', EXCHANGE_FILES['hypodd-results']],
  ['HYPOINVERSE summary', '2 events, 2 origins', EXCHANGE_FILES['hypoinverse-summary']],
  ['HYPOINVERSE model', '3 layers', EXCHANGE_FILES['hypoinverse-model']],
  ['NonLinLoc phases', '2 events, 5 readings', EXCHANGE_FILES['nonlinloc-picks']],
  ['NonLinLoc locations', '1 event, 4 readings, 1 origin', EXCHANGE_FILES['nonlinloc-results']],
  ['REAL stations', '3 stations', EXCHANGE_FILES['real-stations']],
  ['SeisComP XML', '1 event, 2 readings, 1 origin', EXCHANGE_FILES.seiscomp],
  ['ISF bulletin', '1 event, 3 readings, 1 origin', EXCHANGE_FILES.isf],
  ['ZMAP', '2 events, 2 origins', EXCHANGE_FILES.zmap],
  ['Dataless SEED', '2 responses, 2 stations', dataless()],
  ['GSE2 (CAL2)', '1 response', GSE_CAL],
  ['SEISAN CAL', '1 response', seisanCal(' ', ['1.00    .700    200.    0.      .400E+06'])],
  ['SeisComP XML', '1 response, 1 station', SEISCOMP_INVENTORY],
  ['StationXML', '2 responses, 2 stations', inventory(XML_CHANNEL)],
  ['StationXML', '2 stations', inventory('')],
])('%s is imported: %s', async (format, contents, content) => {
  const report = await bring(scratchSession(), content);
  expect([report.format?.en, report.contents?.map(({ en }) => en).join(', ')]).toEqual([
    format,
    contents,
  ]);
});

test('a file of responses adds the stations that are lacking, and moves none', async () => {
  const session = scratchSession();
  const { campaign } = session;
  await bring(session, 'station,latitude,longitude,elevation_m\nALFA,17.06,-99.5,860\n');
  const { warnings } = await bring(session, dataless());
  expect(warnings.map(({ text }) => text.en)).toEqual([
    expect.stringMatching(/ALFA 11\d\d m from/),
  ]);
  expect(campaign.all(stations).map(({ latitude }) => latitude)).toEqual([17.06, 17.25]);
  expect(await bring(session, dataless())).toMatchObject({ status: 'repeated' });
  campaign.step('undo');
  expect([campaign.count(stations), campaign.count(responses)]).toEqual([1, 0]);
});

test('a full SEED volume gives its records too', async () => {
  const trace = {
    id: 'XX.ALFA.00.HHZ',
    startUs: 1.5e15,
    samplingRateHz: 100,
    samples: Int32Array.of(1, 2, 3),
  };
  const session = scratchSession();
  const report = await bring(
    session,
    Buffer.concat([dataless(4096), writeMiniseed([trace]).bytes]),
  );
  expect(report.contents.map(({ en }) => en)).toEqual([
    '1 record',
    '1 trace',
    '2 responses',
    '2 stations',
  ]);
  expect([report.warnings, session.campaign.count(responses)]).toEqual([[], 2]);
});

test('a format that is not read is refused by name', async () => {
  const { refusal } = await bring(scratchSession(), 'BEGIN GSE2.0\nDATA_TYPE BULLETIN GSE2.0\n');
  expect(refusal).toMatchObject({ code: 'format-not-read', place: { file: 'file' } });
});
