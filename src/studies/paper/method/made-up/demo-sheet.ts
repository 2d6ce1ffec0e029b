import type { MadeUpEvent, Scenario } from '#campaign/demo/method/scenario';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { DrumEvent } from './drum-record';
import { PLAIN_SHEET, type SheetDesign } from './made-up-sheet';

/** Of the made-up medium. A short window of one coda scatters about it. */
export const DEMO_Q_OVER_F = 45;
const LINE_COUNT = 36;
const LINE_S = 600;
const MAIN_AMPLITUDE_MM = 18;
/** Where a distant earthquake lies, which is in no catalogue and is slow enough to be traced. */
const DISTANT_LINE = 7.61;

export type DemoSheet = Readonly<{
  design: SheetDesign;
  station: string;
  eventId: string;
  main: DrumEvent;
}>;

/** Six hours at one station, around the demo's largest earthquake that has a local S there. */
export function designDemoSheet({ events }: Scenario): DemoSheet {
  const [{ event, station }] = [...events]
    .sort((one, other) => other.magnitude - one.magnitude)
    .flatMap((event) =>
      event.readings
        .filter(({ phase, timeUs }) => phase === 'S' && isLocal(event, timeUs))
        .map(({ station }) => ({ event, station })),
    );
  const drawn = (one: MadeUpEvent): DrumEvent[] =>
    asDrawn(one, station, MAIN_AMPLITUDE_MM * 10 ** (0.5 * (one.magnitude - event.magnitude)));
  const [main] = drawn(event);
  const startUs = addSeconds(main.sUs, -(LINE_COUNT / 2 + 0.42) * LINE_S);
  const endUs = addSeconds(startUs, LINE_COUNT * LINE_S);
  const distantUs = addSeconds(startUs, DISTANT_LINE * LINE_S);
  const [pUs, sUs] = [14, 24].map((afterS) => addSeconds(distantUs, afterS));
  const distant = { originUs: distantUs, pUs, sUs, amplitudeMm: 9, frequencyHz: 0.9, qOverF: 110 };
  const design = {
    ...PLAIN_SHEET,
    seed: 1982,
    dpi: 400,
    lineCount: LINE_COUNT,
    lineSpacingMm: 2.8,
    blemishCount: 700,
    startUs,
    events: [...events.flatMap(drawn), distant].filter(({ pUs }) => pUs > startUs && pUs < endUs),
  };
  return { design, station, eventId: event.id, main };
}

function isLocal({ truth }: MadeUpEvent, sUs: TimeUs): boolean {
  const sTravelS = secondsBetween(truth.timeUs, sUs);
  return sTravelS > 5 && sTravelS < 10;
}

function asDrawn({ truth, readings }: MadeUpEvent, code: string, amplitudeMm: number): DrumEvent[] {
  const timeOf = (wanted: string): TimeUs | undefined =>
    readings.find(({ station, phase }) => station === code && phase === wanted)?.timeUs;
  const [originUs, pUs] = [truth.timeUs, timeOf('P')];
  if (pUs === undefined) return [];
  const sUs = timeOf('S') ?? addSeconds(originUs, 1.75 * secondsBetween(originUs, pUs));
  return [{ originUs, pUs, sUs, amplitudeMm, frequencyHz: 5, qOverF: DEMO_Q_OVER_F }];
}
