import { z } from 'zod';
import { InputError } from '#core/problem';
import type { Reading } from '#core/reading';
import { Network } from '#core/station';
import { addSeconds, formatIso, US_PER_S, type TimeUs } from '#core/time';
import type { CellType } from '#formats/table/column';
import {
  onsetCell,
  phaseCell,
  polarityCell,
  UNTRUSTED_CLOCK_CODE,
  weightCodeCell,
} from '#formats/table/kinds/cells';
import { withoutGaps } from '#formats/table/kinds/common';
import { timeCell } from '#formats/table/time-cells';
import { flagCell, nameCell, refineCell } from '#formats/table/word-cells';
import type { Campaign } from '#store/campaign';
import { events, stations } from '../collections';
import { defineCommand } from '../command';
import { checkEventWords } from '../event-words';
import { putReadings, readingsOf } from '../events';
import { problems as locating } from '../location/messages';
import { reviseEvent } from '../location/relocation';
import type { StoredReading } from '../stored-reading';
import { gridDrafts, type UnfinishedRow } from './collections';
import { fieldColumn, readGrid, rowsSchema, viewGrid, type Grid, type GridColumn } from './grid';
import { actions, problems } from './messages';
import { lastShownRows, rebaseRows, shown } from './row-edits';

const US_PER_MINUTE = 60 * US_PER_S;
const US_PER_DAY = 1440 * US_PER_MINUTE;

const minuteOf = (timeUs: TimeUs): TimeUs => Math.floor(timeUs / US_PER_MINUTE) * US_PER_MINUTE;

/** Seconds after the event's minute, a time on the day nearest to it, or a whole date and time. */
function notebookTimeCell(minuteUs: TimeUs | null): CellType<TimeUs> {
  const parse = timeCell.parser({});
  return {
    parser: () => (written) => {
      const isSeconds = /^\d{1,3}([.,]\d*)?$/.test(written);
      const isClock = /^\d\d?[: ]\d\d?[: ]\d+([.,]\d*)?$/.test(written);
      if (!isSeconds && !isClock) return parse(written);
      if (minuteUs === null) throw new InputError(problems.needsDate);
      if (isSeconds) return addSeconds(minuteUs, Number(written.replace(',', '.')));
      const timeUs = parse(`${formatIso(minuteUs).slice(0, 10)} ${written}`);
      return timeUs - Math.round((timeUs - minuteUs) / US_PER_DAY) * US_PER_DAY;
    },
  };
}

const parsePhase = phaseCell.parser({});
const phaseColumn: GridColumn<Reading> = {
  show: ({ phase }) => phase,
  read(written) {
    const { phase, onset, polarity } = parsePhase(written);
    if (!phase) throw new InputError(problems.laterPhase);
    return withoutGaps({ phase, onset, polarity });
  },
  blank: 'refused',
};

const parseWeight = weightCodeCell.parser({});
const weightColumn: GridColumn<Reading> = {
  show: ({ weightCode }) => String(weightCode),
  read(written) {
    const weightCode = parseWeight(written);
    return weightCode === UNTRUSTED_CLOCK_CODE
      ? { weightCode: 0, isClockUntrusted: true }
      : { weightCode };
  },
  blank: { weightCode: 0 },
};

const motionCell = refineCell(polarityCell, (motion) => {
  if (motion === 'unknown') throw new InputError(problems.notPolarity);
  return motion;
});

function gridAt(minuteUs: TimeUs | null): Grid<Reading> {
  const showTime = (timeUs: TimeUs): string => {
    const isNear = minuteUs !== null && Math.abs(timeUs - minuteUs) < US_PER_DAY / 4;
    return formatIso(timeUs)
      .replace('T', ' ')
      .slice(isNear ? 11 : 0, -1);
  };
  const showInitial = (word: string): string => word[0].toUpperCase();
  const showFlag = (isSet: boolean): string => (isSet ? 'x' : '');
  return {
    columns: [
      fieldColumn('station', nameCell, 'refused'),
      phaseColumn,
      fieldColumn('timeUs', notebookTimeCell(minuteUs), 'refused', showTime),
      weightColumn,
      fieldColumn('onset', onsetCell, undefined, showInitial),
      fieldColumn('polarity', motionCell, undefined, showInitial),
      fieldColumn('isClockUntrusted', flagCell, undefined, showFlag),
      fieldColumn('isExcluded', flagCell, undefined, showFlag),
    ],
    keyOf: ([station, phase]) => `${station} ${phase}`,
  };
}

type State = { items: Reading[]; unfinished: UnfinishedRow[]; minuteUs: TimeUs | null };

function stateOf(campaign: Campaign, id: string): State {
  const { firstReadingUs } = campaign.get(events, id);
  const draft = campaign.find(gridDrafts, `readings/${id}`);
  const minuteUs = draft?.minuteUs ?? (firstReadingUs === null ? null : minuteOf(firstReadingUs));
  return { items: readingsOf(campaign, id), unfinished: draft?.rows ?? [], minuteUs };
}

