import { z } from 'zod';
import { defineCommand, FileResult } from '#campaign/command';
import { InputError } from '#core/problem';
import { INTERFACES } from '#core/sp-reading';
import { withByteOrderMark, writeCsv } from '#formats/table/csv-writer';
import { writeSpReadings } from '#formats/table/kinds/sp-readings';
import {
  crustChoices,
  crustSetup,
  importedCrusts,
  isPickId,
  spChoices,
  spReadings,
} from './collections';
import { crustFromFile } from './from-file';
import { actions, problems } from './messages';
import {
  checkCrustSettings,
  checkHeldDepths,
  crustSettingsSchema,
  heldDepthsSchema,
} from './method/model';
import { predictSp } from './predict';
import { choiceAt, crustResults } from './results';
import { fullCrustTable } from './table';

const zoneId = z.string().optional();
const readingSchema = z.object({
  event: z.string().trim().min(1).max(120),
  station: z.string().trim().min(1).max(120),
  interface: z.enum(INTERFACES),
  distanceKm: z.number().min(0).max(2000),
  depthKm: z.number().min(-10).max(800),
  sMinusSpS: z.number().positive().max(100),
  amplitudeRatio: z.number().positive().max(100).nullable(),
});

export const crustCommands = {
  'crust.fromFile': crustFromFile,

  'crust.results': defineCommand({
    summary: "Find the Moho, Conrad and Qs under each station, from all events or a zone's",
    input: z.object({ zoneId }),
    run: (input, context) => crustResults(context, input.zoneId),
  }),

  'crust.predictSp': defineCommand({
    summary: "Predict an event's Sp arrivals",
    input: z.object({ eventId: z.string() }),
    run: ({ eventId }, context) => predictSp(context, eventId),
  }),

  /** What is left out takes its customary value. */
  'crust.configure': defineCommand({
    summary: 'Replace the settings of the crust; what is left out takes its customary value',
    input: crustSettingsSchema,
    run(settings, { campaign }) {
      checkCrustSettings(settings);
      campaign.change(actions.settings, (edit) => edit.put(crustSetup, { id: 'crust', settings }));
    },
  }),

  'crust.editStation': defineCommand({
    summary: 'Leave a station out of the means, or hold the depths at which its Qs is computed',
    input: z.object({
      station: readingSchema.shape.station,
      isLeftOut: z.boolean().optional(),
      /** Null returns to the fitted depths. */
      held: heldDepthsSchema.nullable().optional(),
    }),
    run({ station, ...change }, { campaign }) {
      if (change.held) checkHeldDepths(change.held);
      campaign.change(actions.station, (edit) => {
        const choice = { id: station, ...choiceAt(campaign, station), ...change };
        if (choice.isLeftOut || choice.held) edit.put(crustChoices, choice);
        else edit.remove(crustChoices, choice.id);
      });
    },
  }),

  'crust.removeImported': defineCommand({
    summary: 'Remove the results by station that were imported for comparison',
    input: z.object({}),
    run: (_, { campaign }) =>
      campaign.change(actions.forget, (edit) => {
        for (const id of campaign.ids(importedCrusts)) edit.remove(importedCrusts, id);
      }),
  }),

  'crust.addReading': defineCommand({
    summary: 'Add an Sp reading, and give its id',
    input: readingSchema,
    run: (reading, { campaign }) =>
      campaign.change(actions.add, (edit) => {
        const id = campaign.nextId(spReadings);
        edit.put(spReadings, { ...reading, id });
        return id;
      }),
  }),

  'crust.editReading': defineCommand({
    summary: 'Change an Sp reading, or leave it out',
    input: readingSchema.extend({ isExcluded: z.boolean() }).partial().extend({ id: z.string() }),
    run: (change, { campaign }) =>
      campaign.change(actions.edit, (edit) => {
        const { id, interface: _, amplitudeRatio, isExcluded, ...measured } = change;
        if (!isPickId(id))
          return edit.put(spReadings, { ...campaign.get(spReadings, id), ...change });
        if (Object.keys(measured).length > 0) throw new InputError(problems.fromPicks);
        edit.put(spChoices, { ...campaign.find(spChoices, id), ...change });
      }),
  }),

  'crust.removeReading': defineCommand({
    summary: 'Remove an Sp reading that was typed or imported',
    input: z.object({ id: z.string() }),
    run({ id }, { campaign }) {
      if (isPickId(id)) throw new InputError(problems.fromPicks);
      campaign.change(actions.remove, (edit) => edit.remove(spReadings, id));
    },
  }),

  /** The readings are those in use, as `sootline moho` takes them. */
  'crust.export': defineCommand({
    summary: 'Give the crust under each station, or the readings in use, as a CSV file',
    input: z.object({ table: z.enum(['stations', 'readings']), zoneId }),
    async run(input, context) {
      const { stations, computed } = await crustResults(context, input.zoneId);
      const { columns, rows } = fullCrustTable(stations, computed.rows);
      const used = stations.flatMap(({ readings }) => readings.filter(({ fit }) => fit));
      const [content, name] =
        input.table === 'stations'
          ? [writeCsv(columns, rows), 'crust.csv']
          : [writeSpReadings(used), 'sp-readings.csv'];
      return new FileResult(withByteOrderMark(content), 'text/csv', name);
    },
  }),
};
