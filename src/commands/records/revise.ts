import type { Edit } from '#campaign/campaign';
import { readings } from '#campaign/collections';
import { records, type WaveformRecord } from '#campaign/waveforms';
import type { Reading } from '#core/reading';
import { addSeconds } from '#core/time';
import { codesOf, sensorId, traceId } from '#core/trace';
import { reviseEvent } from '../location/relocation';
import { spanOf } from './shelf';

export function atStation(record: WaveformRecord, station: string): WaveformRecord {
  const channels = record.channels.map((one) => ({ ...one, id: renamed(one.id, station) }));
  return { ...record, station: codesOf(channels[0].id).station, channels };
}

/**
 * Stores changed records. Picks that were read on one stay on the same sample when its clock or
 * station changes, and their events are located again.
 */
export function reviseRecords(edit: Edit, revised: readonly WaveformRecord[]): void {
  const { campaign } = edit;
  const retimed = revised
    .map((now) => ({ now, old: campaign.get(records, now.id) }))
    .filter(({ now, old }) => timingOf(now) !== timingOf(old));
  for (const record of revised) edit.put(records, record);
  if (retimed.length === 0) return;
  for (const { id, readings: list } of campaign.all(readings)) {
    const moved = list.map((reading) => {
      const change = retimed.find(({ old }) => wasReadOn(reading, old));
      return change ? carried(reading, change.old, change.now) : reading;
    });
    if (moved.some((reading, at) => reading !== list[at])) reviseEvent(edit, id, moved);
  }
}

function renamed(id: string, station: string): string {
  return traceId({ ...codesOf(id), station });
}

function timingOf({
  station,
  clockCorrectionS = 0,
  isClockUntrusted = false,
}: WaveformRecord): string {
  return JSON.stringify([station, clockCorrectionS, isClockUntrusted]);
}

function wasReadOn({ channel, timeUs }: Reading, record: WaveformRecord): boolean {
  if (channel === undefined) return false;
  const { fromUs, toUs } = spanOf(record);
  return (
    timeUs >= fromUs && timeUs <= toUs && sensorId(channel) === sensorId(record.channels[0].id)
  );
}

function carried(reading: Reading, old: WaveformRecord, now: WaveformRecord): Reading {
  const onClockUs = addSeconds(reading.timeUs, -(old.clockCorrectionS ?? 0));
  return {
    ...reading,
    station: now.station,
    channel: renamed(reading.channel!, now.station),
    timeUs: addSeconds(onClockUs, now.clockCorrectionS ?? 0),
    isClockUntrusted: now.isClockUntrusted || undefined,
  };
}
