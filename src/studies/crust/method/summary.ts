import type { Problem } from '#core/problem';
import type { StationCrust } from './station-crust';

/** A station's figures as one flat record. What cannot be estimated is null. */
export type CrustRow = Readonly<{
  station: string;
  mohoKm: number | null;
  mohoErrorKm: number | null;
  mohoRmsS: number | null;
  mohoRangeKm: [number, number] | null;
  mohoReadings: number | null;
  mohoVpShiftKm: number | null;
  mohoVpVsShiftKm: number | null;
  conradKm: number | null;
  conradErrorKm: number | null;
  conradRmsS: number | null;
  conradRangeKm: [number, number] | null;
  conradReadings: number | null;
  qsEqual: number | null;
  qsDouble: number | null;
  ratioSpreadEqual: number | null;
  ratioSpreadDouble: number | null;
  /** Where Qs was computed, if not at the fitted depths. */
  qsHeldMohoKm: number | null;
  qsHeldConradKm: number | null;
}>;

export function crustRow(crust: Omit<StationCrust, 'fits'>): CrustRow {
  const [moho, conrad] = [crust.moho.estimate.value, crust.conrad?.estimate.value];
  return {
    station: crust.station,
    mohoKm: moho?.depthKm ?? null,
    mohoErrorKm: moho?.errorKm ?? null,
    mohoRmsS: moho?.rmsS ?? null,
    mohoRangeKm: moho?.rangeKm ?? null,
    mohoReadings: moho?.count ?? null,
    mohoVpShiftKm: moho?.vpShiftKm ?? null,
    mohoVpVsShiftKm: moho?.vpVsShiftKm ?? null,
    conradKm: conrad?.depthKm ?? null,
    conradErrorKm: conrad?.errorKm ?? null,
    conradRmsS: conrad?.rmsS ?? null,
    conradRangeKm: conrad?.rangeKm ?? null,
    conradReadings: conrad?.count ?? null,
    qsEqual: crust.qsEqual.value?.qs ?? null,
    qsDouble: crust.qsDouble.value?.qs ?? null,
    ratioSpreadEqual: crust.qsEqual.value?.spread ?? null,
    ratioSpreadDouble: crust.qsDouble.value?.spread ?? null,
    qsHeldMohoKm: crust.held?.mohoKm ?? null,
    qsHeldConradKm: crust.held?.conradKm ?? null,
  };
}

/** Why each missing figure is missing. Without a Moho, found or held, that one reason covers them all. */
export function refusalsOf({
  moho,
  conrad,
  qsEqual,
  qsDouble,
  held,
}: Omit<StationCrust, 'fits'>): Problem[] {
  if (moho.estimate.problem && !held) return [moho.estimate.problem];
  const found = [moho.estimate, conrad?.estimate, qsEqual, qsDouble].flatMap(
    (one) => one?.problem ?? [],
  );
  return [...new Map(found.map((one) => [one.code, one])).values()];
}
