import { groupBy } from '#core/lists';
import { attempt } from '#core/problem';
import type { TimeUs } from '#core/time';
import type { Arrival } from '../../location/method/location';
import { Locator, type LocatorSetup } from '../../location/method/locator';
import { isInUse } from '../../location/method/sifting';
import { surveyClocks, type ClockSurvey } from './clock-survey';
import type { SurveyedEvent } from './clock-trial';
import { neighboursMotions, type Polarity, type Ray } from './first-motions';
import { inPeriods, type Period } from './periods';

export type Residual = Pick<
  Arrival,
  'station' | 'phase' | 'residualS' | 'travelTimeS' | 'distanceKm'
> &
  Readonly<{ eventId: string; timeUs: TimeUs; isUsed: boolean }>;

/** `expected` is what the other stations saw near its ray. */
export type FirstMotion = Ray &
  Readonly<{ eventId: string; timeUs: TimeUs; polarity: Polarity; expected: Polarity | null }>;

export type NetworkSurvey = ClockSurvey &
  Readonly<{ residuals: Map<string, Residual[]>; motions: Map<string, FirstMotion[]> }>;

export type SurveyRequest = Readonly<{
  setup: LocatorSetup;
  events: readonly SurveyedEvent[];
  periods: readonly Period[];
}>;

/** How each station's readings fit their events, by station and in the order of the events. */
export function surveyNetwork({ setup, events, periods }: SurveyRequest): NetworkSurvey {
  const locator = new Locator(setup);
  const residuals: Residual[] = [];
  const motions: FirstMotion[] = [];
  for (const { id: eventId, readings: asRead, origin } of events) {
    const readings = inPeriods(asRead, periods);
    const arrivals = attempt(() => locator.arrivalsAt(readings, origin)).value ?? [];
    for (const { reading, station, phase, residualS, travelTimeS, distanceKm } of arrivals) {
      const [{ timeUs }, isUsed] = [asRead[reading], isInUse(asRead[reading])];
      residuals.push({
        eventId,
        timeUs,
        isUsed,
        station,
        phase,
        residualS,
        travelTimeS,
        distanceKm,
      });
    }
    // An S−P has the ray of its P, so a station without a clock keeps its first motions.
    const rays = groupBy(
      arrivals.filter(({ phase }) => phase !== 'S'),
      ({ reading }) => readings[reading].station,
    );
    const seen = readings.flatMap(({ station: code, phase, polarity, isExcluded }, at) => {
      const [ray] = rays.get(code) ?? [];
      if (!ray || phase !== 'P' || !polarity || isExcluded) return [];
      const { station, azimuthDeg, takeoffDeg } = ray;
      return { eventId, timeUs: asRead[at].timeUs, station, azimuthDeg, takeoffDeg, polarity };
    });
    neighboursMotions(seen).forEach((expected, at) => motions.push({ ...seen[at], expected }));
  }
  return {
    ...surveyClocks(setup, events, periods),
    residuals: groupBy(residuals, ({ station }) => station),
    motions: groupBy(motions, ({ station }) => station),
  };
}
