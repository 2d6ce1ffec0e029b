import type { EventFit } from '#campaign/location/method/event-fit';
import type { StationLeg } from '#campaign/location/method/observations';
import { columns } from '#core/columns';
import type { Position } from '#core/geodesy';
import type { NormalEquations } from './normal-equations';
import { Separator, type SourceFreedom } from './separator';
import { NeighbourPairs } from './shared-error';
import type { Unknowns } from './unknowns';

/** Turns located events into equations for the model. */
export class EventEquations {
  private readonly separator: Separator;
  private readonly neighbours = new NeighbourPairs();
  private readonly stationIndex: Map<string, number>;

  constructor(
    private readonly unknowns: Unknowns,
    values: readonly number[],
    tracksShear: boolean,
  ) {
    this.separator = new Separator(unknowns, values, tracksShear);
    this.stationIndex = new Map(unknowns.stationCodes.map((code, index) => [code, index]));
  }

  /** `fit` must have been evaluated at `position`, the event's best. */
  add(fit: EventFit, position: Position, freedom: SourceFreedom): void {
    const corrections = this.correctionsOf(fit.observations.legs);
    this.separator.add(fit, corrections, freedom);
    this.neighbours.add(position, this.residualsByCorrection(fit, corrections));
  }

  /** No event can be added after this. */
  finish(): NormalEquations {
    return { ...this.separator.finish(), neighbours: this.neighbours.sums };
  }

  private correctionsOf(legs: readonly StationLeg[]): Float64Array {
    const corrections = columns(1, legs.length)[0];
    for (let leg = 0, index = 0; leg < legs.length; leg++) {
      const { wave, station } = legs[leg];
      if (leg === 0 || station !== legs[leg - 1].station)
        index = this.stationIndex.get(station.code)!;
      corrections[leg] = this.unknowns.correction(wave, index);
    }
    return corrections;
  }

  private residualsByCorrection(fit: EventFit, corrections: Float64Array): Float64Array {
    const { size, velocityCount } = this.unknowns;
    const { rows } = fit.observations;
    const residualsS = columns(1, size - velocityCount)[0];
    for (let row = 0; row < rows.length; row++) {
      const at = (corrections[rows[row].leg] | 0) - velocityCount;
      residualsS[at] = Math.sqrt(fit.weights[row]) * fit.residualsS[row];
    }
    return residualsS;
  }
}
