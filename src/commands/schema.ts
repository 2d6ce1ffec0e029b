import { schemaOf } from '#campaign/study';
import { Campaign } from '#store/campaign';
import { STUDIES } from '#studies/index';
import { fromFormat1 } from './upgrades/from-format-1';

export const SCHEMA = schemaOf(STUDIES, { 1: fromFormat1 });

export function openFolder(folder: string): Campaign {
  return Campaign.open(folder, SCHEMA);
}

export function createFolder(folder: string): Campaign {
  return Campaign.create(folder, SCHEMA);
}
