import type { EventStatus, Magnitudes } from '#core/event';
import type { LocationSettings } from '#core/location-settings';
import type { Holds, Origin } from '#core/origin';
import type { Reading } from '#core/reading';
import type { Station } from '#core/station';
import { terms } from '#core/terms';
import { text, type Text } from '#core/text';
import type { TimeUs } from '#core/time';
import type { VelocityModel } from '#core/velocity-model';
import { withoutGaps } from '#formats/table/kinds/common';
import {
  collection,
  type Collection,
  type Merging,
  type Reference,
  type Sides,
  type Subject,
} from '#store/collection';
import { isSame } from '#store/merge/differences';
import {
  aboutId,
  aboutSettings,
  byField,
  byKey,
  byName,
  flattened,
  nested,
  twinsBy,
} from '#store/merge/rule';
import { inside, keyedBy, partOf, recalls, tiedTo } from '#store/references';
import type { Inputs } from '#store/stamps';
import { eventTwins } from './event-twins';
import type { Location } from './location/method/location';
import { namesStations, STATION_CODES } from './station-references';
import { mediumReferences, type StoredReading } from './stored-reading';

export type About = { id: 'about'; name: string; note: string; isMadeUp: boolean };
export const about = collection<About>('about', {
  // A campaign keeps its own name.
  merging: {
    subject: () => ({ kind: text('Campaign note', 'Nota de la campaña'), name: '' }),
    parts: {
      of: ({ note }) => (note ? { note } : {}),
      join: (ours, parts) => ({ ...ours, note: '', ...parts }),
    },
  },
});

/** By its `formerCodes` a colleague's campaign may still know it. */
export type StoredStation = Station & { formerCodes?: string[] };

/** One station that either side has renamed must not arrive as a second, with its readings doubled. */
function renamedStations({ collection, ours, theirs }: Sides<StoredStation>): Map<string, string> {
  const [own, given] = [ours.all(collection), theirs.all(collection)];
  const onlyIn = (list: StoredStation[], others: StoredStation[]): StoredStation[] => {
    const codes = new Set(others.map(({ code }) => code));
    return list.filter(({ code }) => !codes.has(code));
  };
  const namesOf = ({ code, formerCodes = [] }: StoredStation): string[] => [code, ...formerCodes];
  const ourCodes = new Map(
    onlyIn(own, given).flatMap((one) => namesOf(one).map((name) => [name, one.code])),
  );
  return new Map(
    onlyIn(given, own).flatMap((one) => {
      const name = namesOf(one).find((each) => ourCodes.has(each));
      return name === undefined ? [] : [[one.code, ourCodes.get(name)!]];
    }),
  );
}

export const stations = collection<StoredStation>('stations', {
  idOf: ({ code, fromUs }) => (fromUs === undefined ? code : `${code}@${fromUs}`),
  references: [recalls(STATION_CODES, 'code')],
  merging: {
    title: terms.stations,
    aliases: { target: STATION_CODES, of: renamedStations },
    subject: ({ code }) => ({ kind: terms.station, name: code }),
    label: 'code',
    parts: byField(),
  },
});

/** What an event repeats of its readings, so that lists and stamps need not read them. */
export type ReadingsSummary = {
  /** Places an event that has no origin in time. */
  firstReadingUs: TimeUs | null;
  readingCount: number;
  /** Of all that locating takes from them. */
  readingsStamp?: string;
  /** Of the amplitudes that were measured on its records; absent without any. */
  staleAmplitudeCount?: number;
};

export type EventRecord = ReadingsSummary & {
  id: string;
  /** By which the files that it came from still know it. */
  formerIds?: string[];
  holds?: Holds;
  magnitudes?: Magnitudes;
  /** Its ML rests on amplitudes on paper, and goes if their recorder ceases to be known. */
  hasPaperMl?: boolean;
  /** Absent until a person or a file gives one, and then it counts as automatic. */
  status?: EventStatus;
  type?: string;
  note?: string;
  extra?: Record<string, string>;
};

function summaryIn({
  firstReadingUs,
  readingCount,
  readingsStamp,
  staleAmplitudeCount,
}: ReadingsSummary): ReadingsSummary {
  return { firstReadingUs, readingCount, readingsStamp, staleAmplitudeCount };
}

/** An ML that was measured here follows from the amplitudes, and so is not merged. */
function isMlMeasured({ staleAmplitudeCount, hasPaperMl }: EventRecord): boolean {
  return staleAmplitudeCount !== undefined || !!hasPaperMl;
}

const OPENED = ['magnitudes', 'extra'];

export const events: Collection<EventRecord> = collection<EventRecord>('events', {
  merging: {
    title: terms.events,
    twins: (sides) => eventTwins(sides, preferredOrigins),
    subject: aboutId(terms.event),
    label: 'id',
    parts: {
      of(event) {
        const { holds, magnitudes, status, type, note, extra } = event;
        const ML = isMlMeasured(event) ? undefined : magnitudes?.ML;
        const own = { holds, magnitudes: { ...magnitudes, ML }, status, type, note, extra };
        return flattened(own, OPENED);
      },
      join(ours, parts) {
        const ML = isMlMeasured(ours) ? ours.magnitudes?.ML : undefined;
        const chosen = nested({ ...withoutGaps({ 'magnitudes ML': ML }), ...parts }, OPENED);
        const { id, formerIds, hasPaperMl } = ours;
        return { ...chosen, id, formerIds, hasPaperMl, ...summaryIn(ours) };
      },
    },
  },
});

