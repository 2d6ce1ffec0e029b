import type { Context } from '#campaign/command';
import { utcOfClock } from '#core/clock';
import { InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import { US_PER_S } from '#core/time';
import type { Campaign } from '#store/campaign';
import { hashText } from '#store/records';
import { datings, scanKey, sheets } from '../collections';
import { problems } from '../digitizing-messages';
import { pyramidFolder, scanFileOf } from '../sheets/scan-cache';
import { stripTasks } from '../task-areas';
import type { StripRequest } from '../tasks/strips';
import { StripCache } from './cache';
import { sheetSpans, type SheetSpan } from './sheet-spans';

/** A strip is cut at fixed times from its sheet's first mark, so it holds while picks move the event. */
const PIECE_US = 30 * US_PER_S;
const JPEG_END = Buffer.of(0xff, 0xd9);

/** `key` names its picture, in any campaign. Its times are UTC. */
export type Piece = TimeSpan & Readonly<{ sheetId: string; index: number; key: string }>;

/** Where a sheet's pictures are cached. In hexadecimal, since many disks ignore letter case. */
export function folderOf(campaign: Campaign, { sheetId, geometry }: SheetSpan): string {
  const hash = hashText(scanKey(campaign.shared(sheets, sheetId)!) + geometry);
  return Buffer.from(hash, 'base64url').toString('hex');
}

function keyOf(campaign: Campaign, sheet: SheetSpan, index: number): string {
  return `${folderOf(campaign, sheet)}/${index}.jpg`;
}

function clockSpanOf({ firstMarkUs }: SheetSpan, index: number): TimeSpan {
  return { fromUs: firstMarkUs + index * PIECE_US, toUs: firstMarkUs + (index + 1) * PIECE_US };
}

/** Those that cover as much of a span as lies on the sheet. */
export function piecesOf(campaign: Campaign, sheet: SheetSpan, span: TimeSpan): Piece[] {
  const { sheetId, firstMarkUs, clockChecks } = sheet;
  const [fromUs, toUs] = [Math.max(span.fromUs, sheet.fromUs), Math.min(span.toUs, sheet.toUs)];
  const errorUs = fromUs - utcOfClock(fromUs, clockChecks);
  const indexAt = (timeUs: number): number =>
    Math.floor((timeUs + errorUs - firstMarkUs) / PIECE_US);
  const count = toUs > fromUs ? indexAt(toUs) - indexAt(fromUs) + 1 : 0;
  return Array.from({ length: count }, (_, at) => {
    const index = indexAt(fromUs) + at;
    const onClock = clockSpanOf(sheet, index);
    return {
      ...{ sheetId, index, key: keyOf(campaign, sheet, index) },
      fromUs: utcOfClock(onClock.fromUs, clockChecks),
      toUs: utcOfClock(onClock.toUs, clockChecks),
    };
  });
}

function spanOfSheet(campaign: Campaign, sheetId: string): SheetSpan {
  campaign.get(sheets, sheetId);
  const found = sheetSpans(campaign).find((one) => one.sheetId === sheetId);
  if (!found) throw new InputError(problems.notDated);
  return found;
}

/** One that is not cached unpacks its sheet, which then serves the next too. */
export async function pictureOf(
  context: Context,
  sheetId: string,
  index: number,
): Promise<Uint8Array> {
  const { campaign } = context;
  const key = keyOf(campaign, spanOfSheet(campaign, sheetId), index);
  const cached = new StripCache(campaign).read(key);
  if (cached?.subarray(-JPEG_END.length).equals(JPEG_END)) return cached;
  const sheet = campaign.get(sheets, sheetId);
  const scan = { folder: await pyramidFolder(sheet, context), shape: sheet.shape };
  return (await cut(context, sheetId, [index], scan))[0];
}

/** Caches many of one sheet with one decoding, and leaves the unpacked sheets as they are. */
export async function keepPictures(
  context: Context,
  sheetId: string,
  indices: number[],
): Promise<void> {
  const file = scanFileOf(context.campaign.get(sheets, sheetId), context.campaign);
  await cut(context, sheetId, indices, { file });
}

async function cut(
  { campaign, pool, signal }: Context,
  sheetId: string,
  indices: readonly number[],
  scan: StripRequest['scan'],
): Promise<Uint8Array[]> {
  const sheet = spanOfSheet(campaign, sheetId);
  const { layout, recording } = campaign.get(datings, sheetId);
  const keys = indices.map((index) => keyOf(campaign, sheet, index));
  const spans = indices.map((index) => clockSpanOf(sheet, index));
  const request = { scan, layout, recording, spans };
  const pictures = await pool.run(stripTasks, 'straighten', request, { signal });
  const cache = new StripCache(campaign);
  pictures.forEach((picture, at) => cache.write(keys[at], picture));
  return pictures;
}
