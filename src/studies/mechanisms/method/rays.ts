import { isInUse, siteCode } from '#campaign/location/method/sifting';
import type { TimeGrids } from '#campaign/travel-time/method/blocks/block-medium';
import type { Medium } from '#campaign/travel-time/method/medium';
import { mediumOf } from '#campaign/travel-time/method/medium-of';
import { added, unit, type Vector } from '#core/double-couple';
import { RAD_PER_DEG, stepFrom, type Position } from '#core/geodesy';
import { groupBy } from '#core/lists';
import type { Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import { Random } from '#core/random';
import type { Reading } from '#core/reading';
import { sensorDepthKm, type Network } from '#core/station';
import { withSpeeds, type VelocityModel } from '#core/velocity-model';
import { problems } from './messages';

export type Polarity = NonNullable<Reading['polarity']>;

/** What one station saw of an event. It may have a P pick and nothing more. */
export type Sighting = Readonly<{
  station: string;
  receiver: Position;
  polarity: Polarity | null;
  /** log10 of S over P. */
  logRatio: number | null;
}>;

export type Source = Position & Pick<Origin, 'erhKm' | 'erzKm'>;
export type SightedEvent = Readonly<{ source: Source; sightings: Sighting[] }>;
export type RaySetup = Readonly<{ model: VelocityModel; grids?: TimeGrids }>;

const TRIALS = 30;
/** For an origin that states no errors. */
const [USUAL_ERH_KM, USUAL_ERZ_KM] = [0.5, 1];
/** Velocities are least sure near the surface, and it is their gradient that bends a ray. */
const [SURFACE_SPEED_ERROR, SURFACE_REACH_KM, LAYER_SPEED_ERROR] = [0.05, 10, 0.01];
/** Other velocities would need new grids for a block model, so its rays are shaken instead. */
const BLOCK_RAY_ERROR_RAD = 4 * RAD_PER_DEG;

/** One sighting for each station with a P in use. Of two that differ, the better weight counts. */
export function sightEvent(
  { latitude, longitude, depthKm, erhKm, erzKm }: Origin,
  readings: readonly Reading[],
  network: Network,
  useElevation: boolean,
  logRatios: ReadonlyMap<string, number> = new Map(),
): SightedEvent & { warnings: Problem[] } {
  const warnings: Problem[] = [];
  const inUse = readings.filter((one) => one.phase === 'P' && isInUse(one));
  const sightings = [...groupBy(inUse, ({ station }) => siteCode(network, station))].flatMap(
    ([station, own]) => {
      const read = own.filter(({ polarity }) => polarity);
      const site = network.at(station, own[0].timeUs);
      if (!site && read.length > 0) warnings.push(problems.unplaced(station));
      if (!site) return [];
      const bestCode = Math.min(...read.map(({ weightCode }) => weightCode));
      const best = read.filter(({ weightCode }) => weightCode === bestCode);
      const isDisputed = best.some(({ polarity }) => polarity !== best[0].polarity);
      if (isDisputed) warnings.push(problems.disputed(station));
      const receiver = {
        latitude: site.latitude,
        longitude: site.longitude,
        depthKm: useElevation ? sensorDepthKm(site) : 0,
      };
      const polarity = isDisputed ? null : (best.at(0)?.polarity ?? null);
      return { station, receiver, polarity, logRatio: logRatios.get(station) ?? null };
    },
  );
  return { source: { latitude, longitude, depthKm, erhKm, erzKm }, sightings, warnings };
}

export function polarityCount(events: readonly SightedEvent[]): number {
  return events.flatMap(({ sightings }) => sightings).filter(({ polarity }) => polarity).length;
}

/** The directions in which P leaves events for their stations, in a model and in others like it. */
export class RayShooter {
  private readonly media: Medium[];
  private readonly isInBlocks: boolean;

  constructor({ model, grids }: RaySetup) {
    const random = new Random(2002);
    const own = mediumOf(model, grids);
    this.isInBlocks = !!model.blocks;
    this.media = Array.from({ length: TRIALS }, (_, trial) =>
      trial === 0 || model.blocks ? own : mediumOf(perturbed(model, random)),
    );
  }

  /** A ray for each sighting, in order. */
  rays(events: readonly SightedEvent[]): Vector[] {
    return events.flatMap(({ source, sightings }) => shoot(this.media[0], source, sightings));
  }

  /** The same for each trial. The first is not perturbed. */
  trials(events: readonly SightedEvent[]): Vector[][] {
    const random = new Random(1985);
    const shaken = (ray: Vector): Vector =>
      unit(added(ray, [random.normal(), random.normal(), random.normal()], BLOCK_RAY_ERROR_RAD));
    return this.media.map((medium, trial) => {
      if (trial === 0) return this.rays(events);
      const rays = events.flatMap(({ source, sightings }) =>
        shoot(medium, moved(source, random), sightings),
      );
      return this.isInBlocks ? rays.map(shaken) : rays;
    });
  }
}

function shoot(medium: Medium, source: Position, sightings: readonly Sighting[]): Vector[] {
  const fan = medium.fan(sightings.map(({ receiver }) => ({ receiver, wave: 'P' })));
  fan.trace(source);
  return sightings.map((_, leg) => {
    const away: Vector = [-fan.northSPerKm[leg], -fan.eastSPerKm[leg], -fan.downSPerKm[leg]];
    // A source at the sensor itself has no direction to it.
    return away.some(Boolean) ? unit(away) : [0, 0, -1];
  });
}

function moved(source: Source, random: Random): Position {
  // A held coordinate states an error of zero, and is no better known for that.
  const levelKm = (source.erhKm || USUAL_ERH_KM) / Math.SQRT2;
  const depthKm = random.normal(source.depthKm, source.erzKm || USUAL_ERZ_KM);
  const ceilingKm = Math.min(source.depthKm, 0);
  return {
    ...stepFrom(source, random.normal(0, levelKm), random.normal(0, levelKm)),
    depthKm: ceilingKm + Math.abs(depthKm - ceilingKm),
  };
}

function perturbed(model: VelocityModel, random: Random): VelocityModel {
  const atSurface = random.normal(0, SURFACE_SPEED_ERROR);
  const speeds = model.layers.map(({ topKm, vpKmS, vsKmS }) => {
    const smooth = atSurface * Math.exp(-Math.max(0, topKm) / SURFACE_REACH_KM);
    const factor = Math.exp(smooth + random.normal(0, LAYER_SPEED_ERROR));
    return { vpKmS: factor * vpKmS, vsKmS: factor * vsKmS };
  });
  return withSpeeds(model, speeds);
}
