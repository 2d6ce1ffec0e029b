import { z } from 'zod';
import { sheetCheckSchema } from '#core/clock';
import { SpanIndex } from '#core/span-index';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign } from '#store/campaign';
import { hashText } from '#store/records';
import { datings, type Dating } from '../collections';
import { mapOf } from '../sheets/sheet-store';
import { StripCache } from './cache';

export const SPANS_FILE = `spans-${PROGRAM_VERSION}.json`;

const spanSchema = z.object({
  sheetId: z.string(),
  station: z.string().nullable(),
  component: z.string(),
  fromUs: z.number(),
  toUs: z.number(),
  pixelsPerS: z.number(),
  /** By the recorder's clock. */
  firstMarkUs: z.number(),
  clockChecks: z.array(sheetCheckSchema).optional(),
  /** A hash of where its lines and marks lie, which no change of date or clock alters. */
  geometry: z.string(),
});
export type SheetSpan = z.infer<typeof spanSchema>;

/** By campaign's folder, and then by the hash of a dating. */
let known = { folder: '', byHash: new Map<string, SheetSpan>() };

/** When each dated sheet ran. Reading 500 datings takes seconds, so each is summed up only once. */
export function sheetSpans(campaign: Campaign): SheetSpan[] {
  return campaign.derived(findSpans);
}

export function sheetsByTime(campaign: Campaign): SpanIndex<SheetSpan> {
  return campaign.derived(indexSpans);
}

function indexSpans(campaign: Campaign): SpanIndex<SheetSpan> {
  return new SpanIndex(sheetSpans(campaign), ({ fromUs, toUs }) => [fromUs, toUs]);
}

function findSpans(campaign: Campaign): SheetSpan[] {
  const cache = new StripCache(campaign);
  const before = known.folder === campaign.folder ? known.byHash : storedSpans(cache);
  const byHash = new Map(
    campaign
      .hashes(datings)
      .map(({ id, hash }) => [hash, before.get(hash) ?? spanOf(campaign.get(datings, id))]),
  );
  known = { folder: campaign.folder, byHash };
  if ([...byHash.keys()].some((hash) => !before.has(hash)))
    cache.write(SPANS_FILE, JSON.stringify([...byHash]));
  return [...byHash.values()];
}

function storedSpans(cache: StripCache): Map<string, SheetSpan> {
  try {
    const entries = JSON.parse(String(cache.read(SPANS_FILE)));
    return new Map(z.array(z.tuple([z.string(), spanSchema])).parse(entries));
  } catch {
    return new Map();
  }
}

function spanOf(dating: Dating): SheetSpan {
  const { sheetId, station, component, layout } = dating;
  const { clockChecks, ...recording } = dating.recording;
  const { span, pixelsPerS } = mapOf(dating);
  const firstMarkUs = layout.lines.find(({ marks }) => marks.length > 0)!.marks[0].timeUs;
  const lines = layout.lines.map(({ baseline, marks }) => [
    baseline,
    marks.map(({ x, y, timeUs }) => [x, y, timeUs - firstMarkUs]),
  ]);
  const geometry = hashText(JSON.stringify([{ ...layout, lines }, recording]));
  return { sheetId, station, component, ...span, pixelsPerS, firstMarkUs, clockChecks, geometry };
}
