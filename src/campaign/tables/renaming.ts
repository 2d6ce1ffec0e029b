import { groupBy } from '#core/lists';
import { foldCode, type Station } from '#core/station';
import type { Edit } from '#store/campaign';
import { keepingCurrent } from '#store/restamping';
import { stations, type StoredStation } from '../collections';
import { STATION_CODES } from '../station-references';

/** Gives stations other codes everywhere. No number changes, so no result goes stale. */
export function renameStations(edit: Edit, renames: ReadonlyMap<string, string>): void {
  if (renames.size === 0) return;
  const listed = new Set(edit.campaign.all(stations).map(({ code }) => code));
  const folded = new Map([...renames].map(([from, to]) => [foldCode(from), to]));
  // As in `Network`, a code in other letter case names the station unless another has it exactly.
  const follow = (code: string): string =>
    renames.get(code) ?? (listed.has(code) ? code : (folded.get(foldCode(code)) ?? code));
  keepingCurrent(edit, () => {
    edit.redirect(STATION_CODES, follow);
    for (const station of edit.campaign.all(stations))
      edit.put(stations, withFormerCodes(station, renames));
  });
}

export function withFormerCodes(
  station: StoredStation,
  renames: ReadonlyMap<string, string>,
): StoredStation {
  const former = [...renames].flatMap(([from, to]) => (to === station.code ? from : []));
  if (former.length === 0) return station;
  return { ...station, formerCodes: [...new Set([...(station.formerCodes ?? []), ...former])] };
}

/** The codes that an edit of the list replaced: every epoch of one now bears the same new code. */
export function renamesIn(
  items: readonly Station[],
  bases: readonly (Station | undefined)[],
  before: readonly Station[],
): Map<string, string> {
  const [had, has] = [before, items].map((list) => new Set(list.map(({ code }) => code)));
  const pairs = items.flatMap(({ code }, at) => {
    const from = bases[at]?.code;
    return from !== undefined && !has.has(from) ? { from, to: code } : [];
  });
  const renames = new Map<string, string>();
  for (const [from, own] of groupBy(pairs, (pair) => pair.from)) {
    const [{ to }] = own;
    if (!had.has(to) && own.every((pair) => pair.to === to)) renames.set(from, to);
  }
  return renames;
}
