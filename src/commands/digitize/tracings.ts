import { parse } from 'node:path';
import { z } from 'zod';
import { sheets, tracings, type StoredTracing } from '#campaign/paper';
import { InputError } from '#core/problem';
import { secondsBetween } from '#core/time';
import type { Trace } from '#core/trace';
import { writeWaveformCsv } from '#formats/waveform/csv';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { writeSac } from '#formats/waveform/sac-writer';
import { problems as reading } from '#methods/digitize/messages';
import { paperTrace } from '#methods/digitize/paper-trace';
import { estimatePivotOffset } from '#methods/digitize/pivot-offset';
import { drawByHand, resample } from '#methods/digitize/trace';
import { pixelSchema } from '#methods/paper/pixel';
import { defineCommand, FileResult, type Context } from '../command';
import { mapOf } from '../paper/sheet-store';
import { datingOf, openDated } from './dated-sheet';
import { actions, problems } from './messages';
import { removeTracing, saveTracing } from './tracing-store';

const LONGEST_S = 1200;
const id = z.string();

const WRITERS = {
  sac: (trace: Trace) => writeSac(trace).bytes,
  mseed: (trace: Trace) => writeMiniseed([trace]).bytes,
  csv: (trace: Trace) => writeWaveformCsv([trace]),
};

export type ListedTracing = Omit<StoredTracing, 'points'> & { isStale: boolean };

/** A stale tracing is in the times and scale that its sheet no longer has. */
function freshTracing({ campaign }: Context, id: string): StoredTracing {
  const tracing = campaign.get(tracings, id);
  if (campaign.staleness()(tracing.inputs)) throw new InputError(problems.staleTracing);
  return tracing;
}

export const tracingCommands = {
  'tracings.list': defineCommand({
    input: z.object({}),
    run(_, { campaign }): ListedTracing[] {
      const isStale = campaign.staleness();
      return campaign
        .all(tracings)
        .map(({ points: _, ...listed }) => ({ ...listed, isStale: isStale(listed.inputs) }));
    },
  }),

  'tracings.get': defineCommand({
    input: z.object({ id }),
    run: ({ id }, { campaign }) => campaign.find(tracings, id) ?? null,
  }),

  'tracings.add': defineCommand({
    input: z.object({
      sheetId: id,
      eventId: id.nullable(),
      fromUs: z.number().int(),
      toUs: z.number().int(),
    }),
    async run({ sheetId, eventId, ...span }, context) {
      if (secondsBetween(span.fromUs, span.toUs) > LONGEST_S)
        throw new InputError(problems.tooLong(LONGEST_S));
      const dated = await openDated(context, sheetId);
      if (dated.sheet.station === null) throw new InputError(problems.noStation);
      const asked = { ...dated.scan, span, waypoints: [], strokes: [] };
      const tracing = await context.pool.run('digitize', 'trace', asked, {
        signal: context.signal,
      });
      return saveTracing(context, actions.trace, dated, { ...tracing, eventId });
    },
  }),

  /** Only the stretch around the pixel is followed again. */
  'tracings.passThrough': defineCommand({
    input: z.object({ id, pixel: pixelSchema }),
    async run({ id, pixel }, context) {
      const tracing = freshTracing(context, id);
      const dated = await openDated(context, tracing.sheetId);
      const asked = { ...dated.scan, tracing, pixel };
      const corrected = await context.pool.run('digitize', 'passThrough', asked, {
        signal: context.signal,
      });
      return saveTracing(context, actions.editTracing, dated, { ...tracing, ...corrected });
    },
  }),

  'tracings.draw': defineCommand({
    input: z.object({ id, stroke: z.array(pixelSchema).min(2).max(5000) }),
    async run({ id, stroke }, context) {
      const tracing = freshTracing(context, id);
      const dated = await openDated(context, tracing.sheetId);
      return saveTracing(context, actions.editTracing, dated, {
        ...tracing,
        ...drawByHand(dated.map, tracing, stroke),
      });
    },
  }),

  /** Follows the same piece of paper with the sheet's present constants, and with or without the corrections. */
  'tracings.redo': defineCommand({
    input: z.object({ id, keepsCorrections: z.boolean().default(true) }),
    async run({ id, keepsCorrections }, context) {
      const tracing = context.campaign.get(tracings, id);
      const dated = await openDated(context, tracing.sheetId);
      const [fromUs, toUs] = tracing.ends.map((pixel) => dated.map.penAt(pixel)?.timeUs);
      if (fromUs === undefined || toUs === undefined) throw new InputError(reading.noTrace);
      const { waypoints, strokes } = keepsCorrections ? tracing : { waypoints: [], strokes: [] };
      const asked = { ...dated.scan, span: { fromUs, toUs }, waypoints, strokes };
      const redone = await context.pool.run('digitize', 'trace', asked, { signal: context.signal });
      return saveTracing(context, actions.trace, dated, { ...tracing, ...redone });
    },
  }),

  'tracings.pivotOffset': defineCommand({
    input: z.object({ id }),
    run({ id }, context) {
      const { points, sheetId } = freshTracing(context, id);
      return estimatePivotOffset(points, mapOf(datingOf(context, sheetId)));
    },
  }),

  'tracings.remove': defineCommand({
    input: z.object({ id }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.removeTracing, (edit) => removeTracing(edit, id)),
  }),

  'tracings.export': defineCommand({
    input: z.object({ id, format: z.enum(['sac', 'mseed', 'csv']) }),
    run({ id, format }, context) {
      const tracing = freshTracing(context, id);
      const dating = datingOf(context, tracing.sheetId);
      const trace = paperTrace(
        resample(tracing, mapOf(dating)),
        dating.station ?? '',
        dating.component,
      );
      const { name } = parse(context.campaign.get(sheets, tracing.sheetId).name);
      const mediaType = format === 'csv' ? 'text/csv' : 'application/octet-stream';
      return new FileResult(WRITERS[format](trace), mediaType, `${name}-tracing-${id}.${format}`);
    },
  }),
};
