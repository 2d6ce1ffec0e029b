import { basename, extname } from 'node:path';
import type { SeismicEvent } from '#core/event';
import { distanceKm } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { Network, type Station } from '#core/station';
import type { VelocityModel } from '#core/velocity-model';
import type { Catalogue, CatalogueFile } from '#formats/catalogue';
import { implausible, mirroredNetwork } from '#formats/plausibility';
import type { Campaign, Edit } from '#store/campaign';
import { locationSetup, models, stations, type NamedModel } from '../collections';
import { checkEventWords } from '../event-words';
import { currentModel, currentSetup } from '../events';
import { freeModelName } from '../location/models';
import { studiesOf, type TableTaker } from '../study';
import { contentsOf, sampleOf } from './catalogue-summary';
import type { ImportPlan } from './importer';
import { lackingEvents, mergeEvents } from './merge-events';
import { notes } from './messages';
import { withOwnCodes } from './own-codes';

/** Cards round positions to 0.01′, which moves a station by up to 13 m. */
const SAME_SITE_KM = 0.014;

/** The plan for any file of stations, models or events: a new reader needs only to call this. */
export function cataloguePlan(found: CatalogueFile): ImportPlan {
  const { format, warnings, events = [] } = found;
  for (const { id } of events) checkEventWords({ id });
  return {
    format,
    warnings: [...implausible(found), ...warnings],
    contents: contentsOf(found),
    sample: sampleOf(found),
    addsTo(campaign) {
      const { file } = withOwnCodes(campaign, found);
      return (
        Object.values(lacking(campaign, file)).some(({ length }) => length > 0) ||
        takersOf(campaign).some(({ lacks }) => lacks(campaign, file))
      );
    },
    apply(edit, original, isRepeated) {
      const { file, changes } = withOwnCodes(edit.campaign, found);
      const given = isRepeated ? { ...file, ...lacking(edit.campaign, file) } : file;
      return [
        ...(changes.length > 0 ? [notes.ownCodes(changes)] : []),
        ...(given.stations ?? []).flatMap((station) => mergeStation(edit, station)),
        ...addModels(edit, given, basename(original.name, extname(original.name))),
        ...mergeEvents(edit, given.events ?? [], original),
        ...takersOf(edit.campaign).flatMap(({ lacks, take }) =>
          !isRepeated || lacks(edit.campaign, file) ? take(edit, file) : [],
        ),
      ];
    },
    review: (campaign) => [
      ...unknownStations(campaign, withOwnCodes(campaign, found).file.events ?? []),
      ...mirroredNetwork(campaign.all(stations), events),
    ],
  };
}

function takersOf(campaign: Campaign): TableTaker[] {
  return studiesOf(campaign).flatMap(({ tables }) => tables ?? []);
}

/** What the campaign no longer has of a file that it has imported. What was renamed or edited is still had. */
function lacking(
  campaign: Campaign,
  found: CatalogueFile,
): Pick<CatalogueFile, 'stations' | 'models' | 'events'> {
  const sites = campaign.all(stations);
  const isListed = (given: Station): boolean =>
    sites.some((known) => known.code === given.code || known.formerCodes?.includes(given.code));
  return {
    stations: found.stations?.filter((one) => !isListed(one)) ?? [],
    models:
      campaign.count(models) > 0 && found.events?.length
        ? []
        : (found.models?.filter((one) => !twinOfModel(campaign, one)) ?? []),
    events: lackingEvents(campaign, found.events ?? []),
  };
}

function twinOfModel(campaign: Campaign, model: VelocityModel): NamedModel | undefined {
  const numbersOf = ({ layers, blocks, corrections }: VelocityModel): string =>
    JSON.stringify([
      layers.map(({ topKm, vpKmS, vsKmS }) => [topKm, vpKmS, vsKmS.toFixed(4)]),
      blocks,
      corrections,
    ]);
  return campaign.all(models).find((other) => numbersOf(other) === numbersOf(model));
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

  return given.flatMap((model) => {
    const current = currentModel(campaign);
    const named = twinOfModel(campaign, model) ?? {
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
