import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import type { StationLeg } from '#campaign/location/method/observations';
import { centroid, lengthKm, SurfacePoint, type Position } from '#core/geodesy';
import type { Holds, Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import type { Station } from '#core/station';
import { secondsBetween } from '#core/time';
import { phaseOf, stationOf, waveOf } from './differences';
import type { Point } from './neighbours';
import { StationNames } from './station-names';

/** An event with the origin that it starts from. Files may know it by its `formerIds`. */
export type StartingEvent = Readonly<{
  id: string;
  formerIds?: readonly string[];
  origin: Origin;
  holds?: Holds;
  readings: readonly Reading[];
}>;

export type SurveyInput = Readonly<{
  setup: LocatorSetup & { stations: readonly (Station & { formerCodes?: string[] })[] };
  events: readonly StartingEvent[];
}>;

export type Pick = Readonly<{ travelS: number; weight: number }>;

/** As in locating, the ground is the highest of this many stations nearest to an event. */
const GROUND_STATIONS = 5;
/** Beyond what their separation allows, two travel times may differ by this much. */
const SLACK_S = 0.5;

/** The events, their picks and the network, numbered as differential times name them. */
export class Survey {
  readonly events: readonly StartingEvent[];
  readonly locator: Locator;
  readonly names: StationNames;
  /** Of each event, by phase, the nearest station first. */
  readonly picks: Map<number, Pick>[];
  readonly points: Point[];
  readonly setup: SurveyInput['setup'];
  private readonly centre: SurfacePoint;
  private readonly legs = new Map<Station, StationLeg[]>();
  private readonly doubts = new Map<string, Problem>();

  constructor({ setup, events }: SurveyInput) {
    this.setup = setup;
    this.events = events.map(held);
    this.locator = new Locator(setup);
    this.names = new StationNames(setup.stations);
    this.centre = new SurfacePoint(centroid(this.events.map(({ origin }) => origin)));
    this.points = this.events.map(({ origin }) => this.pointOf(origin));
    this.picks = this.events.map((event) => this.picksOf(event));
  }

  get warnings(): Problem[] {
    return [...this.names.warnings, ...this.doubts.values()];
  }

  pointOf(position: Position): Point {
    const { eastKm, northKm } = this.centre.offsetTo(new SurfacePoint(position));
    return [eastKm, northKm, position.depthKm];
  }

  /** Undefined if the station was not running then. */
  legOf(event: number, phase: number): StationLeg | undefined {
    const { observer } = this.locator;
    const code = this.names.codes[stationOf(phase)];
    const station = observer.network.at(code, this.events[event].origin.timeUs);
    if (!station) return undefined;
    if (!this.legs.has(station))
      this.legs.set(station, [observer.leg(station, 'P'), observer.leg(station, 'S')]);
    return this.legs.get(station)![waveOf(phase) === 'P' ? 0 : 1];
  }

  groundKm(event: number, legs: readonly StationLeg[]): number {
    const from = SurfacePoint.of(this.events[event].origin);
    const nearest = [...new Set(legs.map(({ receiver }) => receiver))]
      .map((site) => ({ site, km: lengthKm(from.offsetTo(SurfacePoint.of(site))) }))
      .sort((one, other) => one.km - other.km)
      .slice(0, GROUND_STATIONS);
    return (
      this.setup.settings.shallowestKm ?? Math.min(0, ...nearest.map(({ site }) => site.depthKm))
    );
  }

  /** The most by which the travel times of two events so far apart can differ, for P and for S. */
  allowedS(first: number, second: number, apartKm: number): Record<'P' | 'S', number> {
    const { layers } = this.setup.model;
    const depthKm = Math.min(this.points[first][2], this.points[second][2]);
    const { vpKmS, vsKmS } = layers.filter(({ topKm }) => topKm <= depthKm).at(-1) ?? layers[0];
    return { P: apartKm / vpKmS + SLACK_S, S: apartKm / vsKmS + SLACK_S };
  }

  private picksOf({ origin, readings }: StartingEvent): Map<number, Pick> {
    const { names } = this;
    const named = readings.flatMap((reading) => {
      if (reading.phase !== 'P' && reading.phase !== 'S') return [];
      const station = names.codes[names.find(reading.station)];
      return !station ? [] : station === reading.station ? reading : { ...reading, station };
    });
    const { referenceUs, legs, rows, warnings } = this.locator.observer.observe(named);
    for (const found of warnings) this.doubts.set(found.text.en, found);
    const from = SurfacePoint.of(origin);
    const leadS = secondsBetween(origin.timeUs, referenceUs);
    // A station without time control gives only S−P, which is no travel time.
    const used = rows
      .filter(({ weight, minusLeg }) => weight > 0 && minusLeg < 0)
      .map(({ leg, observedS, weight }) => ({
        phase: phaseOf(names.find(legs[leg].station.code), legs[leg].wave),
        km: lengthKm(from.offsetTo(SurfacePoint.of(legs[leg].receiver))),
        travelS: observedS + leadS,
        weight,
      }))
      .sort((one, other) => one.km - other.km || one.phase - other.phase);
    return new Map(used.map((pick) => [pick.phase, pick]));
  }
}

function held(event: StartingEvent): StartingEvent {
  const { origin, holds } = event;
  if (!holds) return event;
  const { depthKm = origin.depthKm, timeUs = origin.timeUs, epicentre } = holds;
  return { ...event, origin: { ...origin, ...epicentre, depthKm, timeUs } };
}
