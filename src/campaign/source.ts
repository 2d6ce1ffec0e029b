import type { BruneModel } from '#methods/source/brune-fit';
import type { EventSource } from '#methods/source/event-mean';
import type { RecordSource } from '#methods/source/measure';
import type { Attenuation, SourceSettings } from '#methods/source/settings';
import { collection } from './collection';
import type { EventResults } from './event-results';

export const sourceSetup = collection<{ id: 'source'; settings: SourceSettings }>('sourceSetup');

/** Q(f) of the station with that code. */
export type StationAttenuation = Attenuation & {
  id: string;
  origin: 'typed' | 'coda' | 'calibrated';
  q0Error: number | null;
  exponentError: number | null;
};
export const attenuations = collection<StationAttenuation>('attenuations');

/** What the analyst did to the event's spectra, by their ids. It outlasts a new measurement. */
export type SourceReview = {
  id: string;
  spectra: Record<string, { model: BruneModel | null; isExcluded: boolean }>;
};
export const sourceReviews = collection<SourceReview>('sourceReviews');

export type SourceResults = EventResults<SourceSettings, RecordSource>;
export const sourceResults = collection<SourceResults>('sourceResults');

/** The means of the event with that id; apart from its spectra, so that the catalogue stays quick. */
export const eventSources = collection<EventSource & { id: string }>('eventSources');
