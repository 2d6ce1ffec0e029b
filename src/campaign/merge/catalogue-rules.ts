import { isSameEarthquake } from '#core/event';
import { distanceKm } from '#core/geodesy';
import { groupBy } from '#core/lists';
import type { Reading } from '#core/reading';
import { terms } from '#core/terms';
import { text } from '#core/text';
import { US_PER_S } from '#core/time';
import type { Campaign } from '../campaign';
import {
  about,
  events,
  locationSetup,
  models,
  originals,
  originDetails,
  origins,
  originSets,
  preferredOrigins,
  readings,
  stations,
  type EventRecord,
} from '../collections';
import { gridDrafts } from '../grids';
import { locationFailures, magnitudeScales } from '../location';
import {
  byKey,
  rule,
  SETTINGS,
  twinsBy,
  withIdOf,
  type Renamer,
  type Rule,
  type Sides,
  type Subject,
} from './rule';

/** Under different ids, two solutions this close are one earthquake. Aftershocks seldom are. */
const TWIN_ORIGINS = { seconds: 1, km: 20 };

function eventTwins({ ours, theirs }: Sides): (event: EventRecord) => string | undefined {
  const known = new Map(ours.all(events).map((event) => [event.id, event]));
  const byFirstReading = groupBy(known.values(), ({ firstReadingUs }) => firstReadingUs);
  const secondOf = ({ timeUs }: { timeUs: number }): number => Math.floor(timeUs / US_PER_S);
  const bySecond = groupBy(ours.all(preferredOrigins), secondOf);
  const timesOf = (campaign: Campaign, event: EventRecord): [number?, number?] => [
    campaign.find(preferredOrigins, event.id)?.timeUs,
    event.firstReadingUs ?? undefined,
  ];
  const byId = (event: EventRecord): string[] => {
    const mine = known.get(event.id);
    return mine && isSameEarthquake(timesOf(theirs, event), timesOf(ours, mine)) ? [mine.id] : [];
  };
  const byTime = ({ id, firstReadingUs }: EventRecord): string[] => {
    const origin = theirs.find(preferredOrigins, id);
    const near = (origin ? [-1, 0, 1] : [])
      .flatMap((step) => bySecond.get(secondOf(origin!) + step) ?? [])
      .filter(({ timeUs }) => Math.abs(timeUs - origin!.timeUs) < TWIN_ORIGINS.seconds * US_PER_S)
      .filter((other) => distanceKm(other, origin!) < TWIN_ORIGINS.km);
    const same = firstReadingUs === null ? [] : (byFirstReading.get(firstReadingUs) ?? []);
    return [...same.map((event) => event.id), ...near.map(({ eventId }) => eventId)];
  };
  // The surest matches are made first, and each of our events is matched once.
  const exactly = (event: EventRecord): string[] =>
    byTime(event).sort((a, b) => Number(b === event.id) - Number(a === event.id));
  const [twins, matched] = [new Map<string, string>(), new Set<string>()];
  const given = theirs.all(events);
  for (const candidatesOf of [exactly, byId]) {
    for (const event of given.filter(({ id }) => !twins.has(id))) {
      const twin = candidatesOf(event).find((id) => !matched.has(id));
      if (twin === undefined) continue;
      twins.set(event.id, twin);
      matched.add(twin);
    }
  }
  return ({ id }) => twins.get(id);
}

type OriginKey = { setId: string; eventId: string };
const originRule = {
  rename: <Value extends OriginKey>(origin: Value, renamed: Renamer): Value => ({
    ...origin,
    setId: renamed(originSets, origin.setId),
    eventId: renamed(events, origin.eventId),
  }),
  subject: ({ eventId }: OriginKey): Subject => ({
    kind: text('Origin of event', 'Origen del evento'),
    name: eventId,
  }),
};

export const CATALOGUE_RULES: readonly Rule<unknown>[] = [
  rule({ collection: about }),
  rule({ collection: originals, title: text('Files', 'Archivos') }),
  rule({
    collection: stations,
    title: terms.stations,
    subject: (station) => ({ kind: terms.station, name: station.code }),
  }),
  rule({
    collection: events,
    title: terms.events,
    twins: eventTwins,
    rename: withIdOf(events),
    subject: ({ id }) => ({ kind: terms.event, name: id }),
    parts: {
      of: (event) => ({ ...event, firstReadingUs: null, readingCount: 0 }),
      join: ({ id, firstReadingUs, readingCount }, parts) => ({
        ...parts,
        ...{ id, firstReadingUs, readingCount },
      }),
    },
  }),
  rule({
    collection: readings,
    rename: withIdOf(events),
    subject: ({ id }) => ({ kind: text('Readings of event', 'Lecturas del evento'), name: id }),
    parts: {
      of: (value) => byKey(value.readings, ({ station, phase }) => `${station} ${phase}`),
      join: ({ id }, parts) => ({ id, readings: Object.values(parts) as Reading[] }),
    },
  }),
  rule({
    collection: gridDrafts,
    rename: (draft, renamed) => ({
      ...draft,
      id: draft.id.replace(/(?<=^readings\/).+/s, (eventId) => renamed(events, eventId)),
    }),
  }),
  rule({
    collection: models,
    title: text('Velocity models', 'Modelos de velocidad'),
    twins: twinsBy(models, ({ name }) => name),
    rename: withIdOf(models),
    subject: ({ name }) => ({ kind: text('Velocity model', 'Modelo de velocidad'), name }),
  }),
  rule({
    collection: locationSetup,
    rename: (setup, renamed) => ({ ...setup, modelId: renamed(models, setup.modelId) }),
    subject: () => ({ kind: SETTINGS, name: 'Locate' }),
  }),
  rule({ collection: magnitudeScales, subject: ({ id }) => ({ kind: SETTINGS, name: id }) }),
  rule({
    collection: originSets,
    title: text('Sets of origins', 'Conjuntos de orígenes'),
    twins: twinsBy(originSets, ({ id, method, createdUs }) => (method ? createdUs : id)),
    rename: (set, renamed) => ({
      ...withIdOf(originSets)(set, renamed),
      method: set.method && { ...set.method, model: withIdOf(models)(set.method.model, renamed) },
    }),
  }),
  rule({ collection: preferredOrigins, ...originRule }),
  rule({ collection: origins, title: text('Origins', 'Orígenes'), ...originRule }),
  rule({ collection: originDetails, ...originRule }),
  rule({ collection: locationFailures, rename: withIdOf(events) }),
];
