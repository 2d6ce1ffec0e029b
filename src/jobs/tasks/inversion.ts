import type { SeismicEvent } from '#core/event';
import type { VelocityModel } from '#core/velocity-model';
import { packEvents } from '#methods/inversion/packed-events';
import { Locator, type LocatorSetup } from '#methods/location/locator';
import type { Leg, TimeGrid } from '#methods/travel-time/medium';
import { mediumOf } from '#methods/travel-time/medium-of';

export { appraiseModel } from '#methods/inversion/result';
export { proposeStep } from '#methods/inversion/step';
export { surveyEvents } from '#methods/inversion/survey';

type Chunk = Readonly<{ setup: LocatorSetup; events: Pick<SeismicEvent, 'readings' | 'holds'>[] }>;

export function packChunk({ setup, events }: Chunk): ReturnType<typeof packEvents> {
  return packEvents(new Locator(setup).observer, setup.settings.weightScheme, events);
}

type GridRequest = Readonly<{ model: VelocityModel; leg: Leg; recycled?: TimeGrid }>;

export function solveGrid({ model, leg, recycled }: GridRequest): TimeGrid {
  return mediumOf(model, new Map()).solveGrid!(leg, recycled)!;
}
