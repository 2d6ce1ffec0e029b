import { InputError, type Problem } from '#core/problem';
import { joinTexts } from '#core/text';
import type { Catalogue, CatalogueFile } from '../../catalogue';
import type { Table } from '../column';
import type { Sheet } from '../sheet';
import { bestFit, openSheets } from '../table-reader';
import type { ReadChoices, ReadOptions } from '../../text/options';
import type { Source } from '../../text/source';
import { codaTable, readCodaRows } from './coda-q';
import { eventsTable, joinEvents, readEvents } from './events';
import { layersTable, readLayers } from './layers';
import { magnitudeColumns } from './magnitudes';
import { problems, tableOf } from './messages';
import { picksTable, readPicks } from './picks';
import { readSpReadings, spTable } from './sp-readings';
import { readStations, stationsTable } from './stations';
import { widePicksTable } from './wide-picks';

type Kind = Readonly<{
  table: Table;
  add(sheet: Sheet, found: Catalogue, options: ReadOptions): Promise<Catalogue>;
}>;

const PICK_TABLES: Table[] = [picksTable, widePicksTable];

const KINDS: Kind[] = [
  {
    table: spTable,
    add: async (sheet, _, options) => ({
      spReadings: (await readSpReadings(sheet, options)).map(({ line, ...reading }) => reading),
    }),
  },
  {
    table: codaTable,
    add: async (sheet, _, options) => ({ codaRows: await readCodaRows(sheet, options) }),
  },
  ...PICK_TABLES.map((table): Kind => ({
    table,
    add: async (sheet, { events = [] }, options) => ({
      events: joinEvents(events, await readPicks(sheet, options)),
    }),
  })),
  {
    table: eventsTable,
    add: async (sheet, { events = [] }, options) => ({
      events: joinEvents(await readEvents(sheet, options), events),
    }),
  },
  {
    table: stationsTable,
    add: async (sheet, _, options) => ({ stations: await readStations(sheet, options) }),
  },
  {
    table: layersTable,
    add: async (sheet, _, options) => ({ models: [{ layers: await readLayers(sheet, options) }] }),
  },
];

/** Whichever table a file holds; from a workbook, the first sheet of each kind. */
export async function readTableFile(source: Source, choices: ReadChoices): Promise<CatalogueFile> {
  const warnings: Problem[] = [];
  const options = { ...choices, warn: (found: Problem) => warnings.push(found) };
  const guesses = (await openSheets(source, options)).map(guessKind);
  const hasWhole = guesses.some(({ isWhole }) => isWhole);
  const read: Kind[] = [];
  let found: Catalogue = {};
  for (const { sheet, kind, isWhole } of guesses) {
    // With no whole table, the nearest is read all the same, to say which column it lacks.
    if (kind && !read.includes(kind) && (isWhole || !hasWhole)) {
      found = { ...found, ...(await kind.add(sheet, found, options)) };
      read.push(kind);
    } else if (sheet.candidates.length > 0) {
      warnings.push({ ...problems.sheetSkipped, place: { file: sheet.name } });
    }
  }
  if (read.length === 0) throw new InputError(problems.unknownFormat, { file: source.name });
  return {
    ...found,
    format: tableOf(
      joinTexts(
        read.map(({ table }) => table.title),
        ', ',
      ),
    ),
    warnings,
  };
}

/** Signs that a column such as "EST" counts an event's stations, and does not name one. */
function listsEvents(sheet: Sheet): boolean {
  const header = bestFit(sheet, eventsTable)?.header;
  if (header?.matches.some(({ key }) => key in magnitudeColumns || key === 'rmsS')) return true;
  if (header?.missing.length !== 0) return false;
  const { candidate, header: own } = bestFit(sheet, stationsTable)!;
  const [index] = own.matches[0].indexes;
  return (
    !own.matches.some(({ key }) => key === 'elevationM') &&
    candidate
      .rowsBelow()
      .every(({ cells, fault }) => fault || /^([1-9]\d*)?$/.test(cells[index] ?? ''))
  );
}

/** A list of events or stations may have a column of Q/f too, but no window. */
function listsCodas(sheet: Sheet, missing: readonly string[]): boolean {
  if (missing.includes('q_over_f')) return false;
  const isPlaced = (table: Table): boolean => bestFit(sheet, table)?.header.missing.length === 0;
  return missing.length === 0 || ![eventsTable, stationsTable].some(isPlaced);
}

/** Counts columns: a catalogue that lacks depths, with its ids and positions, is no station list. */
function guessKind(sheet: Sheet): { sheet: Sheet; kind?: Kind; isWhole: boolean } {
  const scored = KINDS.flatMap((kind) => {
    const header = bestFit(sheet, kind.table)?.header;
    if (!header || header.matches.length < 2) return [];
    const isWhole = header.missing.length === 0;
    const isNamed =
      isWhole &&
      kind.table === stationsTable &&
      !/^(id|code|name)$/i.test(header.cells[header.matches[0].indexes[0]]) &&
      !listsEvents(sheet);
    if (kind.table === widePicksTable && !isWhole) return [];
    // Many tables have an event, a station and a depth, but only one has S − Sp.
    const isSp = kind.table === spTable;
    if (isSp && !header.matches.some(({ key }) => key === 'sMinusSpS')) return [];
    const isCoda = kind.table === codaTable;
    if (isCoda && !listsCodas(sheet, header.missing)) return [];
    const isSure = isNamed || isSp || isCoda || (isWhole && PICK_TABLES.includes(kind.table));
    return {
      kind,
      isWhole,
      score: header.matches.length + (isWhole ? 0.5 : 0) + (isSure ? 100 : 0),
    };
  });
  const [best] = scored.sort((one, other) => other.score - one.score);
  return { sheet, kind: best?.kind, isWhole: best?.isWhole ?? false };
}