/** All readings of the event with that id; apart from it, so that listing events stays quick. */
export type EventReadings = { id: string; readings: StoredReading[] };
export const readings = collection<EventReadings>('readings', {
  references: [keyedBy(events, 'id'), namesStations(), ...mediumReferences<EventReadings>()],
  merging: {
    subject: aboutId(text('Readings of event', 'Lecturas del evento')),
    titleOfChanged: text('Events’ readings', 'Lecturas de eventos'),
    parts: {
      areChosenSingly: true,
      of: (value) => byKey(value.readings, ({ station, phase }) => `${station} ${phase}`),
      join: ({ id }, parts) => ({ id, readings: Object.values(parts) as StoredReading[] }),
    },
  },
});

export type NamedModel = VelocityModel & { id: string; name: string };
export const models = collection<NamedModel>('models', {
  references: [namesStations()],
  merging: byName(
    text('Velocity models', 'Modelos de velocidades'),
    text('Velocity model', 'Modelo de velocidades'),
  ),
});

/** The model and settings with which events are located now. */
export type LocationSetup = { id: 'location'; modelId: string | null; settings: LocationSettings };
export const locationSetup = collection<LocationSetup>('locationSetup', {
  references: [tiedTo(models, 'modelId', null)],
  merging: { subject: aboutSettings('Locate'), parts: byField('settings') },
});

/** Origins that came about in one way. An event has at most one in each set. */
export type OriginSet = {
  id: string;
  name: string;
  createdUs: TimeUs;
  /** How they were computed; null for origins that a file gave. */
  method: { model: NamedModel; settings: LocationSettings; programVersion: string } | null;
  /** For origins that were not found one by one: what the report says of their method. */
  description?: Text;
  inputs: Inputs;
};
export const originSets = collection<OriginSet>('originSets', {
  references: [inside('method', inside('model', recalls(models, 'id'))), namesStations()],
  merging: {
    title: text('Sets of origins', 'Conjuntos de orígenes'),
    twins: twinsBy(({ id, method, createdUs }) =>
      method && !id.startsWith('reviewed-') ? createdUs : id,
    ),
    isComputed: true,
  },
});

type OriginKey = { setId: string; eventId: string };

export function originId({ setId, eventId }: OriginKey): string {
  return `${setId}/${eventId}`;
}

function aboutOrigin({ eventId }: OriginKey): Subject {
  return { kind: text('Origin of event', 'Origen del evento'), name: eventId };
}

const ORIGIN_MERGING: Merging<OriginRecord> = {
  subject: aboutOrigin,
  isComputed: true,
  // Where their readings differ, those are what is merged, and the event is located again.
  needsNoChoice(ours, theirs) {
    const [own, other] = [ours.inputs.readings, theirs.inputs.readings];
    return (!!own && !!other && own !== other) || isSame(ours, { ...theirs, setId: ours.setId });
  },
};

function inSets<Value extends OriginKey>(): Reference<Value>[] {
  const having =
    (partOfKey: (slash: number, id: string) => string): Reference<Value>['holders'] =>
    (reader, own, ids) =>
      reader.ids(own).filter((id) => ids.has(partOfKey(id.indexOf('/'), id)));
  return [
    { ...partOf<Value>(originSets, 'setId'), holders: having((slash, id) => id.slice(0, slash)) },
    { ...partOf<Value>(events, 'eventId'), holders: having((slash, id) => id.slice(slash + 1)) },
  ];
}

export type OriginRecord = Origin & OriginKey & { inputs: Inputs };
export const origins = collection<OriginRecord>('origins', {
  idOf: originId,
  unnamedFields: [
    ...['timeUs', 'latitude', 'longitude', 'depthKm', 'rmsS', 'erhKm', 'erzKm', 'timeErrorS'],
    ...['covarianceKm2', 'gapDeg', 'nearestKm', 'phases', 'quality', 'durationMagnitude'],
    ...['caveats', 'setId', 'eventId', 'inputs'],
  ],
  references: inSets(),
  merging: { title: text('Origins', 'Orígenes'), ...ORIGIN_MERGING },
});

/** Each event's preferred origin, under the event's id. */
export const preferredOrigins = collection<OriginRecord>('preferredOrigins', {
  idOf: ({ eventId }) => eventId,
  pointsInto: origins,
  references: [keyedBy(events, 'eventId'), partOf(originSets, 'setId')],
  merging: ORIGIN_MERGING,
});

/** Residuals and depth curves, which only format 1 stored. They are now worked out when wanted. */
export type OriginDetail = Omit<Location, 'origin'> & OriginKey & { readings: Reading[] };
export const originDetails = collection<OriginDetail>('originDetails', {
  idOf: originId,
  references: inSets(),
  merging: { subject: aboutOrigin, isComputed: true },
});
