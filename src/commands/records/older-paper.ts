import type { Campaign } from '#campaign/campaign';
import { datings, sheets, tracings } from '#campaign/paper';
import type { WaveformRecord } from '#campaign/waveforms';
import type { Paper } from '#core/paper';
import { highestPaperHz } from '#methods/digitize/record/paper-band';
import { paperOf } from '#methods/digitize/record/traced-record';

const NOTHING_KNOWN: Paper = { unsure: [], unseen: [], highestHz: null };

/** An older campaign's traced record holds no mask, and takes that of its tracing. */
export function withPaper(campaign: Campaign, record: WaveformRecord): WaveformRecord {
  if (record.kind !== 'paper' || record.channels.some(({ details }) => details?.paper))
    return record;
  const paper = campaign.derived(paperByRecord).get(record.id) ?? NOTHING_KNOWN;
  const channels = record.channels.map((one) => ({ ...one, details: { ...one.details, paper } }));
  return { ...record, channels };
}

function paperByRecord(campaign: Campaign): Map<string, Paper> {
  const limitsHz = new Map(
    campaign
      .all(datings)
      .map(({ sheetId, layout }) => [
        sheetId,
        highestPaperHz(layout, campaign.find(sheets, sheetId)?.log?.highCutHz),
      ]),
  );
  return new Map(
    campaign
      .all(tracings)
      .map((tracing): [string, Paper] => [
        tracing.recordId,
        paperOf(tracing, limitsHz.get(tracing.sheetId) ?? null),
      ]),
  );
}
