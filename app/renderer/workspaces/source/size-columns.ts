import { verbatim } from '#core/text';
import { formatSignificant } from '#page/state/index';
import type { Column } from '#page/ui/index';
import type { Units } from '#studies/source/figures/plots';
import type { SourceSize } from '#studies/source/method/parameters';
import { words } from './messages';

export function sizeColumns<Row>(sizeOf: (row: Row) => SourceSize, units: Units): Column<Row>[] {
  const significant = (value: (row: Row) => number) => ({
    value,
    format: (row: Row) => formatSignificant(value(row)),
  });
  return [
    { id: 'mw', label: words.mw, value: (row) => sizeOf(row).mw, decimals: 2, width: 48 },
    {
      id: 'moment',
      label: verbatim('M0'),
      unit: units.moment,
      width: 96,
      ...significant((row) => sizeOf(row).momentNm * units.perNm),
    },
    {
      id: 'corner_hz',
      label: verbatim('fc'),
      unit: 'Hz',
      value: (row) => sizeOf(row).cornerHz,
      decimals: 2,
      width: 62,
    },
    {
      id: 'radius_m',
      label: verbatim('r'),
      unit: 'm',
      value: (row) => sizeOf(row).radiusM,
      decimals: 0,
      width: 52,
    },
    {
      id: 'stress_drop',
      label: verbatim('Δσ'),
      unit: units.stress,
      width: 76,
      ...significant((row) => sizeOf(row).stressDropMpa * units.perMpa),
    },
  ];
}
