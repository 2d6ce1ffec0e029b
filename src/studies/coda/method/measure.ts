import type { CodaQuality, FlatSlope } from '#campaign/coda-decay/method/fit';
import { problems } from '#campaign/coda-decay/method/messages';
import { centreHz } from '#campaign/event-records/method/band';
import { recordNotes, type EventRecord } from '#campaign/event-records/method/plan';
import { attempt, type Problem } from '#core/problem';
import { ChannelCoda, type BandFit } from './channel-coda';
import type { CodaSettings } from './settings';

/** Q of one channel in one band and window. */
export type CodaMeasurement = Readonly<{
  id: string;
  frequencyHz: number;
  windowS: number;
  q: number;
  /** One standard error. */
  qError: number;
  correlation: number;
  quality: CodaQuality;
  /** Lapse times of the first and last sample of the envelope that was fitted. */
  fromS: number;
  toS: number;
  /** At the window's end. */
  snr: number | null;
  /** Why the window is shorter than was asked. */
  cuts: Problem[];
}>;

/** With no frequency and window, it holds for the whole channel. */
export type CodaRefusal = Readonly<{
  id: string;
  frequencyHz: number | null;
  windowS: number | null;
  problem: Problem;
  /** The slope of a flat coda. Null where it truly grows; absent from results of older versions. */
  flat?: (FlatSlope & Readonly<{ isCut: boolean }>) | null;
}>;

export type RecordCoda = Readonly<{
  measurements: CodaMeasurement[];
  refusals: CodaRefusal[];
  notes: Problem[];
}>;

/** Every channel, band and window of one record: each gives a Q or the reason for none. */
export function measureCoda(record: EventRecord, settings: CodaSettings): RecordCoda {
  const found: RecordCoda = {
    measurements: [],
    refusals: [],
    notes: recordNotes(record),
  };
  for (const id of record.channelIds) {
    const { value: coda, problem } = attempt(() => new ChannelCoda(record, id, settings));
    if (problem) {
      found.refusals.push({ id, frequencyHz: null, windowS: null, problem });
      continue;
    }
    found.notes.push(...coda.notes.filter((note) => !found.notes.includes(note)));
    for (const band of settings.bands) {
      for (const windowS of settings.windowsS) {
        const key = { id, frequencyHz: centreHz(band), windowS };
        const { value: fit, problem: cause } = attempt(() => coda.decay(band, windowS));
        if (cause) {
          found.refusals.push({
            ...key,
            problem: cause,
            ...(cause === problems.codaGrows && { flat: null }),
          });
        } else if ('flat' in fit) {
          const flat = { ...fit.flat, isCut: fit.cuts.length > 0 };
          found.refusals.push({ ...key, problem: problems.codaIsFlat, flat });
        } else found.measurements.push(measurementOf(key, fit));
      }
    }
  }
  return found;
}

export function measurementOf(
  key: Pick<CodaMeasurement, 'id' | 'frequencyHz' | 'windowS'>,
  { estimate, snr, cuts }: BandFit,
): CodaMeasurement {
  const { qOverF, qOverFError, correlation, quality, fromS, toS } = estimate;
  const [q, qError] = [qOverF * key.frequencyHz, qOverFError * key.frequencyHz];
  return { ...key, q, qError, correlation, quality, fromS, toS, snr, cuts };
}
