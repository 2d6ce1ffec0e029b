import type { CodaMethod } from '#campaign/coda-decay/method/models';
import { events } from '#campaign/collections';
import type { EventResults } from '#campaign/event-records/event-results';
import { namesStations, ofStation } from '#campaign/station-references';
import { foldCode } from '#core/station';
import { text } from '#core/text';
import type { TimeUs } from '#core/time';
import type { CodaRow } from '#formats/table/kinds/coda-q';
import { collection } from '#store/collection';
import { aboutId, aboutSettings, byField, twinsBy } from '#store/merge/rule';
import { keyedBy, partOf } from '#store/references';
import { envelopes } from '#studies/paper/collections';
import type { RecordCoda } from './method/measure';
import type { Averaging, CodaSettings } from './method/settings';

/** The averaging is no setting of a measurement, so a change of it leaves the fits current. */
type CodaSetup = { id: 'coda'; settings: CodaSettings; averaging?: Averaging };
export const codaSetup = collection<CodaSetup>('codaSetup', {
  merging: { subject: aboutSettings('Coda Q'), parts: byField('settings') },
});

export type CodaResults = EventResults<CodaSettings, RecordCoda>;
export const codaResults = collection<CodaResults>('codaResults', {
  references: [keyedBy(events, 'id'), namesStations()],
  merging: {
    title: text('Events with coda Q', 'Eventos con Q de coda'),
    subject: aboutId(text('Coda Q of event', 'Q de coda del evento')),
    isComputed: true,
  },
});

/** A path whose Q/f came from a table. `event` is the table's own name, and refers to nothing. */
export type TablePath = {
  id: string;
  event: string;
  station: string;
  timeUs: TimeUs;
  method: CodaMethod;
  fits: Pick<CodaRow, 'windowS' | 'qOverF' | 'qOverFError' | 'correlation' | 'quality'>[];
};
export const tablePaths = collection<TablePath>('codaTablePaths', {
  references: [namesStations()],
  merging: {
    title: text('Imported Q/f', 'Q/f importadas'),
    twins: twinsBy(tablePathIdentity),
    subject: ({ event, station }) => ({
      kind: text('Imported Q/f', 'Q/f importada'),
      name: `${event} ${station}`,
    }),
  },
});

export function tablePathIdentity({
  event,
  station,
  timeUs,
  method,
}: Omit<TablePath, 'id' | 'fits'>): string {
  return JSON.stringify([event, foldCode(station), timeUs, method]);
}

/** A path is known by its event and sensor, by its envelope, or by its place in a table. */
export type PathAddress = {
  eventId?: string;
  sensor?: string;
  envelopeId?: string;
  tablePathId?: string;
};

export function addressKey({ eventId, sensor, envelopeId, tablePathId }: PathAddress): string {
  return JSON.stringify([eventId, sensor, envelopeId, tablePathId]);
}

/** What the analyst decided about a path. It outlasts measuring again. */
export type PathChoice = PathAddress & { id: string; isExcluded?: boolean; group?: string };
export const pathChoices = collection<PathChoice>('codaPathChoices', {
  references: [
    partOf(events, 'eventId'),
    partOf(envelopes, 'envelopeId'),
    partOf(tablePaths, 'tablePathId'),
    namesStations(),
  ],
  merging: {
    title: text('Choices on coda paths', 'Decisiones sobre trayectos de coda'),
    twins: twinsBy(addressKey),
    subject: aboutId(text('Choice on a coda path', 'Decisión sobre un trayecto de coda')),
  },
});

/** Stations that stay out of every mean, by their folded codes. */
export const excludedStations = collection<{ id: string }>('codaExcludedStations', {
  references: [ofStation(foldCode)],
  merging: {
    title: text('Stations left out of coda Q', 'Estaciones omitidas de la Q de coda'),
    subject: aboutId(text('Station left out of coda Q', 'Estación omitida de la Q de coda')),
  },
});
