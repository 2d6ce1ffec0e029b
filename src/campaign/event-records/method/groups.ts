import { groupBy } from '#core/lists';
import { studentTest, summariseGroup, type GroupSummary, type TTest } from '#core/student-t';
import { formatIso, type TimeUs } from '#core/time';

export type Member = Readonly<{ eventId: string; station: string; timeUs: TimeUs; value: number }>;

export type Grouping =
  | Readonly<{ by: 'station' | 'year' | 'month' }>
  | Readonly<{ by: 'date'; atUs: TimeUs }>
  | Readonly<{ by: 'zone'; zones: readonly { name: string; eventIds: readonly string[] }[] }>;

export type Group = GroupSummary & Readonly<{ name: string }>;
export type Comparison = TTest & Readonly<{ one: string; other: string }>;

export const SIGNIFICANCE = 0.05;
/** Beyond this many groups only neighbours are compared. */
const MOST_FOR_ALL_PAIRS = 30;

/** Periods come in order of time. An event may lie in several zones, or in none. */
export function groupsOf(members: readonly Member[], grouping: Grouping): Group[] {
  return partsOf(members, grouping).flatMap(([name, own]) => {
    const summary = summariseGroup(own.map(({ value }) => value));
    return summary ? [{ name, ...summary }] : [];
  });
}

/** Student's test between each two groups that allow one. */
export function compareGroups(groups: readonly Group[]): Comparison[] {
  const reach = groups.length > MOST_FOR_ALL_PAIRS ? 1 : groups.length;
  return groups.flatMap((one, index) =>
    groups.slice(index + 1, index + 1 + reach).flatMap((other) => {
      const test = studentTest(one, other);
      return test ? [{ one: one.name, other: other.name, ...test }] : [];
    }),
  );
}

/** The members of each group, by its name. */
export function partsOf<One extends Omit<Member, 'value'>>(
  members: readonly One[],
  grouping: Grouping,
): [string, One[]][] {
  if (grouping.by === 'zone') {
    return grouping.zones.map(({ name, eventIds }) => {
      const inside = new Set(eventIds);
      return [name, members.filter(({ eventId }) => inside.has(eventId))];
    });
  }
  const nameOf = ({ station, timeUs }: One): string => {
    if (grouping.by === 'date')
      return `${timeUs < grouping.atUs ? '<' : '≥'} ${formatIso(grouping.atUs, 0).slice(0, 10)}`;
    return grouping.by === 'station'
      ? station
      : formatIso(timeUs, 0).slice(0, grouping.by === 'year' ? 4 : 7);
  };
  return [...groupBy(members, nameOf)].sort(([one], [other]) => (one < other ? -1 : 1));
}
