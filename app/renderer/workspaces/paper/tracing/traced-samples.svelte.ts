import type { Trace } from '#core/trace';
import { unpack } from '#formats/waveform/packet';
import { fetchBytes } from '#page/api/client';
import { showProblem } from '#page/state/index';
import type { ListedTracing } from '#studies/paper/tracings/tracings';

/**
 * The samples of the open tracing, read again only when they change. The last are kept while the
 * next are on their way. Call it where `$effect` may be called.
 */
export function tracedSamples(open: () => ListedTracing | undefined): () => Trace | null {
  let loaded = $state.raw<{ id: string; trace: Trace } | null>(null);
  const id = $derived(open()?.isStale ? undefined : open()?.id);
  const recordId = $derived(open()?.recordId);
  $effect(() => {
    if (id === undefined || recordId === undefined) return void (loaded = null);
    const [wantedId, control] = [id, new AbortController()];
    fetchBytes('tracings.samples', { id }, control).then(
      (bytes) => control.signal.aborted || (loaded = { id: wantedId, trace: unpack(bytes) }),
      (error) => control.signal.aborted || showProblem(error),
    );
    return () => control.abort();
  });
  return () => (loaded && loaded.id === id ? loaded.trace : null);
}
