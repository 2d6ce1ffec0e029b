import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatIso } from '#core/time';
import { readLoosePicks } from '#formats/table/kinds/loose-picks';
import { sootline } from '#test/cli';
import { madeUpLoosePicks, madeUpNetwork, madeUpQuake } from '#test/made-up-network';
import { scratchFolder } from '#test/scratch';

const read = (lines: string[], warn?) =>
  readLoosePicks({ name: 'picks.csv', bytes: Buffer.from(lines.join('\n')) }, { warn });

test.each(
  Object.entries({
    'a plain table': [
      'station,phase,time,score',
      'ABC,P,2020-01-02T03:04:05.5Z,0.9',
      'ABC,S,2020-01-02T03:04:07.25Z,0.4',
    ],
    PhaseNet: [
      'station_id,begin_time,phase_index,phase_time,phase_score,phase_type,file_name,phase_amplitude',
      'XX.ABC..HH,2020-01-02T03:00:00.000,24550,2020-01-02T03:04:05.500,0.9,P,a.mseed,1e-6',
      'XX.ABC..HH,2020-01-02T03:00:00.000,24725,2020-01-02T03:04:07.250,0.4,S,a.mseed,3e-6',
    ],
    'PhaseNet, for GaMMA': [
      'id\ttimestamp\tprob\tamp\ttype',
      'XX.ABC.00.HH\t2020-01-02T03:04:05.500\t0.9\t1e-6\tp',
      'XX.ABC.00.HH\t2020-01-02T03:04:07.250\t0.4\t3e-6\ts',
    ],
    SeisBench: [
      ',trace_id,start_time,end_time,peak_time,peak_value,phase',
      '0,XX.ABC.,2020-01-02T03:04:05.3Z,2020-01-02T03:04:05.8Z,2020-01-02T03:04:05.5Z,0.9,P',
      '1,XX.ABC.,2020-01-02T03:04:07.0Z,2020-01-02T03:04:07.6Z,2020-01-02T03:04:07.25Z,0.4,S',
    ],
    'SeisBench, as a data frame': [
      'station,start_time,end_time,time,probability,phase',
      'XX.ABC.,2020-01-02 03:04:05.3,2020-01-02 03:04:05.8,2020-01-02 03:04:05.5,0.9,P',
      'XX.ABC.,2020-01-02 03:04:07.0,2020-01-02 03:04:07.6,2020-01-02 03:04:07.25,0.4,S',
    ],
    EQTransformer: [
      'file_name,network,station,instrument_type,event_start_time,event_end_time,detection_probability,p_arrival_time,p_probability,p_uncertainty,p_snr,s_arrival_time,s_probability,s_uncertainty,s_snr',
      'a,XX,ABC ,HH,2020-01-02 03:04:05,2020-01-02 03:04:15,0.99,2020-01-02 03:04:05.500000,0.9,,12.1,,,,',
      'b,XX,ABC ,HH,2020-01-02 03:04:05,2020-01-02 03:04:15,0.95,,,,,2020-01-02 03:04:07.250000,0.4,0.02,5.5',
    ],
  }),
)('reads %s', async (_, lines) => {
  const warnings = [];
  expect(await read(lines, (found) => warnings.push(found))).toEqual([
    { station: 'ABC', phase: 'P', timeUs: Date.UTC(2020, 0, 2, 3, 4, 5, 500) * 1000, score: 0.9 },
    { station: 'ABC', phase: 'S', timeUs: Date.UTC(2020, 0, 2, 3, 4, 7, 250) * 1000, score: 0.4 },
  ]);
  expect(warnings).toEqual([]);
});

test('weights stand in for scores, other phases are counted, and a bad score is refused', async () => {
  const rows = ['P,0', 'S,3', 'P,4', 'PmP,0'].map((cells) => `A,2020-01-02T03:04:05Z,${cells}`);
  const warnings = [];
  const picks = await read(['station,time,phase,weight', ...rows], (one) => warnings.push(one));
  expect(picks.map(({ score }) => score)).toEqual([0.9, 0.2]);
  expect(warnings).toMatchObject([{ code: 'not-first-arrivals', place: { line: 5 } }]);
  await expect(read(['station,time,phase,score', rows[1]])).rejects.toThrow(/line 2.*3/);
});

test('associate locates the events of a table, and names a station that is not listed', () => {
  const folder = scratchFolder();
  const { stations } = madeUpNetwork(7, 40);
  const quakes = [madeUpQuake(60, 0, 0, 10), madeUpQuake(200, 5, 5, 6)];
  const tables = {
    stations: [
      'station,latitude,longitude,elevation_m',
      ...stations.slice(0, 6).map((one) => `${one.code},${one.latitude},${one.longitude},0`),
    ],
    picks: [
      'station,phase,time',
      ...madeUpLoosePicks(stations, quakes, { errorS: 0 }).map(
        ({ station, phase, timeUs }) => `${station},${phase},${formatIso(timeUs)}`,
      ),
    ],
    model: ['top_km,vp_km_s,vs_km_s', '0,6,3.5'],
  };
  const flags = Object.entries(tables).flatMap(([name, lines]) => {
    writeFileSync(join(folder, `${name}.csv`), lines.join('\n'));
    return [`--${name}`, join(folder, `${name}.csv`)];
  });
  const { stdout, stderr } = sootline(['associate', ...flags, '--json']);
  const { events, picks } = JSON.parse(stdout);
  expect(events).toMatchObject([
    { event: '1', latitude: expect.closeTo(17, 3), depthKm: expect.closeTo(10, 1), phases: 12 },
    { event: '2', depthKm: expect.closeTo(6, 1), magnitude: null },
  ]);
  expect(picks).toHaveLength(24);
  expect(Object.keys(picks[0])).toEqual(['event', 'station', 'phase', 'time', 'weight']);
  expect(stderr).toContain('S6 is not in the list of stations');
});
