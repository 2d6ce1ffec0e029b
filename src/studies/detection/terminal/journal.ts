import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { isAlready, type Finding } from '#campaign/records/method/finding';
import { FARTHEST_APART_S } from '#campaign/records/method/same-earthquake';
import { InputError } from '#core/problem';
import { SpanIndex } from '#core/span-index';
import { addSeconds } from '#core/time';
import { writeFile } from '#terminal/report';
import type { SearchedHour } from '../collections';
import { problems } from '../method/messages';
import type { Ledger } from '../search';

type Entry = Readonly<{ hour: SearchedHour; found: Finding[] }>;

const FIRST_LINE = 'The progress of sootline detect: one hour a line.';

/** Keeps a search's hours in memory and, if given a file, there too, for a later run to go on from. */
export class Journal implements Ledger {
  private readonly stored = new Map<string, Entry>();
  /** Of this run, whether searched or recalled. */
  private readonly entries: Entry[] = [];
  private takenCount = 0;

  constructor(private readonly path?: string) {
    if (path === undefined) return;
    const content = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    if (content.length === 0) writeFile(path, FIRST_LINE);
    else if (content.toString('utf8', 0, FIRST_LINE.length) !== FIRST_LINE)
      throw new InputError(problems.notAJournal, { file: path });
    for (let from = content.indexOf('\n'), to; from >= 0; from = to) {
      to = content.indexOf('\n', from + 1);
      const entry = parsed(content.toString('utf8', from, to < 0 ? undefined : to));
      if (entry) this.stored.set(entry.hour.id, entry);
    }
  }

  get hours(): SearchedHour[] {
    return this.entries.map(({ hour }) => hour);
  }

  has({ id, stamp }: Pick<SearchedHour, 'id' | 'stamp'>): boolean {
    const entry = this.stored.get(id);
    if (entry?.hour.stamp === stamp) this.entries.push(entry);
    return entry?.hour.stamp === stamp;
  }

  keep(hour: SearchedHour, found: Finding[]): void {
    this.entries.push({ hour, found });
    if (this.path !== undefined) appendFileSync(this.path, `\n${JSON.stringify({ hour, found })}`);
  }

  /** What the hours since the last call have found, in order of time, but for any that is known. */
  take(known: readonly Finding[] = []): Finding[] {
    const index = new SpanIndex(known, ({ origin }) => [origin.timeUs, origin.timeUs]);
    const hours = this.entries
      .slice(this.takenCount)
      .sort((one, other) => (one.hour.id < other.hour.id ? -1 : 1));
    this.takenCount = this.entries.length;
    let before: Finding[] = [];
    return hours.flatMap(({ found }) => {
      before = found.filter((finding) => {
        const [fromUs, toUs] = [-1, 1].map((sign) =>
          addSeconds(finding.origin.timeUs, sign * FARTHEST_APART_S),
        );
        return ![...before, ...index.overlapping(fromUs, toUs)].some(({ origin, readings }) =>
          isAlready(finding, { timeUs: origin.timeUs, readings }),
        );
      });
      return before;
    });
  }
}

/** A stop may leave half a line, whose hour is then searched again. */
function parsed(line: string): Entry | null {
  try {
    const entry = JSON.parse(line);
    return entry.hour?.id && Array.isArray(entry.found) ? entry : null;
  } catch {
    return null;
  }
}
