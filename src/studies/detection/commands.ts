import { z } from 'zod';
import { associateAll } from '#campaign/association/associate-all';
import { events, preferredOrigins } from '#campaign/collections';
import { defineCommand, type Context } from '#campaign/command';
import { readingsOf } from '#campaign/events';
import { listEvents } from '#campaign/location/event-list';
import { setupOf } from '#campaign/location/setup';
import { measureMagnitudes } from '#campaign/records/amplitudes';
import { detections, responses, type FoundBy } from '#campaign/records/collections';
import { keepFound, takeBack, type Tally } from '#campaign/records/found-events';
import { relativeMagnitude } from '#campaign/records/method/finding';
import { RecordShelf } from '#campaign/records/shelf';
import { asOneStep } from '#campaign/result-kind';
import { isKept, isRejected, keptOrigins, statusOf } from '#campaign/status';
import { bestMagnitude } from '#core/event';
import { attempt, InputError, type Problem } from '#core/problem';
import { readChoicesSchema } from '#formats/text/options';
import type { Campaign } from '#store/campaign';
import { Archive } from './archive';
import { searchedHours } from './collections';
import { actions, problems } from './method/messages';
import type { Candidate } from './method/templates';
import { hoursToPick, problemsOf, searchByPicks, searchByTemplates, type Ledger } from './search';
import { detectionTasks } from './task-areas';

/** Each hour is one action, so that a stop loses no more than the hours that were running. */
function ledgerOf(campaign: Campaign, foundBy: FoundBy): Ledger & { tallies: Tally[] } {
  const tallies: Tally[] = [];
  return {
    tallies,
    has: ({ id, stamp }) => campaign.find(searchedHours, id)?.stamp === stamp,
    keep: (hour, found) =>
      campaign.change(actions.search, (edit) => {
        edit.put(searchedHours, hour);
        tallies.push(keepFound(edit, found, foundBy));
      }),
  };
}

/** An event at the turn of an hour is found in both, and counts once. */
function totalOf(tallies: readonly Tally[]): {
  made: string[];
  knownCount: number;
  leftOutCount: number;
} {
  const made = tallies.flatMap((one) => one.made);
  return {
    made,
    knownCount: new Set([...made, ...tallies.flatMap(({ known }) => known)]).size - made.length,
    leftOutCount: new Set(tallies.flatMap(({ leftOut }) => leftOut)).size,
  };
}

/** Any located event may be a template, but for those that templates found. */
function candidatesOf(campaign: Campaign): Candidate[] {
  const matched = new Set(
    campaign.all(detections).map((one) => one.foundBy === 'template' && one.eventId),
  );
  return keptOrigins(campaign).flatMap((origin) => {
    const id = origin.eventId;
    return matched.has(id) ? [] : { id, origin, readings: readingsOf(campaign, id) };
  });
}

/** Those that a search has picked and that have no ML yet, as after a run that was stopped. */
function unmeasuredIds(campaign: Campaign): string[] {
  return campaign.all(detections).flatMap(({ eventId, foundBy }) => {
    const event = foundBy === 'picks' && eventId !== undefined && campaign.get(events, eventId);
    return event && isKept(event) && event.magnitudes?.ML === undefined ? event.id : [];
  });
}

/** An event that a template found takes its magnitude from that of the template, as it is now. */
function rescaleMatches({ campaign }: Context): void {
  campaign.change(actions.magnitudes, (edit) => {
    for (const { eventId, templateId, likeness } of campaign.all(detections)) {
      if (eventId === undefined || templateId === undefined || !likeness) continue;
      const { magnitudes } = campaign.get(events, templateId);
      const magnitude = magnitudes?.ML ?? bestMagnitude(magnitudes);
      if (magnitude === null) continue;
      const event = campaign.get(events, eventId);
      if (statusOf(event) !== 'automatic' && event.magnitudes?.M !== undefined) continue;
      const M = relativeMagnitude(magnitude, likeness);
      edit.put(events, { ...event, magnitudes: { ...event.magnitudes, M } });
    }
  });
}

