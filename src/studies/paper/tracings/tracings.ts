import { z } from 'zod';
import { defineCommand, type Context } from '#campaign/command';
import { isStale, refreshEach, staleIdsOf, type ResultKind } from '#campaign/result-kind';
import { pixelSchema, type Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import { spansOutside, spansWithin, type TimeSpan } from '#core/spans';
import { text } from '#core/text';
import type { TimeUs } from '#core/time';
import { tracings, type StoredTracing } from '../collections';
import { openDated, type DatedSheet } from '../dating/dated-sheet';
import { actions, problems } from '../digitizing-messages';
import { problems as reading } from '../method/messages';
import { placed, type Correction } from '../method/record/corrections';
import { wholeSheet } from '../method/record/seen-time';
import {
  joinPieces,
  planRecord,
  type Given,
  type TracedRecord,
  type TracingNotes,
} from '../method/record/traced-record';
import { digitizeTasks } from '../task-areas';
import { pieceTasks } from './trace-pieces';
import { freshTracing, sourceOfTracing } from './tracing-samples';
import { stampedTracings } from './tracing-stamps';
import { guardTracing, saveCorrection, saveTracing } from './tracing-store';

const id = z.string();
const timeUs = z.number().int();
/** Where a tracing passes a pixel on several lines, a time on the one that is meant. */
const nearUs = timeUs.optional();
const NO_CORRECTIONS = { waypoints: [], strokes: [] };

export type ListedTracing = Omit<StoredTracing, 'points'> & { isStale: boolean };

async function follow(
  context: Context,
  { scan, map }: DatedSheet,
  span: TimeSpan,
  { waypoints, strokes }: Pick<TracingNotes, 'waypoints' | 'strokes'>,
): Promise<TracedRecord> {
  const { pool, signal } = context;
  const plan = planRecord(map, scan.shape, span);
  const pieces = await pool.map(digitizeTasks, 'followPiece', ...pieceTasks(context, scan, plan));
  const traced = joinPieces(map, plan, pieces);
  if (waypoints.length + strokes.length === 0) return traced;
  return pool.run(
    digitizeTasks,
    'redoCorrections',
    { ...scan, traced, waypoints, strokes },
    { signal },
  );
}

async function correct(
  context: Context,
  asked: Readonly<{ id: string; nearUs?: TimeUs }>,
  pixels: readonly Pixel[],
  correctionOf: (given: Given[]) => Correction,
): Promise<{ id: string }> {
  const { campaign, pool, signal } = context;
  const [tracing, requireSame] = [
    freshTracing(context, asked.id),
    guardTracing(campaign, asked.id),
  ];
  const dated = await openDated(context, tracing.sheetId);
  const { points: _, ...notes } = tracing;
  const correction = correctionOf(placed(dated.map, tracing, pixels, asked.nearUs));
  const task = { ...dated.scan, source: sourceOfTracing(context, tracing), notes, correction };
  const { notes: after, ...changed } = await pool.run(digitizeTasks, 'correctTracing', task, {
    signal,
  });
  dated.requireUnchanged();
  requireSame();
  saveCorrection(campaign, tracing, after, changed);
  return { id: asked.id };
}

async function followAgain(
  context: Context,
  id: string,
  keepsCorrections: boolean,
): Promise<{ id: string }> {
  const [tracing, requireSame] = [
    context.campaign.get(tracings, id),
    guardTracing(context.campaign, id),
  ];
  const dated = await openDated(context, tracing.sheetId);
  const [fromUs, toUs] = tracing.ends.map((pixel) => dated.map.penAt(pixel)?.timeUs);
  if (fromUs === undefined || toUs === undefined) throw new InputError(reading.noTrace);
  const span = tracing.isWhole ? wholeSheet(dated.map) : { fromUs, toUs };
  const traced = await follow(context, dated, span, keepsCorrections ? tracing : NO_CORRECTIONS);
  requireSame();
  return saveTracing(context, dated, traced, tracing);
}

export const tracingResults: ResultKind = {
  id: 'tracings',
  title: text('Tracings', 'Trazados'),
  staleIds: (campaign) => staleIdsOf(campaign, stampedTracings),
  refresh: (context, ids) => refreshEach(ids, (id) => followAgain(context, id, true)),
};

export const tracingCommands = {
  'tracings.list': defineCommand({
    summary: 'List the tracings, and say which are stale',
    input: z.object({}),
    run: (_, { campaign }): ListedTracing[] =>
      campaign.all(tracings).map(({ points: _, ...listed }) => ({
        ...listed,
        isStale: isStale(campaign, stampedTracings, listed),
      })),
  }),

  /** Without times, the whole sheet. */
  'tracings.add': defineCommand({
    summary: 'Trace a stretch of a dated sheet, or all of it, into a record',
    input: z.object({
      sheetId: id,
      eventId: id.nullable(),
      fromUs: timeUs.optional(),
      toUs: timeUs.optional(),
    }),
    async run({ sheetId, eventId, fromUs, toUs }, context) {
      const dated = await openDated(context, sheetId);
      if (dated.sheet.station === null) throw new InputError(problems.noStation);
      const whole = wholeSheet(dated.map);
      const span = { fromUs: fromUs ?? whole.fromUs, toUs: toUs ?? whole.toUs };
      const traced = await follow(context, dated, span, NO_CORRECTIONS);
      const isWhole = (fromUs === undefined && toUs === undefined) || undefined;
      return saveTracing(context, dated, traced, { eventId, isWhole });
    },
  }),

  /** Only the stretch around the pixel is followed again. */
  'tracings.passThrough': defineCommand({
    summary: 'Make a tracing pass through a pixel, and follow the stretch around it again',
    input: z.object({ id, pixel: pixelSchema, nearUs }),
    run: (asked, context) => correct(context, asked, [asked.pixel], ([waypoint]) => ({ waypoint })),
  }),

  'tracings.draw': defineCommand({
    summary: 'Replace a stretch of a tracing with a drawn stroke',
    input: z.object({ id, stroke: z.array(pixelSchema).min(2).max(5000), nearUs }),
    run: (asked, context) => correct(context, asked, asked.stroke, (stroke) => ({ stroke })),
  }),

  /** Takes a stretch out of the mask, on the word of one who has looked. Following again puts it back. */
  'tracings.confirm': defineCommand({
    summary: 'Mark an unsure stretch of a tracing as looked at and right',
    input: z.object({ id, fromUs: timeUs, toUs: timeUs }),
    run({ id, ...span }, context) {
      const tracing = freshTracing(context, id);
      if (span.toUs <= span.fromUs) throw new InputError(reading.emptyStretch);
      const left = [...spansOutside(tracing.uncertain, span), ...(tracing.unseen ?? [])];
      saveCorrection(context.campaign, tracing, {
        ...tracing,
        uncertain: spansWithin(left, tracing),
      });
    },
  }),

  /** Follows the same piece of paper with the sheet's present constants, and with or without the corrections. */
  'tracings.redo': defineCommand({
    summary: "Trace the same paper again with the sheet's present constants",
    input: z.object({ id, keepsCorrections: z.boolean().default(true) }),
    run: ({ id, keepsCorrections }, context) => followAgain(context, id, keepsCorrections),
  }),

  'tracings.remove': defineCommand({
    summary: 'Remove a tracing, with its record',
    input: z.object({ id }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.removeTracing, (edit) => edit.remove(tracings, id)),
  }),
};
