import { events } from '#campaign/collections';
import type { EventResults } from '#campaign/event-records/event-results';
import { byChannel, namesStations, ofStation } from '#campaign/station-references';
import { text } from '#core/text';
import { collection } from '#store/collection';
import { aboutId, aboutSettings, byEntry, byField } from '#store/merge/rule';
import { keyedBy } from '#store/references';
import type { Inputs } from '#store/stamps';
import type { BruneModel } from './method/brune-fit';
import type { EventSource } from './method/event-mean';
import type { RecordSource } from './method/measure';
import type { Attenuation, SourceSettings } from './method/settings';

/** An event's results, means and review share a subject, so that a clash in any is one choice. */
const subject = aboutId(text('Spectra of event', 'Espectros del evento'));

export const sourceSetup = collection<{ id: 'source'; settings: SourceSettings }>('sourceSetup', {
  merging: { subject: aboutSettings('Source'), parts: byField('settings') },
});

/** Q(f) of the station with that code. */
export type StationAttenuation = Attenuation & {
  id: string;
  origin: 'typed' | 'coda' | 'calibrated';
  q0Error: number | null;
  exponentError: number | null;
  /** Of the codas that it was taken from. */
  windowS?: number;
  /** Absent for a typed one. */
  inputs?: Inputs;
};
export const attenuations = collection<StationAttenuation>('attenuations', {
  references: [ofStation()],
  merging: { subject: aboutId(text('Q(f) of station', 'Q(f) de la estación')) },
});

/** What the analyst did to the event's spectra, by their ids. It outlasts a new measurement. */
export type SourceReview = {
  id: string;
  /** `seen` is the stamp of the samples and response to which the model was set. */
  spectra: Record<string, { model: BruneModel | null; isExcluded: boolean; seen?: string }>;
};
export const sourceReviews = collection<SourceReview>('sourceReviews', {
  references: [keyedBy(events, 'id'), byChannel('spectra')],
  merging: { subject, parts: byEntry('spectra') },
});

export type SourceResults = EventResults<SourceSettings, RecordSource>;
export const sourceResults = collection<SourceResults>('sourceResults', {
  references: [keyedBy(events, 'id'), namesStations()],
  merging: {
    title: text('Events with spectra', 'Eventos con espectros'),
    subject,
    isComputed: true,
  },
});

/** The means of the event with that id; apart from its spectra, so that the catalogue stays quick. */
export const eventSources = collection<EventSource & { id: string }>('eventSources', {
  references: [keyedBy(sourceResults, 'id'), keyedBy(events, 'id'), namesStations()],
  merging: { subject, isComputed: true },
});
