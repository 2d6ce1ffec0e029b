import { text } from '#core/text';
import { formatIso } from '#core/time';
import type { EnvelopeRow } from '#methods/coda/envelope';
import { required } from '../table/column';
import { numberCell, UNITS } from '../table/number-cells';
import { readTable, type TableSource } from '../table/table-reader';
import { writeTable } from '../table/table-writer';
import { timeColumn } from '../table/time-cells';
import type { ReadOptions } from '../text/options';

const deflectionCell = numberCell({ min: -999, max: 999, units: UNITS.mm });

const envelopeTable = {
  title: text('Envelope points', 'Puntos de envolvente'),
  implied: ['envelope', 'amplitude', 'deflection'],
  columns: {
    timeUs: timeColumn(['time']),
    upperMm: required(deflectionCell, ['upper_mm', 'upper', 'superior', 'arriba', 'max', 'top']),
    lowerMm: required(deflectionCell, ['lower_mm', 'lower', 'inferior', 'abajo', 'min']),
  },
};

/** The rows in order of time. */
export async function readEnvelope(
  source: TableSource,
  options: ReadOptions = {},
): Promise<EnvelopeRow[]> {
  const { rows } = await readTable(source, envelopeTable, options);
  return rows
    .map(({ timeUs, upperMm, lowerMm }) => ({ timeUs, upperMm, lowerMm }))
    .sort((a, b) => a.timeUs - b.timeUs);
}

export function writeEnvelope(rows: readonly EnvelopeRow[]): string {
  return writeTable(rows, {
    time: ({ timeUs }) => formatIso(timeUs),
    upper_mm: ({ upperMm }) => upperMm,
    lower_mm: ({ lowerMm }) => lowerMm,
  });
}
