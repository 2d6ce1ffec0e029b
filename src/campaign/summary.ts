import { basename } from 'node:path';
import type { Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { Campaign, KeptUp } from '#store/campaign';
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

const PICK_COUNTS: KeptUp<{ total: number; byEvent: Map<string, number> }> = {
  build(campaign) {
    const all = campaign.derived(everyEvent);
    return {
      total: all.reduce((sum, { readingCount }) => sum + readingCount, 0),
      byEvent: new Map(all.map(({ id, readingCount }) => [id, readingCount])),
    };
  },
  update(campaign, counts, touched) {
    for (const id of touched(events)) {
      const event = campaign.find(events, id);
      counts.total += (event?.readingCount ?? 0) - (counts.byEvent.get(id) ?? 0);
      if (event) counts.byEvent.set(id, event.readingCount);
      else counts.byEvent.delete(id);
    }
  },
};

export function countContents(campaign: Campaign): Counts {
  return {
    stations: campaign.count(stations),
    events: campaign.keptUp(PICK_COUNTS).byEvent.size,
    picks: campaign.keptUp(PICK_COUNTS).total,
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
