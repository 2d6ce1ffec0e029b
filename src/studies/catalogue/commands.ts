import { z } from 'zod';
import { defineCommand, FileResult } from '#campaign/command';
import { eventStandings } from '#campaign/standings';
import { aboutOf } from '#campaign/summary';
import { InputError } from '#core/problem';
import { eventsByZone, eventTypes, sections, zones } from './collections';
import { eventTypeCommands } from './event-types';
import { CATALOGUE_EXPORT_IDS, CATALOGUE_EXPORTS } from './formats/index';
import { catalogueFromFile } from './from-file';
import { groundCommands } from './ground/commands';
import { listCatalogue, listingVersion } from './listing';
import { actions, problems } from './messages';
import { filterSchema, selectEvents } from './method/filter';
import { sectionSchema } from './method/section';
import { WHOLE_VIEW } from './method/view';
import { catalogueStatistics } from './statistics';
import { catalogueTasks } from './task-areas';
import { changeView, setView, viewOf } from './view';

const nothing = z.object({});
const id = z.string();

export const catalogueCommands = {
  'catalogue.fromFile': catalogueFromFile,

  'catalogue.setup': defineCommand({
    summary: 'List the zones, sections and types of event, with the filter and Mc in use',
    input: nothing,
    run: (_, { campaign }) => ({
      zones: campaign.all(zones),
      sections: campaign.all(sections),
      types: campaign.all(eventTypes),
      view: viewOf(campaign),
    }),
  }),

  'catalogue.setView': setView,

  'catalogue.version': defineCommand({
    summary: 'Give a stamp that changes whenever catalogue.events would',
    input: nothing,
    run: (_, { campaign }) => listingVersion(campaign),
  }),

  'catalogue.events': defineCommand({
    summary: 'List the located events, with their columns',
    input: nothing,
    run: (_, { campaign }) => listCatalogue(campaign),
  }),

  'catalogue.statistics': defineCommand({
    summary:
      "Give counts, depths and b-values for the catalogue and each zone, and each section's dip",
    /** `asShown` applies the stored filter, zone, Mc and scale, as the window and the report do. */
    input: z.object({ asShown: z.boolean().default(false) }),
    run: ({ asShown }, { campaign }) =>
      catalogueStatistics(campaign, asShown ? viewOf(campaign) : WHOLE_VIEW),
  }),

  'catalogue.export': defineCommand({
    summary: 'Give the events that pass a filter as a file',
    input: z.object({ format: z.enum(CATALOGUE_EXPORT_IDS), filter: filterSchema.default({}) }),
    async run({ format, filter }, { campaign, pool, signal }) {
      const listing = listCatalogue(campaign);
      const content = {
        title: aboutOf(campaign).name,
        events: selectEvents(listing.events, filter),
        columns: listing.columns,
        zones: campaign.all(zones),
        sections: campaign.all(sections),
        standings: eventStandings(campaign),
      };
      if (content.events.length === 0) throw new InputError(problems.nothingSelected);
      const written = await pool.run(
        catalogueTasks,
        'writeCatalogue',
        { format, content },
        { signal },
      );
      return new FileResult(written, CATALOGUE_EXPORTS[format].mediaType, `catalogue.${format}`);
    },
  }),

  /** Each zone with the ids of its events, for a method that is split by zone. */
  'zones.list': defineCommand({
    summary: 'List the zones, each with the ids of its events',
    input: nothing,
    run: (_, { campaign }) => eventsByZone(campaign),
  }),

  /** Without an id it makes a new one. Gives the id. */
  'zones.save': defineCommand({
    summary: 'Change a zone, or without an id add one; gives its id',
    input: z.object({
      id: id.optional(),
      name: sectionSchema.shape.name,
      filter: filterSchema,
      isChosen: z.boolean().default(false),
    }),
    run: ({ isChosen, ...given }, { campaign }) =>
      campaign.change(actions.saveZone(given.name), (edit) => {
        const zone = { ...given, id: given.id ?? campaign.nextId(zones) };
        edit.put(zones, zone);
        if (isChosen) changeView(campaign, edit, { zoneId: zone.id, filter: zone.filter });
        return zone.id;
      }),
  }),

  'zones.remove': defineCommand({
    summary: 'Remove a zone',
    input: z.object({ id }),
    run: (given, { campaign }) =>
      campaign.change(actions.removeZone(campaign.get(zones, given.id).name), (edit) => {
        if (viewOf(campaign).zoneId === given.id)
          changeView(campaign, edit, { zoneId: null, filter: {} });
        edit.remove(zones, given.id);
      }),
  }),

  /** Without an id it makes a new one. Gives the id. */
  'sections.save': defineCommand({
    summary: 'Change a section, or without an id add one; gives its id',
    input: sectionSchema.partial({ id: true }),
    run: (given, { campaign }) =>
      campaign.change(actions.saveSection(given.name), (edit) => {
        const section = { ...given, id: given.id ?? campaign.nextId(sections) };
        edit.put(sections, section);
        return section.id;
      }),
  }),

  'sections.remove': defineCommand({
    summary: 'Remove a section',
    input: z.object({ id }),
    run: (given, { campaign }) =>
      campaign.change(actions.removeSection(campaign.get(sections, given.id).name), (edit) =>
        edit.remove(sections, given.id),
      ),
  }),

  ...eventTypeCommands,
  ...groundCommands,
};
