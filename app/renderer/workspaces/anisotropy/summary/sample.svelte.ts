import { groupBy } from '#core/lists';
import { kept } from '#page/state/index';
import { axialMean } from '#studies/anisotropy/method/axial';
import type { Split } from '#studies/anisotropy/method/correction';
import { angleFromCrackNormalDeg } from '#studies/anisotropy/method/record-checks';
import type { SplitRow } from '#studies/anisotropy/results';

export type Answered = SplitRow & { answer: Split };

const LEAST_FROM_NORMAL_DEG = 75;

/** The measurements that the summaries are drawn from. */
export class Sample {
  readonly wantedStation = kept<string | null>('splitSummary.station', null);
  readonly isSteepOnly = kept('splitSummary.isSteepOnly', false);
  /** Null for all, as when the wanted one has been renamed. */
  readonly station: string | null;
  readonly measured: SplitRow[];
  /** At the chosen station, whether or not they pass the selection. */
  readonly rows: SplitRow[];
  readonly selected: SplitRow[];
  readonly splits: Answered[];

  constructor(measured: () => SplitRow[]) {
    this.measured = $derived(measured());
    this.station = $derived(
      this.measured.find(({ station }) => station === this.wantedStation.value)?.station ?? null,
    );
    this.rows = $derived(
      this.measured.filter(({ station }) => station === (this.station ?? station)),
    );
    this.selected = $derived(this.rows.filter(({ objections }) => objections.length === 0));
    this.splits = $derived.by(() => {
      const answered = this.selected.filter((row): row is Answered => row.answer !== null);
      return this.isSteepOnly.value
        ? [...groupBy(answered, ({ station }) => station).values()].flatMap(alongCracks)
        : answered;
    });
  }
}

/** The cracks under a station are taken to strike along its mean fast direction. */
function alongCracks(rows: Answered[]): Answered[] {
  const strike = axialMean(rows.map(({ answer }) => answer.fastDeg));
  return rows.filter(
    ({ path, incidenceDeg }) =>
      strike &&
      path &&
      incidenceDeg !== null &&
      angleFromCrackNormalDeg(path.backAzimuthDeg, incidenceDeg, strike.meanDeg) >
        LEAST_FROM_NORMAL_DEG,
  );
}
