import { text } from '#core/text';
import { formatIso } from '#core/time';
import { collection, type Sides } from '#store/collection';
import { byField } from '#store/merge/rule';
import { digest } from '#store/stamps';
import { namesStations } from '../station-references';
import { areAlike, type StationPeriod } from './method/periods';

/** Two people who mend one fault seldom give the same dates, and their shifts must not add up. */
function samePeriods({
  collection,
  ours,
  theirs,
  inOurTerms,
}: Sides<StationPeriod>): Map<string, string> {
  const free = new Set(ours.all(collection));
  const twins = new Map<string, string>();
  const isSame = (one: StationPeriod, other: StationPeriod): boolean =>
    digest({ ...one, id: '' }) === digest({ ...other, id: '' });
  for (const matches of [isSame, areAlike]) {
    for (const given of theirs.all(collection).filter(({ id }) => !twins.has(id))) {
      const twin = [...free].find((own) => matches(own, inOurTerms(given)));
      if (twin && free.delete(twin)) twins.set(given.id, twin.id);
    }
  }
  return twins;
}

export const stationPeriods = collection<StationPeriod>('stationPeriods', {
  references: [namesStations()],
  merging: {
    title: text('Periods of stations', 'Periodos de estaciones'),
    twins: samePeriods,
    subject: ({ station, fromUs }) => ({
      kind: text('Period of station', 'Periodo de la estación'),
      name: fromUs === null ? station : `${station} ${formatIso(fromUs, 0)}`,
    }),
    parts: byField(),
  },
});
