import { expect, test } from 'vitest';
import { runCommand } from '#campaign/command';
import { COMMANDS } from '#commands/index';
import { kaganAngleDeg } from '#core/double-couple';
import { demoSession } from '#test/demo';

const TRUTH = { strikeDeg: 125, dipDeg: 90, rakeDeg: 0 };

test("the demo's mechanisms are its fault's, follow what they rest on, and are exported", async () => {
  const session = await demoSession();
  const call = (name, input = {}) => runCommand(COMMANDS[name], input, session);
  const staleIds = async () =>
    (await call('results.stale')).find(({ kind }) => kind === 'mechanisms')?.ids ?? [];
  const rows = await call('mechanisms.solved');
  // The one that has records.
  const { id, solution } = rows.find((one) => one.id === '61');
  const stored = async () =>
    (await call('mechanisms.solved')).find((one) => one.id === id).solution;
  const [composite] = await call('mechanisms.composites');
  expect(rows.length).toBeGreaterThan(3);
  expect(kaganAngleDeg(composite.mechanism, TRUTH)).toBeLessThan(15);

  const sphere = await call('mechanisms.sphere', { of: 'event', id });
  expect(sphere.solution).toEqual(solution);
  const { station, polarity } = sphere.rays.find((ray) => ray.agrees);
  const turned = polarity === 'up' ? 'down' : 'up';
  await call('mechanisms.setPolarity', { eventId: id, station, polarity: turned });
  const afterTurning = await stored();
  expect(afterTurning).not.toEqual(solution);
  expect(await call('results.stale')).toEqual([]);
  await call('campaign.undo');
  expect(await stored()).toEqual(solution);

  // A reversal of the station comes to the same, but leaves the mechanism to be found again.
  await call('network.putPeriod', { station, fromUs: null, toUs: null, isReversed: true });
  expect(await staleIds()).toContain(id);
  const doubted = await call('export.text', { format: 'quakeml' });
  expect(doubted.warnings.map(({ code }) => code)).toContain('stale-mechanisms');
  expect(doubted.content).not.toContain(`/event/${id}/mechanism`);
  await call('mechanisms.solve', { eventIds: [id] });
  expect(await stored()).toEqual(afterTurning);
  await call('campaign.undo');
  await call('campaign.undo');

  await call('events.hold', { id, holds: { depthKm: 3 } });
  expect(await staleIds()).toEqual([id]);
  await call('campaign.undo');
  await call('stations.rename', { code: station, to: 'NEW' });
  expect(await staleIds()).toEqual([]);

  const angles = [solution.strikeDeg, solution.dipDeg, solution.rakeDeg].map((one) =>
    one.toFixed(1),
  );
  const { content: nordic } = await call('export.text', { format: 'nordic' });
  const lines = nordic.split('\n').filter((line) => line[79] === 'F');
  expect(lines).toHaveLength(rows.length);
  expect(lines.map((line) => line.slice(0, 30))).toContain(
    angles.map((one) => one.padStart(10)).join(''),
  );
  const { content: quakeMl } = await call('export.text', { format: 'quakeml' });
  expect(quakeMl).toContain(`<nodalPlane1><strike><value>${solution.strikeDeg}</value>`);
  const meca = (await call('mechanisms.meca')).content.trim().split('\n');
  expect(
    meca
      .find((line) => line.endsWith(` 0 0 ${id}`))
      .split(' ')
      .slice(3, 6),
  ).toEqual(angles);
  expect(meca.at(-1)).toMatch(/ 0 0 Largest events$/);

  const { ratios } = await call('mechanisms.measureRatios', { eventIds: [id] });
  expect(ratios).toBeGreaterThan(2);
  expect(await stored()).not.toEqual(solution);
  await call('mechanisms.dropRatios');
  expect(await stored()).toEqual(solution);

  const [zone] = await call('zones.list');
  await expect(call('mechanisms.saveComposite', { name: 'Largest events' })).rejects.toThrow(
    /already/,
  );
  const ofZone = await call('mechanisms.saveComposite', { name: 'Zone', zoneId: zone.id });
  await call('mechanisms.saveComposite', { ...ofZone, name: 'Renamed' });
  await call('events.setStatus', { ids: [id], status: 'rejected' });
  expect(await staleIds()).toEqual([id]);
  expect((await call('mechanisms.list')).composites).toMatchObject([
    { eventCount: composite.eventCount - 1 },
    { name: 'Renamed', eventCount: zone.eventIds.filter((one) => one !== id).length },
  ]);
});
