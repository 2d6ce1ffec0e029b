import type { Problem } from '#core/problem';
import { terms } from '#core/terms';
import { joinTexts, text, verbatim, type Text } from '#core/text';
import { formatCount, formatNumber, formatSignificant } from '#figures/figures';
import type { Block, Picture, Words } from '#figures/report/document';

/** A report is for reading. Exports hold every row. */
export const MOST_ROWS = 1000;

export const common = {
  method: text('Method', 'Método'),
  inputs: text('Inputs', 'Datos de entrada'),
  program: text('Computed by', 'Calculado con'),
  event: terms.event,
  events: terms.events,
  station: terms.station,
  depth: terms.depth,
  count: text('Count', 'Número'),
  error: text('Error', 'Error'),
  quality: text('Quality', 'Calidad'),
  state: text('State', 'Estado'),
  stale: text('stale', 'desactualizado'),
  yes: text('yes', 'sí'),
  no: text('no', 'no'),
  none: text('none', 'ninguno'),
};

type Maybe = number | null | undefined;
export type Column<Row> = Readonly<{ label: Words; isFigure: boolean; cell(row: Row): Words }>;

const asText = (words: Words): Text => (typeof words === 'string' ? verbatim(words) : words);

export function joined(parts: readonly Words[], separator = ', '): Text {
  return joinTexts(parts.map(asText), separator);
}

export function words<Row>(
  label: Words,
  cell: (row: Row) => Words | null | undefined,
): Column<Row> {
  return { label, isFigure: false, cell: (row) => cell(row) ?? '' };
}

/** Null decimals give three significant digits. */
export function figures<Row>(
  label: Words,
  unit: string,
  decimals: number | null,
  value: (row: Row) => Maybe,
): Column<Row> {
  return {
    label: unit ? joined([label, `(${unit})`], ' ') : label,
    isFigure: true,
    cell: (row) =>
      decimals === null ? formatSignificant(value(row)) : formatNumber(value(row), decimals),
  };
}

/** Nothing for no rows, and no column that is empty throughout. */
export function table<Row>(caption: Words, rows: readonly Row[], all: Column<Row>[]): Block[] {
  if (rows.length === 0) return [];
  const listed = rows.slice(0, MOST_ROWS);
  const blanks: Words[] = ['', formatNumber(null)];
  const columns = all.filter(({ cell }) => listed.some((row) => !blanks.includes(cell(row))));
  const total = formatCount(rows.length);
  const cut = text(
    `The first ${MOST_ROWS} of ${total} rows; an export has them all.`,
    `Las primeras ${MOST_ROWS} de ${total} filas; la exportación las tiene todas.`,
  );
  return [
    {
      kind: 'table',
      caption: rows.length > MOST_ROWS ? joined([caption, cut], ' ') : caption,
      columns: columns.map(({ label, isFigure }) => ({ label, isFigure })),
      rows: listed.map((row) => columns.map(({ cell }) => cell(row))),
    },
  ];
}

/** Plots without a point are left out, and so is a figure that has no other. */
export function figure(caption: Words, heightPx: number, ...given: Picture[]): Block[] {
  const pictures = given.filter(
    (one) => one.kind !== 'plot' || one.series.some(({ points }) => points.length > 0),
  );
  return pictures.length > 0 ? [{ kind: 'figure', caption, heightPx, pictures }] : [];
}

export const heading = (title: Words): Block => ({ kind: 'heading', words: title });
export const paragraph = (content: Words): Block => ({ kind: 'paragraph', words: content });
export const facts = (...list: [Words, Words][]): Block => ({ kind: 'facts', facts: list });

export function staleWarning(count: number, total: number): Block[] {
  const warning = text(
    `${count} of ${total} are stale: their inputs or settings have changed since they were computed.`,
    `${count} de ${total} están desactualizados: sus datos o ajustes cambiaron después de calcularlos.`,
  );
  return count > 0 ? [{ kind: 'warning', words: warning }] : [];
}

export function stateColumn<Row>(isStale: (row: Row) => boolean): Column<Row> {
  return words(common.state, (row) => (isStale(row) ? common.stale : ''));
}

export function warnings(problems: readonly Problem[]): Block[] {
  return problems.map(({ text: said }) => ({ kind: 'warning', words: said }));
}

const [FROM, TO] = [text('from', 'desde'), text('to', 'hasta')];
/** The ends of a band, a window or a taper, with their units. */
const ENDS: Record<string, [Text, string]> = {
  lowHz: [FROM, 'Hz'],
  highHz: [TO, 'Hz'],
  fromS: [FROM, 's'],
  toS: [TO, 's'],
  nearKm: [FROM, 'km'],
  farKm: [TO, 'km'],
};

/** By a setting's name, and by "name.value" for each choice that it offers. */
export type SettingLabels = Record<string, Text>;

/** Every setting, so that a result can be repeated. One that has no label goes by its name. */
export function settingFacts(settings: object, labels: SettingLabels): [Words, Words][] {
  return Object.entries(settings).map(([name, value]) => [
    labels[name] ?? name,
    shown(value, (choice) => labels[`${name}.${choice}`] ?? choice),
  ]);
}

function shown(value: unknown, nameOf: (choice: string) => Words): Words {
  if (typeof value === 'boolean') return value ? common.yes : common.no;
  if (typeof value === 'number') return formatSignificant(value, 6);
  if (typeof value === 'string') return nameOf(value);
  if (!value) return text('not set', 'sin fijar');
  const parts = Array.isArray(value)
    ? value.map((item) => shown(item, nameOf))
    : Object.entries(value).map(([name, part]) =>
        name in ENDS
          ? joined([ENDS[name][0], shown(part, nameOf), ENDS[name][1]], ' ')
          : joined([name, shown(part, nameOf)], ' = '),
      );
  return parts.length > 0 ? joined(parts) : common.none;
}
