import { DAMAGE_KINDS, type DamagedSpan } from '#campaign/coda-decay/method/damage';
import { damagedSpans, type EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { spansWithin, type TimeSpan } from '#core/spans';
import { roundTo } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { findDamage } from '../damage/damage';
import type { Ink } from '../lines/ink';
import { readablePieces } from '../record/pieces';
import type { SheetMap } from '../sheet/sheet-map';
import { Outline } from './outlines';
import { doubtAboutRow } from './row-doubts';
import { findSwings, SIDES } from './swings';

/** Damage shows against the sound paper beside it, so this much more is read at each end. */
const CONTEXT_MM = 20;

export type FoundEnvelope = Readonly<{
  /** The extremes within the step centred on each time, with the time marks taken out. */
  rows: EnvelopeRow[];
  /** The steps of the damaged rows, by kind. */
  damage: DamagedSpan[];
  /** The same, whatever their kind. */
  uncertain: TimeSpan[];
}>;

/** The outline of one line's strokes, at whole steps from `fromUs` up to `toUs`. */
export function findEnvelope(
  ink: Ink,
  map: SheetMap,
  span: TimeSpan,
  stepS: number,
): FoundEnvelope {
  const { fromUs, toUs } = span;
  map.require(span);
  const count = Math.floor(secondsBetween(fromUs, toUs) / stepS + 1e-6) + 1;
  const timesUs = Array.from({ length: count }, (_, step) => addSeconds(fromUs, step * stepS));
  const rows: EnvelopeRow[] = [];
  for (const { kept } of readablePieces(map, span)) {
    const here = timesUs.slice(rows.length).filter((timeUs) => timeUs <= kept.toUs + 1);
    if (here.length > 0) rows.push(...measureRows(ink, map, here, stepS));
  }
  const damage = damagedSpans(rows, stepS);
  return { rows, damage, uncertain: spansWithin(damage, { fromUs: -Infinity, toUs: Infinity }) };
}

function measureRows(ink: Ink, map: SheetMap, timesUs: TimeUs[], stepS: number): EnvelopeRow[] {
  const contextS = (CONTEXT_MM * map.pixelsPerMm) / map.pixelsPerS;
  const [fromUs, toUs] = [timesUs[0], timesUs.at(-1)!];
  const swings = findSwings(ink, map, {
    fromUs: addSeconds(
      Math.min(fromUs, Math.max(map.span.fromUs, addSeconds(fromUs, -contextS))),
      -stepS / 2,
    ),
    toUs: addSeconds(
      Math.max(toUs, Math.min(map.span.toUs, addSeconds(toUs, contextS))),
      stepS / 2,
    ),
  });
  const { ribbon } = swings;
  const damage = findDamage(swings, map);
  const outlines = SIDES.map((_, side) => new Outline(swings, side));
  const columnAt = (timeUs: TimeUs): number => ribbon.spotOf({ timeUs, deflectionMm: 0 }).column;
  const steps = timesUs.map((timeUs) => ({
    from: columnAt(addSeconds(timeUs, -stepS / 2)),
    to: columnAt(addSeconds(timeUs, stepS / 2)),
  }));
  const rows = timesUs.map((timeUs, at) => {
    const { from, to } = steps[at];
    const [upperMm, lowerMm] = outlines.map((side) =>
      ribbon.deflectionOf(side.extremeRow(from, to)),
    );
    const touching = damage.filter(({ first, end }) => first - 0.5 < to && end - 0.5 > from);
    const kind = DAMAGE_KINDS.find((one) => touching.some((run) => run.kind === one));
    return {
      timeUs,
      upperMm: roundTo(Math.max(upperMm, lowerMm), 3),
      lowerMm: roundTo(Math.min(upperMm, lowerMm), 3),
      ...(kind && { damage: kind }),
    };
  });
  return rows.map((row, at) => {
    const doubt = row.damage ?? doubtAboutRow(swings, outlines, rows, at, steps[at]);
    return doubt ? { ...row, damage: doubt } : row;
  });
}
