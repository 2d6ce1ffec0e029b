import { z } from 'zod';
import { events } from '#campaign/collections';
import { defineCommand, FileResult } from '#campaign/command';
import { putReadings, readingsOf } from '#campaign/events';
import { setupOf } from '#campaign/location/setup';
import { asOneStep } from '#campaign/result-kind';
import { InputError } from '#core/problem';
import { foldCode } from '#core/station';
import { zones } from '#studies/catalogue/collections';
import { amplitudeRatios, composites } from './collections';
import { writeMeca } from './formats/meca';
import { mechanismRows, membersOf, solveComposites, solvedRows } from './listing';
import { actions, refusals } from './messages';
import { problems } from './method/messages';
import { currentRatios, ratioMeasurement } from './ratios';
import { dueIds, sightedOf, staleMechanisms, storeMechanisms } from './results';
import { raySetupOf } from './solving';
import { mechanismTasks } from './task-areas';

const nothing = z.object({});
const eventIds = z.array(z.string()).optional();

export const mechanismCommands = {
  'mechanisms.list': defineCommand({
    summary: 'List the events that have first motions, each with its mechanism, and the composites',
    input: nothing,
    run: (_, { campaign }) => ({
      rows: mechanismRows(campaign),
      dueCount: dueIds(campaign).length,
      hasRatios: campaign.count(amplitudeRatios) > 0,
      composites: campaign.all(composites).map((one) => ({
        id: one.id,
        name: one.name,
        eventCount: membersOf(campaign, one).length,
      })),
    }),
  }),

  'mechanisms.solved': defineCommand({
    summary: 'List the events that have a focal mechanism',
    input: nothing,
    run: (_, { campaign }) => solvedRows(campaign),
  }),

  'mechanisms.solve': defineCommand({
    summary: 'Find and store the focal mechanisms of some events, or of all that are new or stale',
    input: z.object({ eventIds }),
    run(input, context) {
      const { campaign } = context;
      const ids = input.eventIds?.map((id) => campaign.get(events, id).id);
      return storeMechanisms(context, ids ?? dueIds(campaign));
    },
  }),

  'mechanisms.sphere': defineCommand({
    summary: 'Give the rays and the mechanism of an event or a composite, as its picks now are',
    input: z.object({ of: z.enum(['event', 'composite']), id: z.string() }),
    async run({ of, id }, context) {
      const { campaign, pool, signal } = context;
      const members =
        of === 'composite'
          ? membersOf(campaign, campaign.get(composites, id))
          : [sightedOf(campaign, campaign.get(events, id).id)];
      if (!members.every((one) => one !== null)) throw new InputError(problems.noOrigin);
      const input = { setup: await raySetupOf(context, setupOf(campaign)), events: members };
      return { of, id, ...(await pool.run(mechanismTasks, 'solveSphere', input, { signal })) };
    },
  }),

  /** As the record shows it: a reversal of the station then applies on top. */
  'mechanisms.setPolarity': defineCommand({
    summary: 'Set or clear the first motion of an event at a station, and solve the event again',
    input: z.object({
      eventId: z.string(),
      station: z.string(),
      polarity: z.enum(['up', 'down']).nullable(),
    }),
    run({ eventId, station, polarity }, given) {
      const label = actions.setPolarity(station);
      const context = asOneStep(given, label);
      const list = readingsOf(context.campaign, eventId);
      const changed = list.map((one) =>
        one.phase === 'P' && foldCode(one.station) === foldCode(station)
          ? { ...one, polarity: polarity ?? undefined }
          : one,
      );
      if (changed.every((one, at) => one === list[at]))
        throw new InputError(refusals.noPick(eventId, station));
      context.campaign.change(label, (edit) => putReadings(edit, eventId, changed));
      return storeMechanisms(context, [eventId]);
    },
  }),

  'mechanisms.measureRatios': defineCommand({
    summary:
      'Measure S/P amplitude ratios on three-component records, and solve their events again',
    input: z.object({ eventIds }),
    async run(input, given) {
      const context = asOneStep(given, actions.measureRatios);
      const { campaign } = context;
      await ratioMeasurement.store(context, input.eventIds);
      const measured = [...currentRatios(campaign)].filter(([, own]) => own.size > 0);
      const due = new Set(dueIds(campaign));
      await storeMechanisms(
        context,
        measured.map(([id]) => id).filter((id) => due.has(id)),
      );
      const leftOut = campaign
        .all(amplitudeRatios)
        .flatMap(({ id: eventId, rejections }) => rejections.map((one) => ({ ...one, eventId })));
      return { ratios: measured.reduce((count, [, own]) => count + own.size, 0), leftOut };
    },
  }),

  'mechanisms.dropRatios': defineCommand({
    summary: 'Drop all S/P amplitude ratios, and solve their events again from first motions alone',
    input: nothing,
    run(_, given) {
      const context = asOneStep(given, actions.dropRatios);
      const { campaign } = context;
      const ids = campaign.ids(amplitudeRatios);
      campaign.change(actions.dropRatios, (edit) => {
        for (const id of ids) edit.remove(amplitudeRatios, id);
      });
      const stale = staleMechanisms(campaign);
      return storeMechanisms(
        context,
        ids.filter((id) => stale.has(id)),
      );
    },
  }),

  'mechanisms.composites': defineCommand({
    summary: 'Find the mechanism of every composite',
    input: nothing,
    run: (_, context) => solveComposites(context),
  }),

  'mechanisms.saveComposite': defineCommand({
    summary: 'Make a composite mechanism of a zone or of some events, or change or rename one',
    input: z.object({
      id: z.string().optional(),
      name: z.string().trim().min(1),
      zoneId: z.string().optional(),
      eventIds,
    }),
    run({ id: given, name, zoneId, eventIds: ids }, { campaign }) {
      const old = given === undefined ? { members: [] } : campaign.get(composites, given);
      if (campaign.all(composites).some((one) => one.name === name && one.id !== given))
        throw new InputError(refusals.nameTaken(name));
      const members = [...new Set(ids)].map((id) => ({ eventId: campaign.get(events, id).id }));
      const pooled =
        zoneId !== undefined
          ? { zoneId: campaign.get(zones, zoneId).id, members: [] }
          : ids
            ? { members }
            : old;
      const id = given ?? campaign.nextId(composites);
      campaign.change(actions.saveComposite, (edit) =>
        edit.put(composites, { ...pooled, id, name }),
      );
      return { id };
    },
  }),

  'mechanisms.removeComposite': defineCommand({
    summary: 'Delete a composite mechanism',
    input: z.object({ id: z.string() }),
    run({ id }, { campaign }) {
      campaign.get(composites, id);
      campaign.change(actions.removeComposite, (edit) => edit.remove(composites, id));
      return {};
    },
  }),

  'mechanisms.meca': defineCommand({
    summary: "Give the mechanisms of events and composites as a table for GMT's meca",
    input: nothing,
    async run(_, context) {
      const rows = solvedRows(context.campaign);
      const current = rows.filter(({ isStale }) => !isStale);
      const own = current.map((row) => ({ ...row, mechanism: row.solution }));
      const pooled = (await solveComposites(context)).flatMap(({ id, origin, mechanism }) =>
        mechanism ? { id, ...origin, magnitude: null, mechanism } : [],
      );
      if (own.length + pooled.length === 0) throw new InputError(refusals.nothingToExport);
      const staleCount = rows.length - current.length;
      const warnings = staleCount > 0 ? [refusals.staleLeftOut(staleCount)] : [];
      return new FileResult(
        writeMeca([...own, ...pooled]),
        'text/plain',
        'mechanisms.meca',
        warnings,
      );
    },
  }),
};
