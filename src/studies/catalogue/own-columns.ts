import type { SeismicEvent } from '#core/event';
import { attempt } from '#core/problem';
import { numberCell } from '#formats/table/number-cells';
import { GAP } from '#formats/table/rows';
import { isOriginColumn } from './method/columns';

type Described = Pick<SeismicEvent, 'id' | 'magnitudes' | 'extra'>;

/** Names and counters, which are numbers but not measurements. */
const NOT_MEASURED = /^(id_in_file|event|origin_time|quality|type|zone)$/;
const parseNumber = numberCell().parser({});

/** For each event: its magnitudes by scale, and the user's columns that hold only numbers. */
export function ownValues(all: readonly Described[]): Map<string, Record<string, number>> {
  const events = all.filter(
    ({ extra, magnitudes: { Mw, ML, Mc } = {} }) => (extra ?? Mw ?? ML ?? Mc) !== undefined,
  );
  const wordy = new Set<string>();
  const cells = events.map(({ extra = {} }) =>
    Object.entries(extra).flatMap(([name, written]) => {
      if (wordy.has(name) || written === '' || GAP.test(written)) return [];
      const isMeasured = !NOT_MEASURED.test(name) && !isOriginColumn(name);
      const value = isMeasured ? attempt(() => parseNumber(written)).value : undefined;
      if (value === undefined) wordy.add(name);
      return value === undefined ? [] : [[name, value] as const];
    }),
  );
  const values = new Map<string, Record<string, number>>();
  events.forEach(({ id, magnitudes: { Mw, ML, Mc } = {} }, index) => {
    const entries = [
      ...cells[index].filter(([name]) => !wordy.has(name)),
      ...Object.entries({ mw: Mw, ml: ML, md: Mc }).flatMap(([name, value]) =>
        value === undefined ? [] : [[name, value] as const],
      ),
    ];
    if (entries.length > 0) values.set(id, Object.fromEntries(entries));
  });
  return values;
}
