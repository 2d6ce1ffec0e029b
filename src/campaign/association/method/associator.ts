import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import type { Station } from '#core/station';
import { Locator, type LocatorSetup } from '../../location/method/locator';
import type { LoosePick, Watch } from '../../records/method/picking/loose-pick';
import { badClocks, lagsOf, type Lag } from './clocks';
import { locatedEvent, type FoundEvent } from './found-event';
import { problems } from './messages';
import { StationPicks } from './pick-pool';
import { Search } from './search';
import { marginKm, SearchGrid, widthKm } from './search-grid';
import { WAVES } from './tolerance';

export { CLEAR_SCORE, type FoundEvent } from './found-event';

/** S from some 400 km: no arrival of a local earthquake is awaited longer. */
const LONGEST_REACH_S = 120;
const MOST_GRIDS = 3;

export type Association = Readonly<{ events: FoundEvent[]; lags: Lag[]; warnings: Problem[] }>;

/** Makes events of loose picks, by their travel times in one model. */
export class Associator {
  readonly locator: Locator;
  /** The longest travel time that is looked for. */
  readonly reachS: number;
  private readonly grids = new Map<string, SearchGrid>();

  constructor(private readonly setup: LocatorSetup) {
    this.locator = new Locator({ ...setup, settings: { ...setup.settings, ignoredSources: [] } });
    this.reachS = reachS(setup);
  }

  /** Events in order of time. A station whose clock these picks show to be wrong is left out. */
  associate(picks: readonly LoosePick[], watches?: readonly Watch[]): Association {
    const { network } = this.locator.observer;
    const inOrder = [...picks].sort((one, other) => one.timeUs - other.timeUs);
    const byStation = groupBy(inOrder, ({ station, timeUs }) => network.at(station, timeUs));
    const warnings = [...new Set(byStation.get(undefined)?.map(({ station }) => station))].map(
      (code) =>
        (network.epochs(code).length > 0 ? problems.outsideEpochs : problems.unlisted)(code),
    );
    // A station with no pick at all may be out of order, so its silence says nothing.
    const stations = this.setup.stations.filter((one) => byStation.has(one) && one.weight !== 0);
    const first = this.search(stations, byStation, watches);
    const wrong = badClocks(first.lags).filter(({ offsetS }) => offsetS !== null);
    if (wrong.length === 0) return { ...first, warnings };
    const trusted = stations.filter(({ code }) => !wrong.some(({ station }) => station === code));
    return {
      events: this.search(trusted, byStation, watches).events,
      lags: first.lags,
      warnings: [...warnings, ...wrong.map(({ problem }) => problem)],
    };
  }

  private search(
    stations: readonly Station[],
    byStation: ReadonlyMap<Station | undefined, LoosePick[]>,
    watches: readonly Watch[] | undefined,
  ): Omit<Association, 'warnings'> {
    const [events, lags]: [FoundEvent[], Lag[]] = [[], []];
    if (stations.length < 3) return { events, lags };
    const { locator } = this;
    const grid = this.gridOf(stations);
    const referenceUs = byStation.get(stations[0])![0].timeUs;
    const pool = stations.map((station) => {
      const own = watches?.filter((one) =>
        locator.observer.network.epochs(one.station).includes(station),
      );
      return new StationPicks(station.code, byStation.get(station)!, own, referenceUs);
    });
    const search: Search = new Search(locator, grid, pool, (source) => {
      const assigned = source.matches.map(({ leg, at }) => ({
        pick: pool[leg >> 1].picks[at],
        station: stations[leg >> 1].code,
        phase: WAVES[leg % 2],
      }));
      const event = locatedEvent(locator, assigned, source.evidence);
      if (!event) return false;
      events.push(event);
      lags.push(...lagsOf(source, event.origin.timeUs, pool, (one) => search.without(source, one)));
      return true;
    });
    search.run();
    return { events: events.sort((one, other) => one.origin.timeUs - other.origin.timeUs), lags };
  }

  private gridOf(stations: readonly Station[]): SearchGrid {
    const key = stations.map((station) => this.setup.stations.indexOf(station)).join();
    const grid = this.grids.get(key) ?? new SearchGrid(this.locator, stations);
    this.grids.delete(key);
    this.grids.set(key, grid);
    for (const oldest of [...this.grids.keys()].slice(0, -MOST_GRIDS)) this.grids.delete(oldest);
    return grid;
  }
}

let kept: Readonly<{ key: string; associator: Associator }> | undefined;

/** The thread's last associator if it is of the same setup, so that its grids serve many pieces. */
export function associatorFor(setup: LocatorSetup): Associator {
  const key = JSON.stringify([setup.stations, setup.model, setup.settings]);
  if (kept?.key !== key) kept = { key, associator: new Associator(setup) };
  return kept.associator;
}

/** The time that S takes across the network and its margin, at the speed of the upper crust. */
export function reachS({ stations, model }: LocatorSetup): number {
  const { vsKmS } = model.layers.filter(({ topKm }) => topKm <= 5).at(-1) ?? model.layers[0];
  return Math.min(LONGEST_REACH_S, Math.ceil((widthKm(stations) + marginKm(stations)) / vsKmS));
}
