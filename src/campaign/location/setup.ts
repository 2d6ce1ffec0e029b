import type { LocationSettings } from '#core/location-settings';
import { InputError } from '#core/problem';
import type { Station } from '#core/station';
import type { VelocityModel } from '#core/velocity-model';
import type { Campaign } from '#store/campaign';
import { stations, type NamedModel } from '../collections';
import { currentModel, currentSetup } from '../events';
import { magnitudeScales } from './collections';
import { problems } from './messages';
import { STANDARD_LOCAL_SCALE, type LocalScale } from './method/local-magnitude';

export type Setup = Readonly<{
  stations: Station[];
  model: NamedModel;
  settings: LocationSettings;
}>;

/** All that locating needs besides readings; throws if the campaign lacks some of it. */
export function setupOf(campaign: Campaign, model = currentModel(campaign)): Setup {
  if (!model) throw new InputError(problems.noModel);
  const network = campaign.all(stations);
  if (network.length === 0) throw new InputError(problems.noStations);
  return { stations: network, model, settings: currentSetup(campaign).settings };
}

export function localScaleOf(campaign: Campaign): LocalScale {
  const { a, b, c } = campaign.find(magnitudeScales, 'ML') ?? STANDARD_LOCAL_SCALE;
  return { a, b, c };
}

/** A model as far as it decides travel times, so that renaming one changes nothing. */
export function numbersOf(model: VelocityModel & { id?: string; name?: string }): VelocityModel {
  const corrections = model.corrections?.length ? model.corrections : undefined;
  return JSON.parse(JSON.stringify({ ...model, id: undefined, name: undefined, corrections }));
}
