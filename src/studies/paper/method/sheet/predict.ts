import { Observer } from '#campaign/location/method/observations';
import { LayeredMedium } from '#campaign/travel-time/method/layered-medium';
import type { LocationSettings } from '#core/location-settings';
import type { Origin } from '#core/origin';
import type { Station } from '#core/station';
import { addSeconds, type TimeUs } from '#core/time';
import type { VelocityModel } from '#core/velocity-model';

export type Predicted = Readonly<{ pUs: TimeUs; sUs: TimeUs }>;

/** Where to look for P and S at one station. A block model's mean layers serve, being at once at hand. */
export function arrivalPredictor(
  stations: readonly Station[],
  { layers, corrections }: VelocityModel,
  settings: LocationSettings,
): (code: string, origin: Origin) => Predicted | null {
  const medium = new LayeredMedium(layers);
  const observer = new Observer(stations, settings, medium.surfaceVpVs, corrections);
  return (code, origin) => {
    const station = observer.network.at(code, origin.timeUs);
    if (!station) return null;
    const legs = (['P', 'S'] as const).map((wave) => observer.leg(station, wave));
    const fan = medium.fan(legs);
    fan.trace(origin);
    const [pUs, sUs] = legs.map(({ delayS }, leg) =>
      addSeconds(origin.timeUs, fan.timeS[leg] + delayS),
    );
    return { pUs, sUs };
  };
}
