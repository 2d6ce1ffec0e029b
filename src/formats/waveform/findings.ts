import { InputError, type Place, type Problem } from '#core/problem';
import { problems } from './messages';

const MOST_WARNINGS = 20;

/** The warnings about one file. A badly damaged one could otherwise give millions. */
export class Findings {
  private readonly kept: Problem[] = [];
  private readonly said = new Set<string>();
  private omitted = 0;

  constructor(private readonly file: string) {}

  warn(found: Problem, line?: number): void {
    if (this.kept.length < MOST_WARNINGS) this.kept.push({ ...found, place: this.place(line) });
    else this.omitted++;
  }

  /** For what holds of a whole file or channel, and would else be said of each packet. */
  warnOnce(found: Problem): void {
    if (this.said.has(found.text.en)) return;
    this.said.add(found.text.en);
    this.warn(found);
  }

  refusal(found: Problem, line?: number): InputError {
    return new InputError(found, this.place(line));
  }

  /** For a file that gave nothing: the first thing that went wrong is the best reason. */
  firstRefusal(otherwise: Problem): InputError {
    return this.kept.length > 0 ? new InputError(this.kept[0]) : this.refusal(otherwise);
  }

  list(): Problem[] {
    if (this.omitted === 0) return [...this.kept];
    return [...this.kept, { ...problems.moreWarnings(this.omitted), place: this.place() }];
  }

  private place(line?: number): Place {
    return line === undefined ? { file: this.file } : { file: this.file, line };
  }
}
