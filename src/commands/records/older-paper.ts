import type { Campaign } from '#campaign/campaign';
import { datings, sheets, tracings } from '#campaign/paper';
import type { WaveformRecord } from '#campaign/waveforms';
import type { Paper } from '#core/paper';
import { highestPaperHz } from '#methods/digitize/record/paper-band';
import { paperOf } from '#methods/digitize/record/traced-record';

const NOTHING_KNOWN: Paper = { unsure: [], unseen: [], highestHz: null };

/** Older tracings hold all their points, so they are read once for each state of a campaign. */
const known = new WeakMap<Campaign, { revision: number; byRecord: Map<string, Paper> }>();

/** An older campaign's traced record holds no mask, and takes that of its tracing. */
export function withPaper(campaign: Campaign, record: WaveformRecord): WaveformRecord {
  if (record.kind !== 'paper' || record.channels.some(({ details }) => details?.paper))
    return record;
  const paper = paperByRecord(campaign).get(record.id) ?? NOTHING_KNOWN;
  const channels = record.channels.map((one) => ({ ...one, details: { ...one.details, paper } }));
  return { ...record, channels };
}

function paperByRecord(campaign: Campaign): Map<string, Paper> {
  const { revision } = campaign;
  const kept = known.get(campaign);
  if (kept?.revision === revision) return kept.byRecord;
  const limitsHz = new Map(
    campaign
      .all(datings)
      .map(({ sheetId, layout }) => [
        sheetId,
        highestPaperHz(layout, campaign.find(sheets, sheetId)?.log?.highCutHz),
      ]),
  );
  const byRecord = new Map(
    campaign
      .all(tracings)
      .map((tracing): [string, Paper] => [
        tracing.recordId,
        paperOf(tracing, limitsHz.get(tracing.sheetId) ?? null),
      ]),
  );
  known.set(campaign, { revision, byRecord });
  return byRecord;
}
