import { attempt } from '#core/problem';
import { responseAt, type Response } from '#core/response';
import { angleBetweenDeg } from '#core/signal/rotate';
import { traceEndUs, type Trace } from '#core/trace';
import { faultProblems } from './fault-messages';
import type { RecordTrace } from './window-check';

const SAME_DEG = 1;

/** The response says where a channel points, if it can: a file's header often holds only a default. */
export function oriented(trace: Trace, responses: readonly Response[]): RecordTrace {
  const [orientation] = [trace.startUs, traceEndUs(trace)].flatMap(
    (timeUs) => attempt(() => responseAt(responses, trace.id, timeUs)).value?.orientation ?? [],
  );
  const details = { ...trace.details, ...(orientation && { orientation }) };
  const filed = trace.details?.orientation;
  if (!orientation || !filed || angleBetweenDeg(filed, orientation) <= SAME_DEG)
    return { ...trace, details };
  const orientationDoubt = faultProblems.twoOrientations(trace.id, filed, orientation);
  return { ...trace, details, orientationDoubt };
}
