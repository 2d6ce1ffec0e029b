import type { Context } from '#campaign/command';
import { groupBy } from '#core/lists';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign } from '#store/campaign';
import { eventsByZone } from '#studies/catalogue/collections';
import { crustSetup } from './collections';
import { gatherReadings, type UnusablePick } from './gather';
import { DEFAULT_CRUST_SETTINGS, type CrustSettings } from './method/model';
import type { ReviewedStation } from './method/review';
import { stationCrust } from './method/station-crust';
import { scanStations } from './scanning';

export type CrustResults = Readonly<{
  settings: CrustSettings;
  programVersion: string;
  stations: ReviewedStation[];
  unusable: UnusablePick[];
}>;

export function crustSettingsOf(campaign: Campaign): CrustSettings {
  return { ...DEFAULT_CRUST_SETTINGS, ...campaign.find(crustSetup, 'crust')?.settings };
}

/** Worked out from the readings as they are now, so it is never stale. */
export async function crustResults(context: Context, zoneId?: string): Promise<CrustResults> {
  const { campaign } = context;
  const settings = crustSettingsOf(campaign);
  const { readings: all, unusable } = gatherReadings(campaign);
  const zone =
    zoneId === undefined ? undefined : eventsByZone(campaign).find(({ id }) => id === zoneId);
  const inZone = zone && new Set(zone.eventIds);
  const readings = all.filter(({ event }) => inZone?.has(event) ?? true);
  const used = readings.filter(({ isExcluded }) => !isExcluded);
  const scanned = await scanStations(context, used, settings);
  const stations = [...groupBy(readings, ({ station }) => station)].map(([station, own]) => {
    const found = scanned.find(({ crust }) => crust.station === station);
    const { fits, ...crust } = found?.crust ?? stationCrust(station, [], settings);
    const fitOf = new Map(found?.readings.map((reading, index) => [reading, fits[index]]));
    return { ...crust, readings: own.map((one) => ({ ...one, fit: fitOf.get(one) ?? null })) };
  });
  return { settings, programVersion: PROGRAM_VERSION, stations, unusable };
}
