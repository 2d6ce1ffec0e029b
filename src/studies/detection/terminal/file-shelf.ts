import { statSync } from 'node:fs';
import type { InboxFile } from '#campaign/inbox';
import type { WaveformRecord } from '#campaign/records/collections';
import type { RecordSource } from '#campaign/records/load-sensor';
import type { Sensor } from '#campaign/records/shelf';
import { recordsOf } from '#campaign/records/store';
import { waveformTasks } from '#campaign/task-areas';
import { chunked, groupBy } from '#core/lists';
import { attemptAsync, type Problem } from '#core/problem';
import type { Response } from '#core/response';
import { SpanIndex } from '#core/span-index';
import type { TimeSpan } from '#core/spans';
import { foldCode } from '#core/station';
import { codesOf, sensorId } from '#core/trace';
import { digest } from '#store/stamps';
import type { Shelf } from '../archive';
import { actions } from '../method/messages';
import type { Job } from '../search';

/** Waveform files, read where they lie as a campaign reads its records: a window at a time. */
export class FileShelf implements Shelf {
  readonly records: WaveformRecord[];
  private readonly byTime: SpanIndex<RecordSource>;
  private readonly responses: Map<string, Response[]>;

  constructor(sources: readonly RecordSource[], responses: readonly Response[]) {
    this.records = sources.map(({ record }) => record);
    this.byTime = new SpanIndex(sources, ({ record }) => [record.fromUs, record.toUs]);
    this.responses = groupBy(responses, ({ id }) => foldCode(codesOf(id ?? '').station));
  }

  sensorsWithin({ fromUs, toUs }: TimeSpan): Sensor[] {
    const near = this.byTime.overlapping(fromUs, toUs);
    return [...groupBy(near, ({ record }) => sensorId(record.channels[0].id))].map(
      ([sensor, sources]) => {
        const [{ station, kind }] = sources.map(({ record }) => record);
        const responses = this.responses.get(foldCode(station)) ?? [];
        return {
          sensor,
          station,
          kind,
          isClockUntrusted: false,
          request: { fromUs, toUs, sources, responses },
        };
      },
    );
  }
}

/** A file that cannot be read is named, and the rest go on. */
export async function indexFiles(
  { pool, signal, report }: Job,
  files: readonly InboxFile[],
): Promise<{ sources: RecordSource[]; warnings: Problem[]; refusals: Problem[] }> {
  const indexed = {
    sources: [] as RecordSource[],
    warnings: [] as Problem[],
    refusals: [] as Problem[],
  };
  const outcomes = [];
  for (const some of chunked(files, 4 * pool.threads)) {
    report({ fraction: outcomes.length / files.length, label: actions.indexing });
    const asked = some.map((file) =>
      attemptAsync(() => pool.run(waveformTasks, 'indexFile', file, { signal })),
    );
    outcomes.push(...(await Promise.all(asked)));
  }
  outcomes.forEach(({ value: index, problem }, at) => {
    if (problem) return indexed.refusals.push(problem);
    const { name, path, sizeBytes } = files[at];
    indexed.warnings.push(...index.warnings);
    for (const record of recordsOf(
      digest([path, sizeBytes, statSync(path).mtimeMs]),
      index.traces,
    )) {
      const ranges =
        index.ranges?.filter(({ id }) => record.channels.some((one) => one.id === id)) ?? null;
      indexed.sources.push({ record, path, name, ranges });
    }
  });
  return indexed;
}
