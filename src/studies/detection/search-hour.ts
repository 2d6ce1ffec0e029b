import { detectInPiece, pieceMarginsS } from '#campaign/association/method/detect';
import type { LocatorSetup } from '#campaign/location/method/locator';
import type { CleanTrace, SensorRequest } from '#campaign/records/load-sensor';
import { isAlready, type Finding } from '#campaign/records/method/finding';
import type { LoosePick, Watch } from '#campaign/records/method/picking/loose-pick';
import { spanOf } from '#campaign/records/shelf';
import { sampleCountOf } from '#campaign/records/viewing';
import { widened, type TimeSpan } from '#core/spans';
import { clamp, sum } from '#core/statistics';
import { addSeconds } from '#core/time';
import type { SearchedHour } from './collections';
import { loadLeniently } from './load-traces';
import { channelNotes, type Note } from './method/notes';

/** Picks from elsewhere, such as paper, to be associated with those of the records. */
export type Given = Readonly<{ picks: LoosePick[]; watches: Watch[] }>;
export type Searched = Omit<SearchedHour, 'id' | 'stamp'> & { found: Finding[] };

/** An hour of eleven three-component stations at 100 Hz. A larger network goes in parts of an hour. */
const MOST_SAMPLES = 12e6;
const MOST_PARTS = 12;
/** Two parts may place an origin on either side of their border, so both keep it, and one is dropped. */
export const BORDER_S = 3;
/** What is said of the whole search, and so not of each hour. */
const SAID_ELSEWHERE = ['unknown-station', 'bad-clock'];

export async function searchHour(input: {
  setup: LocatorSetup;
  span: TimeSpan;
  requests: SensorRequest[];
  given: Given;
}): Promise<Searched> {
  const { setup, span, requests, given } = input;
  const { beforeS, afterS } = pieceMarginsS(setup);
  const searched: Searched = { found: [], notes: [], lags: [], warnings: [] };
  for (const part of partsOf(span, requests)) {
    const read = { fromUs: addSeconds(part.fromUs, -beforeS), toUs: addSeconds(part.toUs, afterS) };
    const traces: CleanTrace[] = [];
    for (const request of requests) {
      const loaded = await loadLeniently(request, read);
      traces.push(...loaded.traces);
      searched.warnings.push(...loaded.warnings);
      searched.notes.push(...sensorNotes(request, loaded.traces, part));
    }
    const { events, lags, warnings } = detectInPiece(setup, traces, widened(part, BORDER_S), given);
    const earlier = searched.found.map(({ origin, readings }) => ({
      timeUs: origin.timeUs,
      readings,
    }));
    for (const { origin, readings } of events)
      if (!earlier.some((known) => isAlready({ origin, readings }, known)))
        searched.found.push({ origin, readings });
    searched.lags.push(...lags.filter(({ timeUs }) => timeUs >= part.fromUs && timeUs < part.toUs));
    searched.warnings.push(...warnings.filter(({ code }) => !SAID_ELSEWHERE.includes(code)));
  }
  searched.found.sort((one, other) => one.origin.timeUs - other.origin.timeUs);
  return searched;
}

function partsOf({ fromUs, toUs }: TimeSpan, requests: readonly SensorRequest[]): TimeSpan[] {
  const samples = sum(requests.map((request) => sampleCountOf({ ...request, fromUs, toUs })));
  const count = clamp(Math.ceil(samples / MOST_SAMPLES), 1, MOST_PARTS);
  const borderUs = (at: number): number => fromUs + Math.round(((toUs - fromUs) * at) / count);
  return Array.from({ length: count }, (_, at) => ({
    fromUs: borderUs(at),
    toUs: borderUs(at + 1),
  }));
}

function sensorNotes(
  { sources }: SensorRequest,
  traces: readonly CleanTrace[],
  span: TimeSpan,
): Note[] {
  return sources.flatMap(({ record }) =>
    record.channels.flatMap(({ id }) =>
      channelNotes(
        traces.filter((trace) => trace.id === id),
        spanOf(record),
        span,
      ),
    ),
  );
}
