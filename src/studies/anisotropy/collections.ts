import { events, models } from '#campaign/collections';
import type { EventResults } from '#campaign/event-records/event-results';
import { byChannel, namesStations, ofStation } from '#campaign/station-references';
import { text } from '#core/text';
import { collection } from '#store/collection';
import { aboutId, aboutSettings, byEntry, byField } from '#store/merge/rule';
import { keyedBy, recalls } from '#store/references';
import type { RecordSplitting } from './method/measure';
import type { VelocityChoices } from './method/sectors';
import type { Criteria, Review } from './method/selection';
import type { SplitSettings } from './method/settings';

const subject = aboutId(text('Splitting of event', 'Birrefringencia del evento'));

export type SplitSetup = { id: 'splitting'; settings: SplitSettings; criteria: Criteria };
export const splitSetup = collection<SplitSetup>('splitSetup', {
  merging: { subject: aboutSettings('Anisotropy'), parts: byField('settings', 'criteria') },
});

/** Where the N or 1 component of the sensor with that id truly points. */
export const sensorTurns = collection<{ id: string; northDeg: number }>('sensorTurns', {
  references: [namesStations()],
  merging: { subject: aboutId(text('Orientation of sensor', 'Orientación del sensor')) },
});

/** `seen` is the stamp of the measurement on which the verdict was given. */
export type StoredReview = Review & { seen?: string };

/** What the analyst did to the event's records, by sensor. It outlasts a new measurement. */
export const splitReviews = collection<{ id: string; sensors: Record<string, StoredReview> }>(
  'splitReviews',
  {
    references: [keyedBy(events, 'id'), byChannel('sensors')],
    merging: { subject, parts: byEntry('sensors') },
  },
);

/** `modelId` is that of the model in which the rays were traced. */
export type SplitResults = EventResults<SplitSettings, RecordSplitting> & {
  modelId: string | null;
};
export const splitResults = collection<SplitResults>('splitResults', {
  references: [keyedBy(events, 'id'), recalls(models, 'modelId'), namesStations()],
  merging: {
    title: text('Events with splitting', 'Eventos con birrefringencia'),
    subject,
    isComputed: true,
  },
});

/** The station whose code is `id` has its velocities in the report, with these choices. */
export const velocityStudies = collection<{ id: string; choices: VelocityChoices }>(
  'velocityStudies',
  {
    references: [ofStation()],
    merging: {
      subject: aboutId(text('Velocity by azimuth at', 'Velocidad por acimut en')),
      parts: byField('choices'),
    },
  },
);
