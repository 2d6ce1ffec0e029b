import type { Response } from '#core/response';
import { digest } from '#store/stamps';
import { channelAt } from '../station-references';
import type { SensorRequest } from './load-sensor';
import { spanOf } from './shelf';

/** An epoch may hold thousands of coefficients, and serves many records. */
const epochStamps = new WeakMap<Response, string>();

/** Of all that a request gives a method: its samples, their instruments and their times. */
export function requestStamp(request: SensorRequest): string {
  const { fromUs, toUs, sources } = request;
  const clocks = sources.map(({ record }) => [
    record.clockCorrectionS ?? 0,
    !!record.isClockUntrusted,
  ]);
  return digest([fromUs, toUs, clocks, recordingStamp(request)]);
}

/** Of the samples and their instruments alone. It holds no station's code, and no id that a merge changes. */
export function recordingStamp({ sources, responses }: SensorRequest): string {
  const spans = sources.map(({ record }) => spanOf(record));
  const inForce = responses.filter(({ startUs, endUs }) =>
    spans.some(
      ({ fromUs, toUs }) => (startUs ?? -Infinity) <= toUs && (endUs ?? Infinity) > fromUs,
    ),
  );
  const samples = sources.map(({ record: { originalId, fromUs, channels, mends, redrawn } }) => ({
    ...{ originalId, fromUs, redrawn },
    channels: channels.map((channel) => ({ ...channel, id: undefined })),
    mends: mends ?? [],
  }));
  return digest([samples, inForce.map(epochStamp)]);
}

function epochStamp(epoch: Response): string {
  const { id } = epoch;
  const stamp =
    epochStamps.get(epoch) ??
    digest({ ...epoch, id: id && channelAt(id, () => ''), cassetteId: null, originalId: null });
  epochStamps.set(epoch, stamp);
  return stamp;
}
