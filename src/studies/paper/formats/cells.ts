import { InputError } from '#core/problem';
import type { CellType } from '#formats/table/column';
import { numberCell, UNITS } from '#formats/table/number-cells';
import { choiceCell } from '#formats/table/word-cells';
import { MINUTES_PER_LINE } from '../method/sheet/sheet-log';
import { problems } from './messages';

const pageCell: CellType<number> = {
  parser(context) {
    const parse = numberCell({ min: 1 }).parser(context);
    return (written) => {
      const page = parse(written);
      if (!Number.isInteger(page)) throw new InputError(problems.notPage(written));
      return page;
    };
  },
};

/** Shared by a sheet's own file and a log of many. The limits are those of a stored sheet. */
export const cells = {
  page: pageCell,
  minutesPerLine: numberCell({ ...MINUTES_PER_LINE, units: { min: 1, h: 60 } }),
  dpi: numberCell({ min: 10, max: 20_000 }),
  paperSpeed: numberCell({ min: 0.1, max: 6000, units: { mmmin: 1, mmpermin: 1, mms: 60 } }),
  stylusLength: numberCell({ min: 10, max: 5000, units: UNITS.mm }),
  pivot: choiceCell({ left: 'l izquierda izq', right: 'r derecha der' }),
  pivotOffset: numberCell({ min: -500, max: 500, units: UNITS.mm }),
  clockError: numberCell({ min: -86_400, max: 86_400, units: UNITS.s }),
  gain: numberCell({ min: -60, max: 200, units: { db: 1 } }),
  constant: numberCell({ min: 1e-6, max: 1e6 }),
  corner: numberCell({ min: 0.001, max: 1000, units: { hz: 1 } }),
};
