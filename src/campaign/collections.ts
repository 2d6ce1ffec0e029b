import type { Magnitudes } from '#core/event';
import type { Holds, Origin } from '#core/origin';
import type { Reading } from '#core/reading';
import type { Station } from '#core/station';
import type { TimeUs } from '#core/time';
import type { VelocityModel } from '#core/velocity-model';
import type { Location } from '#methods/location/location';
import type { LocationSettings } from '#methods/location/settings';
import { collection, type Collection, type Inputs } from './collection';

export type About = { id: 'about'; name: string; note: string; isMadeUp: boolean };
export const about = collection<About>('about');

/** An imported file, kept byte for byte in `originals/`. The id is its SHA-256. */
export type Original = { id: string; name: string; sizeBytes: number; importedUs: TimeUs };
export const originals = collection<Original>('originals');

export const stations: Collection<Station> = {
  name: 'stations',
  idOf: ({ code, fromUs }) => (fromUs === undefined ? code : `${code}@${fromUs}`),
};

export type EventRecord = {
  id: string;
  /** Places an event that has no origin in time. */
  firstReadingUs: TimeUs | null;
  readingCount: number;
  holds?: Holds;
  magnitudes?: Magnitudes;
  type?: string;
  note?: string;
  extra?: Record<string, string>;
};
export const events = collection<EventRecord>('events');

/** All readings of the event with that id; apart from it, so that listing events stays quick. */
export type EventReadings = { id: string; readings: Reading[] };
export const readings = collection<EventReadings>('readings');

export type NamedModel = VelocityModel & { id: string; name: string };
export const models = collection<NamedModel>('models');

/** The model and settings with which events are located now. */
export type LocationSetup = { id: 'location'; modelId: string | null; settings: LocationSettings };
export const locationSetup = collection<LocationSetup>('locationSetup');

/** Origins that came about in one way. An event has at most one in each set. */
export type OriginSet = {
  id: string;
  name: string;
  createdUs: TimeUs;
  /** How they were computed; null for origins that a file gave. */
  method: { model: NamedModel; settings: LocationSettings; programVersion: string } | null;
  inputs: Inputs;
};
export const originSets = collection<OriginSet>('originSets');

type OriginKey = { setId: string; eventId: string };
export function originId({ setId, eventId }: OriginKey): string {
  return `${setId}/${eventId}`;
}

export type OriginRecord = Origin & OriginKey & { inputs: Inputs };
export const origins: Collection<OriginRecord> = { name: 'origins', idOf: originId };

/**
 * A copy of each event's preferred origin, under the event's id. The catalogue is then one read,
 * and a result has one record to depend on.
 */
export const preferredOrigins: Collection<OriginRecord> = {
  name: 'preferredOrigins',
  idOf: ({ eventId }) => eventId,
};

/** The bulky part of a computed origin, with the readings as they were then. */
export type OriginDetail = Omit<Location, 'origin'> & OriginKey & { readings: Reading[] };
export const originDetails: Collection<OriginDetail> = { name: 'originDetails', idOf: originId };
