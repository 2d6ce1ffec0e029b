import type { EventFit } from '#campaign/location/method/event-fit';
import { columns } from '#core/columns';
import type { Position } from '#core/geodesy';
import type { NormalEquations } from './normal-equations';
import { Separator } from './separator';
import { NeighbourPairs } from './shared-error';
import type { Unknowns } from './unknowns';

export type SourceFreedom = Readonly<{
  isEpicentreFree: boolean;
  isDepthFree: boolean;
  isTimeFree: boolean;
}>;

/** Turns located events into equations for the model: ∂t/∂v = −length / v², ∂t/∂correction = 1. */
export class EventEquations {
  private readonly separator: Separator;
  private readonly neighbours = new NeighbourPairs();
  private readonly stationIndex: Map<string, number>;
  private readonly lengthsKm: Float64Array;

  constructor(
    private readonly unknowns: Unknowns,
    private readonly values: readonly number[],
    tracksShear: boolean,
  ) {
    this.separator = new Separator(unknowns.size, tracksShear);
    this.stationIndex = new Map(unknowns.stationCodes.map((code, index) => [code, index]));
    this.lengthsKm = new Float64Array(unknowns.regionCount);
  }

  /** No event can be added after this. */
  finish(): NormalEquations {
    return { ...this.separator.finish(), neighbours: this.neighbours.sums };
  }

  /** `fit` must have been evaluated at `position`, the event's best. */
  add(
    fit: EventFit,
    position: Position,
    { isEpicentreFree, isDepthFree, isTimeFree }: SourceFreedom,
  ): void {
    const { separator } = this;
    const { bySource } = separator;
    const { rows, legs } = fit.observations;
    const [residualsS] = columns(1, this.unknowns.size - this.unknowns.velocityCount);
    for (let row = 0; row < rows.length; row++) {
      const { leg, minusLeg } = rows[row];
      const path = this.addLeg(fit, leg, 1) - this.unknowns.velocityCount;
      residualsS[path] = Math.sqrt(fit.weights[row]) * fit.residualsS[row];
      if (minusLeg >= 0) this.addLeg(fit, minusLeg, -1);
      bySource[0] = isEpicentreFree ? fit.eastSPerKm[row] : 0;
      bySource[1] = isEpicentreFree ? fit.northSPerKm[row] : 0;
      bySource[2] = isDepthFree ? fit.downSPerKm[row] : 0;
      bySource[3] = isTimeFree && minusLeg < 0 ? 1 : 0;
      separator.endReading(fit.weights[row], fit.residualsS[row], legs[leg].wave === 'S');
    }
    separator.endEvent();
    this.neighbours.add(position, residualsS);
  }

  /** Gives the column of the leg's correction. */
  private addLeg({ fan, observations }: EventFit, leg: number, sign: number): number {
    const { separator, unknowns, values, lengthsKm } = this;
    const { wave, station } = observations.legs[leg];
    const first = unknowns.velocity(wave, 0);
    fan.pathLengths(leg, lengthsKm);
    for (let region = 0; region < lengthsKm.length; region++) {
      if (!(lengthsKm[region] > 0)) continue;
      const speedKmS = values[first + region];
      separator.derivative(first + region, (-sign * lengthsKm[region]) / (speedKmS * speedKmS));
    }
    const column = unknowns.correction(wave, this.stationIndex.get(station.code)!);
    separator.derivative(column, sign);
    return column;
  }
}
