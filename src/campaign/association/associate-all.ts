import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { holds, widened } from '#core/spans';
import type { Pool, RunOptions } from '#jobs/pool';
import type { LocatorSetup } from '../location/method/locator';
import type { LoosePick } from '../records/method/picking/loose-pick';
import { associationTasks } from '../task-areas';
import { withGrids } from '../travel-time/time-grids';
import { badClocks } from './method/clocks';
import { withoutTwins, type FoundEvent } from './method/found-event';

const PIECE_US = 4 * 3600e6;
/** Longer than any travel time, and than the time over which a station's picks are counted. */
const MARGIN_S = 420;
/** Two pieces may time an event at their border differently, and neither must leave it to the other. */
const BORDER_S = 10;

/** Associates any number of picks, four hours at a time. Events come in order of time. */
export async function associateAll(
  pool: Pool,
  given: LocatorSetup,
  picks: readonly LoosePick[],
  options: RunOptions = {},
): Promise<{ events: FoundEvent[]; warnings: Problem[] }> {
  const setup = await withGrids(pool, given, null, options.signal);
  const byPiece = groupBy(picks, ({ timeUs }) => Math.floor(timeUs / PIECE_US));
  const pieces = [...byPiece.keys()]
    .sort((one, other) => one - other)
    .map((piece) => {
      // An origin may lie before the piece that has its picks.
      const fromUs = piece * PIECE_US - (byPiece.has(piece - 1) ? 0 : MARGIN_S * 1e6);
      const span = { fromUs, toUs: (piece + 1) * PIECE_US };
      const read = widened(span, MARGIN_S);
      const near = [-1, 0, 1].flatMap((step) => byPiece.get(piece + step) ?? []);
      return { span, input: { setup, picks: near.filter(({ timeUs }) => holds(read, timeUs)) } };
    });
  const inputs = pieces.map(({ input }) => input);
  const found = await pool.map(associationTasks, 'associatePiece', inputs, options);
  const events = found.flatMap((one, at) =>
    one.events.filter(({ origin }) => holds(widened(pieces[at].span, BORDER_S), origin.timeUs)),
  );
  const lags = found.flatMap((one, at) =>
    one.lags.filter(({ timeUs }) => holds(pieces[at].span, timeUs)),
  );
  const warnings = [
    ...found.flatMap((one) => one.warnings).filter(({ code }) => code !== 'bad-clock'),
    ...badClocks(lags).map(({ problem }) => problem),
  ];
  return {
    events: withoutTwins(events),
    warnings: [...new Map(warnings.map((one) => [one.text.en, one])).values()],
  };
}
