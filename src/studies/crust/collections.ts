import { events } from '#campaign/collections';
import { namesStations, ofStation, STATION_CODES } from '#campaign/station-references';
import type { SpReading } from '#core/sp-reading';
import { text } from '#core/text';
import { collection, type Named, type Reference } from '#store/collection';
import { aboutId, aboutSettings, byField, twinsBy } from '#store/merge/rule';
import { recalls } from '#store/references';
import type { CrustSettings, Depths } from './method/model';
import type { StationFigures } from './method/station-means';

const SP_READING = text('Sp reading', 'Lectura de Sp');
const PICK_ID_PREFIX = 'pick:';
const PICK_ID = /^pick:(\[(?:"(?:[^"\\]|\\.)*",){2}\d+\])$/;

export const crustSetup = collection<{ id: 'crust'; settings: CrustSettings }>('crustSetup', {
  merging: { subject: aboutSettings('Crust'), parts: byField('settings') },
});

/** What the analyst has decided for the station whose code is `id`. */
export type StationChoice = { id: string; isLeftOut?: boolean; held?: Depths | null };
export const crustChoices = collection<StationChoice>('crustChoices', {
  references: [ofStation()],
  merging: { subject: aboutId(text('Crust under', 'Corteza bajo')), parts: byField() },
});

/** Results that were imported for the station whose code is `id`. They enter no computation. */
export const importedCrusts = collection<Omit<StationFigures, 'station'> & { id: string }>(
  'importedCrusts',
  {
    references: [ofStation()],
    merging: {
      title: text('Imported results of the crust', 'Resultados importados de la corteza'),
      subject: aboutId(text('Imported crust under', 'Corteza importada bajo')),
    },
  },
);

/** Readings that were typed or imported. Those made of picks are worked out afresh each time. */
export type StoredSpReading = SpReading & { id: string; isExcluded?: boolean };
export const spReadings = collection<StoredSpReading>('spReadings', {
  // A table of readings stands on its own, and may name events that the campaign never had.
  references: [recalls(events, 'event'), namesStations()],
  merging: {
    title: text('Sp readings', 'Lecturas de Sp'),
    twins: twinsBy((one) => [one.event, one.station, one.interface]),
    subject: ({ event, station }) => ({ kind: SP_READING, name: `${event} ${station}` }),
    // A table without events numbers its rows, so two tables share those names.
    numbered: (one, number) =>
      one.event.startsWith('#') ? { ...one, event: `${one.event} (${number})` } : null,
  },
});

/** What the analyst adds to the reading, made of picks, that has that id. */
export type SpChoice = Partial<
  Pick<StoredSpReading, 'interface' | 'amplitudeRatio' | 'isExcluded'>
> & {
  id: string;
};
export const spChoices = collection<SpChoice>('spChoices', {
  references: [inPickId(0, events, 'remove'), inPickId(1, STATION_CODES, 'keep')],
  merging: { subject: aboutId(SP_READING), parts: byField() },
});

/** `rank` counts the earlier Sp picks of that event at that station. */
export function pickId(event: string, station: string, rank: number): string {
  return PICK_ID_PREFIX + JSON.stringify([event, station, rank]);
}

export function isPickId(id: string): boolean {
  return id.startsWith(PICK_ID_PREFIX);
}

function inPickId(at: 0 | 1, target: Named, ifDeleted: 'remove' | 'keep'): Reference<SpChoice> {
  return {
    target,
    ifDeleted,
    map(choice, to) {
      const written = PICK_ID.exec(choice.id)?.[1];
      if (!written) return choice;
      const parts: Parameters<typeof pickId> = JSON.parse(written);
      parts[at] = to(parts[at]) ?? parts[at];
      return { ...choice, id: pickId(...parts) };
    },
  };
}
