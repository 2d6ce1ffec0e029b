import { events } from '#campaign/collections';
import type { EventResults } from '#campaign/event-records/event-results';
import { byChannel, namesStations, ofStation } from '#campaign/station-references';
import { text } from '#core/text';
import { collection } from '#store/collection';
import { aboutId, aboutSettings, byEntry, byField } from '#store/merge/rule';
import { keyedBy } from '#store/references';
import type { Inputs } from '#store/stamps';
import type { ListedSpectrum } from './formats/spectra-table';
import type { BruneModel } from './method/brune-fit';
import type { EventSource } from './method/event-mean';
import type { JointFit } from './method/joint-fit';
import type { RecordSource } from './method/measure';
import type { Attenuation, OwnWindow, SourceSettings } from './method/settings';

/** An event's results and review share a subject, so that a clash in either is one choice. */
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
  /**
   * `seen` is the stamp of the samples and response to which the model was set. A `window` stands
   * under the id of the sensor, and holds for all its channels.
   */
  spectra: Record<
    string,
    { model: BruneModel | null; isExcluded: boolean; seen?: string; window?: OwnWindow }
  >;
};
export const sourceReviews = collection<SourceReview>('sourceReviews', {
  references: [keyedBy(events, 'id'), byChannel('spectra')],
  merging: { subject, parts: byEntry('spectra') },
});

/** Each spectrum as it fits alone. Version 0.1 held t* back, and its results lack `isTStarFree`. */
export type SourceResults = EventResults<SourceSettings, RecordSource> & { isTStarFree?: true };
export const sourceResults = collection<SourceResults>('sourceResults', {
  references: [keyedBy(events, 'id'), namesStations()],
  merging: {
    title: text('Events with spectra', 'Eventos con espectros'),
    subject,
    isComputed: true,
  },
});

// The next two follow from all events' spectra, so after a merge each side works out its own.

/** What other records make of the spectra of the event with that id. */
export const jointFits = collection<JointFit & { id: string }>('jointFits', {
  references: [keyedBy(sourceResults, 'id'), keyedBy(events, 'id'), byChannel('spectra')],
  merging: { isPersonal: true, isComputed: true },
});

/** The means of the event with that id; apart from its spectra, so that the catalogue stays quick. */
export const eventSources = collection<EventSource & { id: string }>('eventSources', {
  references: [keyedBy(sourceResults, 'id'), keyedBy(events, 'id'), namesStations()],
  merging: { isPersonal: true, isComputed: true },
});

/** The spectra of the event with that id, as a table gave them. They enter no mean of our own. */
export const listedSpectra = collection<{ id: string; spectra: ListedSpectrum[] }>(
  'listedSpectra',
  {
    references: [keyedBy(events, 'id'), namesStations()],
    merging: {
      title: text('Events with imported spectra', 'Eventos con espectros importados'),
      subject: aboutId(text('Imported spectra of event', 'Espectros importados del evento')),
    },
  },
);
