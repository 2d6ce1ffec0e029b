import { readLoosePicks } from '#formats/table/kinds/loose-picks';
import type { InboxFile } from '#campaign/inbox';
import type { SensorRequest } from '#campaign/records/load-sensor';
import type { LoosePick } from '#campaign/records/method/picking/loose-pick';
import { processSensor, type Processing } from '#campaign/records/method/processing';
import type { Problem } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { widened, type TimeSpan } from '#core/spans';
import type { Trace } from '#core/trace';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import { loadLeniently } from './load-traces';
import { thinned } from './method/outline';

export { loadTemplates, matchHour } from './match-hour';
export { searchHour } from './search-hour';

export type Outlined = Readonly<{ traces: Trace[]; problems: Problem[] }>;

/** So that the filter has settled where one stretch meets the next. */
const RUN_IN_S = 20;

type Stretch = Readonly<{
  request: SensorRequest;
  span: TimeSpan;
  filter: Processing['filter'];
  stepUs: number;
}>;

export async function outlineStretches(stretches: Stretch[]): Promise<Outlined[]> {
  const outlined = [];
  for (const stretch of stretches) outlined.push(await outline(stretch));
  return outlined;
}

async function outline({ request, span, filter, stepUs }: Stretch): Promise<Outlined> {
  const loaded = await loadLeniently(request, widened(span, RUN_IN_S));
  const { traces, problems } = processSensor(loaded.traces, { output: 'counts', filter });
  return {
    traces: traces
      .flatMap((trace) => cutTrace(trace, span.fromUs, span.toUs) ?? [])
      .map((one) => thinned(one, stepUs)),
    problems: [...loaded.warnings, ...problems],
  };
}

export async function readLooseFile(input: {
  file: InboxFile;
  choices: ReadChoices;
}): Promise<{ picks: LoosePick[]; warnings: Problem[] }> {
  const warnings: Problem[] = [];
  const options = { ...input.choices, warn: (found: Problem) => void warnings.push(found) };
  return { picks: await readLoosePicks(await loadSource(input.file), options), warnings };
}
