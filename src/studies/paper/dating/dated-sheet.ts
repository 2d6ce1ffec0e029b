import type { Context } from '#campaign/command';
import { guardInputs } from '#campaign/result-kind';
import { InputError } from '#core/problem';
import type { Inputs } from '#store/stamps';
import { datings, sheets, type Dating, type Sheet } from '../collections';
import { problems } from '../digitizing-messages';
import type { SheetMap } from '../method/sheet/sheet-map';
import { pyramidFolder } from '../sheets/scan-cache';
import { mapOf } from '../sheets/sheet-store';
import { tracingStamp } from '../tracings/tracing-stamps';

export type DatedSheet = Readonly<{
  sheet: Sheet;
  dating: Dating;
  map: SheetMap;
  inputs: Inputs;
  /** For the end of a job, during which the user may have gone on working. */
  requireUnchanged(): void;
  /** What a task needs to read it. */
  scan: Pick<Dating, 'layout' | 'recording'> & Pick<Sheet, 'shape'> & { folder: string };
}>;

export function datingOf({ campaign }: Pick<Context, 'campaign'>, sheetId: string): Dating {
  const dating = campaign.find(datings, campaign.get(sheets, sheetId).id);
  if (!dating) throw new InputError(problems.notDated);
  return dating;
}

export async function openDated(context: Context, sheetId: string): Promise<DatedSheet> {
  const sheet = context.campaign.get(sheets, sheetId);
  const dating = datingOf(context, sheetId);
  const inputs = tracingStamp(sheet, dating);
  const requireUnchanged = guardInputs(() => datingOf(context, sheetId), problems.changedMeanwhile);
  const { layout, recording } = dating;
  const scan = {
    folder: await pyramidFolder(sheet, context),
    shape: sheet.shape,
    layout,
    recording,
  };
  return { sheet, dating, map: mapOf(dating), inputs, requireUnchanged, scan };
}