function viewOf(
  campaign: Campaign,
  id: string,
): ReturnType<typeof viewGrid> & { minuteUs: TimeUs | null; unknownStations: string[] } {
  const { items, unfinished, minuteUs } = stateOf(campaign, id);
  const network = new Network(campaign.all(stations));
  const codes = [...new Set(items.map(({ station }) => station))];
  const unknownStations = codes.filter((code) => network.epochs(code).length === 0);
  return { ...viewGrid(gridAt(minuteUs), items, unfinished), minuteUs, unknownStations };
}

/** A pick that was made on a record or a sheet has its time from there. */
function movedIfTyped(reading: StoredReading, byUs: number): StoredReading {
  const isPicked = reading.source ?? reading.onRecord ?? reading.onSheet;
  return isPicked ? reading : { ...reading, timeUs: reading.timeUs + byUs };
}

/** A faulty row that was once a reading still shows that reading's time. */
function movedRow(row: UnfinishedRow, fromUs: TimeUs, toUs: TimeUs): UnfinishedRow {
  if (!row.base) return row;
  const [before, base] = [row.base as Reading, movedIfTyped(row.base as Reading, toUs - fromUs)];
  const [was, now] = [gridAt(fromUs), gridAt(toUs)].map(({ columns }) => columns);
  const cells = row.cells.map((cell, at) =>
    cell === was[at].show(before) ? now[at].show(base) : cell,
  );
  return { ...row, cells, base };
}

export const readingGridCommands = {
  'readings.grid': defineCommand({
    summary: "Give an event's readings as rows of text",
    input: z.object({ id: z.string() }),
    run: ({ id }, { campaign }) =>
      shown(campaign, `readings/${id}`, { id, ...viewOf(campaign, id) }),
  }),

  /** Saves the whole grid of one event, and relocates it if its readings changed. */
  'readings.saveGrid': defineCommand({
    summary: "Save an event's readings from rows of text, and relocate it if they changed",
    input: z.object({
      id: z.string(),
      rows: rowsSchema,
      /** The rows that were edited, so that what has changed since is kept. By default, the last given. */
      base: rowsSchema.optional(),
    }),
    run({ id, rows: edited, base }, { campaign }) {
      const [before, now] = [stateOf(campaign, id), viewOf(campaign, id).rows];
      const rows = rebaseRows(gridAt(before.minuteUs), {
        edited,
        base: base ?? lastShownRows(campaign, `readings/${id}`) ?? now,
        now,
      });
      const { items, unfinished } = readGrid(gridAt(before.minuteUs), rows, before);
      campaign.change(actions.editReadings(id), (edit) => {
        if (JSON.stringify(items) !== JSON.stringify(before.items)) reviseEvent(edit, id, items);
        edit.put(gridDrafts, {
          id: `readings/${id}`,
          rows: unfinished,
          minuteUs: before.minuteUs ?? undefined,
        });
      });
      return shown(campaign, `readings/${id}`, viewOf(campaign, id));
    },
  }),

  'readings.setMinute': defineCommand({
    summary: "Correct the minute from which an event's seconds count, and move its typed readings",
    input: z.object({
      id: z.string(),
      timeUs: z.number().int(),
      movesReadings: z.boolean().default(true),
    }),
    run({ id, timeUs, movesReadings }, { campaign }) {
      const { items, unfinished, minuteUs: fromUs } = stateOf(campaign, id);
      const minuteUs = minuteOf(timeUs);
      const isMoved = movesReadings && fromUs !== null && fromUs !== minuteUs;
      campaign.change(actions.setMinute(id), (edit) => {
        const rows = isMoved
          ? unfinished.map((row) => movedRow(row, fromUs, minuteUs))
          : unfinished;
        edit.put(gridDrafts, { id: `readings/${id}`, rows, minuteUs });
        if (!isMoved) return;
        const moved = items.map((reading) => movedIfTyped(reading, minuteUs - fromUs));
        if (moved.every((reading, at) => reading === items[at])) return;
        const event = campaign.get(events, id);
        const heldUs = event.holds?.timeUs;
        if (heldUs !== undefined)
          edit.put(events, {
            ...event,
            holds: { ...event.holds, timeUs: heldUs + minuteUs - fromUs },
          });
        reviseEvent(edit, id, moved);
      });
    },
  }),

  /** An event with no readings yet, to be typed. Without an id it takes the next number. */
  'events.create': defineCommand({
    summary: 'Add an event with no readings yet',
    input: z.object({ id: z.string().trim().max(120).optional(), timeUs: z.number().int() }),
    run(given, { campaign }) {
      const id = given.id || campaign.nextId(events);
      checkEventWords({ id });
      if (campaign.find(events, id)) throw new InputError(locating.eventIdTaken(id));
      campaign.change(actions.createEvent(id), (edit) => {
        putReadings(edit, id, []);
        edit.put(gridDrafts, { id: `readings/${id}`, rows: [], minuteUs: minuteOf(given.timeUs) });
      });
      return { id };
    },
  }),
};
