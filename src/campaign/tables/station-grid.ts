import { z } from 'zod';
import { InputError } from '#core/problem';
import { foldCode, Network, type Station } from '#core/station';
import { roundTo } from '#core/statistics';
import { formatIso, type TimeUs } from '#core/time';
import { latitudeCell, longitudeCell } from '#formats/table/angle-cells';
import { delayCell, elevationCell, stationWeightCell } from '#formats/table/kinds/cells';
import { dateCell } from '#formats/table/time-cells';
import { nameCell } from '#formats/table/word-cells';
import type { Campaign } from '#store/campaign';
import { stations } from '../collections';
import { defineCommand } from '../command';
import { gridDrafts, type UnfinishedRow } from './collections';
import { fieldColumn, readGrid, rowsSchema, viewGrid, type Grid } from './grid';
import { actions, problems } from './messages';
import { renamesIn, renameStations, withFormerCodes } from './renaming';
import { lastShownRows, rebaseRows, shown } from './row-edits';

const showDegrees = (degrees: number): string => degrees.toFixed(5);
const showSeconds = (seconds: number): string => String(roundTo(seconds, 4));
const showDate = (timeUs: TimeUs): string =>
  formatIso(timeUs, 0)
    .replace(/T00:00:00Z|Z/, '')
    .replace('T', ' ');

const grid: Grid<Station> = {
  columns: [
    fieldColumn('code', nameCell, 'refused'),
    fieldColumn('latitude', latitudeCell, 'refused', showDegrees),
    fieldColumn('longitude', longitudeCell, 'refused', showDegrees),
    fieldColumn('elevationM', elevationCell, null),
    fieldColumn('pDelayS', delayCell, undefined, showSeconds),
    fieldColumn('sDelayS', delayCell, undefined, showSeconds),
    fieldColumn('weight', stationWeightCell, undefined),
    fieldColumn('fromUs', dateCell, undefined, showDate),
    fieldColumn('toUs', dateCell, undefined, showDate),
  ],
  keyOf: ([code]) => code,
  uniqueOf: (station) => stations.idOf({ ...station, code: foldCode(station.code) }),
};

function stateOf(campaign: Campaign): { items: Station[]; unfinished: UnfinishedRow[] } {
  return {
    items: campaign.all(stations),
    unfinished: campaign.find(gridDrafts, 'stations')?.rows ?? [],
  };
}

export const stationGridCommands = {
  'stations.list': defineCommand({
    summary: 'List the stations',
    input: z.object({}),
    run: (_, { campaign }) => campaign.all(stations),
  }),

  'stations.grid': defineCommand({
    summary: 'Give the stations as rows of text, with the unfinished ones',
    input: z.object({}),
    run(_, { campaign }) {
      const { items, unfinished } = stateOf(campaign);
      return shown(campaign, 'stations', viewGrid(grid, items, unfinished));
    },
  }),

  /** Saves the whole grid. A row with a fault is kept as typed, and is not used until it is mended. */
  'stations.saveGrid': defineCommand({
    summary: 'Save the stations from rows of text',
    input: z.object({
      rows: rowsSchema,
      /** The rows that were edited, so that what has changed since is kept. By default, the last given. */
      base: rowsSchema.optional(),
    }),
    run({ rows: edited, base }, { campaign }) {
      const before = stateOf(campaign);
      const now = viewGrid(grid, before.items, before.unfinished).rows;
      const rows = rebaseRows(grid, {
        edited,
        base: base ?? lastShownRows(campaign, 'stations') ?? now,
        now,
      });
      const { items, unfinished, bases } = readGrid(grid, rows, before);
      campaign.change(actions.editStations, (edit) => {
        const renames = renamesIn(items, bases, before.items);
        renameStations(edit, renames);
        // Records are listed in the order of their storing, so those out of place are stored anew.
        const known = campaign.ids(stations);
        const moved = known.findIndex(
          (id, index) => !items[index] || id !== stations.idOf(items[index]),
        );
        if (moved >= 0) for (const id of known.slice(moved)) edit.remove(stations, id);
        for (const station of items) edit.put(stations, withFormerCodes(station, renames));
        if (unfinished.length > 0) edit.put(gridDrafts, { id: 'stations', rows: unfinished });
        else edit.remove(gridDrafts, 'stations');
      });
      return shown(campaign, 'stations', viewGrid(grid, items, unfinished));
    },
  }),

  'stations.rename': defineCommand({
    summary:
      "Change a station's code, in its readings, corrections, sheets, records and results too",
    input: z.object({ code: z.string(), to: z.string().trim().min(1).max(1000) }),
    run: ({ code, to: written }, { campaign }) => {
      const to = nameCell.parser({})(written);
      const network = new Network(campaign.all(stations));
      const [station] = network.epochs(code);
      if (!station) throw new InputError(problems.noSuchStation(code));
      if (network.epochs(to).some((other) => other.code !== station.code))
        throw new InputError(problems.stationTaken(to));
      campaign.change(actions.renameStation(station.code, to), (edit) =>
        renameStations(edit, new Map([[station.code, to]])),
      );
      return { code: to };
    },
  }),
};
