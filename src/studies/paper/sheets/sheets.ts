import { z } from 'zod';
import { defineCommand, FileResult } from '#campaign/command';
import { InputError } from '#core/problem';
import { tileRegion } from '#formats/image/pyramid';
import { readRegion } from '#formats/image/pyramid-files';
import { sheets, type Sheet } from '../collections';
import { actions, problems } from '../messages';
import { displaySchema, recordingSchema, type Recording } from '../method/sheet/sheet';
import { sheetLogSchema } from '../method/sheet/sheet-log';
import { pyramidFolder } from './scan-cache';
import { putSheet } from './sheet-store';

const id = z.string();
const index = z.number().int().min(0);

/** A pivot keeps the meaning that it has on its sheet, unless the change says otherwise. */
function withRecording(sheet: Sheet, recording: Recording): Sheet {
  const { stylus, paperSpeedMmPerMin } = sheet.recording;
  return {
    ...sheet,
    recording: { ...recording, stylus: { ...stylus, ...recording.stylus } },
    ...(recording.paperSpeedMmPerMin !== paperSpeedMmPerMin && { isSpeedStated: true }),
  };
}

export const sheetCommands = {
  'sheets.list': defineCommand({
    summary: 'List the sheets',
    input: z.object({}),
    run: (_, { campaign }) => campaign.all(sheets),
  }),

  'sheets.edit': defineCommand({
    summary: "Change a sheet's name, station, recording constants or log",
    input: z.object({
      id,
      name: z.string().trim().min(1).optional(),
      station: z.string().trim().min(1).nullable().optional(),
      recording: recordingSchema.optional(),
      log: sheetLogSchema.optional(),
    }),
    run: (changes, { campaign }) =>
      campaign.change(actions.editSheet, (edit) => {
        const sheet = campaign.get(sheets, changes.id);
        const { name = sheet.name, station = sheet.station, log = sheet.log, recording } = changes;
        putSheet(edit, {
          ...(recording ? withRecording(sheet, recording) : sheet),
          name,
          station,
          log,
        });
      }),
  }),

  'sheets.show': defineCommand({
    summary: "Change how a sheet's image is displayed",
    input: z.object({ id, display: displaySchema }),
    run: ({ id, display }, { campaign }) =>
      campaign.change(
        actions.showSheet,
        (edit) => edit.put(sheets, { ...campaign.get(sheets, id), display }),
        `sheets.show/${id}`,
      ),
  }),

  'sheets.remove': defineCommand({
    summary: 'Remove a sheet, with its dating, envelopes and tracings',
    input: z.object({ id }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.removeSheet, (edit) => edit.remove(sheets, id)),
  }),

  /** Resolves once the sheet's tiles can be had at once. */
  'sheets.prepare': defineCommand({
    summary: "Make a sheet's tiles, ahead of need",
    input: z.object({ id }),
    async run({ id }, context) {
      await pyramidFolder(context.campaign.get(sheets, id), context);
      return { id };
    },
  }),

  /** Bare 8-bit pixels, of the size that `tileRegion` gives. */
  'sheets.tile': defineCommand({
    summary: "Give one tile of a sheet's image, as bare 8-bit pixels",
    input: z.object({ id, level: index, column: index, row: index }),
    async run({ id, ...address }, context) {
      const sheet = context.campaign.get(sheets, id);
      const region = tileRegion(sheet.shape, address);
      if (!region) throw new InputError(problems.noSuchTile);
      const folder = await pyramidFolder(sheet, context);
      const pixels = readRegion(folder, sheet.shape, address.level, region);
      return new FileResult(pixels, 'application/octet-stream');
    },
  }),
};
