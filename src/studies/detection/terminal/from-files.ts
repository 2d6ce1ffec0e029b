import { z } from 'zod';
import { defineCommand, type Command } from '#campaign/command';
import { loadResponses } from '#campaign/event-records/from-files';
import type { LocatedEvent } from '#campaign/location/from-files';
import type { LocatorSetup } from '#campaign/location/method/locator';
import { relativeMagnitude, type Finding } from '#campaign/records/method/finding';
import { InputError, type Problem } from '#core/problem';
import { Archive } from '../archive';
import { problems } from '../method/messages';
import { problemsOf, searchByPicks, searchByTemplates } from '../search';
import type { Given } from '../search-hour';
import { FileShelf, indexFiles } from './file-shelf';
import type { Journal } from './journal';
import { withMagnitudes } from './magnitudes';

export type DetectedEvent = LocatedEvent & Pick<Finding, 'match'>;
type Detected = Readonly<{ events: DetectedEvent[]; templateCount: number; warnings: Problem[] }>;

const input = z.object({
  waveforms: z.array(z.string()),
  responses: z.array(z.string()),
  withTemplates: z.boolean(),
});

/** The search of `detection.search`, on files that stay where they are. Events are numbered from 1. */
export function detectFiles(
  setup: LocatorSetup,
  journal: Journal,
  given: Given,
): Command<typeof input, Detected> {
  return defineCommand({
    summary: 'Find, pick and locate the events of waveform files, without importing them',
    input,
    async run({ waveforms, responses, withTemplates }, job) {
      const { inbox } = job;
      const warnings: Problem[] = [];
      const epochs = await loadResponses(inbox, responses, warnings);
      const indexed = await indexFiles(
        job,
        waveforms.map((token) => inbox.get(token)),
      );
      const shelf = new FileShelf(indexed.sources, epochs);
      const archive = new Archive(shelf, setup.stations);
      if (archive.spans.length + given.picks.length + given.watches.length === 0)
        throw new InputError(
          archive.remarks()[0] ?? indexed.refusals[0] ?? problems.nothingToSearch,
        );

      await searchByPicks(job, archive, setup, journal, given);
      const picked = journal.take();
      const { found, warnings: unmeasured } =
        epochs.length > 0
          ? await withMagnitudes(job, shelf, setup, picked)
          : { found: picked, warnings: [] };
      warnings.push(...indexed.refusals, ...indexed.warnings, ...unmeasured);
      const candidates = found.map((one) => ({ ...one, id: keyOf(one) }));
      const matched = withTemplates
        ? await searchByTemplates(job, archive, setup, journal, candidates)
        : null;
      return {
        events: numbered([...found, ...journal.take(found)]),
        warnings: [
          ...problemsOf(archive, journal.hours),
          ...warnings,
          ...(matched?.warnings ?? []),
        ],
        templateCount: matched?.templateCount ?? 0,
      };
    },
  });
}

/** Names a template in the journal, where a number would change with the files. */
function keyOf({ origin }: Finding): string {
  return `${origin.timeUs} ${origin.latitude}`;
}

function numbered(found: Finding[]): DetectedEvent[] {
  found.sort((one, other) => one.origin.timeUs - other.origin.timeUs);
  const named = found.map((one, at) => ({ ...one, id: String(at + 1) }));
  const byKey = new Map(named.map((one) => [keyOf(one), one]));
  return named.map((event) => {
    const template = event.match && byKey.get(event.match.templateId);
    if (!event.match || !template) return event;
    const ML = template.magnitudes?.ML;
    return {
      ...event,
      match: { ...event.match, templateId: template.id },
      ...(ML !== undefined && { magnitudes: { M: relativeMagnitude(ML, event.match) } }),
    };
  });
}
