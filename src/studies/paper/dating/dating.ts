import { z } from 'zod';
import { preferredOrigins, stations } from '#campaign/collections';
import { defineCommand } from '#campaign/command';
import { currentModel, currentSetup, readingsOf } from '#campaign/events';
import { eventTimeUs } from '#campaign/records/shelf';
import { keptEvents } from '#campaign/status';
import { bestMagnitude } from '#core/event';
import { pixelSchema } from '#core/pixel';
import { InputError, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { holds } from '#core/spans';
import type { TimeUs } from '#core/time';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign } from '#store/campaign';
import { datings, sheets, type Dating, type Sheet } from '../collections';
import { actions, problems } from '../digitizing-messages';
import { problems as paperProblems } from '../messages';
import {
  doubtsAboutMarks,
  layoutKeySchema,
  pointOf,
  withPointAt,
} from '../method/sheet/corrections';
import { arrivalPredictor, type Predicted } from '../method/sheet/predict';
import { shiftedReading, type Known } from '../method/sheet/read-sheet';
import { scaleOf } from '../method/sheet/scale';
import { DEFAULT_RECORDING, nominalMinutePx } from '../method/sheet/sheet';
import { pyramidFolder } from '../sheets/scan-cache';
import { mapOf, putDating } from '../sheets/sheet-store';
import { sheetSpans } from '../strips/sheet-spans';
import { digitizeTasks } from '../task-areas';
import { datingOf } from './dated-sheet';

const id = z.string();
const timeUs = z.number().int();

/** An event of the campaign that falls on a sheet. */
export type SheetEvent = Readonly<{
  eventId: string;
  /** Of its origin, or else of its first reading. */
  timeUs: TimeUs;
  magnitude: number | null;
  predicted: Predicted | null;
  /** Those of the sheet's station. */
  readings: Reading[];
}>;

export const datingCommands = {
  /** Null for a sheet that is not dated. */
  'sheets.dating': defineCommand({
    summary: "Give a sheet's lines, marks and times, or null if it is not dated",
    input: z.object({ id }),
    run({ id }, { campaign }): Dating | null {
      const dating = campaign.find(datings, id);
      return dating ? { ...dating, warnings: warningsOf(campaign.get(sheets, id), dating) } : null;
    },
  }),

  /** Finds every line and mark from one. With a `later` mark, it dates only the line through both. */
  'sheets.date': defineCommand({
    summary: "Find and date a sheet's lines and minute marks, from one mark of known time",
    input: z.object({
      id,
      anchor: pixelSchema.extend({ timeUs }),
      later: pixelSchema.extend({ minutesApart: z.number().int().min(1).max(120) }).optional(),
    }),
    async run({ id, anchor, later }, context) {
      const { campaign, pool, signal } = context;
      const sheet = campaign.get(sheets, id);
      const scan = { folder: await pyramidFolder(sheet, context), shape: sheet.shape };
      const reading = await pool.run(
        digitizeTasks,
        'dateSheet',
        { ...scan, anchor, later, known: knownOf(sheet) },
        { signal },
      );
      campaign.change(actions.date, (edit) =>
        putDating(edit, {
          ...reading,
          sheetId: id,
          anchor,
          minutesPerLine: sheet.log?.minutesPerLine,
          programVersion: PROGRAM_VERSION,
        }),
      );
      return { lineCount: reading.layout.lines.length, warnings: reading.warnings };
    },
  }),

  /** Gives the anchor another time, and keeps what was corrected by hand. */
  'sheets.redate': defineCommand({
    summary: "Give a sheet's anchor another time, and keep what was corrected by hand",
    input: z.object({ id, timeUs }),
    run({ id, timeUs }, context) {
      const dating = datingOf(context, id);
      context.campaign.change(actions.date, (edit) =>
        putDating(edit, shiftedReading(dating, timeUs - dating.anchor.timeUs)),
      );
    },
  }),

  /** Moves with one `gesture`, such as the nudges of one mark, are undone together. */
  'sheets.movePoint': defineCommand({
    summary: 'Move one mark or baseline point of a dated sheet',
    input: z.object({ id, key: layoutKeySchema, to: pixelSchema, gesture: z.string().optional() }),
    run({ id, key, to, gesture }, context) {
      const dating = datingOf(context, id);
      if (!pointOf(dating.layout, key)) throw new InputError(problems.noSuchPoint);
      context.campaign.change(
        actions.correct,
        (edit) => putDating(edit, { ...dating, layout: withPointAt(dating.layout, key, to) }),
        gesture && `sheets.movePoint/${id}/${gesture}`,
      );
    },
  }),

  /** The dated sheets on which an event falls. */
  'sheets.holding': defineCommand({
    summary: 'List the dated sheets on which an event falls',
    input: z.object({ eventId: id.nullable() }),
    run({ eventId }, { campaign }): string[] {
      const timeUs = eventId === null ? null : eventTimeUs(campaign, eventId);
      if (timeUs === null) return [];
      return sheetSpans(campaign).flatMap((span) => (holds(span, timeUs) ? span.sheetId : []));
    },
  }),

  'sheets.events': defineCommand({
    summary: 'List the events that fall on a sheet, with their predicted arrivals and readings',
    input: z.object({ id }),
    run({ id }, { campaign }): SheetEvent[] {
      const dating = campaign.find(datings, id);
      return dating ? eventsOn(campaign, dating) : [];
    },
  }),
};

export function knownOf({
  recording: { dpi, paperSpeedMmPerMin },
  isSpeedStated,
  log,
}: Pick<Sheet, 'recording' | 'isSpeedStated' | 'log'>): Known {
  const isStated = isSpeedStated || paperSpeedMmPerMin !== DEFAULT_RECORDING.paperSpeedMmPerMin;
  return {
    minutesPerLine: log?.minutesPerLine,
    minutePx: isStated ? nominalMinutePx(dpi, paperSpeedMmPerMin) : undefined,
  };
}

function warningsOf(
  { log = {} }: Sheet,
  { anchor, layout, recording, minutesPerLine, warnings }: Dating,
): Problem[] {
  const noted = { fromUs: log.fromUs ?? -Infinity, toUs: log.toUs ?? Infinity };
  return [
    ...(holds(noted, anchor.timeUs) ? [] : [problems.outsideLog]),
    ...(minutesPerLine === log.minutesPerLine ? [] : [paperProblems.turnChanged]),
    ...doubtsAboutMarks(layout),
    ...scaleOf(layout.minutePx, recording).warnings,
    ...warnings,
  ];
}

function eventsOn(campaign: Campaign, dating: Dating): SheetEvent[] {
  const { span } = mapOf(dating);
  const code = dating.station ?? '';
  const origins = new Map(campaign.all(preferredOrigins).map((one) => [one.eventId, one]));
  const model = currentModel(campaign);
  const predict =
    model && arrivalPredictor(campaign.all(stations), model, currentSetup(campaign).settings);
  return keptEvents(campaign)
    .flatMap(({ id: eventId, firstReadingUs, magnitudes }) => {
      const origin = origins.get(eventId);
      const timeUs = origin?.timeUs ?? firstReadingUs;
      if (timeUs === null || ![timeUs, firstReadingUs ?? timeUs].some((us) => holds(span, us)))
        return [];
      return {
        eventId,
        timeUs,
        magnitude: bestMagnitude(magnitudes, origin),
        predicted: (origin && predict?.(code, origin)) ?? null,
        readings: readingsOf(campaign, eventId).filter(
          ({ station }) => station.toUpperCase() === code.toUpperCase(),
        ),
      };
    })
    .sort((one, other) => one.timeUs - other.timeUs);
}
