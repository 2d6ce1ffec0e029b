import { loadSensor, type LoadedSensor, type SensorRequest } from '#campaign/records/load-sensor';
import { attemptAsync } from '#core/problem';
import type { TimeSpan } from '#core/spans';

/** A sensor that cannot be read is empty and says why, so that the rest goes on. Clipping is not sought. */
export async function loadLeniently(
  request: SensorRequest,
  span: TimeSpan = request,
): Promise<LoadedSensor> {
  const { fromUs, toUs } = span;
  const { value, problem } = await attemptAsync(() =>
    loadSensor({ ...request, fromUs, toUs, ignoresClipping: true }),
  );
  return value ?? { traces: [], warnings: [problem] };
}

/** Spares the reading of a sensor's other channels. */
export function onlyChannels(
  request: SensorRequest,
  isWanted: (id: string) => boolean,
): SensorRequest {
  const sources = request.sources.flatMap((source) => {
    const channels = source.record.channels.filter(({ id }) => isWanted(id));
    return channels.length > 0 ? [{ ...source, record: { ...source.record, channels } }] : [];
  });
  return { ...request, sources };
}
