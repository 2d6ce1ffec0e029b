import { attempt, attemptAsync, InputError, problem, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { Campaign, Stamped } from '#store/campaign';
import { digest, isOutdated, type Inputs } from '#store/stamps';
import type { Context, Progress } from './command';

/** A kind of stored result that can fall behind its inputs. */
export type ResultKind = Readonly<{
  /** Released, as a command's name is. */
  id: string;
  title: Text;
  staleIds(campaign: Campaign): string[];
  /** Computes them again, and gives the reasons for any that could not be. */
  refresh(context: Context, ids: string[]): Promise<Problem[]> | Problem[];
}>;

const CHANGED_MEANWHILE = problem(
  'changed-meanwhile',
  'What this job read was changed while it ran, so nothing was saved. Try again.',
  'Lo que leyó esta tarea cambió mientras se ejecutaba, así que no se guardó nada. Inténtelo de nuevo.',
);

export function isStale<Value extends { inputs?: Inputs }>(
  campaign: Campaign,
  { stampNow }: Stamped<Value>,
  result: Value,
): boolean {
  return isOutdated(result.inputs, stampNow(campaign, result));
}

export function staleIdsOf<Value extends { inputs?: Inputs }>(
  campaign: Campaign,
  stamped: Stamped<Value>,
): string[] {
  const { collection } = stamped;
  return campaign
    .all(collection)
    .filter((result) => isStale(campaign, stamped, result))
    .map(collection.idOf);
}

/** Gives a check for the end of a job, during which the user may have gone on working. */
export function guardInputs(read: () => unknown, cause = CHANGED_MEANWHILE): () => void {
  const before = digest(read());
  return () => {
    if (digest(attempt(read).value) !== before) throw new InputError(cause);
  };
}

/** For a job of several actions, which is undone as one. */
export function asOneStep(context: Context, label: Text): Context {
  return { ...context, campaign: context.campaign.asOneStep(label) };
}

/** One that is refused does not stop the others. */
export async function refreshEach(
  ids: readonly string[],
  refresh: (id: string) => Promise<unknown>,
): Promise<Problem[]> {
  const found: Problem[] = [];
  for (const id of ids) {
    const outcome = await attemptAsync(() => refresh(id));
    if (outcome.problem) found.push(outcome.problem);
  }
  return found;
}

/** Kinds may rest on each other both ways, as spectra and a Q calibrated on them do. */
const MOST_PASSES = 4;

/** Brings the kinds up to date in their order, until none is stale or no more can be done. */
export async function refreshInOrder(
  context: Context,
  kinds: readonly ResultKind[],
): Promise<{ refreshed: Map<ResultKind, Set<string>>; problems: Problem[] }> {
  const { campaign, signal, report } = context;
  const refreshed = new Map(kinds.map((kind) => [kind, new Set<string>()]));
  const said = new Map<ResultKind, Problem[]>();
  const triedAt = new Map<ResultKind, number>();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    for (const [at, kind] of kinds.entries()) {
      if (triedAt.get(kind) === campaign.revision) continue;
      const ids = kind.staleIds(campaign);
      if (ids.length > 0) {
        const tell = ({ fraction }: Progress): void =>
          report({
            fraction: pass > 0 ? null : (at + (fraction ?? 0)) / kinds.length,
            label: kind.title,
          });
        signal.throwIfAborted();
        tell({ fraction: 0 });
        const { value, problem } = await attemptAsync(async () =>
          kind.refresh({ ...context, report: tell }, ids),
        );
        said.set(kind, problem ? [problem] : value);
        for (const id of ids) refreshed.get(kind)!.add(id);
      }
      triedAt.set(kind, campaign.revision);
    }
  }
  return { refreshed, problems: [...said.values()].flat() };
}
