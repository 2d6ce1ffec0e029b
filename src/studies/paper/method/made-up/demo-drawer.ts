import { CRATER } from '#campaign/demo/method/el-chichon';
import { trueLocator } from '#campaign/demo/method/records';
import type { Scenario } from '#campaign/demo/method/scenario';
import { pointAtOffset } from '#core/geodesy';
import type { Hypocentre } from '#core/origin';
import { Random } from '#core/random';
import { addSeconds, secondsBetween } from '#core/time';
import type { SheetLog } from '../sheet/sheet-log';
import { DEMO_Q_OVER_F, designDemoSheet } from './demo-sheet';
import { DrumLayout, PLAIN_SHEET, type SheetDesign } from './made-up-sheet';

const STATIONS = ['ARL', 'CH7', 'LIB', 'OSC', 'PÑ4'];
const [US_PER_MINUTE, US_PER_HOUR] = [60e6, 3600e6];
/** Half an hour each, so that they add little to the first launch and are read in seconds. */
const SMALL_SHEET = {
  ...PLAIN_SHEET,
  dpi: 400,
  lineLengthMm: 243,
  lineCount: 7,
  lineSpacingMm: 2.6,
  marginMm: 9,
  penWidthMm: 0.13,
  blemishCount: 60,
};
/** From the crater and from the hour. The size is the swing at an S travel time of 5 s. */
const QUAKES = [
  { eastKm: 1, northKm: -1, depthKm: 14, afterS: -610, sizeMm: 6 },
  { eastKm: -4, northKm: -7, depthKm: 11, afterS: -215, sizeMm: 4.5 },
  { eastKm: 2, northKm: 0.5, depthKm: 16, afterS: 145, sizeMm: 7 },
  { eastKm: 0, northKm: -3, depthKm: 13, afterS: 500, sizeMm: 5 },
];

export type DemoDrawer = Readonly<{
  truths: Hypocentre[];
  sheets: { station: string; design: SheetDesign; log: SheetLog }[];
}>;

/** Five stations' sheets, about a quiet hour of the swarm, with earthquakes that the catalogue lacks. */
export function designDemoDrawer(scenario: Scenario): DemoDrawer {
  const afterUs = designDemoSheet(scenario).design.startUs;
  let hourUs = (Math.ceil(afterUs / US_PER_HOUR) + 24) * US_PER_HOUR;
  while (scenario.events.some(({ truth }) => Math.abs(truth.timeUs - hourUs) < US_PER_HOUR / 2))
    hourUs += US_PER_HOUR;
  const truths = QUAKES.map(({ depthKm, afterS, ...offset }) => ({
    ...pointAtOffset(CRATER, offset),
    depthKm,
    timeUs: addSeconds(hourUs, afterS),
  }));
  const [locator, random] = [trueLocator(scenario), new Random(1982)];
  const { durationS } = new DrumLayout(SMALL_SHEET);
  const sheets = STATIONS.map((station, index) => {
    const events = truths.map((truth, at) => {
      const [pUs, sUs] = (['P', 'S'] as const).map((one) =>
        locator.predictUs(truth, station, one)!,
      );
      const amplitudeMm = (5 * QUAKES[at].sizeMm) / secondsBetween(truth.timeUs, sUs);
      const frequencyHz = random.uniform(4, 6);
      return { originUs: truth.timeUs, pUs, sUs, amplitudeMm, frequencyHz, qOverF: DEMO_Q_OVER_F };
    });
    const startUs = addSeconds(hourUs, random.uniform(-920, -820));
    const design = {
      ...SMALL_SHEET,
      seed: index + 1,
      tiltDeg: random.uniform(-0.5, 0.5),
      startUs,
      events,
    };
    const [fromUs, toUs] = [startUs, addSeconds(startUs, durationS)].map(
      (timeUs) => Math.round(timeUs / US_PER_MINUTE) * US_PER_MINUTE,
    );
    return { station, design, log: { fromUs, toUs } };
  });
  return { truths, sheets };
}
