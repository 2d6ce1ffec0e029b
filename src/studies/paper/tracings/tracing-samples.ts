import { z } from 'zod';
import { defineCommand, FileResult, type Context } from '#campaign/command';
import { records } from '#campaign/records/collections';
import type { RecordSource } from '#campaign/records/load-sensor';
import { processingSchema } from '#campaign/records/method/processing';
import { sensorOf, sourceOf } from '#campaign/records/shelf';
import { isStale } from '#campaign/result-kind';
import { recordTasks } from '#campaign/task-areas';
import { shiftPaper } from '#core/paper';
import { InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import { clamp } from '#core/statistics';
import { addSeconds } from '#core/time';
import type { Trace } from '#core/trace';
import { writeMaskCsv } from '#formats/waveform/mask';
import { pack } from '#formats/waveform/packet';
import { sheets, tracings, type StoredTracing } from '../collections';
import { datingOf } from '../dating/dated-sheet';
import { problems } from '../digitizing-messages';
import { pointsOf } from '../method/record/corrections';
import { pivotOffsetOf } from '../method/record/pivot-swings';
import { paperOf } from '../method/record/traced-record';
import { stemOf } from '../sheets/sheet-names';
import { mapOf } from '../sheets/sheet-store';
import { digitizeTasks } from '../task-areas';
import { stampedTracings } from './tracing-stamps';

/** As points, a day would be a quarter of a gigabyte of JSON. */
const LONGEST_LISTED_S = 1200;
const byId = z.object({ id: z.string() });
/** `mask` is the table of its unsure stretches. */
const exportSchema = byId.extend({ format: z.enum(['sac', 'mseed', 'csv', 'mask']) });

export function freshTracing(context: Context, id: string): StoredTracing {
  const tracing = context.campaign.get(tracings, id);
  if (isStale(context.campaign, stampedTracings, tracing))
    throw new InputError(problems.staleTracing);
  return tracing;
}

export function sourceOfTracing({ campaign }: Context, { recordId }: StoredTracing): RecordSource {
  return sourceOf(campaign, campaign.get(records, recordId));
}

/** With its mask. */
async function samplesOf(
  context: Context,
  tracing: StoredTracing,
  span?: TimeSpan,
): Promise<Trace> {
  const { pool, signal } = context;
  const source = sourceOfTracing(context, tracing);
  const trace = await pool.run(digitizeTasks, 'readTracing', { source, span }, { signal });
  return { ...trace, details: source.record.channels[0].details };
}

async function write({ id, format }: z.infer<typeof exportSchema>, context: Context) {
  const { campaign, pool, signal } = context;
  const tracing = freshTracing(context, id);
  const record = campaign.get(records, tracing.recordId);
  if (format === 'mask') {
    const paper = shiftPaper(paperOf(tracing, null), record.clockCorrectionS ?? 0);
    return { content: writeMaskCsv(paper), warnings: [] };
  }
  const sensors = [{ request: sensorOf(campaign, [record]).request, backAzimuthDeg: null }];
  const task = { sensors, processing: processingSchema.parse({}), format };
  return pool.run(recordTasks, 'exportSensors', task, { signal });
}

export const tracingSampleCommands = {
  /** With its points over 20 minutes at most, from `fromUs` or from its start. */
  'tracings.get': defineCommand({
    summary: 'Give a tracing, with its points over 20 minutes at most',
    input: byId.extend({ fromUs: z.number().int().optional() }),
    async run({ id, ...asked }, context) {
      const tracing = context.campaign.find(tracings, id);
      if (!tracing) return null;
      const fromUs = clamp(
        asked.fromUs ?? tracing.fromUs,
        tracing.fromUs,
        addSeconds(tracing.toUs, -1),
      );
      const span = { fromUs, toUs: addSeconds(fromUs, LONGEST_LISTED_S) };
      return {
        ...tracing,
        points: tracing.points ?? pointsOf(await samplesOf(context, tracing, span)),
      };
    },
  }),

  /** A packet of its one trace. */
  'tracings.samples': defineCommand({
    summary: "Give a tracing's samples, as a binary packet for the window",
    input: byId,
    async run({ id }, context) {
      const trace = await samplesOf(context, freshTracing(context, id));
      return new FileResult(pack(trace), 'application/octet-stream');
    },
  }),

  'tracings.pivotOffset': defineCommand({
    summary: "Estimate from a tracing how far the stylus's pivot lay off the baseline",
    input: byId,
    async run({ id }, context) {
      const tracing = freshTracing(context, id);
      const map = mapOf(datingOf(context, tracing.sheetId));
      return pivotOffsetOf(await samplesOf(context, tracing), map);
    },
  }),

  'tracings.export': defineCommand({
    summary: 'Give a tracing as SAC, miniSEED or CSV, or the table of its unsure stretches',
    input: exportSchema,
    async run(input, context) {
      const { campaign } = context;
      const { content } = await write(input, context);
      const name = stemOf(campaign.get(sheets, campaign.get(tracings, input.id).sheetId).name);
      const extension = input.format === 'mask' ? 'mask.csv' : input.format;
      const mediaType = extension.endsWith('csv') ? 'text/csv' : 'application/octet-stream';
      return new FileResult(content, mediaType, `${name}-tracing-${input.id}.${extension}`);
    },
  }),

  /** What that export cannot hold, or holds where other programs do not look. */
  'tracings.exportLosses': defineCommand({
    summary: 'Say what that export of a tracing cannot hold',
    input: exportSchema,
    run: async (input, context) => (await write(input, context)).warnings,
  }),
};
