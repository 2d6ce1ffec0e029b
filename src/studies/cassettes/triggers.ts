import { records, responses, type WaveformRecord } from '#campaign/records/collections';
import { atStation } from '#campaign/records/pick-clocks';
import { spanOfAll } from '#campaign/records/shelf';
import { putResponses } from '#campaign/records/store';
import { clockCorrectionS } from '#core/clock';
import { InputError } from '#core/problem';
import { geophone } from '#core/response';
import { addSeconds } from '#core/time';
import { codesOf } from '#core/trace';
import type { Campaign, Edit } from '#store/campaign';
import { originalPath, originals } from '#store/originals';
import { cassettes, type Cassette } from './collections';
import { problems } from './messages';

export function triggersOf(campaign: Campaign, id: string): WaveformRecord[] {
  return campaign.all(records).filter(({ cassetteId }) => cassetteId === id);
}

/** All that a worker needs to read a cassette's dump. */
export function dumpOf(campaign: Campaign, { dump, card }: Cassette) {
  if (!dump) throw new InputError(problems.noDump);
  const { name, sizeBytes } = campaign.get(originals, dump.originalId);
  return {
    file: { name, sizeBytes, path: originalPath(campaign, dump.originalId) },
    layout: dump.layout,
    facts: { station: card.station, year: card.year, startUs: card.startUs },
  };
}

type Told = Pick<Cassette, 'card' | 'isClockCorrected'>;
type Clock = Pick<WaveformRecord, 'clockCorrectionS' | 'isClockUntrusted'>;

/** A trigger outside the card's checks is left without time control. */
function clockBy({ card, isClockCorrected }: Told, { fromUs }: WaveformRecord): Clock {
  if (!isClockCorrected) return {};
  const correctionS = clockCorrectionS(card.checks, fromUs);
  return {
    clockCorrectionS: correctionS ?? undefined,
    isClockUntrusted: correctionS === null || undefined,
  };
}

/** What differs from what the card used to give was set on the trigger itself, and stays. */
function following(record: WaveformRecord, before: Told, now: Told): WaveformRecord {
  const { station } = now.card;
  const placed = station && station !== before.card.station ? atStation(record, station) : record;
  if (record.isUntimed) return placed;
  const [was, is] = [clockBy(before, record), clockBy(now, record)];
  return {
    ...placed,
    ...(record.clockCorrectionS === was.clockCorrectionS && {
      clockCorrectionS: is.clockCorrectionS,
    }),
    ...(!record.isClockUntrusted === !was.isClockUntrusted && {
      isClockUntrusted: is.isClockUntrusted,
    }),
  };
}

/** Stores a cassette, and brings its triggers and responses into line with its field card. */
export function putCassette(
  edit: Edit,
  cassette: Cassette,
  before: Told = edit.campaign.get(cassettes, cassette.id),
): void {
  const { id, card } = cassette;
  edit.put(cassettes, cassette);
  const triggers = triggersOf(edit.campaign, id).map((record) =>
    following(record, before, cassette),
  );
  for (const record of triggers) edit.put(records, record);
  dropResponses(edit, id);
  const { sensor, gains } = card;
  if (!sensor) return;
  const channels = new Set(triggers.flatMap((record) => record.channels.map((one) => one.id)));
  const { fromUs, toUs } = spanOfAll(triggers);
  const epochs = [...channels].map((channel) => {
    const constants = { ...sensor, amplifierGain: gains[codesOf(channel).channel] ?? 1 };
    const epoch = { id: channel, startUs: addSeconds(fromUs, -1), endUs: addSeconds(toUs, 1) };
    return { ...geophone(constants), ...epoch, constants, cassetteId: id };
  });
  putResponses(edit, epochs);
}

export function dropResponses(edit: Edit, cassetteId: string): void {
  for (const { id, epochs } of edit.campaign.all(responses)) {
    const kept = epochs.filter((epoch) => epoch.cassetteId !== cassetteId);
    if (kept.length > 0) edit.put(responses, { id, epochs: kept });
    else edit.remove(responses, id);
  }
}

/** Triggers that came from a dump go; those that came as files become plain records again. */
export function dropTriggers(edit: Edit, { id, dump }: Cassette): void {
  for (const record of triggersOf(edit.campaign, id)) {
    if (dump) edit.remove(records, record.id);
    else edit.put(records, { ...record, kind: 'digital', cassetteId: undefined });
  }
  dropResponses(edit, id);
}
