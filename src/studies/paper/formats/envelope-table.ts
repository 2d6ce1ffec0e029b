import type { DamageKind } from '#campaign/coda-decay/method/damage';
import type { EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { text } from '#core/text';
import { formatIso } from '#core/time';
import { optional, required } from '#formats/table/column';
import { numberCell, UNITS } from '#formats/table/number-cells';
import { readTable, type TableSource } from '#formats/table/table-reader';
import { writeTable } from '#formats/table/table-writer';
import { timeColumn } from '#formats/table/time-cells';
import { choiceCell } from '#formats/table/word-cells';
import type { ReadOptions } from '#formats/text/options';

const deflectionCell = numberCell({ min: -999, max: 999, units: UNITS.mm });
const damageCell = choiceCell<DamageKind | 'none'>({
  unseen: 'missing fuera falta',
  clipped: 'clip saturado saturada topes',
  tape: 'stain cinta mancha',
  fingerprint: 'huella',
  handwriting: 'writing escritura',
  crossed: 'scratch raya cruzado',
  mark: 'marca',
  faint: 'tenue',
  damaged: 'other yes y true 1 x si verdadero otro dañado dañada',
  none: 'no n false 0 ok falso ninguno',
});

const envelopeTable = {
  title: text('Envelope points', 'Puntos de envolvente'),
  implied: ['envelope', 'amplitude', 'deflection'],
  columns: {
    timeUs: timeColumn(['time']),
    upperMm: required(deflectionCell, ['upper_mm', 'upper', 'superior', 'arriba', 'max', 'top']),
    lowerMm: required(deflectionCell, ['lower_mm', 'lower', 'inferior', 'abajo', 'min']),
    damage: optional(damageCell, ['damage', 'damaged', 'daño']),
  },
};

/** The rows in order of time. */
export async function readEnvelope(
  source: TableSource,
  options: ReadOptions = {},
): Promise<EnvelopeRow[]> {
  const { rows } = await readTable(source, envelopeTable, options);
  return rows
    .map(({ timeUs, upperMm, lowerMm, damage = 'none' }) => ({
      timeUs,
      upperMm,
      lowerMm,
      ...(damage !== 'none' && { damage }),
    }))
    .sort((a, b) => a.timeUs - b.timeUs);
}

export function writeEnvelope(rows: readonly EnvelopeRow[], { isStale = false } = {}): string {
  return writeTable(
    rows,
    {
      time: ({ timeUs }) => formatIso(timeUs),
      upper_mm: ({ upperMm }) => upperMm,
      lower_mm: ({ lowerMm }) => lowerMm,
    },
    { damage: ({ damage }) => damage, stale: () => (isStale ? 'yes' : null) },
  );
}
