import { sum } from '#core/statistics';
import type { TimeUs } from '#core/time';
import type { LocatorSetup } from '../../location/method/locator';
import { FEWEST_EVENTS, findSteps, type TimedLag } from './clock-steps';
import { ClockTrial, type Proposal, type SurveyedEvent, type Suspect } from './clock-trial';
import type { Period } from './periods';

const MOST_PROPOSALS = 30;
const MOST_SUSPECTS = 6;
/** No ground gives such a step, and it throws its events so far that its own lags may hold no level. */
const GROSS_ERROR_S = 1.5;

export type ClockPoint = Readonly<{ eventId: string; timeUs: TimeUs; lagS: number }>;
export type ClockSurvey = Readonly<{ lags: Map<string, ClockPoint[]>; proposals: Proposal[] }>;

/**
 * Finds steps in the stations' clocks. One bad clock bends the locations, and so shows at other
 * stations too: the clearest step is taken out, and its events are located again, before the next
 * is sought.
 */
export function surveyClocks(
  setup: LocatorSetup,
  events: readonly SurveyedEvent[],
  periods: readonly Period[],
): ClockSurvey {
  const trial = new ClockTrial(setup, events, periods);
  let series = trial.series();
  const lags = new Map(
    [...series].map(([station, own]) => [
      station,
      own.map(({ event, timeUs, lagS }) => ({ eventId: events[event].id, timeUs, lagS })),
    ]),
  );
  const proposals: Proposal[] = [];
  while (proposals.length < MOST_PROPOSALS) {
    const blamed = blame(trial, series);
    if (!blamed) break;
    const proposal = trial.mend(blamed, blamed.lateS);
    // What is left of a step that was mended is no second one.
    const keyOf = ({ period }: Proposal): string =>
      [period.station, period.fromUs, period.toUs].join();
    if (proposals.map(keyOf).includes(keyOf(proposal))) break;
    proposals.push(proposal);
    series = trial.series();
  }
  trial.resizeAll();
  const sized = proposals
    .filter(({ period }) => period.shiftS !== 0)
    .map((one) =>
      Math.abs(one.period.shiftS) > GROSS_ERROR_S ? { ...one, mayBePath: false } : one,
    );
  return { lags, proposals: sized };
}

/** The step whose events fit best without its station's clock. */
function blame(
  trial: ClockTrial,
  series: ReadonlyMap<string, TimedLag[]>,
): (Suspect & { lateS: number }) | undefined {
  const stepping = clearest(
    [...series].flatMap(([station, lags]) =>
      findSteps(lags).map((step) => ({ station, lags, step })),
    ),
  );
  if (stepping.length === 0) return undefined;
  const tried = (suspect: Suspect) => ({ ...suspect, ...trial.withoutClock(suspect) });
  const gross = clearest(alongside(stepping[0], series))
    .map(tried)
    .filter(({ lateS }) => Math.abs(lateS) > GROSS_ERROR_S);
  // A station's own step knows its ends better than one that it borrows.
  const merit = (one: ReturnType<typeof tried>): number =>
    one.relief / (gross.includes(one) ? 1.1 : 1);
  return [...stepping.map(tried), ...gross].sort((one, other) => merit(other) - merit(one))[0];
}

function clearest(suspects: Suspect[]): Suspect[] {
  return suspects.sort((one, other) => other.step.gain - one.step.gain).slice(0, MOST_SUSPECTS);
}

/** The other stations that read a step's events, each as if the step were its own. */
function alongside(seen: Suspect, series: ReadonlyMap<string, TimedLag[]>): Suspect[] {
  const within = new Set(seen.lags.slice(seen.step.from, seen.step.to).map(({ event }) => event));
  const outside = new Set(seen.step.usual.map(({ event }) => event));
  return [...series].flatMap(([station, lags]) => {
    const own = lags.filter(({ event }) => within.has(event));
    const usual = lags.filter(({ event }) => outside.has(event));
    if (station === seen.station || Math.min(own.length, usual.length) < FEWEST_EVENTS) return [];
    const [from, to] = [lags.indexOf(own[0]), lags.indexOf(own.at(-1)!) + 1];
    const gain = sum(own.map(({ lagS, weight }) => weight * lagS ** 2));
    return { station, lags, step: { ...seen.step, from, to, usual, gain } };
  });
}
