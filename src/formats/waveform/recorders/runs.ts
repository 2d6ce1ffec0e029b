import { US_PER_S, type TimeUs } from '#core/time';
import type { Trace } from '#core/trace';

export type Channel = Pick<Trace, 'id' | 'samplingRateHz' | 'details'>;

class Run {
  private buffer = new Int32Array(0);
  count = 0;

  constructor(
    readonly channel: Channel,
    readonly startUs: TimeUs,
  ) {}

  get samples(): Int32Array {
    return this.buffer.subarray(0, this.count);
  }

  /** Counted from the run's start, so that no error of the stamps adds up. NaN at another rate. */
  indexOf({ samplingRateHz }: Channel, timeUs: TimeUs): number {
    if (samplingRateHz !== this.channel.samplingRateHz) return NaN;
    return Math.round(((timeUs - this.startUs) / US_PER_S) * samplingRateHz);
  }

  append(samples: Int32Array, count = samples.length): void {
    const first = this.count;
    this.count += count;
    if (this.count > this.buffer.length) {
      const larger = new Int32Array(Math.max(this.count, 2 * first));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    const { buffer } = this;
    for (let index = 0; index < count; index++) buffer[first + index] = samples[index];
  }

  /** Takes in a later run that follows on, or that repeats this one's end before it goes on. */
  absorb(later: Run): boolean {
    const first = this.indexOf(later.channel, later.startUs);
    if (!(first <= this.count)) return false;
    const { samples } = later;
    const shared = this.samples.subarray(first, first + later.count);
    if (!shared.every((value, index) => value === samples[index])) return false;
    this.append(samples.subarray(shared.length));
    return true;
  }
}

/** Gathers a recorder's packets into unbroken traces, in whatever order and however often they come. */
export class Runs {
  private readonly byId = new Map<string, Run[]>();

  /** Copies the first `count` samples. */
  add(channel: Channel, startUs: TimeUs, samples: Int32Array, count: number): void {
    let runs = this.byId.get(channel.id);
    if (!runs) this.byId.set(channel.id, (runs = []));
    const last = runs.at(-1);
    if (!last || last.indexOf(channel, startUs) !== last.count)
      runs.push(new Run(channel, startUs));
    runs[runs.length - 1].append(samples, count);
  }

  traces(): Trace[] {
    return [...this.byId.keys()].sort().flatMap((id) => {
      const joined: Run[] = [];
      for (const run of this.byId.get(id)!.sort((one, other) => one.startUs - other.startUs))
        if (!joined.at(-1)?.absorb(run)) joined.push(run);
      return joined.map(({ channel, startUs, samples }) => ({ ...channel, startUs, samples }));
    });
  }
}
