import { spansWithin, type TimeSpan } from '#core/spans';
import { codesOf, type Trace } from '#core/trace';
import type { LocatorSetup } from '../../location/method/locator';
import type { LoosePick, Watch } from '../../records/method/picking/loose-pick';
import { bySensor } from '../../records/method/picking/motion';
import { SCAN_MARGIN_S, scanSensor } from '../../records/method/picking/scan';
import { associatorFor, reachS, type Association } from './associator';
import { badClocks } from './clocks';
import { secondLook } from './second-look';

/** How much more than its span a piece's traces should cover. */
export function pieceMarginsS(setup: LocatorSetup): { beforeS: number; afterS: number } {
  return { beforeS: reachS(setup) + SCAN_MARGIN_S, afterS: reachS(setup) + SCAN_MARGIN_S };
}

/** Picks, associates and looks again. Gives the events whose origins lie within the span. */
export function detectInPiece(
  setup: LocatorSetup,
  traces: readonly Trace[],
  span: TimeSpan,
  given: Readonly<{ picks: LoosePick[]; watches: Watch[] }> = { picks: [], watches: [] },
): Association & { watches: Watch[] } {
  const associator = associatorFor(setup);
  const scans = [...bySensor(traces).map((own) => scanSensor(own)), given];
  const watches = scans.flatMap((scan) => scan.watches);
  const { events, lags, warnings } = associator.associate(
    scans.flatMap(({ picks }) => picks),
    watches,
  );
  const { network } = associator.locator.observer;
  const untrusted = badClocks(lags).flatMap(({ station, offsetS }) =>
    offsetS === null ? [] : network.epochs(station),
  );
  const trusted = traces.filter(
    ({ id }) => !untrusted.includes(network.epochs(codesOf(id).station)[0]),
  );
  const isInside = ({ timeUs }: { timeUs: number }): boolean =>
    timeUs >= span.fromUs && timeUs < span.toUs;
  return {
    events: secondLook(associator, events, trusted).filter(({ origin }) => isInside(origin)),
    lags: lags.filter(isInside),
    warnings,
    watches: watches.flatMap(({ station, ...watch }) =>
      spansWithin([watch], span).map((part) => ({ station, ...part })),
    ),
  };
}
