import { basename, extname } from 'node:path';
import type { Campaign, Edit } from '#campaign/campaign';
import { currentModel, currentSetup } from '#campaign/catalogue';
import { locationSetup, models, stations } from '#campaign/collections';
import type { SeismicEvent } from '#core/event';
import { distanceKm } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { Network, type Station } from '#core/station';
import type { Catalogue, CatalogueFile } from '#formats/catalogue';
import { mergeSpReadings } from '../crust/merge-readings';
import { freeModelName } from '../location/models';
import { contentsOf, sampleOf } from './catalogue-summary';
import type { ImportPlan } from './importer';
import { mergeEvents } from './merge-events';
import { notes } from './messages';

/** Cards round positions to 0.01′, which moves a station by up to 13 m. */
const SAME_SITE_KM = 0.014;

/** The plan for any file of stations, models or events: a new reader needs only to call this. */
export function cataloguePlan(found: CatalogueFile): ImportPlan {
  const { format, warnings, events = [] } = found;
  return {
    format,
    warnings,
    contents: contentsOf(found),
    sample: sampleOf(found),
    apply: (edit, original) => [
      ...(found.stations ?? []).flatMap((station) => mergeStation(edit, station)),
      ...addModels(edit, found, basename(original.name, extname(original.name))),
      ...mergeEvents(edit, events, original),
      ...mergeSpReadings(edit, found.spReadings ?? []),
    ],
    review: (campaign) => unknownStations(campaign, events),
  };
}

/** What the file does not say of a known station stays as it was. */
function mergeStation(edit: Edit, given: Station): Problem[] {
  const known = edit.campaign.find(stations, stations.idOf(given));
  if (!known) {
    edit.put(stations, given);
    return [];
  }
  const { latitude, longitude } = distanceKm(known, given) < SAME_SITE_KM ? known : given;
  const elevationM = given.elevationM ?? known.elevationM;
  const merged: Station = { ...known, ...given, latitude, longitude, elevationM };
  edit.put(stations, merged);
  const keys = Object.keys(merged) as (keyof Station)[];
  const changed = keys.filter((key) => key !== 'extra' && merged[key] !== known[key]);
  const changes = changed.map((key) => `${key} ${known[key] ?? '–'} → ${merged[key]}`);
  return changes.length > 0 ? [notes.stationChanged(given.code, changes.join(', '))] : [];
}

/** The campaign's first model becomes current, with the settings that came with it. */
function addModels(
  edit: Edit,
  { models: given = [], settings }: Catalogue,
  fileName: string,
): Problem[] {
  const { campaign } = edit;
  const numbersOf = ({ layers, blocks, corrections }: (typeof given)[number]): string =>
    JSON.stringify([
      layers.map(({ topKm, vpKmS, vsKmS }) => [topKm, vpKmS, vsKmS.toFixed(4)]),
      blocks,
      corrections,
    ]);
  return given.flatMap((model) => {
    const current = currentModel(campaign);
    const same = campaign.all(models).find((other) => numbersOf(other) === numbersOf(model));
    const named = same ?? {
      ...model,
      id: campaign.nextId(models),
      name: freeModelName(campaign, model.name ?? fileName),
    };
    edit.put(models, named);
    const setup = currentSetup(campaign);
    if (!current) {
      edit.put(locationSetup, {
        ...setup,
        modelId: named.id,
        settings: settings ?? setup.settings,
      });
      return [];
    }
    const hasOtherSettings =
      settings && JSON.stringify(settings) !== JSON.stringify(setup.settings);
    return [
      ...(named.id === current.id ? [] : [notes.modelNotCurrent(named.name, current.name)]),
      ...(hasOtherSettings ? [notes.settingsKept] : []),
    ];
  });
}

function unknownStations(campaign: Campaign, events: readonly SeismicEvent[]): Problem[] {
  const codes = new Set<string>();
  for (const { readings } of events) for (const { station } of readings) codes.add(station);
  const network = new Network(campaign.all(stations));
  const unknown = [...codes].filter((code) => network.epochs(code).length === 0);
  return unknown.length > 0 ? [notes.unknownStations(unknown)] : [];
}
