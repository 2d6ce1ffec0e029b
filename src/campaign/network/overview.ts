import { thinned } from '#core/lists';
import type { Reading } from '#core/reading';
import { foldCode } from '#core/station';
import { median } from '#core/statistics';
import type { Campaign } from '#store/campaign';
import { preferredOrigins, stations } from '../collections';
import type { Context } from '../command';
import { everyPeriod, locatingReadings, readingsOf } from '../events';
import { setupOf } from '../location/setup';
import { keptEvents } from '../status';
import { studiesOf } from '../study';
import { networkTasks } from '../task-areas';
import { withGrids } from '../travel-time/time-grids';
import type { ClockPoint } from './method/clock-survey';
import type { Proposal, SurveyedEvent } from './method/clock-trial';
import type { StationPeriod } from './method/periods';
import type { FirstMotion, NetworkSurvey, Residual } from './method/survey';

/** More points than this hide each other, and slow the page. */
export const MOST_POINTS = 6000;

export type StationRow = Readonly<{
  code: string;
  readingCount: number;
  /** The medians of the residuals in use. */
  pResidualS: number | null;
  sResidualS: number | null;
  /** The share of its first motions that are as expected, of those that could be compared. */
  agreement: number | null;
  proposalCount: number;
  periodCount: number;
}>;

export type ComparedMotion = Pick<FirstMotion, 'eventId' | 'timeUs'> &
  Readonly<{ agrees: boolean; with: 'mechanism' | 'stations' }>;

export type StationPage = Readonly<{
  code: string;
  residuals: Residual[];
  lags: ClockPoint[];
  motions: ComparedMotion[];
  proposals: Proposal[];
  periods: StationPeriod[];
}>;

/** Going from one station to the next asks for the same survey again. */
const surveys = new WeakMap<Campaign, { revision: number; survey: NetworkSurvey }>();

export async function surveyOf({ campaign, pool, signal }: Context): Promise<NetworkSurvey> {
  const { revision } = campaign;
  const known = surveys.get(campaign);
  if (known?.revision === revision) return known.survey;
  const [events, periods] = [locatedEvents(campaign), everyPeriod(campaign)];
  const setup = await withGrids(pool, setupOf(campaign), events, signal);
  const request = { setup, events, periods };
  const survey = await pool.run(networkTasks, 'surveyNetwork', request, { signal });
  surveys.set(campaign, { revision, survey });
  return survey;
}

function locatedEvents(campaign: Campaign): SurveyedEvent[] {
  // All phases are kept, since a station's earliest reading decides its period.
  const bare = (one: Reading): Reading => ({
    ...(locatingReadings([one]).at(0) ?? one),
    polarity: one.polarity,
  });
  return keptEvents(campaign)
    .flatMap(({ id, holds, readingCount }) => {
      const origin = readingCount > 0 && campaign.find(preferredOrigins, id);
      return origin ? { id, holds, origin, readings: readingsOf(campaign, id).map(bare) } : [];
    })
    .sort((one, other) => one.origin.timeUs - other.origin.timeUs);
}

/** A row for every station, and the page of the one asked for, or else of the first. */
export function overviewOf(
  campaign: Campaign,
  survey: NetworkSurvey,
  wanted: string | null,
): { rows: StationRow[]; page: StationPage | null } {
  const expectations = studiesOf(campaign).flatMap((one) => one.expectedMotions?.(campaign) ?? []);
  const compared = (motion: FirstMotion): ComparedMotion[] => {
    const { eventId, timeUs, polarity } = motion;
    const predicted = expectations.map((expect) => expect(eventId, motion)).find(Boolean);
    const expected = predicted ?? motion.expected;
    const source = predicted ? 'mechanism' : 'stations';
    return expected ? [{ eventId, timeUs, agrees: polarity === expected, with: source }] : [];
  };
  const periods = everyPeriod(campaign);
  // A period outlives its station's row in the list, and must stay within reach.
  const listed = new Set(campaign.all(stations).map(({ code }) => code));
  const codes = new Set([...listed, ...periods.map(({ station }) => station)]);
  const pages = [...codes].map((code): StationPage => ({
    code,
    residuals: survey.residuals.get(code) ?? [],
    lags: survey.lags.get(code) ?? [],
    motions: (survey.motions.get(code) ?? []).flatMap(compared),
    proposals: survey.proposals.filter(({ period }) => period.station === code),
    periods: periods.filter(({ station }) => station === code),
  }));
  const page =
    pages.find(({ code }) => code === wanted) ??
    pages.find(({ code }) => foldCode(code) === foldCode(wanted ?? '')) ??
    pages.find(({ proposals }) => proposals.length > 0) ??
    pages.at(0);
  return {
    rows: pages.map(rowOf),
    page: page
      ? {
          ...page,
          residuals: thinned(page.residuals, MOST_POINTS),
          lags: thinned(page.lags, MOST_POINTS),
        }
      : null,
  };
}

function rowOf({ code, residuals, motions, proposals, periods }: StationPage): StationRow {
  const [pResidualS, sResidualS] = ['P', 'S'].map((phase) => {
    const own = residuals.filter((one) => one.isUsed && one.phase === phase);
    return own.length > 0 ? median(own.map(({ residualS }) => residualS)) : null;
  });
  const agreeing = motions.filter(({ agrees }) => agrees);
  return {
    code,
    readingCount: residuals.length,
    pResidualS,
    sResidualS,
    agreement: motions.length > 0 ? agreeing.length / motions.length : null,
    proposalCount: proposals.length,
    periodCount: periods.length,
  };
}
