import { Random } from '#core/random';
import { mean } from '#core/statistics';
import { eventSource } from '#studies/source/method/event-mean';
import { fitJointly, settled } from '#studies/source/method/joint-fit';
import { measureSource } from '#studies/source/method/measure';
import { DEFAULT_SOURCE_SETTINGS as SETTINGS, FITTINGS } from '#studies/source/method/settings';
import { measure, report } from '#test/bench';
import { RESPONSES } from '#test/made-up-records';
import { biasAndScatter, roughEvents, ROUGHNESSES } from '#test/rough-records';

/** No default was chosen with this seed in view. */
const random = new Random(9001);
const EVENTS = 60;
const percent = (holds: boolean[]) => 100 * mean(holds.map(Number));

function fittedAlone(tStarS: number, roughness, lowHz?: number) {
  return roughEvents(EVENTS, tStarS, roughness, random, lowHz).map(({ cornerHz, records }) => ({
    cornerHz,
    fits: records.map(({ station, record }) => {
      const [fit] = measureSource(record, RESPONSES, null, SETTINGS).fits;
      return { ...fit, station, spectrum: { ...fit.spectrum, id: station } };
    }),
  }));
}

function fittedTogether(events, fitting) {
  const joint = fitJointly(
    events.map(({ fits }) => fits),
    { ...SETTINGS, fitting },
  );
  return events.map(({ cornerHz: trueHz, fits }, at) => {
    const rows = fits.map((fit) => {
      const { estimate, alone } = settled(fit, joint[at], SETTINGS);
      return { ...estimate, alone, station: fit.station, trueHz };
    });
    return { ...eventSource(rows, SETTINGS, joint[at].logCornerError)!, rows, trueHz };
  });
}

const isWithinTwoErrors = ({ cornerHz, cornerErrorHz, trueHz }) =>
  Math.abs(Math.log(cornerHz / trueHz)) < (2 * cornerErrorHz) / cornerHz;

const all = [];
for (const roughness of ROUGHNESSES) {
  for (const tStarS of [0, 0.03, 0.065, 0.1]) {
    const events = fittedAlone(tStarS, roughness);
    all.push(...events.map(({ fits }) => fits));
    for (const fitting of FITTINGS) {
      const found = fittedTogether(events, fitting);
      const rows = found.flatMap((event) => event.rows);
      const [ofEvents, ofRows] = [found, rows].map((own) =>
        biasAndScatter(own.map(({ cornerHz, trueHz }) => cornerHz / trueHz)),
      );
      const [bias, scatter] =
        fitting === 'alone' ? [] : [{ atLeast: -10, atMost: 10 }, { atMost: 25 }];
      report(`${roughness}, t* ${tStarS} s, ${fitting}: bias of events`, ofEvents.bias, '%', bias);
      report('  scatter of events', ofEvents.scatter, '%', scatter);
      report('  scatter of records', ofRows.scatter, '%', scatter);
      report('  events within two errors', percent(found.map(isWithinTwoErrors)), '%', {
        atLeast: 90,
      });
      const inRange = rows.map(
        ({ cornerRangeHz: [low, high], trueHz }) => low <= trueHz && trueHz <= high,
      );
      report('  records within their range', percent(inRange), '%', { atLeast: 90 });
      report('  events flagged', percent(found.map((one) => one.isCornerPoorlyBound!)), '%');
      const far = rows.filter(({ cornerHz, trueHz }) => Math.abs(Math.log2(cornerHz / trueHz)) > 1);
      if (fitting === 'alone' && far.length > 0)
        report(
          `  of the ${far.length} records that are twice off, flagged`,
          percent(far.map((row) => row.isCornerPoorlyBound || row.isCornerAtEdge)),
          '%',
        );
    }
  }
}

for (const tStarS of [0.03, 0.1]) {
  const found = fittedTogether(fittedAlone(tStarS, 'echoes', 10), 'sites');
  report(
    `Corners of 10 to 50 Hz, t* ${tStarS} s: events flagged, or within two errors`,
    percent(found.map((one) => one.isCornerPoorlyBound || isWithinTwoErrors(one))),
    '%',
    { atLeast: 90 },
  );
}

const { cpuS } = await measure(() => fitJointly(all.slice(0, 200), SETTINGS), 3);
report('1,000 spectra fitted together, processor time', cpuS, 's', { atMost: 1 });
