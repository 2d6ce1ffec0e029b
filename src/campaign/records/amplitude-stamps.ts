import { attempt } from '#core/problem';
import { responseAt } from '#core/response';
import type { Campaign, Reaction } from '#store/campaign';
import { digest } from '#store/stamps';
import { readings } from '../collections';
import { hasGroundAmplitude } from '../location/method/local-magnitude';
import { reviseEach } from '../location/relocation';
import type { Measured, StoredReading } from '../stored-reading';
import { records, responses } from './collections';
import { epochsAt } from './shelf';

const DIGITS = 4;

/** What a ground amplitude rests on. Null for any other reading, and for one whose record is gone. */
function basisOf(campaign: Campaign, reading: StoredReading): Omit<Measured, 'value'> | null {
  const { onRecord, channel: id, timeUs } = reading;
  if (!onRecord?.recordId || id === undefined || !hasGroundAmplitude(reading)) return null;
  const record = campaign.shared(records, onRecord.recordId);
  const channel = record?.channels.find((one) => one.id === id);
  if (!record || !channel) return null;
  const { value: response } = attempt(() =>
    responseAt(epochsAt(campaign, record.station), id, timeUs),
  );
  const { motion, poles, zeros, digitalStages, tables, gain = 0 } = response ?? {};
  const mends = record.mends?.filter((one) => one.channel === channel.storedId) ?? [];
  const samples = [record.originalId, mends, record.redrawn, !!channel.isClipped, !!record.isStale];
  return { stamp: digest([samples, motion, poles, zeros, digitalStages, tables]), gain };
}

/** Notes what a new amplitude was measured with. */
export function asMeasuredNow(campaign: Campaign, reading: StoredReading): StoredReading {
  const basis = basisOf(campaign, reading);
  return basis?.gain
    ? { ...reading, measured: { ...basis, value: reading.amplitude!.value } }
    : reading;
}

/** An amplitude follows a change of gain exactly. Any other change leaves it stale, and out of ML. */
export const amplitudesFollowRecords: Reaction = {
  of: [records, responses, readings],
  follow(edit, changes) {
    const { campaign } = edit;
    const eventIds =
      changes(records).length + changes(responses).length > 0
        ? campaign.mentioning(readings, ['"measured":'])
        : changes(readings).flatMap(({ id, after }) =>
            after?.readings.some((one) => one.measured) ? id : [],
          );
    reviseEach(edit, eventIds, (reading) => {
      const { measured, amplitude } = reading;
      const basis = measured && basisOf(campaign, reading);
      if (!measured || !basis || !amplitude) return reading;
      if (basis.stamp !== measured.stamp || !basis.gain) return { ...reading, isStale: true };
      const scaled = Number(
        (measured.value * Math.abs(measured.gain / basis.gain)).toPrecision(DIGITS),
      );
      const value = basis.gain === measured.gain ? measured.value : scaled;
      return { ...reading, amplitude: { ...amplitude, value }, isStale: undefined };
    });
  },
};
