import type { ShownSensor } from '#campaign/records/show-sensors';
import type { CommandInput } from '#commands/index';
import { InputError, type Problem } from '#core/problem';
import { unpack } from '#formats/waveform/packet';
import { fetchBytes } from '#page/api/client';

export type Stretch = CommandInput<'records.samples'>['stretches'][number];
/** `stamps` stand for the stored records, so that only a change to those loads them again. */
type Wanted = CommandInput<'records.samples'> & { stamps: string[] };

class Samples {
  /** By the id of each stretch's first record. The last are kept while the next are on their way. */
  byRecord = $state.raw<Readonly<Record<string, ShownSensor>>>({});
  problem = $state.raw<Problem | null>(null);
  isLoading = $state(false);
}

/** The samples of some stretches, kept up to date. Call it where `$effect` may be called. */
export function liveSamples(wanted: () => Wanted): Readonly<Samples> {
  const samples = new Samples();
  const wantedJson = $derived(JSON.stringify(wanted()));
  $effect(() => {
    const input: Wanted = JSON.parse(wantedJson);
    if (input.stretches.length === 0) return;
    let isOvertaken = false;
    const settle = (shown: ShownSensor[], problem: Problem | null): void => {
      if (isOvertaken) return;
      const entries = shown.map((one, at) => [input.stretches[at].recordIds[0], one]);
      Object.assign(samples, { byRecord: Object.fromEntries(entries), problem, isLoading: false });
    };
    samples.isLoading = true;
    fetchBytes('records.samples', input).then(
      (bytes) => settle(unpack(bytes), null),
      (error) => {
        if (!(error instanceof InputError)) throw error;
        settle([], error.problem);
      },
    );
    return () => (isOvertaken = true);
  });
  return samples;
}
