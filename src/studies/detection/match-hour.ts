import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import type { CleanTrace, SensorRequest } from '#campaign/records/load-sensor';
import { findClipping } from '#campaign/records/method/clipping';
import type { Finding } from '#campaign/records/method/finding';
import { spanOfAll } from '#campaign/records/shelf';
import { groupBy } from '#core/lists';
import { attempt, type Problem } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { spansWithin, widened, type TimeSpan } from '#core/spans';
import { foldCode } from '#core/station';
import { extent } from '#core/statistics';
import { codesOf } from '#core/trace';
import { loadLeniently, onlyChannels } from './load-traces';
import { GRID_STEP_US, gridFloor, onGrid } from './method/match-grid';
import { findMatches, type Match } from './method/matching';
import {
  cutTemplate,
  templateSpan,
  WINDOW_STEPS,
  type Candidate,
  type Template,
} from './method/templates';
import { BORDER_S, type Searched } from './search-hour';

/** For the filter to settle, and for the lobes of a peak beyond the border to be known as such. */
const MARGIN_S = 20;
/** A deviation needs some minutes of record. */
const SHORTEST_S = 300;

/**
 * Of events near in time, whose records are read once. Clipped channels are left out: a smaller
 * event would not repeat their shape.
 */
export async function loadTemplates(input: {
  candidates: Candidate[];
  requests: SensorRequest[];
}): Promise<Template[]> {
  const { candidates, requests } = input;
  const stations = new Set(
    candidates.flatMap(({ readings }) => readings.map(({ station }) => foldCode(station))),
  );
  const traces: CleanTrace[] = [];
  for (const request of requests) {
    const wanted = onlyChannels(request, (id) => stations.has(foldCode(codesOf(id).station)));
    traces.push(...(await loadLeniently(wanted)).traces);
  }
  return candidates.flatMap((candidate) => {
    const { fromUs, toUs } = templateSpan(candidate);
    const sound = traces.flatMap((trace) => {
      const part = cutTrace(trace, fromUs, toUs);
      return part && !(trace.clipVerdict ?? findClipping(part.samples).length > 0) ? part : [];
    });
    return cutTemplate(candidate, sound) ?? [];
  });
}

export async function matchHour(input: {
  setup: LocatorSetup;
  span: TimeSpan;
  requests: SensorRequest[];
  templates: Template[];
}): Promise<Searched> {
  const { setup, span, requests, templates } = input;
  const recorded = spanOfAll(
    requests.flatMap(({ sources }) => sources.map(({ record }) => record)),
  );
  const [held = span] = spansWithin([widened(recorded, MARGIN_S)], span);
  const read = widened(held, Math.max(MARGIN_S, SHORTEST_S - (held.toUs - held.fromUs) / 1e6));
  const windows = templates.flatMap((template) => template.windows);
  const channels = new Set(windows.map(({ channel }) => channel));
  const fromUs = gridFloor(read.fromUs);
  const count = Math.ceil((read.toUs - fromUs) / GRID_STEP_US);
  const length = count + extent(windows.map(({ offset }) => offset))[1] + WINDOW_STEPS;
  const series = new Map<string, Float32Array>();
  const warnings: Problem[] = [];
  for (const request of requests) {
    const wanted = onlyChannels(request, (id) => channels.has(id));
    const loaded = await loadLeniently(wanted, { fromUs, toUs: fromUs + length * GRID_STEP_US });
    warnings.push(...loaded.warnings);
    for (const [id, own] of groupBy(loaded.traces, (trace) => trace.id))
      series.set(id, onGrid(own, fromUs, length));
  }
  const locator = new Locator(setup);
  const kept = widened(span, BORDER_S);
  const found = findMatches(templates, { fromUs, series }, count)
    .filter(({ timeUs }) => timeUs >= kept.fromUs && timeUs < kept.toUs)
    .flatMap((match) => attempt(() => asFinding(match, locator)).value ?? []);
  return { found, notes: [], lags: [], warnings };
}

/** A few faint picks would place it worse than its likeness does, so it is held at its template. */
function asFinding(match: Match, locator: Locator): Finding {
  const { template, readings, correlation, amplitudeRatio } = match;
  const { latitude, longitude, depthKm } = template.origin;
  const holds = { epicentre: { latitude, longitude }, depthKm };
  return {
    ...{ origin: locator.locate({ readings, holds }).origin, readings, holds },
    match: { templateId: template.id, correlation, amplitudeRatio },
  };
}
