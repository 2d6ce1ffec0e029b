import { preferredOrigins, stations } from '#campaign/collections';
import type { EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { readingsOf } from '#campaign/events';
import { predictor } from '#campaign/records/overview';
import { eventTimeUs } from '#campaign/records/shelf';
import { isStale } from '#campaign/result-kind';
import { distanceKm } from '#core/geodesy';
import { attempt } from '#core/problem';
import { widened, type TimeSpan } from '#core/spans';
import { foldCode, Network } from '#core/station';
import { extent } from '#core/statistics';
import { addSeconds, type TimeUs } from '#core/time';
import type { Campaign } from '#store/campaign';
import { envelopes, sheets, type Envelope, type EnvelopeEstimate } from '../collections';
import { stampedEnvelopes } from '../envelopes/envelope-store';
import { measureEnvelope } from '../method/hand-envelope/hand-envelope';
import { piecesOf, type Piece } from './pieces';
import { sheetsByTime, sheetSpans, type SheetSpan } from './sheet-spans';

/** Around an event's arrivals at a station; at most, so that a pick that is hours out draws no more. */
const [BEFORE_S, AFTER_S, LONGEST_S] = [10, 40, 600];
/** Before a coda's S, and after its end. */
const CODA_MARGIN_S = 3;

/** An event as one sheet drew it. */
export type Strip = TimeSpan &
  Readonly<{
    sheetId: string;
    sheetName: string;
    station: string;
    component: string;
    pixelsPerS: number;
    distanceKm: number | null;
    predicted: { phase: 'P' | 'S'; timeUs: TimeUs }[];
    pieces: Piece[];
  }>;

export type OutlinedCoda = TimeSpan &
  Readonly<{
    envelopeId: string;
    sheetId: string;
    station: string | null;
    outline: EnvelopeRow[];
    estimates: EnvelopeEstimate[];
    isStale: boolean;
    pieces: Piece[];
  }>;

/** Those with a station that run at an event's time, or begin while its waves arrive. */
export function sheetsAt(campaign: Campaign, timeUs: TimeUs): (SheetSpan & { station: string })[] {
  return sheetsByTime(campaign)
    .overlapping(timeUs, addSeconds(timeUs, AFTER_S))
    .flatMap((sheet) => (sheet.station === null ? [] : { ...sheet, station: sheet.station }));
}

export function stripsOf(campaign: Campaign, eventId: string): Strip[] {
  const eventUs = eventTimeUs(campaign, eventId);
  const running = eventUs === null ? [] : sheetsAt(campaign, eventUs);
  if (eventUs === null || running.length === 0) return [];
  const origin = campaign.find(preferredOrigins, eventId);
  const network = new Network(campaign.all(stations));
  const [predict, readings] = [predictor(campaign, eventId), readingsOf(campaign, eventId)];
  const strips = running.flatMap((sheet): Strip[] => {
    const { sheetId, station, component, pixelsPerS } = sheet;
    const predicted = (['P', 'S'] as const).flatMap((phase) => {
      const timeUs = predict?.(station, phase) ?? null;
      return timeUs === null ? [] : { phase, timeUs };
    });
    const picked = readings.filter((one) => foldCode(one.station) === foldCode(station));
    const [firstUs, lastUs] = extent(
      [{ timeUs: eventUs }, ...predicted, ...picked]
        .map(({ timeUs }) => timeUs)
        .filter((timeUs) => Math.abs(timeUs - eventUs) < addSeconds(0, LONGEST_S)),
    );
    const wanted = { fromUs: addSeconds(firstUs, -BEFORE_S), toUs: addSeconds(lastUs, AFTER_S) };
    const pieces = piecesOf(campaign, sheet, wanted);
    if (pieces.length === 0) return [];
    const site = network.at(station, eventUs);
    return [
      {
        ...{ sheetId, station, component, pixelsPerS, predicted, pieces },
        sheetName: campaign.shared(sheets, sheetId)!.name,
        fromUs: Math.max(pieces[0].fromUs, sheet.fromUs),
        toUs: Math.min(pieces.at(-1)!.toUs, sheet.toUs),
        distanceKm: origin && site ? distanceKm(origin, site) : null,
      },
    ];
  });
  return strips.sort((one, other) => (one.distanceKm ?? 1e9) - (other.distanceKm ?? 1e9));
}

export function codasOf(campaign: Campaign, eventId: string): OutlinedCoda[] {
  return campaign
    .mentioning(envelopes, [`"eventId":${JSON.stringify(eventId)}`])
    .flatMap((id) => outlinedCoda(campaign, campaign.get(envelopes, id)) ?? [])
    .sort((one, other) => one.fromUs - other.fromUs);
}

/** Null for one that is not finished. On a sheet that is not dated, it has no pieces. */
export function outlinedCoda(campaign: Campaign, envelope: Envelope): OutlinedCoda | null {
  const { id: envelopeId, sheetId, estimates } = envelope;
  const { station, recording } = campaign.shared(sheets, sheetId)!;
  const measured = attempt(() => measureEnvelope(envelope, recording)).value;
  if (!measured) return null;
  const outline = measured.rows;
  const span = widened({ fromUs: measured.sUs, toUs: outline.at(-1)!.timeUs }, CODA_MARGIN_S);
  const sheet = sheetSpans(campaign).find((one) => one.sheetId === sheetId);
  return {
    ...{ envelopeId, sheetId, station, outline, estimates, ...span },
    isStale: isStale(campaign, stampedEnvelopes, envelope),
    pieces: sheet ? piecesOf(campaign, sheet, span) : [],
  };
}