export const detectionCommands = {
  /** Skips the hours that it has searched with the same records, stations and model. */
  'detection.search': defineCommand({
    summary:
      'Find, pick and locate the events of all continuous records, resuming where it stopped',
    input: z.object({ withTemplates: z.boolean().default(false) }),
    async run({ withTemplates }, whole) {
      const context = asOneStep(whole, actions.search);
      const { campaign } = context;
      const setup = setupOf(campaign);
      const archive = new Archive(new RecordShelf(campaign), setup.stations);
      if (archive.spans.length === 0)
        throw new InputError(archive.remarks()[0] ?? problems.nothingToSearch);
      const [picked, matched] = [ledgerOf(campaign, 'picks'), ledgerOf(campaign, 'template')];
      const warnings: Problem[] = [];
      await searchByPicks(context, archive, setup, picked);
      if (campaign.count(responses) > 0)
        warnings.push(...(await measureMagnitudes(context, unmeasuredIds(campaign))).refusals);
      const templates = withTemplates
        ? await searchByTemplates(context, archive, setup, matched, candidatesOf(campaign))
        : { templateCount: 0, warnings: [] };
      rescaleMatches(context);
      return {
        ...totalOf(picked.tallies),
        made: totalOf([...picked.tallies, ...matched.tallies]).made,
        matchedCount: totalOf(matched.tallies).made.length,
        templateCount: templates.templateCount,
        warnings: [...warnings, ...templates.warnings],
      };
    },
  }),

  'detection.status': defineCommand({
    summary: 'Say how many hours of records are searched, and what is wrong with them',
    input: z.object({}),
    run(_, { campaign }) {
      const { value: setup, problem } = attempt(() => setupOf(campaign));
      if (!setup) return { hourCount: 0, searchedCount: 0, obstacle: problem, problems: [] };
      const archive = new Archive(new RecordShelf(campaign), setup.stations);
      const hours = hoursToPick(archive, setup);
      const searched = hours.flatMap(({ id, stamp }) => {
        const stored = campaign.find(searchedHours, id);
        return stored?.stamp === stamp ? [stored] : [];
      });
      return {
        hourCount: hours.length,
        searchedCount: searched.length,
        obstacle: hours.length === 0 ? problems.nothingToSearch : null,
        problems: problemsOf(archive, searched),
      };
    },
  }),

  /** One is left out if its event is rejected, or deleted and so null. */
  'detection.list': defineCommand({
    summary: 'List what the searches have found, with the events that were left out',
    input: z.object({}),
    run(_, { campaign }) {
      const rows = new Map(listEvents(campaign).map((row) => [row.id, row]));
      const listed = campaign
        .all(detections)
        .map(({ id, timeUs, foundBy, eventId, templateId, likeness }) => {
          const row = rows.get(eventId ?? '');
          return {
            ...{ id, foundBy, timeUs: row?.timeUs ?? timeUs, eventId: eventId ?? null },
            isKept: !!row && isKept(row),
            ...{ magnitude: row?.magnitude ?? null, origin: row?.origin ?? null },
            ...{ templateId: templateId ?? null, correlation: likeness?.correlation ?? null },
          };
        });
      return listed.sort((one, other) => one.timeUs - other.timeUs);
    },
  }),

  'detection.takeBack': defineCommand({
    summary: 'Make again the events of detections whose events were deleted',
    input: z.object({ ids: z.array(z.string()).min(1) }),
    run: ({ ids }, { campaign }) =>
      campaign.change(actions.takeBack, (edit) => {
        const shelf = new RecordShelf(campaign);
        for (const id of ids) takeBack(edit, campaign.get(detections, id), shelf);
      }),
  }),

  'detection.associate': defineCommand({
    summary: 'Make events from tables of loose picks, such as those of a neural picker',
    input: z.object({ files: z.array(z.string()).min(1), choices: readChoicesSchema.default({}) }),
    async run({ files, choices }, { campaign, pool, inbox, signal, report }) {
      const setup = setupOf(campaign);
      const inputs = files.map((token) => ({ file: inbox.get(token), choices }));
      const read = await pool.map(detectionTasks, 'readLooseFile', inputs, { signal });
      const picks = read.flatMap((one) => one.picks);
      const onProgress = (fraction: number): void => report({ fraction, label: actions.associate });
      const found = await associateAll(pool, setup, picks, { signal, onProgress });
      return {
        ...totalOf([
          campaign.change(actions.associate, (edit) => keepFound(edit, found.events, 'table')),
        ]),
        pickCount: picks.length,
        warnings: [...read, found].flatMap(({ warnings }) => warnings),
      };
    },
  }),

  /** Amplitudes that a person read are kept. An event that a template found keeps to the ratio of amplitudes. */
  'detection.magnitudes': defineCommand({
    summary: 'Measure ML of every located event that has records',
    input: z.object({}),
    async run(_, whole) {
      const context = asOneStep(whole, actions.magnitudes);
      const { campaign } = context;
      if (campaign.count(responses) === 0) throw new InputError(problems.noResponses);
      const scaled = new Set(
        campaign.all(detections).map((one) => one.templateId !== undefined && one.eventId),
      );
      const ids = campaign
        .ids(preferredOrigins)
        .filter((id) => !scaled.has(id) && !isRejected(campaign, id));
      const measured = await measureMagnitudes(context, ids);
      rescaleMatches(context);
      return measured;
    },
  }),
};
