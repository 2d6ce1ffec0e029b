import type { Reading } from '#core/reading';
import type { Network } from '#core/station';
import { siteCode } from './sifting';

/** What one station has said of the event at hand. A time is NaN until it is read. */
class Answer {
  call = 0;
  pUs = NaN;
  sUs = NaN;
  codaUs = NaN;
  isDoubtful = false;

  take({ phase, timeUs, isClockUntrusted }: Reading, call: number): void {
    if (this.call !== call) {
      this.call = call;
      this.pUs = this.sUs = this.codaUs = NaN;
      this.isDoubtful = false;
    }
    const earlierUs = phase === 'P' ? this.pUs : phase === 'S' ? this.sUs : this.codaUs;
    if (phase === 'P') this.pUs = timeUs;
    else if (phase === 'S') this.sUs = timeUs;
    else this.codaUs = timeUs;
    const { pUs, sUs, codaUs } = this;
    const isOutOfOrder = sUs <= pUs || codaUs <= pUs || codaUs <= sUs;
    if (isClockUntrusted || isOutOfOrder || !Number.isNaN(earlierUs)) this.isDoubtful = true;
  }
}

/**
 * Nearly every station has a trusted clock, and at most one P, S and coda, in that order. This
 * finds the others, with nothing allocated, so that only they need be sifted.
 */
export class RollCall {
  /** By each spelling of a code. */
  private readonly answers = new Map<string, Answer>();
  private call = 0;

  constructor(private readonly network: Network) {}

  doubtfulAmong(readings: readonly Reading[]): Reading[] {
    let isAny = false;
    this.call++;
    for (let at = 0; at < readings.length; at++) {
      const reading = readings[at];
      if (!isCalled(reading)) continue;
      const answer = this.answers.get(reading.station) ?? this.enrol(reading.station);
      answer.take(reading, this.call);
      isAny ||= answer.isDoubtful;
    }
    if (!isAny) return [];
    return readings.filter((one) => isCalled(one) && this.answers.get(one.station)!.isDoubtful);
  }

  private enrol(spelling: string): Answer {
    const code = siteCode(this.network, spelling);
    const answer = this.answers.get(code) ?? new Answer();
    this.answers.set(code, answer).set(spelling, answer);
    return answer;
  }
}

function isCalled({ phase }: Reading): boolean {
  return phase === 'P' || phase === 'S' || phase === 'coda';
}
