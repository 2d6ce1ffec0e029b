import type { Context } from '#campaign/command';
import { groupBy } from '#core/lists';
import { foldCode } from '#core/station';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign } from '#store/campaign';
import { eventsByZone } from '#studies/catalogue/collections';
import { crustChoices, crustSetup, importedCrusts, type StationChoice } from './collections';
import { gatherReadings, type UnusablePick } from './gather';
import { DEFAULT_CRUST_SETTINGS, type CrustSettings, type Depths } from './method/model';
import type { ReviewedStation } from './method/review';
import { stationCrust } from './method/station-crust';
import {
  meansOverStations,
  type CountedStation,
  type StationFigures,
  type StationMeans,
} from './method/station-means';
import { crustRow } from './method/summary';
import { scanStations } from './scanning';

export type StationTable = Readonly<{ rows: CountedStation[]; means: StationMeans }>;

export type CrustResults = Readonly<{
  settings: CrustSettings;
  programVersion: string;
  stations: ReviewedStation[];
  unusable: UnusablePick[];
  /** The means over stations, of these results and of those that were imported. */
  computed: StationTable;
  imported: StationTable;
}>;

export function crustSettingsOf(campaign: Campaign): CrustSettings {
  return { ...DEFAULT_CRUST_SETTINGS, ...campaign.find(crustSetup, 'crust')?.settings };
}

/** A table may spell a code in another case than the readings do. */
export function choiceAt(campaign: Campaign, station: string): StationChoice | undefined {
  return campaign.derived(choicesByCode).get(foldCode(station));
}

function choicesByCode(campaign: Campaign): Map<string, StationChoice> {
  return new Map(campaign.all(crustChoices).map((choice) => [foldCode(choice.id), choice]));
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
  const heldAt = (station: string): Depths | null => choiceAt(campaign, station)?.held ?? null;
  const scanned = await scanStations(context, used, settings, heldAt);
  const stations = [...groupBy(readings, ({ station }) => station)].map(([station, own]) => {
    const found = scanned.find(({ crust }) => crust.station === station);
    const { fits, ...crust } = found?.crust ?? stationCrust(station, [], settings, heldAt(station));
    const fitOf = new Map(found?.readings.map((reading, index) => [reading, fits[index]]));
    return { ...crust, readings: own.map((one) => ({ ...one, fit: fitOf.get(one) ?? null })) };
  });
  const imported = campaign.all(importedCrusts).map(({ id, ...own }) => ({ station: id, ...own }));
  return {
    settings,
    programVersion: PROGRAM_VERSION,
    stations,
    unusable,
    computed: averaged(campaign, stations.map(crustRow)),
    imported: averaged(campaign, imported),
  };
}

function averaged(campaign: Campaign, figures: readonly StationFigures[]): StationTable {
  const rows = figures.map((one) => ({
    ...one,
    isLeftOut: choiceAt(campaign, one.station)?.isLeftOut ?? false,
  }));
  return { rows, means: meansOverStations(rows) };
}
