import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { defineCommand, FileResult, type Context } from '#campaign/command';
import { listEvents, type EventRow } from '#campaign/location/event-list';
import { keptEvents } from '#campaign/status';
import { chunked, groupBy } from '#core/lists';
import { attemptAsync, type Problem } from '#core/problem';
import { text } from '#core/text';
import { envelopes } from '../collections';
import { StripCache } from './cache';
import { codasOf, outlinedCoda, sheetsAt, stripsOf } from './event-strips';
import { folderOf, keepPictures, pictureOf, type Piece } from './pieces';
import { sheetSpans, SPANS_FILE } from './sheet-spans';

const CUTTING = text('Straightening the strips', 'Enderezando las tiras');
/** The window is answered after so many events or codas have been looked at. */
const AT_A_TIME = 25;
/** A month of pieces either way, which no sheet outlasts. */
const MOST_PIECES = 100_000;

const eventId = z.string();

async function missingPieces({ campaign, signal }: Context): Promise<Piece[]> {
  const cache = new StripCache(campaign);
  const seekers = [
    ...keptEvents(campaign).map(
      ({ id }) =>
        () =>
          stripsOf(campaign, id),
    ),
    ...campaign.ids(envelopes).map((id) => () => {
      const envelope = campaign.find(envelopes, id);
      return (envelope && outlinedCoda(campaign, envelope)) ?? [];
    }),
  ];
  const wanted = new Map<string, Piece>();
  for (const some of chunked(seekers, AT_A_TIME)) {
    for (const { pieces } of some.flatMap((seek): { pieces: Piece[] }[] => [seek()].flat()))
      for (const piece of pieces) if (!cache.has(piece.key)) wanted.set(piece.key, piece);
    await setImmediate();
    signal.throwIfAborted();
  }
  return [...wanted.values()];
}

type Brief = Pick<EventRow, 'id' | 'magnitude' | 'status'> & Readonly<{ timeUs: number }>;
const briefs = new WeakMap<EventRow, Brief>();

/** The same object for the same row, so that the page is not sent it again. */
function briefOf(row: EventRow): Brief {
  const { id, timeUs, magnitude, status } = row;
  if (!briefs.has(row)) briefs.set(row, { id, timeUs: timeUs!, magnitude, status });
  return briefs.get(row)!;
}

export const stripCommands = {
  'strips.events': defineCommand({
    summary: 'List the events that fall on dated sheets',
    input: z.object({}),
    run: (_, { campaign }) =>
      (sheetSpans(campaign).length > 0 ? listEvents(campaign) : [])
        .filter(({ timeUs }) => timeUs !== null && sheetsAt(campaign, timeUs).length > 0)
        .map(briefOf),
  }),

  'strips.ofEvent': defineCommand({
    summary: "List an event's strips of paper, the nearest first, with predicted arrivals",
    input: z.object({ eventId }),
    run: ({ eventId }, { campaign }) => ({ eventId, strips: stripsOf(campaign, eventId) }),
  }),

  'strips.codas': defineCommand({
    summary: "List an event's outlined codas, with the pieces of strip that show them",
    input: z.object({ eventId }),
    run: ({ eventId }, { campaign }) => ({ eventId, codas: codasOf(campaign, eventId) }),
  }),

  'strips.piece': defineCommand({
    summary: 'Give half a minute of a sheet, straightened, as a JPEG',
    input: z.object({
      sheetId: z.string(),
      index: z.number().int().min(-MOST_PIECES).max(MOST_PIECES),
    }),
    run: async ({ sheetId, index }, context) =>
      new FileResult(await pictureOf(context, sheetId, index), 'image/jpeg'),
  }),

  /** A sheet that cannot be read does not stop the others. Strips that no sheet has now are dropped. */
  'strips.prepare': defineCommand({
    summary: "Straighten every event's strips, ahead of need",
    input: z.object({}),
    async run(_, context) {
      const { campaign, report } = context;
      report({ fraction: 0, label: CUTTING });
      const inUse = sheetSpans(campaign).map((sheet) => folderOf(campaign, sheet));
      new StripCache(campaign).keepOnly(new Set([SPANS_FILE, ...inUse]));
      const bySheet = [...groupBy(await missingPieces(context), ({ sheetId }) => sheetId)];
      const problems: Problem[] = [];
      for (const [at, [sheetId, pieces]] of bySheet.entries()) {
        report({ fraction: at / bySheet.length, label: CUTTING });
        const indices = pieces.map(({ index }) => index);
        const { problem } = await attemptAsync(() => keepPictures(context, sheetId, indices));
        if (problem) problems.push(problem);
      }
      return { sheetCount: bySheet.length - problems.length, problems };
    },
  }),
};
