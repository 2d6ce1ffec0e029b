import { z } from 'zod';
import type { Campaign } from '#campaign/campaign';
import { stations } from '#campaign/collections';
import { gridDrafts, type UnfinishedRow } from '#campaign/grids';
import type { Station } from '#core/station';
import { roundTo } from '#core/statistics';
import { formatIso, type TimeUs } from '#core/time';
import { latitudeCell, longitudeCell } from '#formats/table/angle-cells';
import { dateCell } from '#formats/table/time-cells';
import { nameCell } from '#formats/table/word-cells';
import { delayCell, elevationCell, stationWeightCell } from '#formats/table/kinds/cells';
import { defineCommand } from '../command';
import { fieldColumn, readGrid, rowsSchema, viewGrid, type Grid } from './grid';
import { actions } from './messages';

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
  uniqueOf: stations.idOf,
};

function stateOf(campaign: Campaign): { items: Station[]; unfinished: UnfinishedRow[] } {
  return {
    items: campaign.all(stations),
    unfinished: campaign.find(gridDrafts, 'stations')?.rows ?? [],
  };
}

export const stationGridCommands = {
  'stations.list': defineCommand({
    input: z.object({}),
    run: (_, { campaign }) => campaign.all(stations),
  }),

  'stations.grid': defineCommand({
    input: z.object({}),
    run(_, { campaign }) {
      const { items, unfinished } = stateOf(campaign);
      return viewGrid(grid, items, unfinished);
    },
  }),

  /** Saves the whole grid. A row with a fault is kept as typed, and is not used until it is mended. */
  'stations.saveGrid': defineCommand({
    input: z.object({ rows: rowsSchema }),
    run({ rows }, { campaign }) {
      const { items, unfinished } = readGrid(grid, rows, stateOf(campaign));
      campaign.change(actions.editStations, (edit) => {
        // Records are listed in the order of their storing, so those out of place are stored anew.
        const known = campaign.ids(stations);
        const moved = known.findIndex(
          (id, index) => !items[index] || id !== stations.idOf(items[index]),
        );
        if (moved >= 0) for (const id of known.slice(moved)) edit.remove(stations, id);
        for (const station of items) edit.put(stations, station);
        if (unfinished.length > 0) edit.put(gridDrafts, { id: 'stations', rows: unfinished });
        else edit.remove(gridDrafts, 'stations');
      });
      return viewGrid(grid, items, unfinished);
    },
  }),
};
