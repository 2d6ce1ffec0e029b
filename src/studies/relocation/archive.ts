import type { SensorRequest } from '#campaign/records/load-sensor';
import { RecordShelf, sensorOf } from '#campaign/records/shelf';
import type { WaveformRecord } from '#campaign/records/collections';
import { groupBy } from '#core/lists';
import { cutTrace } from '#core/signal/cut';
import { indexEach } from '#core/span-index';
import type { TimeSpan } from '#core/spans';
import { codesOf, sensorId, traceEndUs, type Trace } from '#core/trace';
import type { Campaign } from '#store/campaign';

/** Where waveforms come from: a campaign's records and tracings, or files. */
export type Archive = Readonly<{
  stations: readonly string[];
  /** One request for each sensor of a station that has samples in the span. */
  requests(station: string, span: TimeSpan): SensorRequest[];
}>;

/** A differential time needs a record that is on UTC. */
export function isTimed({
  isNoise,
  isClockUntrusted,
  isUntimed,
  isStale,
}: WaveformRecord): boolean {
  return !(isNoise || isClockUntrusted || isUntimed || isStale);
}

export function archiveOfCampaign(campaign: Campaign): Archive {
  const shelf = new RecordShelf(campaign);
  return {
    stations: [...new Set(shelf.records.filter(isTimed).map(({ station }) => station))].sort(),
    requests(station, span) {
      const own = shelf.within(span).filter((one) => one.station === station && isTimed(one));
      const sensors = groupBy(own, ({ kind, channels }) => `${kind} ${sensorId(channels[0].id)}`);
      return [...sensors.values()].map((group) => sensorOf(campaign, group, span).request);
    },
  };
}

export function archiveOfTraces(traces: readonly Trace[]): Archive {
  const byStation = indexEach(
    groupBy(traces, ({ id }) => codesOf(id).station),
    (trace) => [trace.startUs, traceEndUs(trace)],
  );
  return {
    stations: [...byStation.keys()].sort(),
    requests(station, { fromUs, toUs }) {
      const pieces = byStation
        .get(station)!
        .overlapping(fromUs, toUs)
        .flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? [])
        // A view would take its whole buffer along to the worker.
        .map((piece) => ({ ...piece, samples: piece.samples.slice() }));
      return [...groupBy(pieces, ({ id }) => sensorId(id)).values()].map((given) => ({
        ...{ fromUs, toUs, given },
        sources: [],
        responses: [],
      }));
    },
  };
}
