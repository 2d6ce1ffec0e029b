import type { Problem } from '#core/problem';
import { foldCode } from '#core/station';
import { problems } from './messages';

/** hypoDD and ph2dt keep this many characters of a name. */
const CUT_LENGTH = 7;
const LEAST_SHARED = 3;

/** Numbers the stations, and finds the one that a name in a file means. */
export class StationNames {
  readonly codes: string[];
  readonly warnings: Problem[] = [];
  private readonly known = new Map<string, number>();
  private readonly folded = new Map<string, number>();

  constructor(stations: readonly { code: string; formerCodes?: string[] }[]) {
    this.codes = [...new Set(stations.map(({ code }) => code))];
    this.codes.forEach((code, at) => this.known.set(code, at));
    for (const { code, formerCodes = [] } of stations)
      for (const former of formerCodes) this.folded.set(foldCode(former), this.known.get(code)!);
    this.codes.forEach((code, at) => this.folded.set(foldCode(code), at));
  }

  /** −1 if it means none, or several. Each doubtful name is warned of once. */
  find(name: string, file?: string): number {
    let found = this.known.get(name);
    if (found === undefined) {
      found = this.folded.get(foldCode(name)) ?? this.guess(name, file);
      this.known.set(name, found);
    }
    return found;
  }

  private guess(name: string, file?: string): number {
    const warn = (found: Problem): unknown =>
      this.warnings.push(file ? { ...found, place: { file } } : found);
    const alike = (isAlike: (shorter: string, longer: string) => boolean): string[] =>
      this.codes.filter((code) => {
        const [one, other] = [foldCode(name), foldCode(code)];
        return isAlike(one, other) || isAlike(other, one);
      });
    const cut = alike((short, long) => short.length === CUT_LENGTH && long.startsWith(short));
    // Two long names that come down to one listed name are two stations.
    const isTaken = [...this.known].some(
      ([other, at]) => this.codes[at] === cut[0] && other.length > CUT_LENGTH && other !== cut[0],
    );
    if (cut.length === 1 && !isTaken) {
      warn(problems.cutName(name, cut[0]));
      return this.known.get(cut[0])!;
    }
    const similar = alike(
      (short, long) =>
        short.length >= LEAST_SHARED && (long.startsWith(short) || long.endsWith(short)),
    );
    warn(cut.length > 0 ? problems.cutNameShared(name, cut) : problems.noStation(name, similar[0]));
    return -1;
  }
}
