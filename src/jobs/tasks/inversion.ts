import type { SeismicEvent } from '#core/event';
import { packEvents } from '#methods/inversion/packed-events';
import { Locator, type LocatorSetup } from '#methods/location/locator';

export { appraiseModel } from '#methods/inversion/result';
export { proposeStep } from '#methods/inversion/step';
export { surveyEvents } from '#methods/inversion/survey';

type Chunk = Readonly<{ setup: LocatorSetup; events: Pick<SeismicEvent, 'readings' | 'holds'>[] }>;

export function packChunk({ setup, events }: Chunk): ReturnType<typeof packEvents> {
  return packEvents(new Locator(setup).observer, setup.settings.weightScheme, events);
}
