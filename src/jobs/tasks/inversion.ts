import type { SeismicEvent } from '#core/event';
import type { Position } from '#core/geodesy';
import { roundTo } from '#core/statistics';
import { sweepPoint } from '#methods/inversion/damping-sweep';
import { packEvents } from '#methods/inversion/packed-events';
import { madeUpTimes } from '#methods/inversion/recovery';
import { appraiseModel } from '#methods/inversion/result';
import { proposeStep } from '#methods/inversion/step';
import { surveyEvents } from '#methods/inversion/survey';
import { Locator, type LocatorSetup } from '#methods/location/locator';
import type { Wave } from '#methods/travel-time/medium';

export { sweepPoint } from '#methods/inversion/damping-sweep';
export { madeUpTimes } from '#methods/inversion/recovery';
export { appraiseModel } from '#methods/inversion/result';
export { proposeStep } from '#methods/inversion/step';
export { surveyEvents } from '#methods/inversion/survey';

type Chunk = Readonly<{ setup: LocatorSetup; events: Pick<SeismicEvent, 'readings' | 'holds'>[] }>;

export function packChunk({ setup, events }: Chunk): ReturnType<typeof packEvents> {
  return packEvents(new Locator(setup), setup.settings.weightScheme, events);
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
