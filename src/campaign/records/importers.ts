import { attemptAsync, valueOrThrow, type Problem } from '#core/problem';
import { Network } from '#core/station';
import { verbatim } from '#core/text';
import { formatIso } from '#core/time';
import { codesOf, traceEndUs, type TraceHeader } from '#core/trace';
import { imageFormatOf } from '#formats/image/signature';
import { problems as responseProblems } from '#formats/response/messages';
import { isSeedVolume } from '#formats/response/seed-volume';
import { problems as waveformProblems } from '#formats/waveform/messages';
import { recogniseWaveforms, WAVEFORM_FORMAT_NAMES } from '#formats/waveform/read';
import type { Campaign } from '#store/campaign';
import { stations } from '../collections';
import type { Importer, ImportPlan } from '../import/importer';
import { waveformTasks } from '../task-areas';
import { counts, headings, problems } from './messages';
import { metadataImporter } from './metadata-importer';
import { putTraces, stretchesOf } from './store';

const SAMPLE_ROWS = 6;

const waveformImporter: Importer = {
  // Some waveform formats have no signature, and an image's first bytes could pass for theirs.
  recognises: (head) => imageFormatOf(head) === null && recogniseWaveforms(head) !== null,

  async plan(file, { pool, signal }) {
    const index = await pool.run(waveformTasks, 'indexFile', file, { signal });
    const { format, traces, ranges, warnings } = index;
    const rows = traces
      .slice(0, SAMPLE_ROWS)
      .map((trace) => [
        trace.id,
        formatIso(trace.startUs),
        formatIso(traceEndUs(trace)),
        String(Number(trace.samplingRateHz.toPrecision(7))),
      ]);
    return {
      format: verbatim(WAVEFORM_FORMAT_NAMES[format]),
      contents: [counts.records(stretchesOf(traces).length), counts.traces(traces.length)],
      warnings,
      sample: { columns: [headings.channel, headings.from, headings.to, headings.rate], rows },
      apply: (edit, original) => void putTraces(edit, { original, traces, ranges }),
      review: (campaign) => unknownStations(campaign, traces),
    };
  },
};

/** A SEED volume holds metadata, records, or both, and its first bytes need not tell which. */
const volumeImporter: Importer = {
  recognises: isSeedVolume,

  async plan(...request) {
    const records = await attemptAsync(() => waveformImporter.plan(...request));
    const metadata = await attemptAsync(() => metadataImporter.plan(...request));
    if (records.problem) return withWarning(valueOrThrow(metadata), records.problem);
    if (metadata.problem) return withWarning(records.value, metadata.problem);
    return withMetadata(records.value, metadata.value);
  },
};

export const RECORD_IMPORTERS: readonly Importer[] = [
  volumeImporter,
  waveformImporter,
  metadataImporter,
];

/** That a volume lacks one of its two parts is no fault. Any other reason for losing one is said. */
function withWarning(plan: ImportPlan, refusal: Problem): ImportPlan {
  const isAbsent = [waveformProblems.noSamples, responseProblems.noResponses].some(
    ({ code }) => code === refusal.code,
  );
  return isAbsent ? plan : { ...plan, warnings: [refusal, ...plan.warnings] };
}

function withMetadata(records: ImportPlan, metadata: ImportPlan): ImportPlan {
  return {
    ...records,
    contents: [...records.contents, ...metadata.contents],
    warnings: [...records.warnings, ...metadata.warnings],
    apply(...action) {
      records.apply(...action);
      return metadata.apply(...action);
    },
  };
}

function unknownStations(campaign: Campaign, traces: readonly TraceHeader[]): Problem[] {
  const network = new Network(campaign.all(stations));
  const codes = new Set(traces.map(({ id }) => codesOf(id).station));
  const unknown = [...codes].filter((code) => network.epochs(code).length === 0);
  return unknown.length > 0 ? [problems.unknownStations(unknown)] : [];
}
