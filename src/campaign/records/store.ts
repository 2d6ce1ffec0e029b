import { groupBy } from '#core/lists';
import { secondsBetween } from '#core/time';
import {
  codesOf,
  headerOf,
  joinDetails,
  sensorId,
  traceEndUs,
  traceId,
  type Trace,
  type TraceHeader,
} from '#core/trace';
import type { ByteRange } from '#formats/waveform/miniseed/indexer';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import type { Edit } from '#store/campaign';
import { keepOriginal, originals, type Original } from '#store/originals';
import type { Context } from '../command';
import {
  records,
  responses,
  responsesId,
  waveformFiles,
  type RecordChannel,
  type ResponseEpoch,
  type WaveformRecord,
} from './collections';
import { isPaper } from './method/paper-check';

/** A longer silence of a sensor starts another record. */
const LONGEST_GAP_S = 60;

type Stored = TraceHeader & Readonly<{ storedId?: string }>;
type Described = Partial<Omit<WaveformRecord, 'id' | 'originalId' | 'station' | 'channels'>>;

/** Traces that are on disk, and wait for `putTraces` to name them. */
export type KeptTraces = Readonly<{
  original: Original;
  traces: readonly Stored[];
  ranges: ByteRange[] | null;
}>;

/** Writes computed traces into the campaign without loss. Their ids and details may be any text. */
export async function keepTraces(
  { campaign }: Pick<Context, 'campaign'>,
  name: string,
  traces: readonly Trace[],
): Promise<KeptTraces> {
  const ids = [...new Set(traces.map(({ id }) => id))];
  const storedIdOf = (id: string): string =>
    /^[A-Za-z\d.]+$/.test(id) ? id : traceId({ station: `X${ids.indexOf(id)}`, channel: 'XXX' });
  const renamed = traces.map((trace) => ({ ...trace, id: storedIdOf(trace.id) }));
  const { bytes } = writeMiniseed(renamed, { version: 3 });
  return {
    original: await keepOriginal(campaign, name, bytes),
    traces: traces.map((trace) => ({ ...headerOf(trace), storedId: storedIdOf(trace.id) })),
    ranges: null,
  };
}

/** Makes one record for each sensor and stretch of time. The same traces give the same records. */
export function putTraces(
  edit: Edit,
  { original, traces, ranges }: KeptTraces,
  described: Described = {},
): WaveformRecord[] {
  if (!edit.campaign.find(originals, original.id)) edit.put(originals, original);
  if (ranges) edit.put(waveformFiles, { id: original.id, ranges });
  const made = recordsOf(original.id, traces).map((record) => ({ ...record, ...described }));
  for (const record of made) edit.put(records, record);
  return made;
}

export function recordsOf(originalId: string, traces: readonly Stored[]): WaveformRecord[] {
  return stretchesOf(traces).map((stretch, index) => ({
    id: `${originalId.slice(0, 12)}-${index + 1}`,
    originalId,
    kind: isPaper(stretch) ? 'paper' : 'digital',
    station: codesOf(stretch[0].id).station,
    channels: channelsOf(stretch),
    fromUs: stretch[0].startUs,
    toUs: stretch.reduce((last, trace) => Math.max(last, traceEndUs(trace)), -Infinity),
  }));
}

/** The traces of each sensor in order of time, parted at long gaps. */
export function stretchesOf<Header extends TraceHeader>(traces: readonly Header[]): Header[][] {
  return [...groupBy(traces, ({ id }) => sensorId(id)).values()].flatMap((own) => {
    const stretches: Header[][] = [];
    let lastUs = -Infinity;
    for (const trace of own.sort((one, other) => one.startUs - other.startUs)) {
      if (secondsBetween(lastUs, trace.startUs) > LONGEST_GAP_S) stretches.push([]);
      stretches[stretches.length - 1].push(trace);
      lastUs = Math.max(lastUs, traceEndUs(trace));
    }
    return stretches;
  });
}

/** Adds epochs. One of the same channel and start takes the place of the one before. */
export function putResponses(edit: Edit, added: readonly ResponseEpoch[]): void {
  for (const [id, own] of groupBy(added, (epoch) => responsesId(codesOf(epoch.id ?? '').station))) {
    const isReplaced = (old: ResponseEpoch): boolean =>
      old.id !== null && own.some((epoch) => epoch.id === old.id && epoch.startUs === old.startUs);
    const kept = edit.campaign.find(responses, id)?.epochs.filter((old) => !isReplaced(old)) ?? [];
    edit.put(responses, { id, epochs: [...kept, ...own] });
  }
}

function channelsOf(stretch: readonly Stored[]): RecordChannel[] {
  return [...groupBy(stretch, ({ id }) => id).values()].map((pieces) => {
    const [{ id, storedId = id, samplingRateHz }] = pieces;
    return { id, storedId, samplingRateHz, ...joinDetails(pieces) };
  });
}
