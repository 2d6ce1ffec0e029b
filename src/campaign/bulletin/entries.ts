import type { Magnitudes } from '#core/event';
import { isInPeriod, type Period } from '#core/holding';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { attempt } from '#core/problem';
import type { Reading } from '#core/reading';
import type { Standing } from '#core/standing';
import type { Campaign } from '#store/campaign';
import { events, originSets, preferredOrigins, type OriginRecord } from '../collections';
import { currentModel, wholeEvent } from '../events';
import { listEvents, type EventRow } from '../location/event-list';
import type { Arrival } from '../location/method/location';
import { Locator } from '../location/method/locator';
import { setupOf } from '../location/setup';
import { bulletinStandings, eventStandings } from '../standings';

export type Choice = Period & Readonly<{ confirmedOnly: boolean }>;

export type Entry = EventRow &
  Readonly<{
    /** The most physical first. */
    magnitudes: [type: keyof Magnitudes, value: number][];
    standing?: Standing;
  }>;

export type Phases = Readonly<{
  origin?: OriginRecord;
  isFromFile: boolean;
  /** Of the model that the residuals are in. */
  modelName?: string;
  /** In order of time. */
  rows: (Reading & { arrival?: Arrival })[];
}>;

/** The events of a period that go into its bulletin, in order of time, and those that stay out. */
export function chooseEvents(
  campaign: Campaign,
  choice: Choice,
): { listed: EventRow[]; leftOut: EventRow[] } {
  const within = listEvents(campaign).filter(({ timeUs }) =>
    isInPeriod(timeUs === null ? null : { fromUs: timeUs, toUs: timeUs }, choice),
  );
  const isListed = ({ status }: EventRow): boolean =>
    status === 'confirmed' || (status === 'automatic' && !choice.confirmedOnly);
  return { listed: within.filter(isListed), leftOut: within.filter((row) => !isListed(row)) };
}

export function entriesOf(campaign: Campaign, rows: EventRow[]): Entry[] {
  const standings = bulletinStandings(eventStandings(campaign, rows));
  return rows.map((row) => {
    const stored = campaign.get(events, row.id).magnitudes ?? {};
    const Mc = campaign.find(preferredOrigins, row.id)?.durationMagnitude ?? stored.Mc;
    const known = { ...stored, Mc };
    const magnitudes = (['Mw', 'ML', 'M', 'Mc'] as const).flatMap((type): Entry['magnitudes'] => {
      const value = known[type];
      return value === undefined ? [] : [[type, value]];
    });
    return { ...row, magnitudes, standing: standings.get(row.id) };
  });
}

/** Gives an event's readings, with residuals in the model of its origin, or else in the one in use. */
export function phaseReader(campaign: Campaign): (eventId: string) => Phases {
  const fits = new Map<string, ReturnType<typeof fitOfSet>>();
  return (eventId) => {
    const { readings } = wholeEvent(campaign, campaign.get(events, eventId));
    const origin = campaign.find(preferredOrigins, eventId);
    if (origin && !fits.has(origin.setId)) fits.set(origin.setId, fitOfSet(campaign, origin.setId));
    const { locator, modelName, isFromFile = false } = (origin && fits.get(origin.setId)) ?? {};
    const arrivals = (origin && attempt(() => locator?.arrivalsAt(readings, origin)).value) ?? [];
    const rows = readings
      .map((reading, at) => ({ ...reading, arrival: arrivals.find((one) => one.reading === at) }))
      .sort((one, other) => one.timeUs - other.timeUs);
    return { origin, isFromFile, modelName: arrivals.length > 0 ? modelName : undefined, rows };
  };
}

function fitOfSet(
  campaign: Campaign,
  setId: string,
): { locator?: Locator; modelName?: string; isFromFile?: boolean } {
  const { method } = campaign.get(originSets, setId);
  const model = method?.model ?? currentModel(campaign);
  const { value: locator } = attempt(() => {
    const setup = setupOf(campaign, model);
    const settings = { ...DEFAULT_LOCATION_SETTINGS, ...(method ?? setup).settings };
    return new Locator({ ...setup, settings });
  });
  return { locator, modelName: model?.name, isFromFile: !method };
}
