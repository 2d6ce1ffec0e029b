import type { HoldingState } from '#core/holding';
import { colours } from '#page/state/index';

export function stateColour(state: HoldingState): string {
  const { series, line } = colours();
  return { undated: line, waiting: series[1], dated: series[5], read: series[2] }[state];
}
