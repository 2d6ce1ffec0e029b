import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import type { Wave } from '#campaign/travel-time/method/medium';
import type { SeismicEvent } from '#core/event';
import type { Position } from '#core/geodesy';
import { roundTo } from '#core/statistics';
import { packEvents } from './method/packed-events';

export { sweepPoint } from './method/damping-sweep';
export { madeUpTimes } from './method/recovery';
export { appraiseModel } from './method/result';
export { proposeStep } from './method/step';
export { surveyEvents } from './method/survey';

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
