import type { Reading } from '#core/reading';
import { SpanIndex } from '#core/span-index';
import { foldCode } from '#core/station';
import { addSeconds } from '#core/time';
import { codesOf, sensorId } from '#core/trace';
import type { Reaction } from '#store/campaign';
import { readings } from '../collections';
import { reviseEach } from '../location/relocation';
import { channelAt } from '../station-references';
import { isFromPaper, tiesTo, type OnRecord, type StoredReading } from '../stored-reading';
import { records, type WaveformRecord } from './collections';
import { RecordShelf, spanOf } from './shelf';

type Retimed = Readonly<{ before: WaveformRecord; after: WaveformRecord }>;

export function atStation(record: WaveformRecord, station: string): WaveformRecord {
  const channels = record.channels.map((one) => ({ ...one, id: channelAt(one.id, () => station) }));
  return { ...record, station: codesOf(channels[0].id).station, channels };
}

/** Ties a pick to the record on whose channel it was read, if the campaign has that. */
export function onItsRecord(reading: StoredReading, shelf: RecordShelf): StoredReading {
  if (reading.channel === undefined) return reading;
  const { timeUs } = reading;
  const holding = shelf
    .within({ fromUs: timeUs, toUs: timeUs })
    .filter((one) => couldHold(one, reading));
  const record =
    holding.find(({ kind }) => (kind === 'paper') === isFromPaper(reading)) ?? holding[0];
  if (!record) return reading;
  return {
    ...reading,
    onRecord: { recordId: record.id, correctionS: record.clockCorrectionS ?? 0 },
  };
}

/** A pick stays on its sample when its record's clock or station changes, and its event is relocated. */
export const picksFollowRecords: Reaction = {
  of: [records, readings],
  follow(edit, changes) {
    const { campaign } = edit;
    const retimed = changes(records).flatMap(({ before, after }) =>
      before && after && timingOf(before) !== timingOf(after) ? { before, after } : [],
    );
    const added = changes(records).flatMap(({ before, after }) => (after && !before ? after : []));
    const eventIds =
      retimed.length > 0
        ? campaign.ids(readings)
        : [
            ...(added.length > 0 ? campaign.mentioning(readings, tiesTo('recordId', [null])) : []),
            ...changes(readings).flatMap(({ id, after }) =>
              after?.readings.some((one) => one.onRecord) ? id : [],
            ),
          ];
    if (eventIds.length === 0) return;
    const follower = new Follower(new RecordShelf(campaign), retimed);
    reviseEach(edit, eventIds, (reading) => follower.followed(reading));
  },
};

class Follower {
  private readonly byId: Map<string, Retimed>;
  /** Those whose clocks changed, by the times that they had. */
  private readonly corrected: SpanIndex<Retimed>;
  private byOwnClock?: SpanIndex<WaveformRecord>;

  constructor(
    private readonly shelf: RecordShelf,
    retimed: readonly Retimed[],
  ) {
    this.byId = new Map(retimed.map((one) => [one.after.id, one]));
    this.corrected = new SpanIndex(
      retimed.filter(
        ({ before, after }) => before.station === after.station && after.kind !== 'paper',
      ),
      ({ before }) => [spanOf(before).fromUs, spanOf(before).toUs],
    );
  }

  followed(reading: StoredReading): StoredReading {
    const tie = reading.onRecord ?? this.assumedTie(reading);
    const record =
      tie && (tie.recordId === null ? this.heir(reading, tie) : this.shelf.find(tie.recordId));
    if (!tie || !record) return reading;
    const before = this.byId.get(record.id)?.before ?? record;
    const isAssumed = tie.assumedAtS !== undefined;
    // A pick that was only taken to be this record's is as it was given, while that is elsewhere.
    const isOwn = (one: WaveformRecord): boolean => !isAssumed || couldHold(one, reading);
    const doubts = (one: WaveformRecord): boolean => isOwn(one) && !!one.isClockUntrusted;
    const correctionS = isOwn(record) ? (record.clockCorrectionS ?? 0) : tie.assumedAtS!;
    const { station } = record;
    return {
      ...reading,
      timeUs: addSeconds(addSeconds(reading.timeUs, -tie.correctionS), correctionS),
      ...(!isAssumed &&
        before.station !== station && {
          station,
          channel: reading.channel && channelAt(reading.channel, () => station),
        }),
      ...((doubts(before) !== doubts(record) || (tie.recordId === null && !isAssumed)) && {
        isClockUntrusted: doubts(record) || undefined,
      }),
      onRecord: { ...tie, recordId: record.id, correctionS },
    };
  }

  /** A typed or imported pick is taken to come from the one kind of record that holds its time. */
  private assumedTie(reading: StoredReading): OnRecord | undefined {
    const { timeUs } = reading;
    const found = this.corrected
      .overlapping(timeUs, timeUs)
      .find(({ before }) => couldHold(before, reading));
    if (!found || isFromPaper(reading)) return undefined;
    const hasRival = this.shelf
      .within({ fromUs: timeUs, toUs: timeUs })
      .some(
        (one) =>
          one.kind !== 'paper' &&
          one.kind !== found.after.kind &&
          !this.byId.has(one.id) &&
          couldHold(one, reading),
      );
    const correctionS = found.before.clockCorrectionS ?? 0;
    return hasRival
      ? undefined
      : { recordId: found.after.id, correctionS, assumedAtS: correctionS };
  }

  /** The record that holds the sample of a pick whose own was removed, as after a second split. */
  private heir(reading: StoredReading, { correctionS }: OnRecord): WaveformRecord | undefined {
    const clockUs = addSeconds(reading.timeUs, -correctionS);
    this.byOwnClock ??= new SpanIndex(this.shelf.records, ({ fromUs, toUs }) => [fromUs, toUs]);
    return this.byOwnClock
      .overlapping(clockUs, clockUs)
      .find((one) => couldHold(one, reading) && (one.kind === 'paper') === isFromPaper(reading));
  }
}

function couldHold({ station, channels }: WaveformRecord, reading: Reading): boolean {
  if (reading.channel === undefined) return foldCode(station) === foldCode(reading.station);
  return sensorId(reading.channel) === sensorId(channels[0].id);
}

function timingOf({
  station,
  clockCorrectionS = 0,
  isClockUntrusted = false,
}: WaveformRecord): string {
  return JSON.stringify([station, clockCorrectionS, isClockUntrusted]);
}
