import type { CommandInput } from '#commands/index';
import { InputError } from '#core/problem';
import { unpack } from '#formats/waveform/packet';
import { fetchBytes } from '#page/api/client';
import type { Outlined } from '#studies/detection/tasks';

/** `stamps` stand for the stored records, so that only a change to those loads them again. */
type Wanted = CommandInput<'continuous.outline'> & { stamps: string[] };

class Outline {
  /** The last is kept while the next is on its way. */
  value = $state.raw<Outlined>({ traces: [], problems: [] });
  isLoading = $state(false);
}

/** One request at a time, and only the newest waits its turn, so that a drag does not pile them up. */
export function liveOutline(wanted: () => Wanted): Readonly<Outline> {
  const outline = new Outline();
  const wantedJson = $derived(JSON.stringify(wanted()));
  let [waiting, isRunning] = [null as string | null, false];

  async function drain(): Promise<void> {
    outline.isLoading = isRunning = true;
    try {
      while (waiting !== null) {
        const input: Wanted = JSON.parse(waiting);
        waiting = null;
        outline.value = await fetchBytes('continuous.outline', input).then(
          (bytes) => unpack<Outlined>(bytes),
          (error) => {
            if (error instanceof InputError) return { traces: [], problems: [error.problem] };
            throw error;
          },
        );
      }
    } finally {
      outline.isLoading = isRunning = false;
    }
  }

  $effect(() => {
    waiting = wantedJson;
    if (!isRunning) void drain();
    return () => (waiting = null);
  });
  return outline;
}
