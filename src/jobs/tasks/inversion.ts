import type { SeismicEvent } from '#core/event';
import type { Position } from '#core/geodesy';
import { roundTo } from '#core/statistics';
import type { VelocityModel } from '#core/velocity-model';
import { packEvents } from '#methods/inversion/packed-events';
import { Locator, type LocatorSetup } from '#methods/location/locator';
import type { Leg, TimeGrid, Wave } from '#methods/travel-time/medium';
import { mediumOf } from '#methods/travel-time/medium-of';

export { sweepPoint } from '#methods/inversion/damping-sweep';
export { madeUpTimes } from '#methods/inversion/recovery';
export { appraiseModel } from '#methods/inversion/result';
export { proposeStep } from '#methods/inversion/step';
export { surveyEvents } from '#methods/inversion/survey';

type Chunk = Readonly<{ setup: LocatorSetup; events: Pick<SeismicEvent, 'readings' | 'holds'>[] }>;

export function packChunk({ setup, events }: Chunk): ReturnType<typeof packEvents> {
  return packEvents(new Locator(setup), setup.settings.weightScheme, events);
}

type GridRequest = Readonly<{ model: VelocityModel; leg: Leg; recycled?: TimeGrid }>;

export function solveGrid({ model, leg, recycled }: GridRequest): TimeGrid {
  return mediumOf(model, new Map()).solveGrid!(leg, recycled)!;
}

type RayRequest = Readonly<{
  setup: LocatorSetup;
  events: (Pick<SeismicEvent, 'readings'> & { origin: Position })[];
  wave: Wave;
}>;

export function traceRays({ setup, events, wave }: RayRequest): number[][] {
  const { observer, medium } = new Locator(setup);
  return events.flatMap(({ readings, origin }) => {
    const legs = observer.observe(readings).legs.filter((leg) => leg.wave === wave);
    const fan = medium.fan(legs);
    fan.sharpen?.(origin);
    return legs.map((_, leg) => Array.from(fan.cornersKm?.(leg) ?? [], (km) => roundTo(km, 2)));
  });
}
