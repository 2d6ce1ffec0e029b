import type { Context } from '#campaign/command';
import type { TimeUs } from '#core/time';
import type { RunOptions } from '#jobs/pool';
import { actions } from '../digitizing-messages';
import type { Piece } from '../method/record/pieces';
import type { TracingPlan } from '../method/record/traced-record';

/** Each thread may hold a copy of the scan. */
const MOST_THREADS = 4;

/** What `pool.map` takes to follow each piece of a plan. */
export function pieceTasks<Scan>(
  { signal, report }: Context,
  scan: Scan,
  { span, pieces }: TracingPlan,
): [(Scan & { piece: Piece; startUs: TimeUs })[], RunOptions & { mostAtOnce: number }] {
  const onProgress = (fraction: number): void => report({ fraction, label: actions.trace });
  return [
    pieces.map((piece) => ({ ...scan, piece, startUs: span.fromUs })),
    { signal, onProgress, mostAtOnce: MOST_THREADS },
  ];
}
