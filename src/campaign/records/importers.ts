import type { Problem } from '#core/problem';
import { Network } from '#core/station';
import { verbatim } from '#core/text';
import { formatIso, type TimeUs } from '#core/time';
import { codesOf, traceEndUs, type TraceHeader } from '#core/trace';
import { imageFormatOf } from '#formats/image/signature';
import { recogniseResponses } from '#formats/response/read';
import { recogniseWaveforms, WAVEFORM_FORMAT_NAMES } from '#formats/waveform/read';
import type { Campaign } from '#store/campaign';
import { stations } from '../collections';
import type { Importer } from '../import/importer';
import { waveformTasks } from '../task-areas';
import { counts, headings, problems } from './messages';
import { putResponses, putTraces, stretchesOf } from './store';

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

const responseImporter: Importer = {
  recognises: (head) => recogniseResponses(head) !== null,

  async plan(file, { pool, signal }) {
    const found = await pool.run(waveformTasks, 'readResponseFile', file, { signal });
    const limit = (timeUs: TimeUs | null): string => (timeUs === null ? '' : formatIso(timeUs, 0));
    const rows = found.responses
      .slice(0, SAMPLE_ROWS)
      .map(({ id, startUs, endUs }) => [id ?? '', limit(startUs), limit(endUs)]);
    const isUnnamed = found.responses.some(({ id }) => id === null);
    return {
      format: verbatim(found.formatName),
      contents: [counts.responses(found.responses.length)],
      warnings: [...found.warnings, ...(isUnnamed ? [problems.unnamedResponse] : [])],
      sample: { columns: [headings.channel, headings.from, headings.to], rows },
      apply: (edit) => putResponses(edit, found.responses),
    };
  },
};

export const RECORD_IMPORTERS: readonly Importer[] = [waveformImporter, responseImporter];

function unknownStations(campaign: Campaign, traces: readonly TraceHeader[]): Problem[] {
  const network = new Network(campaign.all(stations));
  const codes = new Set(traces.map(({ id }) => codesOf(id).station));
  const unknown = [...codes].filter((code) => network.epochs(code).length === 0);
  return unknown.length > 0 ? [problems.unknownStations(unknown)] : [];
}
