import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '#campaign/command';
import { putReadings } from '#campaign/events';
import { importCommands } from '#campaign/import/index';
import { records } from '#campaign/records/collections';
import { loadSensor } from '#campaign/records/load-sensor';
import { requestStamp } from '#campaign/records/request-stamps';
import { RecordShelf } from '#campaign/records/shelf';
import { keepTraces, putResponses, putTraces } from '#campaign/records/store';
import { geophone } from '#core/response';
import { sum } from '#core/statistics';
import { text } from '#core/text';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { madeUpTrace } from '#test/made-up-waveforms';
import { scratchFolder, scratchSession } from '#test/scratch';

const LABEL = text('', '');
const START_US = Date.UTC(1985, 8, 23) * 1000;
const HOUR_US = 3600e6;
const pickAt = (timeUs: number) => [{ station: 'A', phase: 'P' as const, timeUs, weightCode: 0 }];

test('an event near the end of one file gets its window from two, and a repeat adds nothing', async () => {
  const session = scratchSession();
  const campaign = session.campaign!;
  const files = [0, 1].map((hour) => {
    const samples = Int32Array.from({ length: 36_000 }, (_, index) => 36_000 * hour + index);
    const startUs = START_US + hour * HOUR_US;
    const path = join(scratchFolder(), 'hour');
    writeFileSync(
      path,
      writeMiniseed([{ id: 'X.A..EHZ', startUs, samplingRateHz: 10, samples }]).bytes,
    );
    return session.inbox.add(path);
  });
  await runCommand(importCommands['import.apply'], { files }, session);
  const again = await runCommand(importCommands['import.apply'], { files }, session);
  expect(again.map(({ status }) => status)).toEqual(['repeated', 'repeated']);
  expect(campaign.count(records)).toBe(2);
  campaign.change(LABEL, (edit) => putReadings(edit, '1', pickAt(START_US + HOUR_US - 100e6)));
  const [sensor] = new RecordShelf(campaign).sensorsOf('1');
  const { traces } = await loadSensor(sensor.request);
  expect(traces).toHaveLength(1);
  expect([traces[0].samples[0], traces[0].samples.at(-1)]).toEqual([34_700, 36_800]);
  expect(traces[0].response.problem?.code).toBe('no-response');
});

test('a damaged file gives its sound records, and says on import what was lost', async () => {
  const session = scratchSession();
  const trace = madeUpTrace({ count: 3000 });
  const { bytes } = writeMiniseed([trace], { recordBytes: 512 });
  bytes[512 + 200] ^= 0x55;
  const path = join(scratchFolder(), 'damaged');
  writeFileSync(path, bytes.subarray(0, -100));
  const [report] = await runCommand(
    importCommands['import.apply'],
    { files: [session.inbox.add(path)] },
    session,
  );
  const lost = report.warnings.flatMap(({ text }) => /^(\d+) samples of/.exec(text.en)?.[1] ?? []);
  const [sensor] = new RecordShelf(session.campaign!).sensorsWithin({ fromUs: 0, toUs: 1e15 });
  const { traces } = await loadSensor(sensor.request);
  expect(lost).toHaveLength(2);
  expect(traces[0].samples).toEqual(trace.samples.subarray(0, traces[0].samples.length));
  expect(sum([...lost.map(Number), ...traces.map(({ samples }) => samples.length)])).toBe(3000);
});

test('a computed trace comes back unchanged, then mended and timed, and its stamp goes stale', async () => {
  const campaign = scratchSession().campaign!;
  const samples = Float64Array.of(0.1, -0.25, 99, 1e-9);
  const trace = { id: '.PÑ1..Z', startUs: START_US + 1, samplingRateHz: 100 / 3, samples };
  const kept = await keepTraces({ campaign }, 'traced', [{ ...trace, details: { unit: 'mm' } }]);
  const [record] = campaign.change(LABEL, (edit) => {
    putReadings(edit, '1', pickAt(0));
    const instrument = geophone({ naturalPeriodS: 1, damping: 0.7, generatorVPerMS: 7 });
    putResponses(edit, [{ ...instrument, id: trace.id, startUs: null, endUs: null }]);
    return putTraces(edit, kept, { kind: 'paper', eventId: '1' });
  });
  const load = () => loadSensor(new RecordShelf(campaign).sensorsOf('1')[0].request);
  expect((await load()).traces).toMatchObject([
    { ...trace, details: { unit: 'mm' }, isClipped: false, response: { value: { gain: 7 } } },
  ]);
  const stamp = () => requestStamp(new RecordShelf(campaign).sensorsOf('1')[0].request);
  const before = stamp();
  const mend = { channel: record.channels[0].storedId, timeUs: START_US + 60_001, values: [0] };
  campaign.change(LABEL, (edit) =>
    edit.put(records, { ...record, clockCorrectionS: -2.5, mends: [mend] }),
  );
  expect((await load()).traces).toMatchObject([
    { startUs: trace.startUs - 2.5e6, samples: Float64Array.of(0.1, -0.25, 0, 1e-9) },
  ]);
  expect(stamp()).not.toBe(before);
});
