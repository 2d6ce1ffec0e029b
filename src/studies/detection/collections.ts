import type { Lag } from '#campaign/association/method/clocks';
import { namesStations } from '#campaign/station-references';
import type { Problem } from '#core/problem';
import { collection } from '#store/collection';
import type { Note } from './method/notes';

/** An hour that a search has been through, saved in one action with the events that it gave. */
export type SearchedHour = {
  /** The kind of search, and the hour. */
  id: string;
  /** Of its records, and of the network and model or the templates. */
  stamp: string;
  notes: Note[];
  lags: Lag[];
  warnings: Problem[];
};
export const searchedHours = collection<SearchedHour>('searchedHours', {
  references: [namesStations()],
  merging: { isPersonal: true },
});
