import { codaOfEnvelope, type EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { fitCoda } from '#campaign/coda-decay/method/fit';
import { attempt } from '#core/problem';
import { addSeconds, type TimeUs } from '#core/time';
import { findEnvelope } from '#studies/paper/method/envelope/envelope';
import { Ink } from '#studies/paper/method/lines/ink';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import type { SheetPlan } from './drawer/plan';
import { drawerSheet } from './drawer/sheet';

const ROW_COUNT = 30;

type Arrivals = Readonly<{ originUs: TimeUs; sUs: TimeUs }>;

/** Sato's fit over 20 s, or undefined if it is refused. */
export function satoOf(rows: readonly EnvelopeRow[], { originUs, sUs }: Arrivals) {
  const coda = codaOfEnvelope(rows, originUs, sUs);
  return attempt(() => fitCoda(coda, { method: 'sato', windowS: 20 }).estimate).value;
}

/** A row is bad if its peak to peak is over 25% off, or the stylus met a stop in it. */
export function scoreRows(
  found: readonly EnvelopeRow[],
  truth: readonly EnvelopeRow[],
  isClipped: (timeUs: TimeUs) => boolean,
) {
  const height = ({ upperMm, lowerMm }: EnvelopeRow): number => upperMm - lowerMm;
  const bad = found.filter(
    (row, at) => Math.abs(height(row) / height(truth[at]) - 1) > 0.25 || isClipped(row.timeUs),
  );
  const flagged = found.filter(({ damage }) => damage);
  return { rows: found, bad, flagged, missed: bad.filter(({ damage }) => !damage) };
}

/** From one click on a made-up sheet to its coda's rows. `trueQ` is that of the unhindered pen. */
export function scoreDamage(seed: number, changes: Partial<SheetPlan>) {
  const sheet = drawerSheet(seed, changes);
  const ink = new Ink(sheet);
  const map = new SheetMap(readSheet(ink, sheet.anchor).layout, sheet.recording);
  const truth = sheet.envelope(ROW_COUNT);
  const { rows } = findEnvelope(
    ink,
    map,
    { fromUs: truth[0].timeUs, toUs: truth.at(-1)!.timeUs },
    1,
  );
  const isClipped = (timeUs: TimeUs): boolean =>
    sheet.clipped.some(
      ({ fromUs, toUs }) => fromUs <= addSeconds(timeUs, 0.5) && toUs >= addSeconds(timeUs, -0.5),
    );
  return {
    ...scoreRows(rows, truth, isClipped),
    fit: satoOf(rows, sheet.event),
    trueQ: satoOf(sheet.freeEnvelope(ROW_COUNT), sheet.event)?.qOverF,
  };
}
