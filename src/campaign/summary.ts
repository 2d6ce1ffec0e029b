import { basename } from 'node:path';
import type { Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { about, events, stations, type About } from './collections';
import { everyEvent } from './events';

export type Counts = Record<'stations' | 'events' | 'picks' | 'records' | 'sheets', number>;

export type CampaignSummary = Omit<About, 'id'> & {
  folder: string;
  counts: Counts;
  notices: readonly Problem[];
  /** The labels of the actions that would be undone and redone next. */
  undo: Text | null;
  redo: Text | null;
};

export function aboutOf(campaign: Campaign): About {
  const unnamed: About = {
    id: 'about',
    name: basename(campaign.folder),
    note: '',
    isMadeUp: false,
  };
  return campaign.find(about, 'about') ?? unnamed;
}

export function countContents(campaign: Campaign): Counts {
  return {
    stations: campaign.count(stations),
    events: campaign.count(events),
    picks: campaign.derived(everyEvent).reduce((sum, { readingCount }) => sum + readingCount, 0),
    records: campaign.count({ name: 'records' }),
    sheets: campaign.count({ name: 'sheets' }),
  };
}

export function summarise(campaign: Campaign): CampaignSummary {
  const { name, note, isMadeUp } = aboutOf(campaign);
  return {
    name,
    note,
    isMadeUp,
    folder: campaign.folder,
    counts: countContents(campaign),
    notices: campaign.notices,
    undo: campaign.nextInHistory('undo'),
    redo: campaign.nextInHistory('redo'),
  };
}
