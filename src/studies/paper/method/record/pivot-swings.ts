import { cutTrace } from '#core/signal/cut';
import { widened } from '#core/spans';
import { sampleTimeUs, type Trace } from '#core/trace';
import type { SheetMap } from '../sheet/sheet-map';
import { pointsOf } from './corrections';
import { estimatePivotOffset, type PivotOffset } from './pivot-offset';

const REACH_S = 1200;

/** Of a long record, from the swings about its largest. */
export function pivotOffsetOf(trace: Omit<Trace, 'id'>, map: SheetMap): PivotOffset {
  const { samples } = trace;
  let largest = 0;
  for (let at = 1; at < samples.length; at++)
    if (Math.abs(samples[at]) > Math.abs(samples[largest])) largest = at;
  const peakUs = sampleTimeUs(trace, largest);
  const { fromUs, toUs } = widened({ fromUs: peakUs, toUs: peakUs }, REACH_S);
  return estimatePivotOffset(pointsOf(cutTrace({ id: '', ...trace }, fromUs, toUs)!), map);
}
