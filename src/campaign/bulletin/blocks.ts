import { UNUSED_WEIGHT_CODE } from '#core/reading';
import { terms } from '#core/terms';
import { formatNumber, formatSignificant, formatTime } from '#figures/figures';
import type { Block, Words } from '#figures/report/document';
import { caveats } from '../location/method/caveats';
import { common, figures, heading, joined, paragraph, words, type Column } from '../report/blocks';
import { stateOf } from '../report/locations';
import type { Entry, Phases } from './entries';
import { said, statuses } from './messages';

type PhaseRow = Phases['rows'][number];

const ONSETS = { impulsive: 'i', emergent: 'e' };
const MOTIONS = { up: 'C', down: 'D' };

const EVENT_COLUMNS: Column<Entry>[] = [
  words(common.event, ({ id }) => id),
  words(said.time, ({ timeUs }) => formatTime(timeUs)),
  figures('Lat.', '°', 4, ({ origin }) => origin?.latitude),
  figures('Lon.', '°', 4, ({ origin }) => origin?.longitude),
  figures(said.depth, 'km', 1, ({ origin }) => origin?.depthKm),
  figures('Mag.', '', 1, ({ magnitudes }) => magnitudes.at(0)?.[1]),
  words(said.type, ({ magnitudes }) => magnitudes.at(0)?.[0]),
  figures('N', '', 0, ({ origin }) => origin?.phases),
  figures(said.gap, '°', 0, ({ origin }) => origin?.gapDeg),
  figures('RMS', 's', 2, ({ origin }) => origin?.rmsS),
  figures('ERH', 'km', 1, ({ origin }) => origin?.erhKm),
  figures('ERZ', 'km', 1, ({ origin }) => origin?.erzKm),
  words('Q', ({ origin }) => origin?.quality),
  words(said.status, statusOf),
];

const PHASE_COLUMNS: Column<PhaseRow>[] = [
  words(terms.station, ({ station }) => station),
  words(
    terms.phase,
    ({ onset, phase, extra }) => (onset ? ONSETS[onset] : '') + (extra?.phase_name ?? phase),
  ),
  words(said.motion, ({ polarity }) => polarity && MOTIONS[polarity]),
  words(said.time, ({ timeUs }) => formatTime(timeUs)),
  figures('W', '', 0, ({ weightCode }) => weightCode),
  figures('Dist.', 'km', 1, ({ arrival }) => arrival?.distanceKm),
  figures(said.azimuth, '°', 0, ({ arrival }) => arrival?.azimuthDeg),
  figures('Res.', 's', 2, ({ arrival }) => arrival?.residualS),
  words(said.remarks, remarksOn),
];

/** Every row and every column, unlike a report's, so that all bulletins read alike. */
function wholeTable<Row>(rows: readonly Row[], columns: Column<Row>[]): Block[] {
  if (rows.length === 0) return [];
  return [
    {
      kind: 'table',
      caption: '',
      columns: columns.map(({ label, isFigure }) => ({ label, isFigure })),
      rows: rows.map((row) => columns.map(({ cell }) => cell(row))),
    },
  ];
}

const listOf = (parts: (Words | false | undefined)[], separator?: string): Words =>
  joined(
    parts.filter((part): part is Words => !!part),
    separator,
  );

function statusOf({ status, origin, standing }: Entry): Words {
  return listOf([statuses[status], origin ? stateOf(standing) : said.notLocated]);
}

function remarksOn({
  amplitude,
  arrival,
  isExcluded,
  weightCode,
  isClockUntrusted,
}: PhaseRow): Words {
  return listOf([
    amplitude && `${formatSignificant(amplitude.value)} ${amplitude.unit}`,
    amplitude?.periodS !== undefined && `${formatSignificant(amplitude.periodS)} s`,
    (arrival?.phase === 'S-P' || isClockUntrusted) && 'S−P',
    (isExcluded || weightCode === UNUSED_WEIGHT_CODE) && said.unused,
  ]);
}

export function eventsTable(entries: readonly Entry[]): Block[] {
  return wholeTable(entries, EVENT_COLUMNS);
}

export function eventBlocks(
  entry: Entry,
  { origin, isFromFile, modelName, rows }: Phases,
): Block[] {
  const { id, timeUs, magnitudes, type } = entry;
  const summary = listOf(
    [
      origin && `${formatNumber(origin.latitude, 4)}°, ${formatNumber(origin.longitude, 4)}°`,
      origin && `${formatNumber(origin.depthKm, 1)} km`,
      ...magnitudes.map(([scale, value]) => `${scale} ${formatNumber(value, 1)}`),
      type && joined([said.type, type], ' '),
      isFromFile && said.fromFile,
      modelName !== undefined && said.model(modelName),
    ],
    '; ',
  );
  const doubts = (origin?.caveats ?? []).map((caveat) => caveats[caveat]);
  return [
    heading(joined([joined([common.event, id], ' '), formatTime(timeUs), statusOf(entry)], '   ')),
    ...(origin || magnitudes.length > 0 || type ? [paragraph(summary)] : []),
    ...(doubts.length > 0 ? [paragraph(joined(doubts, ' '))] : []),
    ...wholeTable(rows, PHASE_COLUMNS),
  ];
}
