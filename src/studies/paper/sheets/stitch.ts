import { z } from 'zod';
import { defineCommand, type Context } from '#campaign/command';
import { chained, moved, shift } from '#core/affine';
import { InputError } from '#core/problem';
import type { WrittenFormat } from '#formats/image/encode';
import type { Campaign } from '#store/campaign';
import { keepOriginal, originals } from '#store/originals';
import { datings, sheets, type Sheet } from '../collections';
import { actions, problems } from '../messages';
import { PLAIN_DISPLAY } from '../method/sheet/sheet';
import { pivotSeenAlong } from '../method/sheet/stylus';
import { stitchTasks } from '../task-areas';
import type { PieceFile, Stitched } from '../tasks/stitch';
import { scanFileOf } from './scan-cache';
import { stemOf } from './sheet-names';

/** The viewer counts from the corner of the first pixel, and a stitch from its centre. */
const CENTRE_PX = 0.5;

function stitch(files: PieceFile[], format: WrittenFormat, context: Context): Promise<Stitched> {
  const { pool, signal, report } = context;
  const onProgress = (fraction: number): void => report({ fraction });
  return pool.run(stitchTasks, 'stitchScans', { files, format }, { signal, onProgress });
}

export const stitchCommands = {
  /** Reads the pieces where they lie, and needs no campaign. */
  'scan.stitch': defineCommand({
    summary: 'Join overlapping scans into one image, without importing them',
    input: z.object({ scans: z.array(z.string()).min(1), format: z.enum(['png', 'tif', 'jpg']) }),
    run: ({ scans, format }, context) =>
      stitch(
        scans.map((token) => context.inbox.get(token)),
        format,
        context,
      ),
  }),

  /** Adds one sheet made of these, which stay as they are. It lies as the first does. */
  'sheets.stitch': defineCommand({
    summary: 'Add one sheet joined from overlapping ones, which stay as they are',
    input: z.object({ ids: z.array(z.string()).min(1) }),
    async run({ ids }, context) {
      const { campaign, signal } = context;
      const pieces = [...new Set(ids)].map((id) => campaign.get(sheets, id));
      const files = pieces.map((one) => ({ ...scanFileOf(one, campaign), dpi: one.recording.dpi }));
      const stitched = await stitch(files, 'png', context);
      const name = `${pieces.map((one) => stemOf(one.name)).join(' + ')}.png`;
      const original = await keepOriginal(campaign, name, stitched.bytes);
      signal.throwIfAborted();
      const twin = campaign.all(sheets).find(({ originalId }) => originalId === original.id);
      if (twin) throw new InputError(problems.alreadyStitched(twin.name));
      const id = campaign.change(actions.stitch, (edit) => {
        const id = campaign.nextId(sheets);
        edit.put(originals, original);
        edit.put(sheets, {
          ...inherited(campaign, pieces, stitched),
          id,
          name,
          originalId: original.id,
        });
        return id;
      });
      const misfitPx = Math.max(...stitched.pieces.map((one) => one.misfitPx));
      return { id, misfitPx, warnings: stitched.warnings };
    },
  }),
};

/** The notes of the first piece that has any, and the first dated mark, where it now lies. */
function inherited(
  campaign: Campaign,
  pieces: Sheet[],
  { widthPx, heightPx, dpi, pieces: places }: Stitched,
): Omit<Sheet, 'id' | 'name' | 'originalId'> {
  const noted = Math.max(
    0,
    pieces.findIndex(({ station, log }) => station !== null || log),
  );
  const { station, recording, log, isSpeedStated } = pieces[noted];
  const [cosine, sine] = places[noted].move;
  const [anchor] = pieces.flatMap((piece, at) => {
    const own = campaign.find(datings, piece.id)?.anchor ?? piece.anchor;
    const move = chained(
      shift(-CENTRE_PX, -CENTRE_PX),
      places[at].move,
      shift(CENTRE_PX, CENTRE_PX),
    );
    return own ? { ...own, ...moved(move, own) } : [];
  });
  // A side on the image changes with a piece that was turned over.
  const stylus = recording.stylus.isPivotOnImage
    ? pivotSeenAlong(recording.stylus, { x: cosine, y: sine })
    : recording.stylus;
  return {
    shape: { widthPx, heightPx, channels: 1 },
    station,
    recording: { ...recording, dpi, stylus },
    isSpeedStated,
    display: PLAIN_DISPLAY,
    log,
    anchor,
  };
}
