import { events, originSets } from '#campaign/collections';
import type { Position } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { collection } from '#store/collection';
import { aboutSettings, byField } from '#store/merge/rule';
import { originals } from '#store/originals';
import { inEach, keyedBy, partOf, tiedTo } from '#store/references';
import type { Inputs } from '#store/stamps';
import type { Kind } from './method/differences';
import type { Placed } from './method/relocate';
import { DEFAULT_RELOCATION_SETTINGS, type RelocationSettings } from './method/settings';
import type { Iteration } from './method/solver';
import type { Family } from './method/waveforms/correlate';

export const RELOCATION = 'relocation';

export const relocationSettings = collection<RelocationSettings & { id: typeof RELOCATION }>(
  'relocationSettings',
  { merging: { subject: aboutSettings('Relocation'), parts: byField() } },
);

export function settingsOf(campaign: Campaign): RelocationSettings {
  const { id: _, ...stored } = campaign.find(relocationSettings, RELOCATION) ?? { id: RELOCATION };
  return { ...DEFAULT_RELOCATION_SETTINGS, ...stored };
}

/** An imported dt.cc or dt.ct, under its original's id. Each relocation reads that again. */
export type StoredFile = { id: string; kind: Kind; pairs: number; times: number; isUsed: boolean };
export const differenceFiles = collection<StoredFile>('differenceFiles', {
  references: [keyedBy(originals, 'id')],
  merging: { title: text('Files of differential times', 'Archivos de tiempos diferenciales') },
});

/** An event that is deleted keeps its place, since links and families count by it. */
export type Member = Partial<Omit<Placed, 'origin'>> & {
  eventId: string | null;
  /** The set of the origin that it started from, and where that was. */
  startSetId?: string | null;
  start?: Position;
  /** Why it was not relocated. */
  problem?: Problem;
};

/** The latest relocation. Its origins are in the set, which is null if no pair qualified. */
export type StoredRelocation = {
  id: typeof RELOCATION;
  setId: string | null;
  /** A set that the user has given another name is kept by the next relocation. */
  setName: string;
  settings: RelocationSettings;
  programVersion: string;
  members: Member[];
  links: number[];
  families: Family[];
  iterations: Iteration[];
  warnings: Problem[];
  inputs: Inputs;
};
export const relocations = collection<StoredRelocation>('relocations', {
  references: [
    partOf(originSets, 'setId'),
    inEach('members', tiedTo(events, 'eventId', null)),
    inEach('members', tiedTo(originSets, 'startSetId', null)),
  ],
  merging: { isComputed: true },
});
