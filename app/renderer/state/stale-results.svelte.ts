import type { CommandResult } from '#commands/index';
import { exchange } from '../api/transport';
import { campaignVersion, isOlder } from '../api/version.svelte';

type StaleKinds = CommandResult<'results.stale'>;

const LEAST_PAUSE_MS = 500;

let kinds = $state.raw<StaleKinds>([]);
const idsByKind = $derived(new Map(kinds.map(({ kind, ids }) => [kind, new Set(ids)])));

/** As they stood when the edits last paused. Reactive. */
export const staleResults = {
  get count(): number {
    return kinds.reduce((total, { ids }) => total + ids.length, 0);
  },
  has: (kind: string, id: string): boolean => idsByKind.get(kind)?.has(id) ?? false,
};

/** Finding them holds up the next edit, so it waits for the hand to rest: longer if it took longer. */
export function watchStaleResults(hasCampaign: () => boolean): void {
  const generation = $derived(hasCampaign() ? campaignVersion().generation : null);
  let pauseMs = LEAST_PAUSE_MS;

  async function ask(): Promise<void> {
    const startedMs = performance.now();
    // A view that cannot be answered says so itself.
    const answer = await exchange('results.stale', '{}').catch(() => undefined);
    pauseMs = Math.max(LEAST_PAUSE_MS, Math.min(3000, performance.now() - startedMs));
    if (!answer || isOlder(answer.version, campaignVersion())) return;
    if ('result' in answer.ending) kinds = answer.ending.result as StaleKinds;
  }

  $effect(() => {
    void generation;
    kinds = [];
  });

  $effect(() => {
    campaignVersion();
    if (generation === null) return;
    const waiting = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const postpone = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => (waiting.abort(), ask()), pauseMs);
    };
    for (const type of ['keydown', 'pointerdown'])
      addEventListener(type, postpone, { capture: true, signal: waiting.signal });
    postpone();
    return () => (clearTimeout(timer), waiting.abort());
  });
}
