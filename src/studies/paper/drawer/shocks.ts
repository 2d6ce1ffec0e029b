import { bestPicks } from '#campaign/event-records/method/arrivals';
import type { Locator } from '#campaign/location/method/locator';
import type { Reading } from '#core/reading';
import { holds } from '#core/spans';
import { foldCode } from '#core/station';
import type { TimeUs } from '#core/time';
import type { Shock } from '../method/drawer/codas';
import type { Quake } from '../method/drawer/sheet-fit';
import { spanOf, type ReadSheet } from '../method/drawer/sheet-onsets';

/** The earthquakes that were picked at a sheet's station in its time. A phase that was not read is foretold. */
export function shocksOn<Event extends Quake>(
  locator: Locator,
  sheet: ReadSheet,
  events: readonly Event[],
): { event: Event; shock: Shock; station: string }[] {
  const [span, code] = [spanOf(sheet), foldCode(sheet.station ?? '')];
  const arrivals = events
    .filter(({ origin }) => holds(span, origin.timeUs))
    .flatMap((event) => {
      const { origin, readings } = event;
      const { p, s } = bestPicks(readings.filter(({ station }) => foldCode(station) === code));
      const station = (p ?? s)?.station;
      if (station === undefined) return [];
      const pUs = p?.timeUs ?? locator.predictUs(origin, station, 'P');
      const sUs = s?.timeUs ?? locator.predictUs(origin, station, 'S');
      if (pUs === null || sUs === null || sUs <= pUs) return [];
      return { event, station, shock: { originUs: origin.timeUs, pUs, sUs } };
    })
    .sort((one, other) => one.shock.pUs - other.shock.pUs);
  return arrivals.map((one, at) => ({
    ...one,
    shock: { ...one.shock, nextUs: arrivals.at(at + 1)?.shock.pUs },
  }));
}

export function codaReading(station: string, timeUs: TimeUs): Reading {
  return { station, phase: 'coda', timeUs, weightCode: 0, source: 'automatic', isPaper: true };
}
