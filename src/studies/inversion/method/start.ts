import { InputError } from '#core/problem';
import { Network } from '#core/station';
import { mean } from '#core/statistics';
import { fixedColumns } from './damped-system';
import { problems } from './messages';
import { checkFixedOrder, withoutSlowLayers } from './no-slow-layers';
import type { InversionSetup } from './survey';
import { Unknowns, WAVES } from './unknowns';

/** The equations are dense: this many take 100 MB a copy. */
const MAX_UNKNOWNS = 5000;

/** Refuses what cannot be run, and gives the reference station the spelling that the list has. */
export function checkedSetup(given: InversionSetup): InversionSetup {
  const { settings, stationCodes } = given;
  const { layers, blocks, corrections } = given.model;
  const isSpherical = settings.flattenEarth || undefined;
  const setup = { ...given, model: { layers, blocks, corrections, isSpherical } };
  if (blocks && !settings.allowSlowLayers) throw new InputError(problems.slowBlocks);
  const { size, regionCount } = new Unknowns(setup.model, stationCodes);
  if (size > MAX_UNKNOWNS) throw new InputError(problems.tooManyUnknowns(size, MAX_UNKNOWNS));
  const stray = [...settings.fixedVp, ...settings.fixedVs].find((region) => region >= regionCount);
  if (stray !== undefined) throw new InputError(problems.noSuchLayer(stray + 1, regionCount));
  const wanted = settings.referenceStation;
  const listed = wanted === null ? undefined : new Network(setup.stations).epochs(wanted)[0];
  return listed ? { ...setup, settings: { ...settings, referenceStation: listed.code } } : setup;
}

/** A reference station that read no P would hold nothing in place. */
export function checkReference(
  { model, stationCodes, settings }: InversionSetup,
  rays: Int32Array,
): void {
  const { referenceStation, solveCorrections } = settings;
  if (referenceStation === null || !solveCorrections) return;
  const index = stationCodes.indexOf(referenceStation);
  if (index >= 0 && rays[new Unknowns(model, stationCodes).correction('P', index)] > 0) return;
  throw new InputError(problems.idleReference(referenceStation));
}

/** The starting model, made to obey the rules that every step then keeps. */
export function startingValues({ model, stationCodes, settings }: InversionSetup): number[] {
  const unknowns = new Unknowns(model, stationCodes);
  const values = unknowns.valuesOf(model);
  if (settings.solveCorrections) {
    const reference = stationCodes.findIndex((code) => code === settings.referenceStation);
    const referenceS = reference < 0 ? null : values[unknowns.correction('P', reference)];
    for (const columns of WAVES.map((wave) => unknowns.corrections(wave))) {
      const levelS = referenceS ?? mean(columns.map((column) => values[column]));
      for (const column of columns) values[column] -= levelS;
    }
  }
  if (settings.allowSlowLayers) return values;
  const fixed = fixedColumns(unknowns, settings);
  checkFixedOrder(unknowns, values, fixed);
  return withoutSlowLayers(unknowns, values, fixed);
}
