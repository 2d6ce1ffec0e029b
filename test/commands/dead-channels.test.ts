import { describe, expect, test } from 'vitest';
import { runCommand } from '#campaign/command';
import { COMMANDS } from '#commands/index';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { scratchFolder, scratchSession } from '#test/scratch';
import { writeSpoiltFiles } from '#test/spoilt-records';

async function campaignOf(paths) {
  const session = scratchSession();
  const run = (name, input = {}) => runCommand(COMMANDS[name], input, session);
  await run('import.apply', { files: paths.map((path) => session.inbox.add(path)) });
  const [{ id: eventId }] = await run('events.list');
  async function fitsOf(components) {
    const { settings } = await run('source.records');
    await run('source.configure', { settings: { ...settings, components } });
    await run('source.measure');
    return (await run('source.event', { eventId })).fits;
  }
  return { run, eventId, fitsOf };
}

test('what is left out of the spectra stays out, combined or each alone', async () => {
  const { waveforms, ...tables } = writeSpoiltFiles(scratchFolder());
  const { run, eventId, fitsOf } = await campaignOf([waveforms[0], ...Object.values(tables)]);
  const review = (spectrumId, isExcluded) =>
    run('source.review', { eventId, spectrumId, model: null, isExcluded });
  await review('XX.CLEAN..EH', true);
  expect((await fitsOf('single')).map(({ isExcluded }) => isExcluded)).toEqual([true, true, true]);
  expect((await run('source.event', { eventId })).mean).toBeNull();

  await review('XX.CLEAN..EH', false);
  await review('XX.CLEAN..EHN', true);
  const [{ spectrum }] = await fitsOf('combined');
  expect(spectrum.channelIds).toEqual(['XX.CLEAN..EHE', 'XX.CLEAN..EHZ']);
  expect(await run('source.leftOut')).toMatchObject([{ problem: { code: 'channel-left-out' } }]);
});

describe.skipIf(!hasReferenceData)('Corinth, whose DIM N and KOU N are nearly dead', () => {
  test('neither is averaged into ML or fitted alone', async () => {
    const names = ['picks.csv', 'events.csv', 'stations.csv', 'responses.xml'];
    const { run, eventId, fitsOf } = await campaignOf([
      ...[...names, 'waveforms/CL.DIM.mseed', 'waveforms/CL.KOU.mseed'].map((name) =>
        referencePath('methods/source-corinth', name),
      ),
      referencePath('locate/whataroa/layers.csv'),
    ]);
    const { refusals } = await run('picks.measureAll', { eventId });
    expect(refusals.map(({ text }) => text.en.slice(0, 13))).toEqual([
      'CL.DIM.00.EHN',
      'CL.KOU.00.EHN',
    ]);
    const { localMagnitude } = await run('events.get', { id: eventId });
    const dim = localMagnitude.stations.find(({ station }) => station === 'DIM');
    expect(dim.magnitude).toBeCloseTo(2.5, 1);
    expect((await fitsOf('single')).map(({ spectrum }) => spectrum.id)).toEqual([
      'CL.DIM.00.EHE',
      'CL.DIM.00.EHZ',
      'CL.KOU.00.EHE',
    ]);
  });
});
